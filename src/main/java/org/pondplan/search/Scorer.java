package org.pondplan.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.pondplan.farm.Crop;
import org.pondplan.farm.Objective;
import org.pondplan.farm.Recipe;
import org.pondplan.pond.FarmFactors;
import org.pondplan.pond.Grading;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.NormalScores;
import org.pondplan.pond.Resolution;

/**
 * Scores recipes during the search, each once. A recipe is simulated on a poor, an average and a good farm, weighted
 * 0.3, 0.4 and 0.3 (Swanson's rule), so that a plan which pays only if the model is exactly right does not win.
 */
public final class Scorer {
    private static final Resolution SAMPLE = new Resolution.Sample(16);
    private static final double OUTER_WEIGHT = 0.3;

    /** One day's harvest over the three farms, and on the poor one. */
    public record Outlook(Harvest expected, Harvest poor) {}

    /** Where the outlooks of a crop come from: the simulation, or something that stands in for it. */
    public interface Outlooks {
        List<Outlook> of(Crop crop, Grading grading, BiFunction<Crop, Grading, List<Outlook>> simulation);
    }

    private final Outlooks supply;
    private final Site site;
    private final List<Integer> days;
    private final long seed;
    private final List<FarmFactors> farms;
    private final Map<Recipe, Standing> scored = new ConcurrentHashMap<>();
    private final Map<Limit, Double> bestWithout = new ConcurrentHashMap<>();

    public Scorer(Site site, List<Integer> days, long seed) {
        this(site, days, seed, (crop, grading, simulation) -> simulation.apply(crop, grading));
    }

    public Scorer(Site site, List<Integer> days, long seed, Outlooks supply) {
        this(site, days, seed, supply, List.of(-NormalScores.P90, 0.0, NormalScores.P90));
    }

    private Scorer(Site site, List<Integer> days, long seed, Outlooks supply, List<Double> growthScores) {
        this.supply = supply;
        this.site = site;
        this.days = days;
        this.seed = seed;
        // Growth takes nearly all of the spread in profit, so the farms differ in growth alone.
        farms = growthScores.stream()
                .map(score -> FarmFactors.at(site.simulator.constants(), score, 0, 0, 0)
                        .growth())
                .map(FarmFactors.centre(site.simulator.constants())::withGrowth)
                .toList();
    }

    /**
     * A scorer at a third of the cost, for finding the hills: it has only the farm that the objective rests on most.
     */
    Scorer scout() {
        return new Scorer(
                site,
                days,
                seed,
                supply,
                List.of(site.farm.objective() == Objective.CAUTIOUS_PROFIT ? -NormalScores.P90 : 0));
    }

    int simulations() {
        return scored.size() * farms.size();
    }

    Set<Recipe> recipes() {
        return Set.copyOf(scored.keySet());
    }

    /** The recipe at its best harvest day. */
    public Standing score(Recipe recipe) {
        Standing standing = scored.get(recipe);
        if (standing == null) {
            standing = simulate(recipe);
            scored.put(recipe, standing);
        }
        return standing;
    }

    /** Everything scored so far, best first, in an order that does not depend on threads. */
    public List<Standing> ranking() {
        return scored.values().stream()
                .sorted(Standing.BEST_FIRST.thenComparing(
                        standing -> standing.recipe().toString()))
                .toList();
    }

    /** The limits that each, alone, ruled out a candidate worth more than {@code value}. */
    public List<Limit> costing(double value) {
        return Arrays.stream(Limit.values())
                .filter(limit -> bestWithout.getOrDefault(limit, Double.NEGATIVE_INFINITY) > value)
                .toList();
    }

    private List<Outlook> outlooks(Crop crop, Grading grading) {
        List<List<Harvest>> runs = farms.stream()
                .map(farm -> site.simulator.run(crop, farm, SAMPLE, grading, seed))
                .toList();
        List<Outlook> byDay = new ArrayList<>(days.size());
        for (int i = 0; i < days.size(); i++) {
            Harvest poor = runs.get(0).get(i);
            Harvest expected = runs.size() == 1
                    ? poor
                    : runs.get(1).get(i).toward(poor.toward(runs.get(2).get(i), 0.5), 2 * OUTER_WEIGHT);
            byDay.add(new Outlook(expected, poor));
        }
        return byDay;
    }

    private Standing simulate(Recipe recipe) {
        List<Standing> byDay = new ArrayList<>(days.size());
        for (Outlook outlook : supply.of(site.crop(recipe), site.grading(recipe, days), this::outlooks)) {
            Standing standing = Standing.of(
                    site.farm,
                    recipe,
                    outlook.expected(),
                    site.budget(recipe, outlook.expected()),
                    () -> site.budget(recipe, outlook.poor()).annualProfit());
            if (standing.broken().size() == 1) {
                bestWithout.merge(standing.broken().iterator().next(), standing.value(), Math::max);
            }
            byDay.add(standing);
        }
        return Collections.min(byDay, Standing.BEST_FIRST);
    }
}
