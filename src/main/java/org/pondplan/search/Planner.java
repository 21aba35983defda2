package org.pondplan.search;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.pondplan.farm.Farm;
import org.pondplan.farm.check.BadInputException;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.pond.Constants;
import org.pondplan.pond.Model;
import org.pondplan.pond.Simulator;
import org.pondplan.search.grid.Grid;

/** Plans one farm: search, finals, business plan. It uses the threads of the fork-join pool that it is called from. */
public final class Planner {
    private static final long MOST_EXHAUSTIVE = 6_000_000;

    private final Site farmSite;
    private final Grid grid;

    /** The farm's {@link Grid} must have a candidate. */
    public Planner(Farm farm, PriceTable prices, Constants constants) {
        farmSite = new Site(farm, prices, new Simulator(Model.PLANNING, constants));
        grid = Grid.of(farm, prices);
    }

    /**
     * If no plan inside the trials will do, they are left. If the funds pay for none, the answer shows what is missing.
     */
    public Plan plan(SearchMethod method, long seed, Progress progress) {
        return plan(farmSite, method, seed, progress);
    }

    private Plan plan(Site site, SearchMethod method, long seed, Progress progress) {
        Seeds seeds = Seeds.from(seed);
        Scorer scorer = new Scorer(site, grid.harvestDays(), seeds.search());
        Scorer scout = scorer.scout();
        List<RecipeScore> ranking = method == SearchMethod.EXHAUSTIVE
                ? enumerate(scorer, progress.part(0, 0.7))
                : RecipeSearch.finalists(grid, scout, scorer, progress.part(0, 0.7));
        Finals finals = new Finals(site, grid.harvestDays(), seeds);
        List<Candidate> finalists = finals.choose(ranking, progress.part(0.7, 0.9));
        Plan.Binding binding = scorer.obstacles(ranking.get(0).value());
        Candidate first = FirstHarvest.offer(finalists.get(0), binding, site, grid, seeds);
        if (site.needsUntested(first.score())) {
            return plan(site.beyondEvidence(), method, seed, progress.part(0.9, 1));
        }
        if (site.cannotPayFor(first)) {
            return plan(site.ignoringFunds(), method, seed, progress.part(0.9, 1));
        }
        Recommendation best =
                first.broken().isEmpty() ? Recommendation.of(first, site, grid, finals, seeds.risk()) : null;
        Candidate untested = Untested.beyond(first, site, grid, seeds, List.of(scout, scorer));
        progress.reached(1);
        long scored = method == SearchMethod.EXHAUSTIVE
                ? grid.size()
                : Stream.concat(scout.recipes().stream(), scorer.recipes().stream())
                        .distinct()
                        .count();
        List<Candidate> alternatives = finalists.stream()
                .skip(1)
                .filter(other -> other.score().feasible())
                .toList();
        Plan.Search search = new Plan.Search(seed, method, scored, grid.size());
        return Plan.of(site, grid, first, best, alternatives, binding, search).withUntested(untested);
    }

    private List<RecipeScore> enumerate(Scorer scorer, Progress progress) {
        if (grid.size() > MOST_EXHAUSTIVE) {
            throw new BadInputException("--search exhaustive: the farm's choices give " + grid.size()
                    + " candidates, and at most " + MOST_EXHAUSTIVE + " are allowed. Narrow the choices.");
        }
        // The first branch can take minutes.
        progress.reached(0);
        return RecipeScore.withoutTwins(progress
                .map(
                        grid.branches(),
                        branch -> LongStream.range(0, branch.size())
                                .parallel()
                                .mapToObj(branch::nth)
                                .distinct()
                                .map(scorer::judge)
                                .sorted(RecipeScore.BEST_FIRST)
                                .limit(Finals.MOST_PER_KIND)
                                .toList())
                .stream()
                .flatMap(List::stream)
                .sorted(RecipeScore.BEST_FIRST));
    }
}
