package org.pondplan.pond.planning;

import org.pondplan.pond.Constant;
import org.pondplan.pond.Constants;

/** The pace of feeding and growth by temperature: a curve through three cardinal temperatures, from 0 to 1. */
public final class Warmth {
    private final double coldest;
    private final double best;
    private final double hottest;
    private final double shape;

    Warmth(Constants c) {
        coldest = c.get(Constant.GROWTH_MIN_C);
        best = c.get(Constant.GROWTH_BEST_C);
        hottest = c.get(Constant.GROWTH_MAX_C);
        shape = c.get(Constant.WARMTH_SHAPE);
    }

    double at(double celsius) {
        if (celsius <= coldest || celsius >= hottest) {
            return 0;
        }
        double rise = best - coldest;
        double curve = (celsius - hottest)
                * (celsius - coldest)
                * (celsius - coldest)
                / (rise * (rise * (celsius - best) - (best - hottest) * (best + coldest - 2 * celsius)));
        return Math.pow(curve, shape);
    }

    /** 0 at {@code start}, 1 at {@code full}, and level beyond either. */
    public static double ramp(double value, double start, double full) {
        return Math.max(0, Math.min(1, (value - start) / (full - start)));
    }
}
