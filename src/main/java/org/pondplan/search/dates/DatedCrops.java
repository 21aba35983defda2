package org.pondplan.search.dates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.term.Objective;
import org.pondplan.farm.term.Year;
import org.pondplan.search.Limit;
import org.pondplan.search.Rotation;
import org.pondplan.search.Score;
import org.pondplan.search.Site;

/** One recipe stocked in every week and harvested on every day, and the best ways to lay those crops end to end. */
public final class DatedCrops {
    /** A return on capital is sought with less and less cash in the ponds, by this share at a time. */
    private static final double THRIFT = 0.1;

    private static final double BARRED = Double.NEGATIVE_INFINITY;

    private final DateSearch dates;
    private final Site site;
    private final Recipe recipe;
    private final CropTable table;
    private final int weeks;

    /** By week and harvest day. A breach of the evidence weighs the same however far it goes. */
    private final double[][] margins;

    private final double[][] breaches;
    private final double[][] cash;

    DatedCrops(DateSearch dates, Recipe recipe, CropTable table) {
        this.dates = dates;
        this.recipe = recipe;
        this.table = table;
        site = dates.site;
        weeks = dates.stockingPlaces.length;
        margins = new double[weeks][];
        cash = new double[weeks][];
        breaches = new double[weeks][];
        double[] reached = new double[dates.days.size()];
        for (int week = 0; week < weeks; week++) {
            margins[week] = table.margins(dates.stockingPlaces[week], dates.saleMonths[week]);
            cash[week] = table.byDay(CropTable.CASH, dates.stockingPlaces[week], new double[reached.length]);
            breaches[week] = new double[reached.length];
            for (int at = 0; at < dates.limits.size(); at++) {
                Limit limit = dates.limits.get(at);
                table.byDay(CropTable.LIMITS + at, dates.stockingPlaces[week], reached);
                for (int day = 0; day < reached.length; day++) {
                    double excess = limit.excess(reached[day], dates.allowed[week][at][day]);
                    if (excess > 0) {
                        breaches[week][day] += limit.weight(limit == Limit.EVIDENCE ? 1 : excess);
                    }
                }
            }
        }
    }

    /** The better of the best continuous rotation and the best yearly one. */
    public Score best() {
        Score best = best(Double.POSITIVE_INFINITY).orElseThrow();
        while (site.farm.objective() == Objective.RETURN_ON_CAPITAL
                && best.rotation().yearly()) {
            Score richer = best;
            Optional<Score> leaner = best((1 - THRIFT) * cashOf(best.rotation()))
                    .filter(other -> Score.BEST_FIRST.compare(other, richer) < 0);
            if (leaner.isEmpty()) {
                break;
            }
            best = leaner.get();
        }
        return best;
    }

    /** The best that has no more cash in a crop than this, if any has. */
    public Optional<Score> best(double mostCash) {
        Optional<Score> yearly = site.seasonal() ? yearly(mostCash).map(this::score) : Optional.empty();

        Optional<Score> continuous =
                site.season.alwaysStockable() || yearly.isEmpty() ? continuous(mostCash) : Optional.empty();
        // Where no crop pays, both forms would leave the ponds empty. The continuous one then shows what a year loses.
        boolean losing = continuous.isPresent()
                && yearly.isPresent()
                && continuous.get().asLawfulAs(yearly.get())
                && yearly.get().profit() + site.tariff.overheads().costPerYear() <= 0;
        return losing
                ? continuous
                : Stream.concat(yearly.stream(), continuous.stream()).min(Score.BEST_FIRST);
    }

    /** The best yearly rotation that opens with this crop. If that takes over a year, it is repeated by itself. */
    public Rotation startingWith(Rotation.Planting first) {
        int stockedOn = sinceSeason(first.stockedOn());
        int taken = first.harvestDay() + site.idleDays;
        if (taken > Year.DAYS || !site.seasonal()) {
            return site.continuous(first);
        }
        int free = dates.weeks.of(stockedOn + taken - 1) + 1;
        int end = dates.weeks.of(stockedOn + Year.DAYS);
        List<Rotation.Planting> crops = new ArrayList<>(List.of(first));
        crops.addAll(plantings(
                new BestSequence(offers(Double.POSITIVE_INFINITY), free, Math.max(0, end - free)).picksFrom(free)));
        return new Rotation(crops, Year.DAYS).from(first.stockedOn());
    }

    /** What the ponds earn until one day, if they are free to stock from another. Both lie after the season's start. */
    public IntToDoubleFunction worthUntil(int end) {
        int last = dates.weeks.of(end);
        BestSequence run = new BestSequence(offers(Double.POSITIVE_INFINITY), 0, last);
        return free -> run.worthFrom(Math.min(last, dates.weeks.of(free - 1) + 1));
    }

    /** The estimate of any rotation on the search's harvest days. */
    public Score score(Rotation rotation) {
        Map<Limit, Double> excesses = new EnumMap<>(Limit.class);
        double margin = 0;
        double sales = 0;
        int[] valued = {};
        for (Rotation.Planting crop : rotation.crops()) {
            int day = dates.days.indexOf(crop.harvestDay());
            valued = weeksOf(rotation, crop);
            for (int week : valued) {
                margin += margins[week][day];
                sales += table.get(CropTable.SALES, dates.stockingPlaces[week], day);
                for (int at = 0; at < dates.limits.size() && breaches[week][day] > 0; at++) {
                    Limit limit = dates.limits.get(at);
                    double reached = table.get(CropTable.LIMITS + at, dates.stockingPlaces[week], day);
                    excesses.merge(limit, limit.excess(reached, dates.allowed[week][at][day]), Math::max);
                }
            }
        }
        excesses.values().removeIf(excess -> excess == 0);
        double perYear = (double) Year.DAYS / rotation.days() / valued.length;
        return Score.of(
                site,
                recipe,
                rotation,
                excesses,
                perYear * margin - site.tariff.overheads().costPerYear(),
                perYear * sales,
                cashOf(rotation));
    }

