package org.pondplan.pond.fish;

import java.util.SplittableRandom;
import org.apache.commons.math3.special.Gamma;

/** Exact Poisson counts in steps of about the mean's square root. The library's sampler takes more than the mean. */
final class Poisson {
    private Poisson() {}

    /** Gives each count its share of the unit interval, from the likeliest outwards, and finds where a draw falls. */
    static int count(double mean, SplittableRandom random) {
        if (mean <= 0) {
            return 0;
        }
        int mode = (int) mean;
        double above = Math.exp(mode * Math.log(mean) - mean - Gamma.logGamma(mode + 1.0));
        double below = above;
        double draw = random.nextDouble() - above;
        for (int step = 1; draw > 0 && above + below > Double.MIN_NORMAL; step++) {
            above *= mean / (mode + step);
            below *= Math.max(0, mode - step + 1) / mean;
            draw -= above + below;
            if (draw <= 0) {
                return -draw < below ? mode - step : mode + step;
            }
        }
        return mode;
    }
}
