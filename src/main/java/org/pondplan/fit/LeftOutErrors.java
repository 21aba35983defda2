package org.pondplan.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.jspecify.annotations.Nullable;
import org.pondplan.farm.crop.Measurement;
import org.pondplan.farm.crop.Trial;
import org.pondplan.pond.Constant;
import org.pondplan.pond.Constants;
import org.pondplan.pond.Factor;
import org.pondplan.pond.FarmFactors;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Model;
import org.pondplan.pond.NormalScores;
import org.pondplan.pond.Simulator;

/**
 * The errors at stations that were left out of the fit, and the level and spreads that they call for. Each station
 * counts once.
 *
 * <p>Every observation is predicted on a ladder of farms that differ in the one factor that bears on it. That gives the
 * factor which its own farm must have had, with no assumption that the model is linear.
 */
record LeftOutErrors(List<Ladder> ladders) {
    /** The logarithms of the factor run so far either side of 0, in units of its starting spread. */
    private static final int RUNGS = 5;

    private static final double INSIDE = 0.8;
    /** A pond hardly responds to factors further out, so a wider spread would only move its mean. */
    private static final double WIDEST = 1;

    private static final int ROUNDS = 8;
    private static final double[] FARMS = NormalScores.of(20);

    /** One observation, and its prediction at rising logarithms of a factor. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Ladder(String station, Factor factor, double observed, double[] logs, double[] predicted) {
        double at(double log) {
            double inside = Math.max(logs[0], Math.min(logs[logs.length - 1], log));
            return new LinearInterpolator().interpolate(logs, predicted).value(inside);
        }

        /** The logarithm of the factor that comes nearest to the observation. */
        double implied() {
            for (int i = 1; i < logs.length; i++) {
                double share = (observed - predicted[i - 1]) / (predicted[i] - predicted[i - 1]);
                if (share >= 0 && share <= 1) {
                    return logs[i - 1] + share * (logs[i] - logs[i - 1]);
                }
            }
            int last = logs.length - 1;
            return Math.abs(predicted[0] - observed) < Math.abs(predicted[last] - observed) ? logs[0] : logs[last];
        }
    }

    static LeftOutErrors of(List<Trial> trials, Map<String, Constants> folds) {
        return new LeftOutErrors(trials.parallelStream()
                .flatMap(trial -> Stream.of(Factor.values())
                        .flatMap(factor -> ladders(trial, factor, Objects.requireNonNull(folds.get(trial.station())))))
                .toList());
    }

    private static Stream<Ladder> ladders(Trial trial, Factor factor, Constants constants) {
        List<Measurement> measured = trial.observed().keySet().stream()
                .filter(what -> bearsOn(trial, what) == factor)
                .toList();
        if (measured.isEmpty()) {
            return Stream.empty();
        }
        double[] logs = IntStream.rangeClosed(-RUNGS, RUNGS)
                .mapToDouble(i -> i * Constants.starting().get(factor.spread()))
                .toArray();
        Simulator simulator = new Simulator(Model.PLANNING, constants);
        List<Harvest> harvests = Arrays.stream(logs)
                .mapToObj(
                        log -> TrialMisfits.predict(simulator, trial, FarmFactors.AVERAGE.with(factor, Math.exp(log))))
                .toList();
        return measured.stream()
                .map(what -> new Ladder(
                        trial.station(),
                        factor,
                        Objects.requireNonNull(trial.observed().get(what)),
                        logs,
                        harvests.stream()
                                .mapToDouble(harvest -> harvest.measure(what))
                                .toArray()))
                .filter(ladder -> ladder.observed() > 0
                        && Arrays.stream(ladder.predicted()).allMatch(Double::isFinite));
    }

    private static @Nullable Factor bearsOn(Trial trial, Measurement what) {
        return switch (what) {
            case SURVIVAL_PCT -> Factor.MORTALITY;
            case RECRUIT_SHARE_PCT -> trial.crop().predators().perHa() > 0 ? Factor.PREDATION : Factor.RECRUITMENT;
            default -> Comparison.HEADLINE.contains(what) ? Factor.GROWTH : null;
        };
    }

    LeftOutErrors without(String station) {
        return new LeftOutErrors(ladders.stream()
                .filter(ladder -> !ladder.station().equals(station))
                .toList());
    }

    /** The constants with the level that leaves no bias, and spreads whose p10 to p90 hold eight errors in ten. */
    Constants correct(Constants constants) {
        double level = 0;
        double sd = constants.get(Constant.FARM_GROWTH_SD);
        for (int round = 0; round < ROUNDS && !of(Factor.GROWTH).isEmpty(); round++) {
            double median = level - sd * sd / 2;
            double spread = sd;
            level -= Math.log(mean(
                            Factor.GROWTH,
                            ladder -> Arrays.stream(FARMS)
                                            .map(score -> ladder.at(median + spread * score))
                                            .average()
                                            .orElseThrow()
                                    / ladder.observed()))
                    / 2;
            sd = spread(Factor.GROWTH, level - sd * sd / 2);
        }
        Constants corrected =
                constants.with(Constant.GROWTH_LEVEL, Math.exp(level)).with(Constant.FARM_GROWTH_SD, sd);
        for (Factor factor : List.of(Factor.MORTALITY, Factor.RECRUITMENT, Factor.PREDATION)) {
            double own = constants.get(factor.spread());
            corrected = of(factor).isEmpty()
                    ? corrected
                    : corrected.with(factor.spread(), Math.min(WIDEST, spread(factor, -own * own / 2)));
        }
        return corrected;
    }

    private double spread(Factor factor, double median) {
        ToDoubleFunction<Ladder> miss = ladder -> Math.abs(ladder.implied() - median);
        return of(factor).stream()
                        .mapToDouble(miss)
                        .sorted()
                        .filter(reach -> mean(factor, ladder -> miss.applyAsDouble(ladder) <= reach ? 1 : 0) >= INSIDE)
                        .findFirst()
                        .orElseThrow()
                / NormalScores.P90;
    }

    private double mean(Factor factor, ToDoubleFunction<Ladder> figure) {
        return Accuracy.meanOfStations(of(factor), Ladder::station, figure);
    }

    private List<Ladder> of(Factor factor) {
        return ladders.stream().filter(ladder -> ladder.factor() == factor).toList();
    }
}
