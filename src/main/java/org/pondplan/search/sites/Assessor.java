package org.pondplan.search.sites;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pondplan.farm.Farm;
import org.pondplan.farm.choice.Recipe;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.pond.Constants;
import org.pondplan.pond.Model;
import org.pondplan.pond.Simulator;
import org.pondplan.pond.planning.Season;
import org.pondplan.search.Candidate;
import org.pondplan.search.ChoiceSolver;
import org.pondplan.search.Finals;
import org.pondplan.search.FirstHarvest;
import org.pondplan.search.Plan;
import org.pondplan.search.Planner;
import org.pondplan.search.Progress;
import org.pondplan.search.RecipeScore;
import org.pondplan.search.RecipeSearch;
import org.pondplan.search.Recommendation;
import org.pondplan.search.Scorer;
import org.pondplan.search.SearchMethod;
import org.pondplan.search.Seeds;
import org.pondplan.search.Site;
import org.pondplan.search.grid.Branch;
import org.pondplan.search.grid.Grid;

/**
 * Plans many sites quickly. Recipes are shortlisted on shared simulations, then scored in the site's own water on the
 * seeds that {@link Planner} uses, so that a given plan has the same figures in both.
 */
public final class Assessor {
    private static final int SHARED_DAYS = 15;

    private static final int SHORTLIST = 10;
    private static final int FINALISTS = 2;

    /** While every finalist misses a limit on the fresh seeds, more are tried, up to this many in all. */
    private static final int MOST_FINALISTS = 8;

    /** A runner-up further behind than this share of the leader's value is not worth its simulations. */
    private static final double CLOSE = 0.05;

    private final Simulator simulator;
    private final SharedBiology biology;
    private final long seed;

    public Assessor(Constants constants, long seed) {
        this(constants, seed, new SharedBiology(SharedBiology.USUAL_CAPACITY));
    }

    Assessor(Constants constants, long seed, SharedBiology biology) {
        simulator = new Simulator(Model.PLANNING, constants);
        this.biology = biology;
        this.seed = seed;
    }

    /** Visits every item, in parallel, those that share biology one after another. */
    public <T> void inTurn(List<T> items, Function<T, Farm> farmOf, Consumer<T> visit, Progress progress) {
        record Turn<T>(T item, Climate climate) {}
        List<Turn<T>> turns = items.stream()
                .map(item -> new Turn<>(item, climate(farmOf.apply(item))))
                .sorted(Comparator.comparing(Turn::climate, Climate.ORDER))
                .toList();
        // A parallel stream would give each thread a far-off part of the list, and so a climate of its own to keep.
        AtomicInteger next = new AtomicInteger();
        progress.map(turns, ignored -> {
            Turn<T> turn = turns.get(next.getAndIncrement());
            visit.accept(turn.item());
            return turn;
        });
        progress.reached(1);
    }

    /** {@code inFull} adds what a business plan's workbook shows, and changes no figure. */
    public Assessment assess(Farm farm, PriceTable prices, boolean inFull) {
        return assess(farm, prices, simulator.constants(), inFull);
    }

    /** The same for a site whose model has been adjusted to it. */
    public Assessment assess(Farm farm, PriceTable prices, Constants own, boolean inFull) {
        return assess(new Site(farm, prices, new Simulator(Model.PLANNING, own)), inFull);
    }

