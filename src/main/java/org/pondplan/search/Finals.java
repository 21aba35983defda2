package org.pondplan.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pondplan.economics.Budget;
import org.pondplan.farm.Measurement;
import org.pondplan.farm.Recipe;
import org.pondplan.pond.Forecast;
import org.pondplan.pond.Grading;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Range;
import org.pondplan.pond.Resolution;

/** Scores the search's best recipes again, on many farms and fresh seeds. Only these figures are ever reported. */
public final class Finals {
    public static final int FARMS = 60;
    private static final Resolution SAMPLE = new Resolution.Sample(32);
    private static final int PER_KIND = 2;
    private static final int OVERALL = 6;

    /** When a kind's finalists all miss a limit on the fresh seeds, this many more are tried. */
    private static final int RESERVES = 8;
    /** A finalist is tried this many days either side of its best day in the search. */
    private static final int DAYS_AROUND = 30;

    /** A candidate with the standing that ranks it. */
    public record Finalist(Standing standing, Candidate candidate) {
        public static final Comparator<Finalist> BEST_FIRST =
                Comparator.comparing(Finalist::standing, Standing.BEST_FIRST);
    }

    private final Site site;
    private final List<Integer> days;
    private final long seed;

    public Finals(Site site, List<Integer> days, long seed) {
        this.site = site;
        this.days = days;
        this.seed = seed;
    }

    /** The best finalist of each kind, best first. */
    List<Finalist> choose(List<Standing> ranking, Progress progress) {
        Map<Recipe.Kind, List<Standing>> byKind = ranking.stream()
                .collect(Collectors.groupingBy(
                        standing -> standing.recipe().kind(), LinkedHashMap::new, Collectors.toList()));
        Set<Standing> leaders = Set.copyOf(ranking.subList(0, Math.min(OVERALL, ranking.size())));
        return progress.map(List.copyOf(byKind.values()), kind -> bestOf(kind, leaders)).stream()
                .sorted(Finalist.BEST_FIRST)
                .toList();
    }

    private Finalist bestOf(List<Standing> ranking, Set<Standing> leaders) {
        Finalist best = nearItsDay(ranking.get(0));
        for (int i = 1; i < ranking.size(); i++) {
            boolean reserve = !best.standing().feasible() && ranking.get(i).feasible() && i < PER_KIND + RESERVES;
            if (i >= PER_KIND && !leaders.contains(ranking.get(i)) && !reserve) {
                break;
            }
            best = Collections.min(List.of(best, nearItsDay(ranking.get(i))), Finalist.BEST_FIRST);
        }
        return best;
    }

    public Finalist nearItsDay(Standing standing) {
        List<Integer> near = days.stream()
                .filter(day -> Math.abs(day - standing.day()) <= DAYS_AROUND)
                .toList();
        return Collections.min(everyDay(standing.recipe(), near), Finalist.BEST_FIRST);
    }

    public List<Finalist> everyDay(Recipe recipe, List<Integer> harvestDays) {
        return simulate(recipe, site.grading(recipe, harvestDays)).stream()
                .map(farms -> finalist(site, recipe, farms))
                .toList();
    }

    /** The farms' harvests on each day of the grading. */
    List<List<Harvest>> simulate(Recipe recipe, Grading grading) {
        return site.simulator.runFarms(site.crop(recipe), FARMS, SAMPLE, grading, seed);
    }

    /** The mean crop on every day from stocking to harvest. */
    List<Harvest> daily(Recipe recipe, int harvestDay) {
        List<Integer> allDays = IntStream.rangeClosed(0, harvestDay).boxed().toList();
        return simulate(recipe, Grading.on(allDays)).stream().map(Harvest::mean).toList();
    }

    static Finalist finalist(Site site, Recipe recipe, List<Harvest> harvests) {
        Harvest mean = Harvest.mean(harvests);
        Budget budget = site.budget(recipe, mean);
        List<Budget> farms =
                harvests.stream().map(harvest -> site.budget(recipe, harvest)).toList();
        Range profit = Candidate.around(budget, farms, Budget::annualProfit);
        Standing standing = Standing.of(site.farm, recipe, mean, budget, profit::p10);
        return new Finalist(
                standing,
                new Candidate(
                        recipe,
                        site.crop(recipe),
                        mean,
                        budget,
                        farms,
                        profit,
                        Forecast.range(harvests, Measurement.HARVEST_KG_HA),
                        standing.broken()));
    }
}
