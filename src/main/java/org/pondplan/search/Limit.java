package org.pondplan.search;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pondplan.economics.ledger.CropLedger;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Keyed;
import org.pondplan.farm.Year;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.planning.Evidence;

/** The hard constraints on a plan, under their farm-file names. Each holds for the expected harvest of every crop. */
public enum Limit implements Keyed {
    /** A cycle takes no more cash before its harvest than the farm has. */
    WORKING_CAPITAL,

    /** A cycle takes no more feed than can be had. */
    FEED_KG,

    /** A week takes no more manure than can be had. */
    MANURE_KG_WEEK,
    /** The average stocked tilapia is large enough to sell. */
    MIN_FISH_WEIGHT_G,

    /** The harvest comes no later than the farm can wait. */
    LATEST_HARVEST_DAY,

    /** No pond holds fish in a month without water. Its number is the longest crop that fits between such months. */
    DRY_MONTHS,
    /** The plan lies within the trials. Its number is 1 inside them, and more the further it is outside. */
    EVIDENCE;

    public static final List<Limit> ALL = List.of(values());

    /** The farm's value for this limit, or null when it has none. */
    public @Nullable Number on(Farm farm) {
        return switch (this) {
            case WORKING_CAPITAL -> farm.limits().workingCapital();
            case FEED_KG -> farm.limits().feedKg();
            case MANURE_KG_WEEK -> farm.limits().manureKgWeek();
            case EVIDENCE -> farm.limits().beyondEvidence() ? null : Integer.valueOf(1);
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
    public double reached(Site site, Candidate plan) {
        List<Stocked> stocked = Stocked.through(site, plan.recipe(), plan.rotation());
        DoubleSummaryStatistics crops = IntStream.range(0, plan.crops().size())
                .mapToDouble(i -> reached(
                        stocked.get(i),
                        plan.crops().get(i).harvest(),
                        plan.ledger().crops().get(i)))
                .summaryStatistics();
        return this == MIN_FISH_WEIGHT_G ? crops.getMin() : crops.getMax();
    }

    public double reached(Stocked stocked, Harvest harvest, CropLedger crop) {
        Site site = stocked.site;
        return switch (this) {
            case WORKING_CAPITAL -> crop.workingCapital();
            case FEED_KG -> harvest.feedKg() * site.farm.areaHa();
            case MANURE_KG_WEEK ->
                site.tariff.kgHaWeek(stocked.recipe).getOrDefault(stocked.recipe.manure(), 0.0) * site.farm.areaHa();
            case EVIDENCE -> 1 + Evidence.BUNDLED.excess(stocked.crop, harvest);
            case MIN_FISH_WEIGHT_G ->
                harvest.stocked().count() > 0 ? harvest.stocked().meanWeightG() : 0;
            case LATEST_HARVEST_DAY, DRY_MONTHS -> harvest.day();
        };
    }

    /** How far a crop is beyond the limit, from 0 to 1, so that unlike limits can be added up. */
    public double breach(Stocked stocked, Harvest harvest, CropLedger crop) {
        return stocked.site.limits.contains(this)
                ? breach(stocked.site.farm, stocked.day, reached(stocked, harvest, crop))
                : 0;
    }

    /** Whether a figure that is only an estimate breaks the limit, if it is worse by the share {@code caution}. */
    public DoublePredicate brokenBy(Farm farm, int stockedOn, double caution) {
        Number limit = on(farm, stockedOn);
        return reached -> limit != null && beyond(limit.doubleValue(), reached, caution) > 0;
    }

    private double breach(Farm farm, int stockedOn, double reached) {
        Number limit = on(farm, stockedOn);
        if (limit == null) {
            return 0;
        }
        double beyond = beyond(limit.doubleValue(), reached, 0);
        return beyond > 0 ? beyond / (reached + limit.doubleValue()) : 0;
    }

    private @Nullable Number on(Farm farm, int stockedOn) {
        return this == DRY_MONTHS ? Integer.valueOf(farm.schedule().longestCrop(stockedOn)) : on(farm);
    }

    private double beyond(double limit, double reached, double caution) {
        return switch (this) {
            case WORKING_CAPITAL, FEED_KG -> reached * (1 + caution) - limit;
            case MIN_FISH_WEIGHT_G -> limit - reached * (1 - caution);
            case MANURE_KG_WEEK, LATEST_HARVEST_DAY, DRY_MONTHS, EVIDENCE -> reached - limit - 1e-9;
        };
    }
}
