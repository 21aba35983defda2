package org.pondplan.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.pondplan.farm.choice.Recipe;
import org.pondplan.farm.crop.Crop;
import org.pondplan.pond.Grading;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Resolution;
import org.pondplan.search.seasons.CropTable;
import org.pondplan.search.seasons.Rotation;
import org.pondplan.search.seasons.RotationSearch;

/** Scores the search's best recipes again, on many farms and fresh seeds. Only these figures are reported. */
public final class Finals {
    public static final int FARMS = 60;

    private static final Resolution SAMPLE = new Resolution.Sample(32);
    private static final int FEW_FARMS = 6;
    private static final int PER_KIND = 2;
    static final int OVERALL = 6;

    /** When a kind's finalists all miss a limit on the fresh seeds, more are tried, up to this many. */
    static final int MOST_PER_KIND = 10;

    /** A repeated crop is tried this many days either side of its best day in the search. */
    private static final int DAYS_AROUND = 30;

    private final Site site;
    private final List<Integer> days;
    private final Seeds seeds;
    private final Resolution resolution;

    public Finals(Site site, List<Integer> days, Seeds seeds) {
        this(site, days, seeds, SAMPLE);
    }

    private Finals(Site site, List<Integer> days, Seeds seeds, Resolution resolution) {
        this.resolution = resolution;
        this.site = site;
        this.days = days;
        this.seeds = seeds;
    }

    /** The same farms in the search's long steps, for comparing candidates. */
    Finals quick() {
        return new Finals(site, days, seeds, Scorer.SAMPLE);
    }

    /**
     * The best of a few close candidates. Only the one that leads in a quick heat is simulated in full, if it holds.
     */
    public Candidate bestOf(List<RecipeScore> close) {
        List<RecipeScore> heat = close.size() == 1
                ? close
                : close.parallelStream()
                        .map(quick()::onBestRotation)
                        .sorted(Candidate.BEST_FIRST)
                        .map(Candidate::score)
                        .toList();
        return firstFeasible(onBestRotation(heat.get(0)), heat.subList(1, heat.size()));
    }

    /** Tries the reserves in turn for as long as the best so far misses a limit. */
    public Candidate firstFeasible(Candidate first, List<RecipeScore> reserves) {
        Candidate best = first;
        for (int i = 0; i < reserves.size() && !best.score().feasible(); i++) {
            best = Collections.min(List.of(best, onBestRotation(reserves.get(i))), Candidate.BEST_FIRST);
        }
        return best;
    }

    /** The best finalist of each kind, best first. */
    List<Candidate> choose(List<RecipeScore> ranking, Progress progress) {
        Map<Recipe.Kind, List<RecipeScore>> byKind = ranking.stream()
                .collect(
                        Collectors.groupingBy(score -> score.recipe().kind(), LinkedHashMap::new, Collectors.toList()));
        Set<RecipeScore> leaders = Set.copyOf(ranking.subList(0, Math.min(OVERALL, ranking.size())));
        return progress.map(List.copyOf(byKind.values()), kind -> bestOf(kind, leaders)).stream()
                .sorted(Candidate.BEST_FIRST)
                .toList();
    }

    private Candidate bestOf(List<RecipeScore> ranking, Set<RecipeScore> leaders) {
        int close = (int) Math.min(
                ranking.size(),
                Math.max(PER_KIND, ranking.stream().filter(leaders::contains).count()));
        return firstFeasible(
                bestOf(ranking.subList(0, close)),
                ranking.stream()
                        .limit(MOST_PER_KIND)
                        .skip(close)
                        .takeWhile(RecipeScore::feasible)
                        .toList());
    }

