package org.pondplan.search;

import static org.pondplan.language.Phrases.say;

import org.jspecify.annotations.Nullable;
import org.pondplan.economics.Budget;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Keyed;
import org.pondplan.pond.Harvest;

/** The hard constraints on a plan, under their farm-file names. Each holds for the expected harvest. */
public enum Limit implements Keyed {
    /** A cycle takes no more cash before its harvest than the farm has. */
    WORKING_CAPITAL,
    /** A cycle takes no more feed than can be had. */
    FEED_KG,
    /** The average stocked tilapia is large enough to sell. */
    MIN_FISH_WEIGHT_G,
    /** The harvest comes no later than the farm can wait. */
    LATEST_HARVEST_DAY;

    /** What is limited, as it is named inside a sentence. */
    public String words() {
        return switch (this) {
            case WORKING_CAPITAL -> say("the cash for a cycle");
            case FEED_KG -> say("the feed for a cycle");
            case MIN_FISH_WEIGHT_G -> say("the smallest saleable weight");
            case LATEST_HARVEST_DAY -> say("the longest wait for a harvest");
        };
    }

    /** The farm's value for this limit, or null when it has none. */
    public @Nullable Number on(Farm farm) {
        return switch (this) {
            case WORKING_CAPITAL -> farm.limits().workingCapital();
            case FEED_KG -> farm.limits().feedKg();
            case MIN_FISH_WEIGHT_G -> farm.limits().minFishWeightG();
            case LATEST_HARVEST_DAY -> farm.limits().latestHarvestDay();
        };
    }

    /** What a plan has of the thing limited. */
    public double reached(Farm farm, Harvest harvest, Budget budget) {
        return switch (this) {
            case WORKING_CAPITAL -> budget.workingCapital();
            case FEED_KG -> harvest.ledger().feedKg() * farm.areaHa();
            case MIN_FISH_WEIGHT_G ->
                harvest.stocked().count() > 0 ? harvest.stocked().meanWeightG() : 0;
            case LATEST_HARVEST_DAY -> harvest.day();
        };
    }

    /** How far a plan is beyond the limit, from 0 to 1, so that unlike limits can be added up. */
    double breach(Farm farm, Harvest harvest, Budget budget) {
        Number limit = on(farm);
        if (limit == null) {
            return 0;
        }
        double reached = reached(farm, harvest, budget);
        double beyond = (reached - limit.doubleValue()) * (this == MIN_FISH_WEIGHT_G ? -1 : 1);
        return beyond > 0 ? beyond / (reached + limit.doubleValue()) : 0;
    }
}
