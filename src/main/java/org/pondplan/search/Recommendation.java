package org.pondplan.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.economics.Market;
import org.pondplan.economics.Verdict;
import org.pondplan.farm.Item;
import org.pondplan.farm.Quantity;
import org.pondplan.farm.Recipe;
import org.pondplan.pond.Grading;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Range;
import org.pondplan.pond.Tally;

/**
 * The best candidate, with all that a report shows of it.
 *
 * @param daily the mean crop on every day from stocking to harvest, per hectare
 * @param sizes the harvested tilapia by even size classes, per hectare
 * @param byDay the same recipe at other harvest days
 * @param byDensity the same recipe at other densities, each at the best of those days
 * @param surface for each of those densities, the profit on each day of {@code byDay}
 */
public record Recommendation(
        Candidate candidate,
        BusinessPlan business,
        List<Harvest> daily,
        List<SizeClass> sizes,
        List<Point> byDay,
        List<Point> byDensity,
        List<List<Point>> surface,
        Market tilapiaMarket,
        Market predatorMarket) {
    private static final int MOST_SIZE_CLASSES = 12;
    private static final int MOST_DENSITIES = 9;
    private static final int MOST_DAYS = 17;

    /** Fish from one weight up to the next class. */
    public record SizeClass(double fromG, Tally fish) {}

    /** The yearly profit at one value of a choice. */
    public record Point(double value, Range annualProfit, boolean withinLimits) {
        static Point of(double value, Finals.Finalist finalist) {
            return new Point(
                    value,
                    finalist.candidate().annualProfit(),
                    finalist.standing().feasible());
        }
    }

    /** The business plan alone: the lists that only charts need are empty. */
    public static Recommendation withoutCharts(Candidate best, Site site, Finals finals, long seed) {
        List<Harvest> daily = finals.daily(best.recipe(), best.harvestDay());
        return new Recommendation(
                best,
                site.business(best, daily, seed),
                daily,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                site.costing.market(Item.TILAPIA),
                site.costing.market(best.recipe().predators().species()));
    }

    public static Recommendation of(Candidate best, Site site, Grid grid, Finals finals, long seed) {
        Recipe recipe = best.recipe();
        Recommendation plain = withoutCharts(best, site, finals, seed);
        List<Integer> days = around(best.harvestDay(), grid.harvestDays(), MOST_DAYS);
        List<Double> densities =
                around(recipe.tilapiaPerM2(), grid.branchOf(recipe).values(Quantity.TILAPIA_PER_M2), MOST_DENSITIES);
        List<Point> byDensity = new ArrayList<>();
        List<List<Point>> surface = new ArrayList<>();
        for (double density : densities) {
            List<Finals.Finalist> row = finals.everyDay(recipe.withTilapiaPerM2(density), days);
            byDensity.add(Point.of(density, Collections.min(row, Finals.Finalist.BEST_FIRST)));
            surface.add(
                    row.stream().map(day -> Point.of(day.standing().day(), day)).toList());
        }
        return new Recommendation(
                best,
                plain.business(),
                plain.daily(),
                sizes(best, finals),
                surface.get(densities.indexOf(recipe.tilapiaPerM2())),
                List.copyOf(byDensity),
                List.copyOf(surface),
                plain.tilapiaMarket(),
                plain.predatorMarket());
    }

    /** At most so many of the values, evenly picked, the chosen one among them. */
    private static <T> List<T> around(T chosen, List<T> all, int most) {
        int at = all.indexOf(chosen);
        int step = (all.size() + most - 1) / most;
        return IntStream.range(0, all.size())
                .filter(i -> (i - at) % step == 0)
                .mapToObj(all::get)
                .toList();
    }

    private static List<SizeClass> sizes(Candidate best, Finals finals) {
        double largestG = 1.8 * best.harvest().males().meanWeightG();
        double widthG = DoubleStream.of(5, 10, 25, 50, 100)
                .filter(width -> width * MOST_SIZE_CLASSES >= largestG)
                .findFirst()
                .orElse(200);
        List<Double> edgesG =
                IntStream.range(0, MOST_SIZE_CLASSES).mapToObj(i -> i * widthG).toList();
        Grading grading = new Grading(List.of(best.harvestDay()), edgesG, List.of());
        List<Tally> classes =
                Harvest.mean(finals.simulate(best.recipe(), grading).get(0)).tilapiaClasses();
        return IntStream.range(0, edgesG.size())
                .mapToObj(i -> new SizeClass(edgesG.get(i), classes.get(i)))
                .toList();
    }

    /** The part of the harvest that is large enough to sell, per hectare. */
    public Tally sold() {
        Harvest harvest = candidate.harvest();
        return Stream.concat(harvest.tilapiaClasses().stream(), harvest.predatorClasses().stream())
                .reduce(Tally.NONE, Tally::plus);
    }

    public List<Verdict.Test> failedTests() {
        return Verdict.failed(business, candidate.annualProfit());
    }
}
