package org.pondplan.search.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.key.Choice;
import org.pondplan.pond.Range;
import org.pondplan.search.Rotation;
import org.pondplan.search.Score;
import org.pondplan.search.Site;
import org.pondplan.search.appraisal.Candidate;
import org.pondplan.search.dates.DateSearch;
import org.pondplan.search.dates.DatedCrops;
import org.pondplan.search.grid.Grid;
import org.pondplan.search.library.CropLibrary;
import org.pondplan.search.library.Precision;

/**
 * The yearly profit of the best plan at other densities and harvest days. The profits are quick estimates, moved to
 * meet the plan's own. In a yearly plan, the day is that of the first crop, and the others move with it.
 *
 * @param byDensity each at the best of the days
 * @param rows for each of those densities, the profit on each day of {@code byDay}
 */
public record ProfitSurface(List<Point> byDay, List<Point> byDensity, List<List<Point>> rows) {
    static final ProfitSurface NONE = new ProfitSurface(List.of(), List.of(), List.of());

    private static final int MOST_DENSITIES = 9;
    private static final int MOST_DAYS = 17;

    /** The yearly profit at one value of a choice. */
    public record Point(double value, Range annualProfit, boolean withinLimits) {}

    private record Spot(Score score, Range profit) {
        Point at(double value) {
            return new Point(value, profit, score.feasible());
        }
    }

    static ProfitSurface of(Candidate best, Site site, Grid grid, CropLibrary library) {
        Recipe recipe = best.recipe();
        List<Integer> days = around(best.harvestDay(), grid.harvestDays(), MOST_DAYS);
        List<Double> densities =
                around(recipe.tilapiaPerM2(), grid.branchOf(recipe).values(Choice.TILAPIA_PER_M2), MOST_DENSITIES);
        List<Rotation> rotations = days.parallelStream()
                .map(day -> DateSearch.shifted(site, library, recipe, best.rotation(), day))
                .toList();
        Stream<Integer> used = rotations.stream()
                .flatMap(rotation -> rotation.crops().stream())
                .map(Rotation.Planting::harvestDay);
        DateSearch dates =
                new DateSearch(site, site.allowance, used.distinct().sorted().toList(), library, Precision.CLOSE);
        List<List<Spot>> estimates = densities.parallelStream()
                .map(density -> row(dates, recipe.with(Choice.TILAPIA_PER_M2, density), rotations))
                .toList();
        int ownRow = densities.indexOf(recipe.tilapiaPerM2());
        Spot own = estimates.get(ownRow).get(days.indexOf(best.harvestDay()));
        List<Point> byDensity = new ArrayList<>();
        List<List<Point>> rows = new ArrayList<>();
        for (List<Spot> row : estimates) {
            List<Spot> spots = row.stream().map(spot -> moved(spot, own, best)).toList();
            Spot top = Collections.min(spots, Comparator.comparing(Spot::score, Score.BEST_FIRST));
            byDensity.add(top.at(top.score().recipe().tilapiaPerM2()));
            rows.add(spots.stream().map(spot -> spot.at(spot.score().day())).toList());
        }
        return new ProfitSurface(rows.get(ownRow), List.copyOf(byDensity), List.copyOf(rows));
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

    private static List<Spot> row(DateSearch dates, Recipe recipe, List<Rotation> rotations) {
        DatedCrops scored = dates.of(recipe);
        List<DatedCrops> cases = Stream.of(CropLibrary.Case.values())
                .map(which -> dates.of(recipe, which))
                .toList();
        return rotations.stream()
                .map(rotation -> {
                    double[] profits = cases.stream()
                            .mapToDouble(crops -> crops.score(rotation).profit())
                            .toArray();
                    return new Spot(scored.score(rotation), new Range(profits[0], profits[1], profits[2]));
                })
                .toList();
    }

    private static Spot moved(Spot spot, Spot own, Candidate best) {
        Range to = best.annualProfit();
        Range profit = new Range(
                spot.profit().mean() - own.profit().mean() + to.mean(),
                spot.profit().p10() - own.profit().p10() + to.p10(),
                spot.profit().p90() - own.profit().p90() + to.p90());
        return new Spot(spot.equals(own) ? best.score() : spot.score(), profit);
    }
}
