package org.pondplan.search.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.economics.Verdict;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.key.Choice;
import org.pondplan.pond.Grading;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Range;
import org.pondplan.pond.Tally;
import org.pondplan.search.Score;
import org.pondplan.search.Site;
import org.pondplan.search.appraisal.Appraiser;
import org.pondplan.search.appraisal.Candidate;
import org.pondplan.search.appraisal.Course;
import org.pondplan.search.grid.Grid;
import org.pondplan.search.library.CropLibrary;

/**
 * The best candidate, with all that a report shows of it.
 *
 * @param daily the mean first crop on every day from stocking to harvest, per hectare
 * @param courses one for each crop of the year
 * @param sizes its tilapia by even size classes, per hectare
 * @param byDay the same recipe at other harvest days
 * @param byDensity the same recipe at other densities, each at the best of those days
 * @param surface for each of those densities, the profit on each day of {@code byDay}
 * @param withoutPredator the first crop as it would be without its predator; null if it has none, or is the user's own
 */
public record Recommendation(
        Candidate candidate,
        BusinessPlan business,
        List<Harvest> daily,
        List<Course> courses,
        List<SizeClass> sizes,
        List<Point> byDay,
        List<Point> byDensity,
        List<List<Point>> surface,
        @Nullable Harvest withoutPredator) {
    private static final int MOST_SIZE_CLASSES = 12;
    private static final int MOST_DENSITIES = 9;
    private static final int MOST_DAYS = 17;

    /** Fish from one weight up to the next class. */
    public record SizeClass(double fromG, Tally fish) {}

    /** The yearly profit at one value of a choice. */
    public record Point(double value, Range annualProfit, boolean withinLimits) {
        private static Point of(double value, ProfitSurface.Spot spot) {
            return new Point(value, spot.annualProfit(), spot.score().feasible());
        }
    }

    /** The business plan alone: the lists that only charts need are empty. */
    public static Recommendation of(Candidate best, Site site, long seed) {
        return new Recommendation(
                best,
                best.business(site.farm.finance(), seed),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                null);
    }

    /** With the charts of its first crop, however that is grown. */
    public Recommendation withCrop(Site site, Appraiser appraiser, Appraiser.Growing growing) {
        Function<Grading, List<Harvest>> means =
                grading -> Appraiser.means(firstStockings(candidate, site), grading, growing);
        List<Harvest> daily = means.apply(Grading.on(
                IntStream.rangeClosed(0, candidate.harvestDay()).boxed().toList()));
        List<Harvest> months = Course.monthEnds(candidate.harvestDay()).stream()
                .map(daily::get)
                .toList();
        List<Course> courses = new ArrayList<>(List.of(new Course(
                candidate.recipe(), candidate.crop(), candidate.harvest(), candidate.harvestKgHa(), months)));
        candidate.crops().stream()
                .skip(1)
                .forEach(crop -> courses.add(appraiser.course(
                        candidate.recipe(),
                        site.stockings(candidate.rotation(), crop.planting()),
                        crop.farms(),
                        growing)));
        return new Recommendation(
                candidate,
                business,
                daily,
                List.copyOf(courses),
                sizes(candidate, means),
                List.of(),
                List.of(),
                List.of(),
                null);
    }

    /** With every chart. */
    Recommendation withCharts(Site site, Grid grid, CropLibrary library) {
        Recipe recipe = candidate.recipe();
        Appraiser appraiser = Appraiser.of(site, library);
        Recommendation plain = withCrop(site, appraiser, appraiser.growing(recipe));
        Recipe alone = recipe.withoutPredator();
        Harvest withoutPredator = alone.equals(recipe)
                ? null
                : Appraiser.means(
                                firstStockings(candidate, site),
                                Grading.on(List.of(candidate.harvestDay())),
                                appraiser.growing(alone))
                        .get(0);
        List<Integer> days = around(candidate.harvestDay(), grid.harvestDays(), MOST_DAYS);
        List<Double> densities =
                around(recipe.tilapiaPerM2(), grid.branchOf(recipe).values(Choice.TILAPIA_PER_M2), MOST_DENSITIES);
        List<List<ProfitSurface.Spot>> spots = new ProfitSurface(site, library, candidate, days).at(densities);
        List<Point> byDensity = spots.stream()
                .map(row -> Collections.min(row, Comparator.comparing(ProfitSurface.Spot::score, Score.BEST_FIRST)))
                .map(spot -> Point.of(spot.score().recipe().tilapiaPerM2(), spot))
                .toList();
        List<List<Point>> surface = spots.stream()
                .map(row -> row.stream()
                        .map(spot -> Point.of(spot.score().day(), spot))
                        .toList())
                .toList();
        var byDay = surface.get(densities.indexOf(recipe.tilapiaPerM2()));
        return new Recommendation(
                candidate,
                business,
                plain.daily(),
                plain.courses(),
                plain.sizes(),
                byDay,
                byDensity,
                surface,
                withoutPredator);
    }

    private static List<Integer> firstStockings(Candidate best, Site site) {
        return site.stockings(best.rotation(), best.rotation().first());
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

    private static List<SizeClass> sizes(Candidate best, Function<Grading, List<Harvest>> growing) {
        double largestG = 1.8 * best.harvest().whole().males().meanWeightG();
        double widthG = DoubleStream.of(5, 10, 25, 50, 100)
                .filter(width -> width * MOST_SIZE_CLASSES >= largestG)
                .findFirst()
                .orElse(200);
        List<Double> edgesG =
                IntStream.range(0, MOST_SIZE_CLASSES).mapToObj(i -> i * widthG).toList();
        Grading grading = new Grading(List.of(best.harvestDay()), edgesG, List.of());
        List<Tally> classes = growing.apply(grading).get(0).whole().tilapiaClasses();
        return IntStream.range(0, edgesG.size())
                .mapToObj(i -> new SizeClass(edgesG.get(i), classes.get(i)))
                .toList();
    }

    public List<Verdict.Test> failedTests() {
        return Verdict.failed(business, candidate.annualProfit());
    }
}
