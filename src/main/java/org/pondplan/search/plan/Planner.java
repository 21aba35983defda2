package org.pondplan.search.plan;

import java.util.Set;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.search.Limit;
import org.pondplan.search.Progress;
import org.pondplan.search.SearchMethod;
import org.pondplan.search.Site;
import org.pondplan.search.appraisal.Appraiser;
import org.pondplan.search.appraisal.Candidate;
import org.pondplan.search.appraisal.Finals;
import org.pondplan.search.grid.Grid;
import org.pondplan.search.library.CropLibrary;
import org.pondplan.search.shortlist.Shortlist;

/** Plans farms. It uses the threads of the fork-join pool that it is called from, and may be shared between them. */
public final class Planner {
    private final long seed;
    private final CropLibrary library;

    public Planner(long seed) {
        this.seed = seed;
        library = new CropLibrary(seed);
    }

    /** The farm's {@link Grid} must have a candidate. */
    public Found plan(Site site, SearchMethod method, Progress progress) {
        // 1 and 2: recipes are grown in the library, and the best are shortlisted.
        Grid grid = Grid.of(site.farm, site.prices);
        Shortlist shortlist = Shortlist.of(site, site.allowance, grid, library, method, progress.part(0, 0.8));

        // 3: the finalists get their dates, and one wins.
        Appraiser appraiser = Appraiser.of(site, library);
        Candidate chosen = new Finals(shortlist, appraiser).best();
        if (chosen.broken().isEmpty()
                && !BusinessPlan.expected(site.farm.finance(), chosen.ledger()).canBePaidFor()) {
            // The funds pay for nothing, so the answer is the best plan and the money that it lacks.
            shortlist = shortlist.under(site.allowance.without(Set.of(Limit.OWN_FUNDS)));
            chosen = new Finals(shortlist, appraiser).best();
        }

        // 4: its accounts, its risk and its verdict.
        Recommendation best = chosen.broken().isEmpty() ? Recommendation.of(chosen, site, library.seeds.risk()) : null;
        long scored = method == SearchMethod.EXHAUSTIVE ? grid.size() : shortlist.scored();
        Plan plan = Plan.of(
                site, grid, chosen, best, shortlist.binding(), new Plan.Search(seed, method, scored, grid.size()));
        progress.reached(1);
        return new Found(plan, shortlist, appraiser);
    }
}
