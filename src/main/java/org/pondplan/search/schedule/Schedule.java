package org.pondplan.search.schedule;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.economics.Verdict;
import org.pondplan.farm.Caution;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Pond;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.farm.term.AreaUnit;
import org.pondplan.farm.term.Year;
import org.pondplan.pond.Range;
import org.pondplan.search.Limit;
import org.pondplan.search.Site;
import org.pondplan.search.appraisal.Course;

/**
 * The calendar for one farm. Its months count from 0.
 *
 * @param crops pond by pond, in order of stocking; none when the farm is impossible
 * @param repeatsAfterDays the calendar's years, or a crop and its drying if the ponds are restocked continuously
 * @param use what the crops take of the cash, the market and the fingerlings, by month
 * @param money null when there are no crops
 * @param binding the limits that cost profit, dearest first
 * @param blocking when there are no crops, the limits that keep out every cycle that would pay
 */
public record Schedule(
        Site site,
        int startMonth,
        List<Stocking> crops,
        int repeatsAfterDays,
        Map<Limit, List<Double>> use,
        @Nullable Money money,
        List<Binding> binding,
        List<Block> blocking,
        long recipes,
        List<Caution> cautions,
        long seed) {

    /**
     * One crop, for its whole pond. Its harvest may fall after the calendar's last month.
     *
     * @param stockedOn a day of the {@link Year}
     * @param margin its sales less its own costs: before rent, repairs and depreciation
     */
    public record Stocking(
            Pond pond,
            int stockedOn,
            Course course,
            Range soldKg,
            Range margin,
            List<Sale> sales,
            double feedKg,
            double fishWeightG) {

        public Recipe recipe() {
            return course.recipe();
        }

        public int harvestDay() {
            return course.days();
        }

        public int harvestedOn() {
            return stockedOn + harvestDay();
        }

        public double tilapia() {
            return recipe().tilapiaPerM2() * pond.areaM2();
        }

        public double predators() {
            return recipe().predators().perHa() * pond.areaM2() / AreaUnit.M2_PER_HA;
        }
    }

    /** A harvest of some or all of a pond, on a day of the {@link Year}. The amount allows for lost crops. */
    public record Sale(int day, double kg, double amount) {}

    /**
     * In the range, all the ponds share one farm's luck.
     *
     * @param allAtOnce the profit a year with all ponds stocked alike and together; empty if the limits never allow it
     */
    public record Money(Range annualProfit, OptionalDouble allAtOnce, BusinessPlan business) {
        public List<Verdict.Test> failedTests() {
            return Verdict.failed(business, annualProfit);
        }
    }

    /** {@code gain} is the further profit a year that a search found without the limit. */
    public record Binding(Limit limit, double gain) {}

    /**
     * A limit that keeps the ponds empty.
     *
     * @param alone whether lifting this limit alone would let a cycle in
     * @param needed for a shared limit, the least that such a cycle takes of it
     */
    public record Block(Limit limit, boolean alone, OptionalDouble needed) {}

    public Farm farm() {
        return site.farm;
    }

    public PriceTable prices() {
        return site.prices;
    }

    public int years() {
        return farm().schedule().years();
    }

    public int months() {
        return years() * Year.MONTHS;
    }

    /** Whether it starts over when its years end. Otherwise its ponds go on being restocked as they become free. */
    public boolean wraps() {
        return repeatsAfterDays == years() * Year.DAYS;
    }

    /** The month of a day of the {@link Year}. */
    public int monthOf(int day) {
        return Year.monthOf(day) - startMonth;
    }

    /** January is 1. */
    public int monthOfYear(int month) {
        return Year.monthOfYear(startMonth + month);
    }

    public boolean dry(int month) {
        return farm().schedule().dryMonths().contains(monthOfYear(month));
    }

    public Verdict verdict() {
        return money == null
                ? Verdict.NOT_FEASIBLE
                : Verdict.after(money.failedTests()).inDoubt(harvestDoubted());
    }

    public boolean harvestDoubted() {
        return Caution.cappedHarvest(cautions).isPresent();
    }

    public List<Double> use(Limit limit) {
        return Objects.requireNonNull(use.get(limit));
    }

    /** The recipes in use, in order of first stocking. */
    public List<Recipe> recipesUsed() {
        return crops.stream()
                .sorted(Comparator.comparingInt(Stocking::stockedOn))
                .map(Stocking::recipe)
                .distinct()
                .toList();
    }
}
