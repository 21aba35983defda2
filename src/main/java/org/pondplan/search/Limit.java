package org.pondplan.search;

import java.util.List;
import org.pondplan.economics.ledger.CropLedger;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.term.AreaUnit;
import org.pondplan.farm.term.Keyed;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.planning.Evidence;

/** The rules that a crop must keep, under their farm-file names. Each holds for the expected harvest. */
public enum Limit implements Keyed {
    /** No pond holds fish in a month without water. Its number is the longest crop that fits before such a month. */
    DRY_MONTHS,
    /** The unsold crops hold no more cash than the farm allows. */
    WORKING_CAPITAL,
    /** No month's harvests are more than the market takes. */
    MARKET_KG_PER_MONTH,
    /** No month's stockings need more fingerlings than can be had. */
    FINGERLINGS_PER_MONTH,
    /** The crops in the water at one time take no more feed than can be had. */
    FEED_KG,
    /** A week takes no more manure than can be had. Each pond has its share by area. */
    MANURE_KG_WEEK,
    /** The average stocked tilapia is large enough to sell. */
    MIN_FISH_WEIGHT_G,
    /** The harvest comes no later than the farm can wait. */
    LATEST_HARVEST_DAY,
    /** The crop lies within the trials. Its number is 1 at their edge. */
    EVIDENCE,
    /** Own funds, the grant and the loans pay for the crops. Its number is the cash that they leave for the ponds. */
    OWN_FUNDS;

    public static final List<Limit> ALL = List.of(values());

    /** The amounts that all the ponds draw on together. */
    public static final List<Limit> SHARED =
            List.of(WORKING_CAPITAL, MARKET_KG_PER_MONTH, FINGERLINGS_PER_MONTH, FEED_KG, OWN_FUNDS);

    public static final List<Limit> CASH = List.of(WORKING_CAPITAL, OWN_FUNDS);

    /** A level of the score counts so many times the one below it. */
    private static final double LEVEL = 1000;

    /** Whether a crop that breaks it is no plan at all. The other two give way when nothing can keep them. */
    public boolean firm() {
        return this != EVIDENCE && this != OWN_FUNDS;
    }

    /** Whether its number is the least that is allowed, and not the most. */
    public boolean floor() {
        return this == MIN_FISH_WEIGHT_G;
    }

    /** What a crop has of the thing limited. {@code ledger} is that of the harvest, in the crop's own ponds. */
    public double reached(StockedRecipe stocked, Harvest harvest, CropLedger ledger) {
        Site site = stocked.site;
        Recipe recipe = stocked.recipe;
        double areaHa = ledger.occupancy().farmShare() * site.farm.areaHa();
        return switch (this) {
            case WORKING_CAPITAL, OWN_FUNDS -> ledger.workingCapital();
            case MARKET_KG_PER_MONTH ->
                areaHa
                        * harvest.taken().stream()
                                .mapToDouble(part -> part.graded().kg())
                                .reduce(harvest.graded().kg(), Math::max);
            case FINGERLINGS_PER_MONTH ->
                areaHa
                        * (recipe.tilapiaPerM2() * AreaUnit.M2_PER_HA
                                + recipe.predators().perHa());
            case FEED_KG -> areaHa * harvest.feedKg();
            case MANURE_KG_WEEK -> site.farm.areaHa() * site.tariff.manureKgHaWeek(recipe);
            case MIN_FISH_WEIGHT_G ->
                harvest.stocked().count() > 0 ? harvest.stocked().meanWeightG() : 0;
            case LATEST_HARVEST_DAY, DRY_MONTHS -> harvest.day();
            case EVIDENCE -> Evidence.BUNDLED.reach(stocked.crop, harvest);
        };
    }

    /** How far a figure is beyond what is allowed, from 0 to 1, so that unlike limits can be added up. */
    public double excess(double reached, double allowed) {
        double beyond = floor() ? allowed - reached : reached - allowed;
        return beyond > 1e-9 ? beyond / (reached + allowed) : 0;
    }

    /**
     * What an excess weighs in the score. Any breach of a firm limit outweighs leaving the trials, and that outweighs
     * missing money.
     */
    public double weight(double excess) {
        double level = firm() ? LEVEL * LEVEL : this == EVIDENCE ? LEVEL : 1;
        return excess > 0 ? level * (1 + excess) : 0;
    }
}
