package org.pondplan.pond.planning;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.pondplan.farm.Enclosure;
import org.pondplan.farm.check.Caution;
import org.pondplan.farm.check.Caution.Measure;
import org.pondplan.farm.choice.Feed;
import org.pondplan.farm.choice.Predator;
import org.pondplan.farm.crop.Crop;
import org.pondplan.pond.Constant;
import org.pondplan.pond.Constants;
import org.pondplan.pond.Harvest;

/** Says where a crop lies outside the trials that the planning model was fitted to. */
public final class Evidence {
    /** Recruitment was measured at one density; within this factor of it, a plan counts as covered. */
    private static final double NEAR = 1.5;

    private final Constants c;
    private final List<Caution> cautions = new ArrayList<>();

    private Evidence(Constants c) {
        this.c = c;
    }

    public static List<Caution> gaps(Constants constants, Crop crop, Harvest harvest) {
        return new Evidence(constants).check(crop, harvest);
    }

    private List<Caution> check(Crop crop, Harvest harvest) {
        Crop.Tilapia fish = crop.tilapia();
        between(Measure.TILAPIA_PER_M2, fish.perM2(), Constant.EVIDENCE_MIN_PER_M2, Constant.EVIDENCE_MAX_PER_M2);
        between(
                Measure.STOCKING_WEIGHT_G,
                fish.weightG(),
                Constant.EVIDENCE_MIN_STOCKING_G,
                Constant.EVIDENCE_MAX_STOCKING_G);
        between(Measure.DAYS, harvest.day(), Constant.EVIDENCE_MIN_DAYS, Constant.EVIDENCE_MAX_DAYS);
        DoubleSummaryStatistics celsius = IntStream.range(0, harvest.day())
                .mapToDouble(crop::temperatureOn)
                .summaryStatistics();
        double furthestC = celsius.getMin() < c.get(Constant.EVIDENCE_MIN_C) ? celsius.getMin() : celsius.getMax();
        between(Measure.TEMPERATURE_C, furthestC, Constant.EVIDENCE_MIN_C, Constant.EVIDENCE_MAX_C);
        boolean aerated = crop.water().aeration();
        upTo(
                aerated ? Measure.AERATED_STOCK_KG_HA : Measure.STOCK_KG_HA,
                Math.rint(harvest.balance().peakStockKg()),
                aerated ? Constant.EVIDENCE_MAX_AERATED_KG_HA : Constant.EVIDENCE_MAX_KG_HA);
        if (harvest.feedKg() == 0) {
            upTo(
                    Measure.UNFED_STOCK_KG_HA,
                    Math.rint(harvest.balance().peakStockKg()),
                    Constant.EVIDENCE_MAX_UNFED_KG_HA);
            upTo(Measure.UNFED_DAYS, harvest.day(), Constant.EVIDENCE_MAX_UNFED_DAYS);
        }
        load(crop, harvest);
        upTo(Measure.MANURE_KG_HA_WEEK, crop.manureKgHaWeek(), Constant.EVIDENCE_MAX_MANURE);
        Predator predator = crop.predators().species();
        upTo(
                predator == Predator.SNAKEHEAD ? Measure.SNAKEHEAD_PER_HA : Measure.CATFISH_PER_HA,
                crop.predators().perHa(),
                predator == Predator.SNAKEHEAD ? Constant.EVIDENCE_MAX_SNAKEHEAD : Constant.EVIDENCE_MAX_CATFISH);
        mixedSex(crop);
        if (crop.water().salinityPpt() > 0) {
            cautions.add(Caution.Note.SALT_WATER);
        }
        if (crop.water().enclosure() != Enclosure.POND) {
            cautions.add(crop.water().enclosure() == Enclosure.CAGE ? Caution.Note.CAGE : Caution.Note.TANK);
        }
        return cautions;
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
        if (!crop.water().aeration() && weekKg / 7 > c.get(Constant.EVIDENCE_MAX_LOAD)) {
            cautions.add(new Caution.OxygenLoad(weekKg / 7, c.get(Constant.EVIDENCE_MAX_LOAD)));
        }
    }

    private void mixedSex(Crop crop) {
        double tested = c.get(Constant.EVIDENCE_MIXED_PER_M2);
        boolean untested = Math.abs(Math.log(crop.tilapia().perM2() / tested)) > Math.log(NEAR)
                || crop.manureKgHaWeek() > 0
                || new Feed("", crop.feeding().proteinPct()).formulated();
        if (crop.tilapia().maleShare() < 0.75 && untested) {
            cautions.add(new Caution.MixedSexUntested(tested));
        }
    }

    private void between(Measure what, double value, Constant low, Constant high) {
        if (value < c.get(low) || value > c.get(high)) {
            cautions.add(new Caution.OutsideEvidence(what, value, c.get(low), c.get(high)));
        }
    }

    private void upTo(Measure what, double value, Constant high) {
        if (value > c.get(high)) {
            cautions.add(new Caution.OutsideEvidence(what, value, null, c.get(high)));
        }
    }
}
