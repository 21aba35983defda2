package org.pondplan.farm;

import static org.pondplan.language.Phrases.say;

import java.time.LocalDate;
import java.util.List;

/**
 * One cycle in one pond, as the farm's records tell it.
 *
 * @param days from stocking to the harvest, or else to today
 * @param observations in order of day
 */
public record RecordedCrop(
        Pond pond, LocalDate stocked, Crop crop, int days, boolean harvested, List<Observation> observations) {
    public RecordedCrop {
        observations = List.copyOf(observations);
    }

    public double areaHa() {
        return pond.areaM2() / Farm.M2_PER_HA;
    }

    /** The weighings of stocked tilapia, in order of day. */
    public List<Observation> samples() {
        return observations.stream()
                .filter(seen ->
                        seen.kind() == Observation.Kind.WEIGHT_G && seen.group().stockedTilapia())
                .toList();
    }

    public String label() {
        return say("{0}, stocked {1}", pond.name(), stocked);
    }
}
