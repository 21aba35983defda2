package org.pondplan.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.pondplan.farm.check.Bounds;
import org.pondplan.farm.crop.Measurement;
import org.pondplan.farm.crop.Trial;
import org.pondplan.pond.Constant;
import org.pondplan.pond.Constants;
import org.pondplan.pond.FarmFactors;
import org.pondplan.pond.Grading;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Model;
import org.pondplan.pond.NormalScores;
import org.pondplan.pond.Resolution;
import org.pondplan.pond.Simulator;

/**
 * Fits the free constants to trials. Each constant is mapped from between its bounds onto the whole line, and is pulled
 * gently towards its starting value, which is where it stays if no trial bears on it.
 */
final class ConstantFit {
    private static final Resolution SAMPLE = new Resolution.Sample(16);

    private static final double ESCAPEE_WEIGHT = 0.1;
    private static final double FULL_TEXT_WEIGHT = 2;
    private static final double CONTRAST_WEIGHT = 0.5;
    private static final long SEED = 1;
    private static final double PRIOR_SD = 1;

    private final List<Map.Entry<Constant, Bounds>> free =
            List.copyOf(Constants.free().entrySet());
    private final double[] start = new double[free.size()];
    private final List<Trial> trials;

    private ConstantFit(List<Trial> trials) {
        this.trials = trials;
        for (int i = 0; i < start.length; i++) {
            Bounds bounds = free.get(i).getValue();
            double value = Constants.starting().get(free.get(i).getKey());
            start[i] = Math.log(Math.log(value / bounds.min()) / Math.log(bounds.max() / value));
        }
    }

    static Constants to(List<Trial> trials) {
        ConstantFit fit = new ConstantFit(trials);
        return fit.constantsAt(new RobustFit(fit::misfits, fit.start, PRIOR_SD).solve());
    }

    /** A trial's harvest on one farm, free of noise. */
    static Harvest predict(Simulator simulator, Trial trial, FarmFactors farm) {
        return simulator
                .run(trial.crop(), farm, SAMPLE, Grading.on(List.of(trial.days())), SEED)
                .get(0);
    }

    private static double weight(Trial trial, Measurement what) {
        // The few recruits that escape a predator are too few for their mean weight to say much.
        if (what == Measurement.RECRUIT_WEIGHT_G && trial.crop().predators().perHa() > 0) {
            return ESCAPEE_WEIGHT;
        }
        // Sizes and yields read in a full paper are surer than those pieced together from an abstract.
        return Comparison.HEADLINE.contains(what) && !trial.source().contains("abstract") ? FULL_TEXT_WEIGHT : 1;
    }

    /** Control of recruits is nearly all or nothing, so with a predator the mean of farms is not the average farm. */
    private static Harvest expected(Simulator simulator, Trial trial) {
        if (trial.crop().predators().perHa() == 0 || trial.crop().tilapia().maleShare() == 1) {
            return predict(simulator, trial, FarmFactors.AVERAGE);
        }
        double sd = Math.hypot(
                simulator.constants().get(Constant.FARM_PREDATION_SD),
                simulator.constants().get(Constant.FARM_RECRUITMENT_SD) / 2);
        return Harvest.mean(Arrays.stream(NormalScores.of(3))
                .mapToObj(score -> predict(simulator, trial, new FarmFactors(1, 1, 1, NormalScores.factor(score, sd))))
                .toList());
    }

    private Constants constantsAt(double[] point) {
        Constants constants = Constants.starting();
        for (int i = 0; i < point.length; i++) {
            Bounds bounds = free.get(i).getValue();
            double position = 1 / (1 + Math.exp(-point[i]));
            constants = constants.with(
                    free.get(i).getKey(), bounds.min() * Math.pow(bounds.max() / bounds.min(), position));
        }
        return constants;
    }

    private double[] misfits(double[] point) {
        Simulator simulator = new Simulator(Model.PLANNING, constantsAt(point));
        DoubleStream.Builder misfits = DoubleStream.builder();
        Map<List<Object>, List<Double>> byStudy = new LinkedHashMap<>();

        for (Trial trial : trials) {
            Harvest harvest = expected(simulator, trial);
            trial.observed().forEach((what, observed) -> {
                double misfit = Misfit.of(what, harvest.measure(what), observed);
                misfits.add(weight(trial, what) * misfit);
                if (Comparison.HEADLINE.contains(what)) {
                    byStudy.computeIfAbsent(List.of(trial.study(), what), key -> new ArrayList<>())
                            .add(misfit);
                }
            });
        }
        // A search compares treatments on one farm, so differences within a study count again, free of its own level.
        for (List<Double> study : byStudy.values()) {
            double level =
                    study.stream().mapToDouble(misfit -> misfit).average().orElseThrow();
            study.forEach(misfit -> misfits.add(CONTRAST_WEIGHT * (misfit - level)));
        }
        return misfits.build().toArray();
    }
}
