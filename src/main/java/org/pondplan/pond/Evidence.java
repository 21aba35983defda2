package org.pondplan.pond;

import static org.pondplan.language.Phrases.phrase;
import static org.pondplan.language.Phrases.say;
import static org.pondplan.pond.Constant.EVIDENCE_MAX_AERATED_KG_HA;
import static org.pondplan.pond.Constant.EVIDENCE_MAX_C;
import static org.pondplan.pond.Constant.EVIDENCE_MAX_CATFISH;
import static org.pondplan.pond.Constant.EVIDENCE_MAX_DAYS;
import static org.pondplan.pond.Constant.EVIDENCE_MAX_KG_HA;
import static org.pondplan.pond.Constant.EVIDENCE_MAX_LOAD;
import static org.pondplan.pond.Constant.EVIDENCE_MAX_MANURE;
import static org.pondplan.pond.Constant.EVIDENCE_MAX_PER_M2;
import static org.pondplan.pond.Constant.EVIDENCE_MAX_SNAKEHEAD;
import static org.pondplan.pond.Constant.EVIDENCE_MAX_STOCKING_G;
import static org.pondplan.pond.Constant.EVIDENCE_MAX_UNFED_DAYS;
import static org.pondplan.pond.Constant.EVIDENCE_MAX_UNFED_KG_HA;
import static org.pondplan.pond.Constant.EVIDENCE_MIN_C;
import static org.pondplan.pond.Constant.EVIDENCE_MIN_DAYS;
import static org.pondplan.pond.Constant.EVIDENCE_MIN_PER_M2;
import static org.pondplan.pond.Constant.EVIDENCE_MIN_STOCKING_G;
import static org.pondplan.pond.Constant.EVIDENCE_MIXED_PER_M2;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pondplan.farm.Crop;
import org.pondplan.farm.Enclosure;
import org.pondplan.farm.Feed;
import org.pondplan.farm.Predator;
import org.pondplan.language.Numbers;

/** Says where a crop lies outside the trials that the planning model was fitted to. */
public final class Evidence {
    /** Recruitment was measured at one density; within this factor of it, a plan counts as covered. */
    private static final double NEAR = 1.5;

    private final Constants c;
    private final List<String> warnings = new ArrayList<>();

    private Evidence(Constants c) {
        this.c = c;
    }

    public static List<String> gaps(Constants constants, Crop crop, Harvest harvest) {
        return new Evidence(constants).check(crop, harvest);
    }

    /** The first gap of each kind, out of those of several crops. */
    public static List<String> eachKindOnce(Stream<String> gaps) {
        Set<String> kinds = new HashSet<>();
        return gaps.sequential()
                .filter(gap -> kinds.add(gap.replaceAll("[\\d.,]", "")))
                .toList();
    }

