package org.pondplan.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pondplan.economics.ledger.Budget;
import org.pondplan.search.grid.Grid;

/** Looks outside the trials for a better plan than the one recommended. */
final class Untested {
    /** A smaller gain than this share of a year's sales is not worth leaving the evidence for. */
    private static final double NOTABLE_SHARE = 0.01;

    private Untested() {}

    /** It climbs from the best candidates that the trials alone ruled out. Null if none is notably better. */
    static @Nullable Candidate beyond(Candidate best, Site site, Grid grid, Seeds seeds, List<Scorer> searched) {
        Site open = site.beyondEvidence();
        Scorer scorer = new Scorer(open, grid.harvestDays(), seeds.search()).withoutObstacles();
        Budget budget = best.ledger().budget();
        double worthwhile = best.annualProfit().mean() + NOTABLE_SHARE * budget.annualSales();
        return searched.parallelStream()
                .flatMap(earlier -> earlier.ruledOutBy(Limit.EVIDENCE).stream())
                .map(RecipeScore::recipe)
                .distinct()
                .map(start -> RecipeSearch.solve(ChoiceSolver.QUICK, grid.branchOf(start), start, scorer))
                .min(RecipeScore.BEST_FIRST)
                .map(new Finals(open, grid.harvestDays(), seeds)::onBestRotation)
                .filter(other -> other.score().feasible()
                        && other.score().value() > best.score().value()
                        && other.annualProfit().mean() > worthwhile
                        && !other.insideEvidence())
                .orElse(null);
    }
}
