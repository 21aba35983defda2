package org.pondplan.api;

import java.util.List;
import java.util.Map;

/** What one fixed choice should give at harvest. */
public final class Simulation {
    private final Map<String, Estimate> measures;
    private final List<String> warnings;

    Simulation(Map<String, Estimate> measures, List<String> warnings) {
        this.measures = measures;
        this.warnings = warnings;
    }

    /** By the observed columns of a trials table, such as {@code harvest_kg_ha}. Zero where nothing is measured. */
    public Map<String, Estimate> measures() {
        return measures;
    }

    public List<String> warnings() {
        return warnings;
    }
}
