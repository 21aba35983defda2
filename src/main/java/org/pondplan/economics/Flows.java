package org.pondplan.economics;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Yearly amounts from year 0, each at the end of its year. Rates are from 0 to 1. */
public record Flows(List<Double> amounts) {
    /** An internal rate of return outside these is shown as none. */
    public static final double LOWEST_IRR = -0.5;

    public static final double HIGHEST_IRR = 10;

    public Flows {
        amounts = List.copyOf(amounts);
    }

    public static Flows of(int lastYear, IntToDoubleFunction amount) {
        Double[] amounts = new Double[lastYear + 1];
        for (int year = 0; year <= lastYear; year++) {
            amounts[year] = amount.applyAsDouble(year);
        }
        return new Flows(List.of(amounts));
    }

    public double in(int year) {
        return amounts.get(year);
    }

    public double presentValue(double rate) {
        double value = 0;
        for (int year = amounts.size() - 1; year >= 0; year--) {
            value = value / (1 + rate) + in(year);
        }
        return value;
    }

    /** Empty when nothing is put in at the start, or when no rate in the range gives a present value of zero. */
    public OptionalDouble irr() {
        if (in(0) >= 0 || presentValue(LOWEST_IRR) <= 0 || presentValue(HIGHEST_IRR) >= 0) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(new BrentSolver(1e-12).solve(1000, this::presentValue, LOWEST_IRR, HIGHEST_IRR));
    }

    /** Years until the running total first reaches zero, each year's amount coming in evenly. */
    public OptionalDouble paybackYears() {
        double total = in(0);
        for (int year = 1; year < amounts.size(); year++) {
            if (in(year) > 0 && total + in(year) >= 0) {
                return OptionalDouble.of(year - 1 - total / in(year));
            }
            total += in(year);
        }
        return OptionalDouble.empty();
    }
}