    private List<String> check(Crop crop, Harvest harvest) {
        between(phrase("density of {0} per m2"), crop.tilapia().perM2(), EVIDENCE_MIN_PER_M2, EVIDENCE_MAX_PER_M2);
        between(
                phrase("stocking weight of {0} g"),
                crop.tilapia().weightG(),
                EVIDENCE_MIN_STOCKING_G,
                EVIDENCE_MAX_STOCKING_G);
        between(phrase("duration of {0} days"), harvest.day(), EVIDENCE_MIN_DAYS, EVIDENCE_MAX_DAYS);
        DoubleSummaryStatistics celsius = IntStream.range(0, harvest.day())
                .mapToDouble(crop::temperatureOn)
                .summaryStatistics();
        between(
                phrase("temperature of {0} C"),
                celsius.getMin() < c.get(EVIDENCE_MIN_C) ? celsius.getMin() : celsius.getMax(),
                EVIDENCE_MIN_C,
                EVIDENCE_MAX_C);
        boolean aerated = crop.water().aeration();
        upTo(
                aerated
                        ? phrase("standing stock of {0} kg/ha")
                        : phrase("standing stock of {0} kg/ha with no aeration"),
                Math.rint(harvest.balance().peakStockKg()),
                aerated ? EVIDENCE_MAX_AERATED_KG_HA : EVIDENCE_MAX_KG_HA);
        if (harvest.balance().feedKg() == 0) {
            upTo(
                    phrase("standing stock of {0} kg/ha with no feed"),
                    Math.rint(harvest.balance().peakStockKg()),
                    EVIDENCE_MAX_UNFED_KG_HA);
            upTo(phrase("duration of {0} days with no feed"), harvest.day(), EVIDENCE_MAX_UNFED_DAYS);
        }
        load(crop, harvest);
        upTo(phrase("manure of {0} kg/ha a week"), crop.manureKgHaWeek(), EVIDENCE_MAX_MANURE);
        Predator predator = crop.predators().species();
        upTo(
                predator == Predator.SNAKEHEAD ? phrase("snakehead of {0} per ha") : phrase("catfish of {0} per ha"),
                crop.predators().perHa(),
                predator == Predator.SNAKEHEAD ? EVIDENCE_MAX_SNAKEHEAD : EVIDENCE_MAX_CATFISH);
        mixedSex(crop);
        if (crop.water().salinityPpt() > 0) {
            warnings.add(say("Outside the evidence: the trials were in fresh water."
                    + " Salt adds deaths here, but does not slow growth."));
        }
        if (crop.water().enclosure() != Enclosure.POND) {
            warnings.add(say(
                    "Outside the evidence: the trials were in ponds. For a {0} only the death"
                            + " rate changes; food, crowding and costs are still those of a pond.",
                    crop.water().enclosure() == Enclosure.CAGE ? say("cage") : say("tank")));
        }
        return warnings;
    }

    /** The model's ceiling answers to the weight of fish alone, but feed and manure use up oxygen too. */
    private void load(Crop crop, Harvest harvest) {
        Crop.Feeding feeding = crop.feeding();
        double fedKg = harvest.stocked().kg()
                + (crop.predators().species() == Predator.CATFISH
                        ? harvest.predators().kg()
                        : 0);
        double weekKg = fedKg * feeding.ration().pctAt(harvest.stocked().meanWeightG()) / 100 * feeding.daysPerWeek()
                + crop.manureKgHaWeek();
        if (!crop.water().aeration() && weekKg / 7 > c.get(EVIDENCE_MAX_LOAD)) {
            warnings.add(say(
                    "Outside the evidence: feed and manure reach {0} kg/ha a"
                            + " day; trials with no aeration reach {1}. Oxygen may fail"
                            + " at night: cut the manure first if fish gasp at dawn.",
                    Math.round(weekKg / 7), Numbers.plain(c.get(EVIDENCE_MAX_LOAD))));
        }
    }

    private void mixedSex(Crop crop) {
        double tested = c.get(EVIDENCE_MIXED_PER_M2);
        boolean untested = Math.abs(Math.log(crop.tilapia().perM2() / tested)) > Math.log(NEAR)
                || crop.manureKgHaWeek() > 0
                || new Feed("", crop.feeding().proteinPct()).formulated();
        if (crop.tilapia().maleShare() < 0.75 && untested) {
            warnings.add(say(
                    "Outside the evidence: mixed-sex ponds were measured only"
                            + " at {0} per m2, on bran with no manure. The weight of"
                            + " young fish in this plan is less sure than the rest.",
                    Numbers.plain(tested)));
        }
    }

    private void between(String what, double value, Constant low, Constant high) {
        if (value < c.get(low) || value > c.get(high)) {
            warnings.add(say(
                    "Outside the evidence: {0}; the trials cover {1} to"
                            + " {2}. The true range is wider than the one shown.",
                    reached(what, value), Numbers.plain(c.get(low)), Numbers.plain(c.get(high))));
        }
    }

    private void upTo(String what, double value, Constant high) {
        if (value > c.get(high)) {
            warnings.add(say(
                    "Outside the evidence: {0}; the trials reach {1}." + " The true range is wider than the one shown.",
                    reached(what, value), Numbers.plain(c.get(high))));
        }
    }

    /** {@code what} is a phrase with a place for the value. */
    private static String reached(String what, double value) {
        return say(what, Numbers.plain(Math.rint(value * 100) / 100));
    }
}
