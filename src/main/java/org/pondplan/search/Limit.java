package org.pondplan.search;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pondplan.economics.ledger.CropLedger;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Keyed;
import org.pondplan.farm.Year;
import org.pondplan.pond.Harvest;

/** The hard constraints on a plan, under their farm-file names. Each holds for the expected harvest of every crop. */
public enum Limit implements Keyed {
    /** A cycle takes no more cash before its harvest than the farm has. */
    WORKING_CAPITAL,

    /** A cycle takes no more feed than can be had. */
    FEED_KG,

    /** The average stocked tilapia is large enough to sell. */
    MIN_FISH_WEIGHT_G,

    /** The harvest comes no later than the farm can wait. */
    LATEST_HARVEST_DAY,

    /** No pond holds fish in a month without water. Its number is the longest crop that fits between such months. */
    DRY_MONTHS;

    public static final List<Limit> ALL = List.of(values());

    /** The farm's value for this limit, or null when it has none. */
    public @Nullable Number on(Farm farm) {
        return switch (this) {
            case WORKING_CAPITAL -> farm.limits().workingCapital();
            case FEED_KG -> farm.limits().feedKg();
            case MIN_FISH_WEIGHT_G -> farm.limits().minFishWeightG();
            case LATEST_HARVEST_DAY -> farm.limits().latestHarvestDay();
            case DRY_MONTHS ->
                farm.schedule().dryMonths().isEmpty()
                        ? null
                        : Integer.valueOf(IntStream.rangeClosed(1, Year.MONTHS)
                                .map(month -> farm.schedule().longestCrop(Year.firstDay(month)))
                                .max()
                                .orElseThrow());
        };
    }

    /** What the plan's worst crop has of the thing limited. */
    public double reached(Farm farm, Candidate plan) {
        DoubleSummaryStatistics crops = IntStream.range(0, plan.crops().size())
                .mapToDouble(i -> reached(
                        farm,
                        plan.crops().get(i).harvest(),
                        plan.ledger().crops().get(i)))
                .summaryStatistics();
        return this == MIN_FISH_WEIGHT_G ? crops.getMin() : crops.getMax();
    }

    public double reached(Farm farm, Harvest harvest, CropLedger crop) {
        return switch (this) {
            case WORKING_CAPITAL -> crop.workingCapital();
            case FEED_KG -> harvest.feedKg() * farm.areaHa();
            case MIN_FISH_WEIGHT_G ->
                harvest.stocked().count() > 0 ? harvest.stocked().meanWeightG() : 0;
            case LATEST_HARVEST_DAY, DRY_MONTHS -> harvest.day();
        };
    }

    /** How far a crop is beyond the limit, from 0 to 1, so that unlike limits can be added up. */
    public double breach(Farm farm, Harvest harvest, CropLedger crop) {
        return breach(farm, crop.occupancy().stockedOn(), reached(farm, harvest, crop), 0);
    }

    /** The same, taking a figure that is only an estimate to be worse by the share {@code caution}. */
    public double breach(Farm farm, int stockedOn, double reached, double caution) {
        Number limit = this == DRY_MONTHS ? Integer.valueOf(farm.schedule().longestCrop(stockedOn)) : on(farm);
        if (limit == null) {
            return 0;
        }
        double beyond = switch (this) {
            case WORKING_CAPITAL, FEED_KG -> reached * (1 + caution) - limit.doubleValue();
            case MIN_FISH_WEIGHT_G -> limit.doubleValue() - reached * (1 - caution);
            case LATEST_HARVEST_DAY, DRY_MONTHS -> reached - limit.doubleValue();
        };
        return beyond > 0 ? beyond / (reached + limit.doubleValue()) : 0;
    }
}