    public Candidate onBestRotation(RecipeScore score) {
        Recipe recipe = score.recipe();
        List<Candidate> judged = new ArrayList<>();
        if (site.seasonal()) {
            rotations(recipe, days).judgeBest(rotation -> {
                Candidate candidate = judged.stream()
                        .filter(earlier -> earlier.rotation().equals(rotation))
                        .findFirst()
                        .orElseGet(() -> judge(recipe, rotation));
                judged.add(candidate);
                return candidate.score();
            });
        }
        if (judged.stream().noneMatch(candidate -> candidate.score().feasible())) {
            judged.addAll(repeated(
                    recipe,
                    days.stream()
                            .filter(day -> Math.abs(day - score.day()) <= DAYS_AROUND)
                            .toList()));
        }
        return Collections.min(judged, Candidate.BEST_FIRST);
    }

    /** One crop from the start of the season, repeated, for each of these harvest days. */
    List<Candidate> repeated(Recipe recipe, List<Integer> harvestDays) {
        return simulate(site.crop(recipe, site.season.firstDay()), site.grading(recipe, harvestDays)).stream()
                .map(farms ->
                        Candidate.of(site, recipe, site.repeating(farms.get(0).day()), List.of(farms)))
                .toList();
    }

    /** The rotation with its first crop harvested on another day, and the others longer or shorter by as much. */
    Rotation shifted(Recipe recipe, Rotation rotation, int harvestDay) {
        if (harvestDay == rotation.first().harvestDay()) {
            return rotation;
        }
        if (!site.seasonal()) {
            return site.repeating(harvestDay);
        }
        return rotations(recipe, shiftedDays(rotation, harvestDay))
                .startingWith(new Rotation.Planting(rotation.first().stockedOn(), harvestDay))
                .orElseThrow();
    }

    private static List<Integer> shiftedDays(Rotation rotation, int harvestDay) {
        return rotation.crops().stream()
                .map(crop -> Math.max(
                        1, crop.harvestDay() + harvestDay - rotation.first().harvestDay()))
                .distinct()
                .sorted()
                .toList();
    }

    /** The farms' harvests of each crop of a rotation. A farm keeps its place and its luck in every crop. */
    List<List<Harvest>> grow(Recipe recipe, Rotation rotation) {
        return grow(recipe, rotation, this::simulate);
    }

    /** A quick first look at a recipe on a rotation: on a few farms, and on the search's seed. */
    public Candidate glance(Recipe recipe, Rotation rotation) {
        return Candidate.of(
                site,
                recipe,
                rotation,
                grow(
                        recipe,
                        rotation,
                        (crop, grading) ->
                                site.simulator.runFarms(crop, FEW_FARMS, Scorer.SAMPLE, grading, seeds.search())));
    }

    public Candidate judge(Recipe recipe, Rotation rotation) {
        return Candidate.of(site, recipe, rotation, grow(recipe, rotation));
    }

    private List<List<Harvest>> grow(
            Recipe recipe, Rotation rotation, BiFunction<Crop, Grading, List<List<Harvest>>> simulation) {
        Map<List<Object>, List<Harvest>> grown = new HashMap<>();
        return rotation.crops().stream()
                .map(planting -> {
                    Crop crop = site.crop(recipe, planting.stockedOn());
                    return grown.computeIfAbsent(
                            List.of(crop, planting.harvestDay()),
                            key -> simulation
                                    .apply(crop, site.grading(recipe, List.of(planting.harvestDay())))
                                    .get(0));
                })
                .toList();
    }

    /** The farms' harvests on each day of the grading. */
    public List<List<Harvest>> simulate(Crop crop, Grading grading) {
        return site.simulator.runFarms(crop, FARMS, resolution, grading, seeds.finals());
    }

    public CropTable table(Recipe recipe, List<Integer> harvestDays) {
        return new Scorer(site, harvestDays, seeds.search())
                .inStepsOf(resolution.stepDays())
                .table(recipe, RotationSearch.Detail.FULL.stockings());
    }

    public RotationSearch rotations(Recipe recipe, List<Integer> harvestDays) {
        return new RotationSearch(table(recipe, harvestDays), RotationSearch.Detail.FULL);
    }
}
