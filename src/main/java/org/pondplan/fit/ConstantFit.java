package org.pondplan.fit;

import java.util.List;
import java.util.Map;
import org.pondplan.farm.check.Bounds;
import org.pondplan.farm.crop.Trial;
import org.pondplan.pond.Constant;
import org.pondplan.pond.Constants;

/**
 * Fits the free constants to trials. Each constant is mapped from between its bounds onto the whole line, and is pulled
 * gently towards its starting value, which is where it stays if no trial bears on it.
 */
final class ConstantFit {
    private static final double PRIOR_SD = 1;
    private static final List<Map.Entry<Constant, Bounds>> FREE =
            List.copyOf(Constants.free().entrySet());

    private ConstantFit() {}

    static Constants to(List<Trial> trials) {
        List<Trial> asFed = trials.stream().map(ReportedFeed::of).toList();
        double[] start = new double[FREE.size()];
        for (int i = 0; i < start.length; i++) {
            Bounds bounds = FREE.get(i).getValue();
            double value = Constants.starting().get(FREE.get(i).getKey());
            start[i] = Math.log(Math.log(value / bounds.min()) / Math.log(bounds.max() / value));
        }
        return at(new RobustFit(point -> TrialMisfits.of(at(point), asFed), start, PRIOR_SD).solve());
    }

    private static Constants at(double[] point) {
        Constants constants = Constants.starting();
        for (int i = 0; i < point.length; i++) {
            Bounds bounds = FREE.get(i).getValue();
            double position = 1 / (1 + Math.exp(-point[i]));
            constants = constants.with(
                    FREE.get(i).getKey(), bounds.min() * Math.pow(bounds.max() / bounds.min(), position));
        }
        return constants;
    }
}
