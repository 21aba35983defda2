package org.pondplan.economics;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.pondplan.farm.Price;
import org.pondplan.farm.Year;

/**
 * Identical cycles, one after another, over the years of a business plan. The plan's first month is the month of the
 * first stocking, and is numbered 1.
 */
public final class Cycles {
    private final int stockingMonth;
    private final int harvestDay;
    private final double cycleDays;
    private final int years;
    private final Map<Timing, List<Double>> monthShares = new ConcurrentHashMap<>();

    public Cycles(int stockingMonth, int harvestDay, double cycleDays, int years) {
        this.stockingMonth = stockingMonth;
        this.harvestDay = harvestDay;
        this.cycleDays = cycleDays;
        this.years = years;
    }

    public int harvestDay() {
        return harvestDay;
    }

    /** Days from one stocking to the next. */
    public double cycleDays() {
        return cycleDays;
    }

    public double perYear() {
        return Year.DAYS / cycleDays;
    }

    public int months() {
        return years * Year.MONTHS;
    }

    /** The month of the year, January being 1, in which a month of the plan falls. */
    public int calendarMonth(int month) {
        return (stockingMonth + month - 2) % Year.MONTHS + 1;
    }

    /** The month of the plan in which a harvest falls, the first being 1; at most the plan's last month. */
    public int monthOfHarvest(int number) {
        return Math.min(months(), (int)
                Math.ceil(((number - 1) * cycleDays + harvestDay) / Year.DAYS_PER_MONTH - 1e-9));
    }

    /**
     * How many cycles' worth of an item have been paid by the end of a month.
     *
     * @param feedEaten the share of a cycle's feed that has been given by each day of it
     */
    public double paidBy(int month, Timing timing, DoubleUnaryOperator feedEaten) {
        double day = month * Year.DAYS_PER_MONTH;
        // A stocking on the last instant of a month belongs to the next one; a harvest does not.
        double stockings = Math.ceil(day / cycleDays - 1e-9);
        double age = Math.min(day - (stockings - 1) * cycleDays, harvestDay);
        return month == 0
                ? 0
                : switch (timing) {
                    case STOCKING -> stockings;
                    case FEEDING -> stockings - 1 + feedEaten.applyAsDouble(age);
                    case REARING -> stockings - 1 + age / harvestDay;
                    case HARVEST -> stockings - (age < harvestDay - 1e-6 ? 1 : 0);
                    case YEAR_ROUND -> day / cycleDays;
                };
    }

    /** The share of an item that is paid in each month of the year, from January. Feed counts as evenly spread. */
    public List<Double> monthShares(Timing timing) {
        return monthShares.computeIfAbsent(timing, this::countMonths);
    }

    /** A price averaged over the months in which it is paid. */
    public double average(Price price, Timing timing) {
        if (!price.seasonal()) {
            return price.byMonth().get(0);
        }
        List<Double> shares = monthShares(timing);
        double average = 0;
        for (int month = 0; month < Year.MONTHS; month++) {
            average += shares.get(month) * price.byMonth().get(month);
        }
        return average;
    }

    private List<Double> countMonths(Timing timing) {
        // Cycles that drift through the year meet every month in the end; a lucky run of dates is not counted on.
        double fit = cycleDays > Year.DAYS ? 1 / perYear() : perYear();
        if (Math.abs(fit - Math.rint(fit)) > 1e-6) {
            return Collections.nCopies(Year.MONTHS, 1.0 / Year.MONTHS);
        }
        DoubleUnaryOperator evenly = age -> age / harvestDay;
        double[] paid = new double[Year.MONTHS];
        for (int month = 1; month <= months(); month++) {
            paid[calendarMonth(month) - 1] += paidBy(month, timing, evenly) - paidBy(month - 1, timing, evenly);
        }
        double total = Arrays.stream(paid).sum();
        return Arrays.stream(paid).map(cycles -> cycles / total).boxed().toList();
    }
}
