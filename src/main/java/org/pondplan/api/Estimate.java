package org.pondplan.api;

import org.pondplan.pond.Range;

/** An expected value. One farm in ten falls below {@code p10}, and one in ten above {@code p90}. */
public record Estimate(double mean, double p10, double p90) {
    static Estimate of(Range range) {
        return new Estimate(range.mean(), range.p10(), range.p90());
    }
}
