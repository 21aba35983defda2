package org.pondplan.farm.crop;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.pondplan.farm.choice.Choice;

/**
 * One treatment of a published pond trial.
 *
 * @param assumed the input columns that the source did not give
 */
public record Trial(
        String id,
        String study,
        Crop crop,
        int days,
        Map<Measurement, Double> observed,
        String assumed,
        String source) {
    public Trial {
        Choice.HARVEST_DAY.bounds().check("days", days);
        Map<Measurement, Double> ordered = new EnumMap<>(Measurement.class);
        ordered.putAll(observed);
        observed = Collections.unmodifiableMap(ordered);
    }
}
