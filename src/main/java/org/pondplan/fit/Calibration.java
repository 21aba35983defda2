package org.pondplan.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.pondplan.farm.check.BadInputException;
import org.pondplan.farm.crop.Measurement;
import org.pondplan.farm.crop.Trial;
import org.pondplan.pond.Constant;
import org.pondplan.pond.Constants;
import org.pondplan.pond.FarmFactors;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Model;
import org.pondplan.pond.NormalScores;
import org.pondplan.pond.Simulator;

/**
 * The fitted constants: once for all the studies, and once more without each. The errors on the studies left out set
 * the spread between farms, and with it every range that the product shows.
 *
 * @param columns constants under the column names of {@code fitted.csv}
 */
public record Calibration(Map<String, Constants> columns) {
    /** The constants that are measured from the errors and not searched for. */
    public static final List<Constant> MEASURED = List.of(
            Constant.FARM_GROWTH_SD,
            Constant.FARM_MORTALITY_SD,
            Constant.RECRUIT_SHARE_SD,
            Constant.PUBLISHED_ERROR_SD,
            Constant.LEFT_OUT_ERROR_PCT);

    private static final double NUDGE = 0.1;

    /** One observation's error, the spread that it bears on, and how far one unit of that spread would move it. */
    private record Residual(String study, Constant spread, double error, double elasticity) {}

    public static Calibration of(List<Trial> trials, DoubleConsumer progress) {
        List<String> studies = trials.stream().map(Trial::study).distinct().toList();
        if (studies.size() < 3) {
            throw new BadInputException("The trials have " + studies.size()
                    + " values of study; a fit that leaves each out in turn needs at least 3.");
        }
        Map<String, Constants> folds = new LinkedHashMap<>();
        List<Residual> residuals = new ArrayList<>();
        for (String study : studies) {
            Constants fold = ConstantFit.to(trials.stream()
                    .filter(trial -> !trial.study().equals(study))
                    .toList());
            folds.put(study, fold);
            trials.stream()
                    .filter(trial -> trial.study().equals(study))
                    .forEach(trial -> residuals.addAll(residuals(fold, trial)));
            progress.accept(folds.size() / (studies.size() + 1.0));
        }
        Map<String, Constants> columns = new LinkedHashMap<>();
        columns.put(Constants.ALL_STUDIES, withSpread(ConstantFit.to(trials), residuals));
        // A study's own errors must not set the range that it is then judged by.
        folds.forEach((study, fold) -> columns.put(
                Constants.WITHOUT + study,
                withSpread(
                        fold,
                        residuals.stream()
                                .filter(residual -> !residual.study().equals(study))
                                .toList())));
        double leftOutPct = Scorecard.of(
                        trials,
                        trial -> new Simulator(
                                Model.PLANNING, Objects.requireNonNull(columns.get(Constants.WITHOUT + trial.study()))),
                        1)
                .headline(trial -> true)
                .meanErrorPct();
        double publishedSd = publishedSd(trials);
        columns.replaceAll((name, constants) ->
                constants.with(Constant.LEFT_OUT_ERROR_PCT, leftOutPct).with(Constant.PUBLISHED_ERROR_SD, publishedSd));
        progress.accept(1);
        return new Calibration(Collections.unmodifiableMap(columns));
    }

    private static List<Residual> residuals(Constants constants, Trial trial) {
        Simulator simulator = new Simulator(Model.PLANNING, constants);
        Harvest average = ConstantFit.predict(simulator, trial, FarmFactors.AVERAGE);
        Harvest faster = ConstantFit.predict(simulator, trial, new FarmFactors(Math.exp(NUDGE), 1, 1, 1));
        List<Residual> residuals = new ArrayList<>();
        trial.observed().forEach((what, observed) -> {
            double predicted = average.measure(what);
            if (Comparison.HEADLINE.contains(what)) {
                residuals.add(new Residual(
                        trial.study(),
                        Constant.FARM_GROWTH_SD,
                        Misfit.logRatio(predicted, observed),
                        Math.log(faster.measure(what) / predicted) / NUDGE));
            } else if (what == Measurement.SURVIVAL_PCT || what == Measurement.PREDATOR_SURVIVAL_PCT) {
                residuals.add(new Residual(
                        trial.study(),
                        Constant.FARM_MORTALITY_SD,
                        Math.log(Math.log(predicted / 100) / Math.log(observed / 100)),
                        1));
            } else if (what == Measurement.RECRUIT_SHARE_PCT) {
                residuals.add(new Residual(
                        trial.study(), Constant.RECRUIT_SHARE_SD, Math.sqrt(predicted) - Math.sqrt(observed), 1));
            }
        });
        residuals.removeIf(residual -> !Double.isFinite(residual.error() / residual.elasticity()));
        return residuals;
    }

    private static Constants withSpread(Constants constants, List<Residual> residuals) {
        Constants spread = constants;
        for (List<Residual> own : residuals.stream()
                .collect(Collectors.groupingBy(Residual::spread))
                .values()) {
            spread = spread.with(own.get(0).spread(), factorSd(own));
        }
        return spread;
    }

    /** The spread of a farm factor whose p10 to p90 would hold eight of these errors in ten. */
    private static double factorSd(List<Residual> residuals) {
        double[] factors = residuals.stream()
                .mapToDouble(one -> Math.abs(one.error() / one.elasticity()))
                .toArray();
        return StatUtils.percentile(factors, 80) / NormalScores.P90;
    }

    private static double publishedSd(List<Trial> trials) {
        return Math.sqrt(
                Scorecard.of(trials, trial -> new Simulator(Model.PUBLISHED, Constants.starting()), 1)
                        .comparisons()
                        .stream()
                        .filter(comparison -> Comparison.HEADLINE.contains(comparison.what()))
                        .mapToDouble(comparison ->
                                Math.pow(Misfit.logRatio(comparison.predicted().mean(), comparison.observed()), 2))
                        .average()
                        .orElse(0));
    }
}
