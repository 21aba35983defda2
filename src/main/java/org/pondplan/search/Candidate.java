package org.pondplan.search;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.pondplan.economics.Budget;
import org.pondplan.farm.Crop;
import org.pondplan.farm.Recipe;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Range;

/**
 * A recipe and a harvest day as they turn out over many farms, on seeds that the search never saw.
 *
 * @param harvest the mean over the farms, per hectare
 * @param budget that of the mean harvest, for the whole farm
 * @param farms each farm's own budget
 * @param broken the limits that it does not meet
 */
public record Candidate(
        Recipe recipe,
        Crop crop,
        Harvest harvest,
        Budget budget,
        List<Budget> farms,
        Range annualProfit,
        Range harvestKgHa,
        Set<Limit> broken) {

    public int harvestDay() {
        return harvest.day();
    }

    public Range workingCapital() {
        return around(budget, farms, Budget::workingCapital);
    }

    public static Range around(Budget budget, List<Budget> farms, ToDoubleFunction<Budget> figure) {
        return Range.of(farms.stream().mapToDouble(figure)).withMean(figure.applyAsDouble(budget));
    }
}
