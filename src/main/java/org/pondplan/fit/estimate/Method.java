package org.pondplan.fit.estimate;

import java.util.List;

/** What one estimator found. The basis gives its equation, its source and how the errors were obtained. */
public record Method(String key, String title, String basis, List<ParameterEstimate> estimates) {
    public Method {
        estimates = List.copyOf(estimates);
    }
}
