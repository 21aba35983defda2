package org.pondplan.fit.estimate;

import java.util.List;

/** What one estimator found. The basis gives its equation, its source and how the errors were obtained. */
public record Method(String key, String title, String basis, List<ParameterEstimate> estimates) {
    Method add(ParameterEstimate estimate) {
        estimates.add(estimate);
        return this;
    }

    /** Adds a figure that has no error. */
    Method plain(String name, String unit, double value) {
        return add(ParameterEstimate.plain(name, unit, value));
    }

    Method addAll(List<ParameterEstimate> more) {
        estimates.addAll(more);
        return this;
    }
}