    /** The most cash in any of its crops. */
    public double cashOf(Rotation rotation) {
        double most = 0;
        for (Rotation.Planting crop : rotation.crops()) {
            int day = dates.days.indexOf(crop.harvestDay());
            for (int week : weeksOf(rotation, crop)) {
                most = Math.max(most, cash[week][day]);
            }
        }
        return most;
    }

    private Optional<Score> continuous(double mostCash) {
        int best = -1;
        double bestBreach = Double.POSITIVE_INFINITY;
        double bestWorth = BARRED;
        for (int day = 0; day < dates.days.size(); day++) {
            double breach = 0;
            double tied = 0;
            double margin = 0;
            for (int week = 0; week < weeks; week++) {
                breach = Math.max(breach, breaches[week][day]);
                tied = Math.max(tied, cash[week][day]);
                margin += margins[week][day];
            }
            double profit = margin / weeks * Year.DAYS / (dates.days.get(day) + site.idleDays)
                    - site.tariff.overheads().costPerYear();
            double worth = profit > 0 ? profit / Score.capital(site, tied) : profit;
            if (tied <= mostCash && (breach < bestBreach || (breach == bestBreach && worth > bestWorth))) {
                best = day;
                bestBreach = breach;
                bestWorth = worth;
            }
        }
        return best < 0
                ? Optional.empty()
                : Optional.of(
                        score(site.continuous(new Rotation.Planting(site.season.firstDay(), dates.days.get(best)))));
    }

    /** Some crop is stocked in each week in turn, and the rest of the year is filled after it. */
    private Optional<Rotation> yearly(double mostCash) {
        Offers offers = offers(mostCash);
        // The weeks are counted from the month that the farm asks for, if it does.
        boolean keepsMonth = site.farm.operations().stockingMonth() != null && offers.any(0);
        List<BestSequence.Pick> best = List.of();
        double most = BARRED;
        for (int week = 0; week < (keepsMonth ? 1 : weeks); week++) {
            if (offers.any(week)) {
                BestSequence rest =
                        new BestSequence(offers, week + offers.shortest, Math.max(0, weeks - offers.shortest));
                for (int day = 0; day < dates.days.size(); day++) {
                    int free = week + offers.lengths[week][day];
                    double total =
                            offers.worth[week][day] == BARRED ? BARRED : offers.worth[week][day] + rest.worthFrom(free);
                    if (total > most) {
                        most = total;
                        best = new ArrayList<>(List.of(new BestSequence.Pick(week, day)));
                        best.addAll(rest.picksFrom(free));
                    }
                }
            }
        }
        if (best.isEmpty()) {
            return Optional.empty();
        }
        // A farm that starts with the crop which earns fastest is soonest out of debt.
        BestSequence.Pick first = keepsMonth
                ? best.get(0)
                : Collections.max(
                        best,
                        Comparator.comparingDouble(pick ->
                                offers.worths(pick.week())[pick.crop()] / offers.lengths(pick.week())[pick.crop()]));
        return Optional.of(
                new Rotation(plantings(best), Year.DAYS).from(dates.weeks.firstDay(first.week()) % Year.DAYS));
    }

    /** The crops that fit into a year and keep the limits, or else those that come nearest to keeping them. */
    private Offers offers(double mostCash) {
        double[][] worth = new double[weeks][dates.days.size()];
        double least = Double.POSITIVE_INFINITY;
        for (int week = 0; week < weeks; week++) {
            for (int day = 0; day < worth[week].length; day++) {
                boolean open =
                        dates.stockable[week] && dates.lengths[week][day] <= weeks && cash[week][day] <= mostCash;
                worth[week][day] = open ? margins[week][day] : BARRED;
                least = open ? Math.min(least, breaches[week][day]) : least;
            }
        }
        for (int week = 0; week < weeks; week++) {
            for (int day = 0; day < worth[week].length; day++) {
                worth[week][day] = breaches[week][day] > least + 1e-6 ? BARRED : worth[week][day];
            }
        }
        return new Offers(worth, dates.lengths);
    }

    private static final class Offers implements BestSequence.Offers {
        private final double[][] worth;
        private final int[][] lengths;
        private final int shortest;

        Offers(double[][] worth, int[][] lengths) {
            this.worth = worth;
            this.lengths = lengths;
            shortest = Arrays.stream(lengths).mapToInt(week -> week[0]).min().orElseThrow();
        }

        boolean any(int week) {
            return StatUtils.max(worth[week]) > BARRED;
        }

        @Override
        public int[] lengths(int week) {
            return lengths[week % worth.length];
        }

        @Override
        public double[] worths(int week) {
            return worth[week % worth.length];
        }
    }

    private List<Rotation.Planting> plantings(List<BestSequence.Pick> picks) {
        return picks.stream()
                .map(pick -> new Rotation.Planting(dates.weeks.firstDay(pick.week()), dates.days.get(pick.crop())))
                .toList();
    }

    private int[] weeksOf(Rotation rotation, Rotation.Planting crop) {
        return rotation.drifts()
                ? IntStream.range(0, weeks).toArray()
                : new int[] {dates.weeks.of(sinceSeason(crop.stockedOn())) % weeks};
    }

    /** The same date in the year that follows the start of the season. */
    private int sinceSeason(int day) {
        return site.season.firstDay() + Math.floorMod(day - site.season.firstDay(), Year.DAYS);
    }
}
