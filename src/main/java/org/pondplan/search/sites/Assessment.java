package org.pondplan.search.sites;

import org.jspecify.annotations.Nullable;
import org.pondplan.economics.Verdict;
import org.pondplan.search.Plan;
import org.pondplan.search.Recommendation;

/**
 * One site's plan, and what would improve its verdict.
 *
 * @param feasibleAt what would pass every test; null for a feasible site
 * @param marginalAt what would make it marginal at least; null unless the site is not feasible
 */
public record Assessment(
        Plan plan,
        @Nullable Thresholds feasibleAt,
        @Nullable Thresholds marginalAt) {
    /** The same for the plan with its cautions and steps. No price makes it feasible while its harvest is in doubt. */
    public Assessment with(Plan whole) {
        return new Assessment(whole, whole.harvestDoubted() ? Thresholds.NONE : feasibleAt, marginalAt);
    }

    static Assessment of(Plan plan, long riskSeed) {
        Recommendation best = plan.best();
        if (best == null || !plan.grows()) {
            return new Assessment(plan, Thresholds.NONE, Thresholds.NONE);
        }
        Verdict verdict = plan.verdict();
        HeldPlan held = new HeldPlan(plan.farm(), best, riskSeed);
        return new Assessment(
                plan,
                verdict == Verdict.FEASIBLE ? null : held.thresholds(Verdict.FEASIBLE),
                verdict == Verdict.NOT_FEASIBLE ? held.thresholds(Verdict.MARGINAL) : null);
    }
}
