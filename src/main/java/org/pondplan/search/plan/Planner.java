package org.pondplan.search.plan;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.economics.Verdict;
import org.pondplan.farm.key.Choice;
import org.pondplan.search.Limit;
import org.pondplan.search.Progress;
import org.pondplan.search.Score;
import org.pondplan.search.SearchMethod;
import org.pondplan.search.Seeds;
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

    private final boolean heat;

    public Planner(long seed) {
        this(seed, true);
    }

    private Planner(long seed, boolean heat) {
        this.seed = seed;
        this.heat = heat;
        library = new CropLibrary(seed);
    }

    /** It leaves out the last comparison of close rivals, so it may choose another plan that earns nearly as much. */
    public static Planner ofManySites(long seed) {
        return new Planner(seed, false);
    }

    /** The farm's {@link Grid} must have a candidate. */
    public Found plan(Site site, SearchMethod method, Progress progress) {
        // 1 and 2: recipes are grown in the library, and the best are shortlisted.
        Grid grid = Grid.of(site.farm, site.prices);
        Shortlist shortlist = Shortlist.of(site, site.allowance, grid, library, method, progress.part(0, 0.8));

        // 3: the finalists get their dates, and one wins.
        Appraiser appraiser = Appraiser.of(site, library);
        Candidate chosen = new Finals(shortlist, appraiser).best(heat);
        if (chosen.broken().isEmpty()
                && !BusinessPlan.expected(site.farm.finance(), chosen.ledger()).canBePaidFor()) {
            // The funds pay for nothing, so the answer is the best plan and the money that it lacks.
            shortlist = shortlist.under(site.allowance.without(Set.of(Limit.OWN_FUNDS)));
            chosen = new Finals(shortlist, appraiser).best(heat);
        }

        // 4: its accounts, its risk and its verdict.
        Recommendation best = chosen.broken().isEmpty() ? safer(appraised(chosen, site), shortlist, appraiser) : null;
        chosen = best == null ? chosen : best.candidate();
        long scored = method == SearchMethod.EXHAUSTIVE ? grid.size() : shortlist.scored();
        Plan plan = Plan.of(
                site,
                grid,
                chosen,
                best,
                shortlist.binding().keySet(),
                new Plan.Search(seed, method, scored, grid.size()));
        progress.reached(1);
        return new Found(plan, shortlist, appraiser);
    }

    private Recommendation appraised(Candidate candidate, Site site) {
        return Recommendation.of(candidate, site, Seeds.from(seed).risk());
    }

    /**
     * An early sale is uncertain, and a lender cannot wait on it. So a crop is sold whole if that has a better
     * verdict.
     */
    private Recommendation safer(Recommendation best, Shortlist shortlist, Appraiser appraiser) {
        Predicate<Score> whole = score -> score.recipe().get(Choice.FIRST_HARVEST_DAY) == 0;
        List<Score> others = shortlist.ranking().stream().filter(whole).toList();
        if (whole.test(best.candidate().score())
                || others.isEmpty()
                || Collections.disjoint(best.failedTests(), Verdict.Test.OF_LOANS)) {
            return best;
        }
        Recommendation other = appraised(new Finals(shortlist, appraiser).first(others), shortlist.site);
        boolean better = !Verdict.after(best.failedTests()).atLeast(Verdict.after(other.failedTests()));
        return better && other.candidate().score().asLawfulAs(best.candidate().score()) ? other : best;
    }
}
