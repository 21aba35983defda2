package org.pondplan.search.seasons;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Objective;
import org.pondplan.farm.Year;
import org.pondplan.search.Limit;
import org.pondplan.search.RecipeScore;

/**
 * Lays one recipe's crops end to end through the seasons, by dynamic programming over the days. The ponds stay empty
 * wherever that pays. Of the calendars of one, two or more years, the shortest that earns nearly as much as any is
 * taken.
 */
public final class RotationSearch {
    /** A shorter calendar is easier to follow, and may earn this share of the sales less. */
    static final double NEARLY = 0.005;

    private static final double BARRED = Double.NEGATIVE_INFINITY;
    private static final int EMPTY = -1;
    private static final int MOST_TRIES = 10;

    /** The first caution with a limit, the least cut in a crop's cash, and the cut when seeking a return on capital. */
    private static final double CAUTION = 0.005;

    private static final double LEAST_CUT = 0.03;
    private static final double THRIFTY_CUT = 0.15;

    /**
     * How finely dates are searched.
     *
     * @param stockings how many stocking days are simulated
     * @param strideDays between the stocking days that are tried; it divides the year
     */
    public record Detail(int stockings, int strideDays, int mostYears) {
        public static final Detail ROUGH = new Detail(2, 5, 3);
        public static final Detail QUICK = new Detail(4, 5, 3);

        /** Crops that fit the year badly drift through it, and only a long calendar lets them. */
        public static final Detail FULL = new Detail(12, 1, 30);
    }

    /** The best way to reach each stride after a start: the place of the last crop's harvest day, or an empty pond. */
    private static final class Paths {
        private final int start;
        private final double[] worth;
        private final int[] last;

        Paths(int start, int strides) {
            this.start = start;
            worth = new double[strides + 1];
            last = new int[strides + 1];
            Arrays.fill(worth, 1, worth.length, BARRED);
        }

        void offer(int to, double total, int crop) {
            if (to < worth.length && total > worth[to]) {
                worth[to] = total;
                last[to] = crop;
            }
        }
    }

    private final CropTable table;
    private final Farm farm;
    private final Detail detail;
    private final int perYear;
    private final List<Limit> limits;
    private final List<CropTable.Stocking> stockings;

    /** The strides from a stocking to the next, for each harvest day. */
    private final int[] lengths;

    /** By stride and harvest day, under no limit. */
    private final double[][] unlimited;

    private final Map<Limit, BitSet> breaking = new EnumMap<>(Limit.class);

    public RotationSearch(CropTable table, Detail detail) {
        this.table = table;
        this.detail = detail;
        farm = table.site.farm;
        perYear = Year.DAYS / detail.strideDays();
        limits = table.site.limits;
        stockings = IntStream.range(0, perYear)
                .mapToObj(stride -> table.on(stride * detail.strideDays()))
                .toList();
        lengths = table.days.stream()
                .mapToInt(day ->
                        Math.max(1, Math.round((float) (day + farm.operations().idleDays()) / detail.strideDays())))
                .toArray();
        unlimited = new double[perYear][lengths.length];
        for (int stride = 0; stride < perYear; stride++) {
            Arrays.setAll(unlimited[stride], stockings.get(stride)::margin);
        }
    }

