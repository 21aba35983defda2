package org.pondplan.search;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.pondplan.economics.Budget;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Recipe;
import org.pondplan.pond.Harvest;

/**
 * How good a recipe is at one harvest day. Meeting the limits comes before any amount of the objective.
 *
 * @param breach the summed breaches of the limits; 0 when all are met
 */
public record Standing(Recipe recipe, int day, double breach, double value, Set<Limit> broken) {
    static final Comparator<Standing> BEST_FIRST = Comparator.comparingDouble(Standing::breach)
            .thenComparing(Comparator.comparingDouble(Standing::value).reversed());

    private static final List<Limit> LIMITS = List.of(Limit.values());

    /** {@code harvest} and {@code budget} are the expected ones. */
    public static Standing of(Farm farm, Recipe recipe, Harvest harvest, Budget budget, DoubleSupplier cautiousProfit) {
        double breach = 0;
        Set<Limit> broken = EnumSet.noneOf(Limit.class);
        for (Limit limit : LIMITS) {
            double beyond = limit.breach(farm, harvest, budget);
            breach += beyond;
            if (beyond > 0) {
                broken.add(limit);
            }
        }
        double value = switch (farm.objective()) {
            case EXPECTED_PROFIT -> budget.annualProfit();
            case CAUTIOUS_PROFIT -> cautiousProfit.getAsDouble();
            case RETURN_ON_CAPITAL -> returnOnCapital(budget);
        };
        return new Standing(recipe, harvest.day(), breach, value, broken);
    }

    /** A loss is left undivided, or more capital would seem to make it smaller. */
    private static double returnOnCapital(Budget budget) {
        double profit = budget.annualProfit();
        return profit <= 0
                ? profit
                : profit / Math.max(1e-9, budget.overheads().investment() + budget.workingCapital());
    }

    public boolean feasible() {
        return breach == 0;
    }
}
