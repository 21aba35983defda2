package org.pondplan.search.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.economics.Verdict;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.pond.Grading;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Tally;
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
 * @param withoutPredator the first crop as it would be without its predator; null if it has none, or is the user's own
 */
public record Recommendation(
        Candidate candidate,
        BusinessPlan business,
        List<Harvest> daily,
        List<Course> courses,
        List<SizeClass> sizes,
        ProfitSurface profits,
        @Nullable Harvest withoutPredator) {
    private static final int MOST_SIZE_CLASSES = 12;

    /** Fish from one weight up to the next class. */
    public record SizeClass(double fromG, Tally fish) {}

    /** The business plan alone: the lists that only charts need are empty. */
    public static Recommendation of(Candidate best, Site site, long seed) {
        BusinessPlan business = best.business(site.farm.finance(), seed);
        return new Recommendation(best, business, List.of(), List.of(), List.of(), ProfitSurface.NONE, null);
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
                candidate, business, daily, List.copyOf(courses), sizes(candidate, means), profits, null);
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
        ProfitSurface surface = ProfitSurface.of(candidate, site, grid, library);
        return new Recommendation(
                candidate, business, plain.daily, plain.courses, plain.sizes, surface, withoutPredator);
    }

    private static List<Integer> firstStockings(Candidate best, Site site) {
        return site.stockings(best.rotation(), best.rotation().first());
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
