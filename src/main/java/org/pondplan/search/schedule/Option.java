package org.pondplan.search.schedule;

import java.util.Arrays;
import org.pondplan.farm.choice.Recipe;

/** One cycle on the menu: a recipe and a harvest day, in a pond of one size, stocked in one month of the year. */
final class Option {
    /** The expected crop on the seeds that are reported. Limits are held on these, so that the report meets them. */
    record Outcome(double margin, double sales, double soldKg, double fingerlings, double feedKg, double fishWeightG) {}

    final Recipe recipe;
    final int harvestDay;
    final int months;

    /** In hundredths of the currency, on the seeds that choose. */
    final long profit;

    final Outcome outcome;

    /** By {@link Rule#SHARED} limit and month of the cycle, in whole thousandths, so that sums are exact. */
    final long[][] loads;

    /** The same, summed over the months. */
    final double[] totalLoads;

    // Copies from the loads, which the search's inner loop reads without leaving the object.
    final long soldLoad;
    final long fingerlingLoad;
    final long lastCashLoad;

    /** For each of its months, {@code tied} is the most cash in the crop, and {@code soldKg} the fish sold. */
    Option(Recipe recipe, int harvestDay, double profit, Outcome outcome, double[] tied, double[] soldKg) {
        this.recipe = recipe;
        this.harvestDay = harvestDay;
        this.profit = Math.round(100 * profit);
        this.outcome = outcome;
        months = tied.length;
        loads = new long[Rule.SHARED.size()][months];
        Arrays.setAll(loads(Rule.CASH_CEILING), age -> thousandths(tied[age]));
        Arrays.setAll(loads(Rule.MARKET_KG_PER_MONTH), age -> thousandths(soldKg[age]));
        loads(Rule.FINGERLINGS_PER_MONTH)[0] = thousandths(outcome.fingerlings());
        Arrays.fill(loads(Rule.FEED_KG), thousandths(outcome.feedKg()));
        totalLoads = Arrays.stream(loads)
                .mapToDouble(byAge -> Arrays.stream(byAge).sum())
                .toArray();
        soldLoad = load(Rule.MARKET_KG_PER_MONTH, months - 1);
        fingerlingLoad = load(Rule.FINGERLINGS_PER_MONTH, 0);
        lastCashLoad = load(Rule.CASH_CEILING, months - 1);
    }

    static long thousandths(double amount) {
        return Math.round(1000 * amount);
    }

    long load(Rule rule, int age) {
        return loads(rule)[age];
    }

    private long[] loads(Rule rule) {
        return loads[Rule.SHARED.indexOf(rule)];
    }
}
