package org.pondplan.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.pondplan.farm.Farm;
import org.pondplan.farm.check.BadInputException;
import org.pondplan.farm.check.Caution;
import org.pondplan.farm.price.Item;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.pond.Constants;
import org.pondplan.pond.Model;
import org.pondplan.pond.Simulator;
import org.pondplan.search.grid.Grid;

/** Plans one farm: search, finals, business plan. It uses the threads of the fork-join pool that it is called from. */
public final class Planner {
    private static final long MOST_EXHAUSTIVE = 600_000;
    private static final double NOTABLE_SHARE = 0.02;

    private final PriceTable prices;
    private final Site farmSite;
    private final Grid grid;

    /** The farm's {@link Grid} must have a candidate. */
    public Planner(Farm farm, PriceTable prices, Constants constants) {
        this.prices = prices;
        farmSite = new Site(farm, prices, new Simulator(Model.PLANNING, constants));
        grid = Grid.of(farm, prices);
    }

    /**
     * When the farm's funds pay for no plan at all, the answer is the best plan without them, to show what is missing.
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
        Candidate first = finalists.get(0);
        if (site.cannotPayFor(first)) {
            return plan(site.ignoringFunds(), method, seed, progress.part(0.9, 1));
        }
        Recommendation best =
                first.broken().isEmpty() ? Recommendation.of(first, site, grid, finals, seeds.risk()) : null;
        List<Caution> cautions = new ArrayList<>(grid.notOffered());
        if (best != null) {
            cautions.addAll(Cautions.of(best, site, grid));
        }
        progress.reached(1);
        return new Plan(
                site.farm,
                prices,
                best,
                first,
                finalists.stream()
                        .skip(1)
                        .filter(other -> other.score().feasible())
                        .toList(),
                best == null
                        ? List.copyOf(first.broken())
                        : binding(best, scorer.costing(ranking.get(0).value())),
                best != null && scorer.fundsCost(ranking.get(0).value()),
                site.seasonal(),
                site.season.grows(),
                List.copyOf(cautions),
                seed,
                method,
                (int) Stream.concat(scout.recipes().stream(), scorer.recipes().stream())
                        .distinct()
                        .count(),
                grid.size());
    }

    /** A smallest saleable size also binds by leaving fish unsold that the price table has a grade for. */
    private List<Limit> binding(Recommendation best, List<Limit> ruledOutBetter) {
        Set<Limit> binding = new TreeSet<>(ruledOutBetter);
        if (best.tilapiaMarket().edgesG().get(0) > prices.required(Item.TILAPIA).weightG()
                && best.business().budget().soldKg()
                        < (1 - NOTABLE_SHARE) * best.business().budget().harvestKg()) {
            binding.add(Limit.MIN_FISH_WEIGHT_G);
        }
        return List.copyOf(binding);
    }

    private List<RecipeScore> enumerate(Scorer scorer, Progress progress) {
        if (grid.size() > MOST_EXHAUSTIVE) {
            throw new BadInputException("--search exhaustive: the farm's choices give " + grid.size()
                    + " candidates, and at most " + MOST_EXHAUSTIVE + " are allowed. Narrow the choices.");
        }
        progress.map(
                grid.branches(),
                branch -> LongStream.range(0, branch.size())
                        .parallel()
                        .mapToObj(number -> scorer.score(branch.nth(number)))
                        .toList());
        return scorer.ranking();
    }
}
