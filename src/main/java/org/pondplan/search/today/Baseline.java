package org.pondplan.search.today;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pondplan.farm.Year;
import org.pondplan.farm.check.Caution;
import org.pondplan.farm.choice.Choice;
import org.pondplan.farm.choice.Recipe;
import org.pondplan.farm.crop.Practice;
import org.pondplan.pond.Grading;
import org.pondplan.pond.Harvest;
import org.pondplan.search.Finals;
import org.pondplan.search.Site;
import org.pondplan.search.seasons.Rotation;
import org.pondplan.search.seasons.RotationSearch;

/**
 * What a farm does today, as a recipe and a rotation that can be scored like any other.
 *
 * @param overfed whether its feed is more than the highest feeding level would give
 */
record Baseline(Recipe recipe, Rotation rotation, boolean overfed) {
    private static final int MOST_TRIES = 8;
    private static final double CLOSE = 0.002;
    private static final int MOST_YEARS = 5;

    /** Assumed: in water that is never colder than this, a farmer stocks in every season. */
    private static final double COLD_C = 20;

    private static final RotationSearch.Detail DATES =
            new RotationSearch.Detail(RotationSearch.Detail.FULL.stockings(), 1, 6);

    /** Its feeding level is the one at which the average farm gives the feed that was named. */
    static Baseline of(Site site, Practice today, Finals finals) {
        int stockedOn = today.stockedOn(site.season.firstDay());
        int days = today.crop().days();
        Recipe recipe = today.recipe();
        Double feedKg = today.crop().feedKg();
        double most = Choice.FEEDING_LEVEL.bounds().max();
        boolean overfed = false;
        for (int tries = 0; tries < MOST_TRIES && feedKg != null && recipe.feed() != null && !overfed; tries++) {
            double given = site.farm.areaHa()
                    * Harvest.mean(finals.simulate(site.crop(recipe, stockedOn), Grading.on(List.of(days)))
                                    .get(0))
                            .feedKg();
            if (Math.abs(given / feedKg - 1) < CLOSE) {
                break;
            }
            // More feed makes larger fish, which eat more again, so the level need not rise in full.
            double level = recipe.get(Choice.FEEDING_LEVEL);
            overfed = level == most && given < feedKg;
            recipe = recipe.with(Choice.FEEDING_LEVEL, Math.min(most, level * Math.pow(feedKg / given, 0.75)));
        }
        return new Baseline(recipe, rotation(site, today, recipe, finals), overfed);
    }

    List<Caution> cautions() {
        return overfed ? List.of(Caution.Note.FEED_BEYOND_APPETITE) : List.of();
    }

    /** So many crops a year, evenly spaced; or else as many as fit, leaving out dry and cold seasons. */
    private static Rotation rotation(Site site, Practice today, Recipe recipe, Finals finals) {
        Rotation.Planting first = new Rotation.Planting(
                today.stockedOn(site.season.firstDay()), today.crop().days());
        Double named = today.crop().cropsPerYear();
        boolean closedSeason = !site.farm.schedule().dryMonths().isEmpty()
                || Collections.min(site.farm.water().temperatureC()) < COLD_C;
        if (named == null && (closedSeason || !site.seasonal())) {
            Rotation repeated = new Rotation(
                    List.of(first), site.repeating(first.harvestDay()).days());
            return site.seasonal()
                    ? new RotationSearch(finals.table(recipe, List.of(first.harvestDay())), DATES)
                            .startingWith(first)
                            .orElse(repeated)
                    : repeated;
        }
        double perYear = named != null
                ? named
                : (double) Year.DAYS
                        / (first.harvestDay() + site.farm.operations().idleDays());
        IntUnaryOperator fitting = years -> (int) Math.floor(perYear * years + 0.05);
        int years = IntStream.rangeClosed(1, MOST_YEARS)
                .boxed()
                .max(Comparator.comparingDouble(count -> (double) fitting.applyAsInt(count) / count))
                .orElseThrow();
        int crops = Math.min(fitting.applyAsInt(years), years * Year.DAYS / first.harvestDay());
        return new Rotation(
                IntStream.range(0, crops)
                        .mapToObj(i -> new Rotation.Planting(
                                first.stockedOn() + i * years * Year.DAYS / crops, first.harvestDay()))
                        .toList(),
                years * Year.DAYS);
    }
}
