package org.pondplan.pond.planning;

import org.pondplan.farm.crop.Crop;
import org.pondplan.farm.term.AreaUnit;
import org.pondplan.farm.term.Predator;
import org.pondplan.pond.Constant;
import org.pondplan.pond.Constants;
import org.pondplan.pond.FarmFactors;
import org.pondplan.pond.Population;

/**
 * Natural food and feed, shared among tilapia, recruits and catfish in proportion to appetite.
 *
 * <p>A fish wants food for its upkeep, and more for as much as it could grow. So fish that can grow faster gain little
 * where food is short, and a pond cannot give more fish than its food makes.
 */
final class Food {
    /**
     * @param growing the share of their possible growth that the food allows
     * @param recruitsGrowing the same for recruits, which also have small prey to themselves
     * @param starving how far the food falls below upkeep, from 0 to 1
     * @param recruitFoodG the food on offer that young fish can use, as complete feed
     */
    record Share(double growing, double recruitsGrowing, double starving, double recruitFoodG) {}

    private final Constants c;
    private final Crop crop;
    private final double recruitment;
    private final double fullRationWarmth;

    /** The share of an ordinary fish's appetite that does no more than keep its weight. */
    private final double upkeep;

    /** How much food these fish want for growth, as a multiple of what ordinary ones do. */
    private final double keenness;

    /** What this farm makes of a kg of feed, as a multiple of what a station does. */
    private final double feedWorth;

    private double proteinPct = Double.NaN;
    private double quality;
    private double feedLimit;

    Food(Constants c, Crop crop, FarmFactors farm) {
        this.c = c;
        this.crop = crop;
        Warmth warmth = new Warmth(c);
        recruitment = farm.recruitment();
        fullRationWarmth = warmth.at(c.get(Constant.FULL_RATION_C));
        double upkeepPerGram = c.get(Constant.MAINTENANCE) / Math.pow(1000, c.get(Constant.APPETITE_EXPONENT));
        upkeep = upkeepPerGram / (c.get(Constant.APPETITE) * warmth.at(c.get(Constant.MAINTENANCE_C)));
        keenness = farm.growth() * Math.pow(Growth.strain(c, crop), c.get(Constant.STRAIN_APPETITE));
        feedWorth = wanted(farm.growth());
    }

    /** A feed's worth as complete feed: straight lines from no protein through bran to pellets. */
    static double quality(Constants c, double proteinPct) {
        double bran = c.get(Constant.BRAN_PROTEIN_PCT);
        return c.get(Constant.BRAN_QUALITY) * Warmth.ramp(proteinPct, 0, bran)
                + (1 - c.get(Constant.BRAN_QUALITY))
                        * Warmth.ramp(proteinPct, bran, c.get(Constant.PELLET_PROTEIN_PCT));
    }

    /** The share of a planned ration that is given: less when cold takes the fish's appetite. */
    double rationShare(Day day) {
        return crop.feeding().cutInCold() ? Math.min(1, day.warmth() / fullRationWarmth) : 1;
    }

    Share share(Population fish, DailyInputs given, double naturalGPerM2, Day day) {
        if (given.proteinPct() != proteinPct) {
            proteinPct = given.proteinPct();
            quality = quality(c, proteinPct);
            feedLimit = Math.min(1, proteinPct / c.get(Constant.COMPLETE_PROTEIN_PCT));
        }
        double naturalG = naturalGPerM2 * fish.areaM2 * day.warmth();
        double feedG = feedWorth * quality * given.feedKgHa() * 1000 * fish.areaM2 / AreaUnit.M2_PER_HA;
        double supplyG = naturalG + feedG;
        double recruitFoodG = naturalG + c.get(Constant.RECRUIT_FEED_SHARE) * feedG;
        double catfish = crop.predators().species() == Predator.CATFISH ? fish.predators.metabolicWeight() : 0;
        double pace = c.get(Constant.APPETITE) * day.warmth();
        double recruitsG = pace * c.get(Constant.RECRUIT_APPETITE) * fish.recruitMetabolicWeight();
        double usualG = recruitsG + pace * (fish.stockedMetabolicWeight() + c.get(Constant.CATFISH_APPETITE) * catfish);
        if (usualG <= 0 || supplyG <= 0) {
            return new Share(0, 0, usualG <= 0 ? 0 : 1, recruitFoodG);
        }
        double possible = keenness * day.room() * day.breath();
        double limit = limit(naturalG, feedG, wanted(possible) * usualG);
        double wanted = wanted(possible * limit);
        double shared = supplyG / (wanted * usualG);
        double ownG = recruitment * c.get(Constant.RECRUIT_OWN_FOOD) * naturalG;
        double met = filled(shared);
        double recruitsMet = recruitsG > 0 ? filled(shared + ownG / (wanted * recruitsG)) : met;
        double kept = upkeep / wanted;
        return new Share(
                limit * Warmth.ramp(met, kept, 1),
                limit * Warmth.ramp(recruitsMet, kept, 1),
                Warmth.ramp(met, kept, 0),
                recruitFoodG);
    }

    /** The share of full growth that a full gut of this food gives. The fish take the better food first. */
    private double limit(double naturalG, double feedG, double appetiteG) {
        double naturalLimit = c.get(Constant.NATURAL_LIMIT);
        double betterG = naturalLimit > feedLimit ? naturalG : feedG;
        double betterShare = Math.min(1, betterG / Math.min(appetiteG, naturalG + feedG));
        return Math.min(naturalLimit, feedLimit) + betterShare * Math.abs(naturalLimit - feedLimit);
    }

    /** The appetite of fish that could grow at this pace, as a multiple of the ordinary. */
    private double wanted(double pace) {
        return upkeep + (1 - upkeep) * pace;
    }

    /** The share of appetite that is met. Scarce food is all eaten; as the fish fill up, more is wasted. */
    private double filled(double foodOverAppetite) {
        double sharpness = c.get(Constant.SATIATION);
        return Math.pow(1 + Math.pow(foodOverAppetite, -sharpness), -1 / sharpness);
    }
}