    private Assessment assess(Site site, boolean inFull) {
        Farm farm = site.farm;
        Grid grid = Grid.of(farm, site.prices);
        Seeds seeds = Seeds.from(seed);
        Finals finals = new Finals(site, grid.harvestDays(), seeds);

        Site alike = site.with(SharedBiology.rounded(site.constants(), simulator.constants()));
        List<Integer> days = Scorer.fewer(grid.harvestDays(), SHARED_DAYS, farm);
        Scorer scout = new Scorer(alike, days, seeds.search(), biology.standInFor(alike, true))
                .scout()
                .withoutObstacles();
        Scorer shared = new Scorer(alike, days, seeds.search(), biology.standInFor(alike, false)).rough();
        for (Recipe start : contenders(RecipeSearch.peaks(grid, scout), shared)) {
            Branch branch = grid.branchOf(start);
            Recipe scouted = RecipeSearch.solve(ChoiceSolver.THOROUGH, branch, start, scout)
                    .recipe();
            Recipe better = Collections.min(
                    List.of(start, scouted), Comparator.comparing(shared::score, RecipeScore.BEST_FIRST));
            RecipeSearch.solve(ChoiceSolver.QUICK, branch, better, shared);
        }
        List<RecipeScore> rough = shared.ranking();
        Scorer own = new Scorer(site, grid.harvestDays(), seeds.search()).withoutObstacles();
        rough.stream().limit(SHORTLIST).forEach(score -> own.score(score.recipe()));
        RecipeScore.bestOfEachKind(rough).forEach(score -> own.score(score.recipe()));
        Recipe leader = own.ranking().get(0).recipe();
        RecipeSearch.solve(ChoiceSolver.QUICK, grid.branchOf(leader), leader, own);
        List<RecipeScore> ranking = own.ranking();

        Plan.Binding binding = shared.obstacles(rough.get(0).value());
        Candidate first = FirstHarvest.offer(winner(ranking, finals), binding, site, grid, seeds);
        if (site.needsUntested(first.score())) {
            return assess(site.beyondEvidence(), inFull);
        }
        if (site.cannotPayFor(first)) {
            return assess(site.ignoringFunds(), inFull);
        }
        Recommendation best = !first.broken().isEmpty()
                ? null
                : inFull
                        ? Recommendation.of(first, site, grid, finals, seeds.risk())
                        : Recommendation.withoutCharts(first, site, seeds.risk());
        Plan.Search search = new Plan.Search(seed, SearchMethod.SOLVER, rough.size(), grid.size());
        List<Candidate> alternatives = inFull ? alternatives(ranking, first, finals) : List.of();
        Plan plan = Plan.of(site, grid, first, best, alternatives, binding, search);
        return Assessment.of(plan, seeds.risk());
    }

    /** The best peak, the best with another feed, and the best of another kind. */
    private static List<Recipe> contenders(List<RecipeScore> peaks, Scorer shared) {
        List<Recipe> ranked = peaks.stream()
                .map(peak -> shared.score(peak.recipe()))
                .sorted(RecipeScore.BEST_FIRST)
                .map(RecipeScore::recipe)
                .toList();
        Recipe first = ranked.get(0);
        Stream<Recipe> otherFeed = ranked.stream()
                .filter(other -> !Objects.equals(other.feed(), first.feed()))
                .limit(1);
        Stream<Recipe> otherKind = ranked.stream()
                .filter(other -> Objects.equals(other.feed(), first.feed())
                        && !other.kind().equals(first.kind()))
                .limit(1);
        return Stream.concat(Stream.of(first), Stream.concat(otherFeed, otherKind))
                .toList();
    }

    private Climate climate(Farm farm) {
        return Climate.of(farm.water(), new Season(simulator.constants(), farm).stockingMonth());
    }

    private static Candidate winner(List<RecipeScore> ranking, Finals finals) {
        RecipeScore leader = ranking.get(0);
        List<RecipeScore> close = ranking.stream()
                .limit(FINALISTS)
                .filter(next ->
                        next.equals(leader) || next.value() >= leader.value() - CLOSE * Math.abs(leader.value()))
                .toList();
        return finals.firstFeasible(
                finals.bestOf(close),
                ranking.stream()
                        .limit(MOST_FINALISTS)
                        .skip(close.size())
                        .takeWhile(RecipeScore::feasible)
                        .toList());
    }

    private static List<Candidate> alternatives(List<RecipeScore> ranking, Candidate first, Finals finals) {
        return RecipeScore.bestOfEachKind(ranking).stream()
                .filter(score -> !score.recipe().kind().equals(first.recipe().kind()))
                .map(finals::onBestRotation)
                .filter(finalist -> finalist.score().feasible())
                .sorted(Candidate.BEST_FIRST)
                .toList();
    }
}