    /**
     * Judges the best rotation, and then more modest ones for as long as it breaks a limit, cannot be paid for, or
     * might give a better return on its capital. Nothing is judged when no crop seems to meet the limits.
     */
    public void judgeBest(Function<Rotation, RecipeScore> judge) {
        Map<Limit, Double> cautions = new EnumMap<>(Limit.class);
        double mostCash = Double.POSITIVE_INFINITY;
        double shortfall = Double.POSITIVE_INFINITY;
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            Optional<Rotation> rotation = best(margins(limits, cautions, mostCash));
            if (rotation.isEmpty()) {
                return;
            }
            RecipeScore score = judge.apply(rotation.get());
            double cash = figure(rotation.get(), (stocking, day) -> stocking.reached(day, Limit.WORKING_CAPITAL))
                    .max()
                    .orElseThrow();
            if (score.breach() > 0) {
                score.broken().forEach(limit -> cautions.put(limit, 2 * cautions.getOrDefault(limit, 0.0) + CAUTION));
            } else if (score.shortfall() > 0 && score.shortfall() < shortfall) {
                shortfall = score.shortfall();
                mostCash = cash - Math.max(shortfall, LEAST_CUT * cash);
            } else if (farm.objective() == Objective.RETURN_ON_CAPITAL) {
                mostCash = cash * (1 - THRIFTY_CUT);
            } else {
                return;
            }
        }
    }

    /** The best rotation with each limit that bars any crop lifted in turn. */
    public List<Rotation> beyondEachLimit() {
        return limits.stream()
                .filter(limit -> !breaking(limit).isEmpty())
                .flatMap(lifted -> best(
                        margins(limits.stream().filter(limit -> limit != lifted).toList()))
                        .stream())
                .toList();
    }

    /** The best rotation that starts with this crop, under no limit but the dry months. */
    public Optional<Rotation> startingWith(Rotation.Planting first) {
        double[][] margins = margins(List.of(Limit.DRY_MONTHS));
        double[] opening = new double[lengths.length];
        Arrays.setAll(
                opening,
                day -> table.days.get(day) == first.harvestDay()
                        ? table.on(first.stockedOn()).margin(day)
                        : BARRED);
        return shortestNearlyBest(List.of(paths(first.stockedOn(), filling(margins), opening)));
    }

    /**
     * What the ponds will earn if they are free to stock from each of so many days, up to a common end far ahead. Only
     * the differences mean anything. The stride must be one day.
     */
    double[] worthOfFreePonds(int firstDay, int days) {
        double[][] margins = margins(limits);
        double perDay = best(margins)
                .map(best -> figure(best, CropTable.Stocking::margin).sum() / best.days())
                .orElse(0.0);
        int end = days + detail.mostYears() * Year.DAYS;
        double[] worth = new double[end + 1];
        for (int day = end - 1; day >= 0; day--) {
            worth[day] = worth[day + 1];
            double[] row = margins[(firstDay + day) % perYear];
            for (int crop = 0; crop < row.length; crop++) {
                int free = day + lengths[crop];
                // A crop that runs past the end pays for those days, so that the end favours no date.
                worth[day] = Math.max(
                        worth[day], row[crop] + (free <= end ? worth[free] : Math.max(0, perDay) * (end - free)));
            }
        }
        return Arrays.copyOf(worth, days);
    }

    private Optional<Rotation> best(double[][] margins) {
        double[][] worth = filling(margins);
        int first = table.site.season.firstDay();
        double[] opening = worth[strideOf(first) % perYear];
        if (farm.operations().stockingMonth() != null && Arrays.stream(opening).anyMatch(margin -> margin > BARRED)) {
            return shortestNearlyBest(List.of(paths(first, worth, opening)));
        }
        return shortestNearlyBest(Arrays.stream(table.simulatedOn())
                        .mapToObj(start -> paths(start, worth, null))
                        .toList())
                .map(this::richestFirst);
    }

    private double[][] margins(List<Limit> held) {
        return margins(held, Map.of(), Double.POSITIVE_INFINITY);
    }

    private double[][] margins(List<Limit> held, Map<Limit, Double> cautions, double mostCash) {
        double[][] allowed = Arrays.stream(unlimited).map(double[]::clone).toArray(double[][]::new);
        for (Limit limit : held) {
            Double caution = cautions.get(limit);
            bar(allowed, caution == null ? breaking(limit) : breaking(limit, caution));
        }
        if (mostCash < Double.POSITIVE_INFINITY) {
            bar(allowed, where(stride -> day -> stockings.get(stride).reached(day, Limit.WORKING_CAPITAL) > mostCash));
        }
        // The figure of this limit is the same everywhere inside the trials, so it cannot show a crop that is close.
        Double fromEdge = cautions.get(Limit.EVIDENCE);
        if (fromEdge != null) {
            bar(allowed, where(stride -> day -> stockings.get(stride).nearness(day) * (1 + fromEdge) > 1));
        }
        return allowed;
    }

    private BitSet breaking(Limit limit) {
        return breaking.computeIfAbsent(limit, key -> breaking(limit, 0));
    }

    private BitSet breaking(Limit limit, double caution) {
        return where(stride -> {
            DoublePredicate broken = limit.brokenBy(farm, stride * detail.strideDays(), caution);
            CropTable.Stocking stocking = stockings.get(stride);
            return day -> broken.test(stocking.reached(day, limit));
        });
    }

    /** The crops, numbered by stride and then by day, that pass the test of their stride. */
    private BitSet where(IntFunction<IntPredicate> tests) {
        BitSet found = new BitSet();
        for (int stride = 0; stride < perYear; stride++) {
            IntPredicate test = tests.apply(stride);
            for (int day = 0; day < lengths.length; day++) {
                if (test.test(day)) {
                    found.set(stride * lengths.length + day);
                }
            }
        }
        return found;
    }

    private void bar(double[][] allowed, BitSet crops) {
        for (int crop = crops.nextSetBit(0); crop >= 0; crop = crops.nextSetBit(crop + 1)) {
            allowed[crop / lengths.length][crop % lengths.length] = BARRED;
        }
    }

    /** Where no crop pays, every day of use is given enough to fill the ponds all the same, and so show the loss. */
    private double[][] filling(double[][] margins) {
        double best = BARRED;
        for (double[] row : margins) {
            for (int day = 0; day < row.length; day++) {
                best = Math.max(best, row[day] / lengths[day]);
            }
        }
        if (best > 0 || best == BARRED) {
            return margins;
        }
        double perStride = 1e-9 - 2 * best;
        return Arrays.stream(margins)
                .map(row -> IntStream.range(0, row.length)
                        .mapToDouble(day -> row[day] + perStride * lengths[day])
                        .toArray())
                .toArray(double[][]::new);
    }

    /** With an {@code opening}, one of its crops must be stocked on the first day. */
    private Paths paths(int startDay, double[][] margins, double @Nullable [] opening) {
        Paths paths = new Paths(strideOf(startDay), detail.mostYears() * perYear);
        for (int at = 0; at < paths.worth.length - 1; at++) {
            double[] row = margins[(paths.start + at) % perYear];
            if (at == 0 && opening != null) {
                row = opening;
            } else {
                paths.offer(at + 1, paths.worth[at], EMPTY);
            }
            double sofar = paths.worth[at];
            for (int day = 0; day < row.length; day++) {
                paths.offer(at + lengths[day], sofar + row[day], day);
            }
        }
        return paths;
    }

    private Optional<Rotation> shortestNearlyBest(List<Paths> starts) {
        List<Paths> byYears = IntStream.rangeClosed(1, detail.mostYears())
                .mapToObj(years ->
                        Collections.max(starts, Comparator.comparingDouble(paths -> paths.worth[years * perYear])))
                .toList();
        IntToDoubleFunction yearly = years -> byYears.get(years - 1).worth[years * perYear] / years;
        int richest = IntStream.rangeClosed(1, detail.mostYears())
                .boxed()
                .max(Comparator.comparingDouble(yearly::applyAsDouble))
                .orElseThrow();
        return rotation(byYears.get(richest - 1), richest).flatMap(best -> {
            double enough = yearly.applyAsDouble(richest)
                    - NEARLY * figure(best, CropTable.Stocking::sales).sum() / richest;
            return IntStream.rangeClosed(1, richest)
                    .filter(years -> yearly.applyAsDouble(years) >= enough)
                    .boxed()
                    .flatMap(years -> rotation(byYears.get(years - 1), years).stream())
                    .findFirst();
        });
    }

    private Optional<Rotation> rotation(Paths paths, int years) {
        List<Rotation.Planting> crops = new ArrayList<>();
        for (int at = years * perYear; at > 0 && paths.worth[at] > BARRED; ) {
            int day = paths.last[at];
            at -= day == EMPTY ? 1 : lengths[day];
            if (day != EMPTY) {
                crops.add(0, new Rotation.Planting((paths.start + at) * detail.strideDays(), table.days.get(day)));
            }
        }
        return crops.isEmpty() ? Optional.empty() : Optional.of(new Rotation(crops, years * Year.DAYS).from(0));
    }

    /** A farm that starts with the crop which earns fastest is soonest out of debt. */
    private Rotation richestFirst(Rotation rotation) {
        List<Double> daily = figure(rotation, (stocking, day) -> stocking.margin(day) / lengths[day])
                .boxed()
                .toList();
        return rotation.from(daily.indexOf(Collections.max(daily)));
    }

    private DoubleStream figure(Rotation rotation, ToDoubleBiFunction<CropTable.Stocking, Integer> ofCrop) {
        return rotation.crops().stream()
                .mapToDouble(crop ->
                        ofCrop.applyAsDouble(table.on(crop.stockedOn()), table.days.indexOf(crop.harvestDay())));
    }

    /** The first stride that is not before a day. */
    private int strideOf(int day) {
        return (day + detail.strideDays() - 1) / detail.strideDays();
    }
}
