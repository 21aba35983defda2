package org.pondplan.pond.planning;

import java.util.List;
import org.pondplan.farm.Farm;
import org.pondplan.farm.choice.Predator;
import org.pondplan.farm.crop.Crop;
import org.pondplan.pond.Constant;
import org.pondplan.pond.Constants;
import org.pondplan.pond.FarmFactors;
import org.pondplan.pond.Population;
import org.pondplan.pond.fish.School;

/** Natural food and feed, shared among tilapia, recruits and catfish in proportion to appetite. */
final class Food {
    /**
     * @param met share of appetite met, from 0 to 1
     * @param recruitsMet the same for recruits, which also have small prey to themselves
     * @param recruitFoodG the food on offer that young fish can use, as complete feed
     */
    record Share(double met, double recruitsMet, double recruitFoodG) {}

    private final Constants c;
    private final Crop crop;
    private final double farmFactor;
    private final double recruitment;
    private final double appetite;
    private double proteinPct = Double.NaN;
    private double quality;
    private double feedLimit;
    private final double fullRationWarmth;

    Food(Constants c, Crop crop, FarmFactors farm) {
        this.c = c;
        this.crop = crop;
        farmFactor = farm.growth() * c.get(Constant.GROWTH_LEVEL);
        recruitment = farm.recruitment();
        // An improved strain grows faster partly by eating more, so it gains less where food is short.
        appetite = c.get(Constant.APPETITE) * Math.pow(Growth.strain(c, crop), c.get(Constant.STRAIN_APPETITE));
        fullRationWarmth = new Warmth(c).at(c.get(Constant.FULL_RATION_C));
    }

    /** The share of appetite that does no more than keep a fish's weight. */
    static double maintenance(Constants c) {
        double perGram = c.get(Constant.MAINTENANCE) / Math.pow(1000, c.get(Constant.APPETITE_EXPONENT));
        return filled(c, perGram / (c.get(Constant.APPETITE) * new Warmth(c).at(c.get(Constant.MAINTENANCE_C))));
    }

    /** Scarce food is all eaten; as the fish fill up, more is wasted. */
    private static double filled(Constants c, double foodOverAppetite) {
        double sharpness = c.get(Constant.SATIATION);
        return Math.pow(1 + Math.pow(foodOverAppetite, -sharpness), -1 / sharpness);
    }

    /** A feed's worth as complete feed: straight lines from no protein through bran to pellets. */
    static double quality(Constants c, double proteinPct) {
        double bran = c.get(Constant.BRAN_PROTEIN_PCT);
        return c.get(Constant.BRAN_QUALITY) * Warmth.ramp(proteinPct, 0, bran)
                + (c.get(Constant.PELLET_QUALITY) - c.get(Constant.BRAN_QUALITY))
                        * Warmth.ramp(proteinPct, bran, c.get(Constant.PELLET_PROTEIN_PCT));
    }

    /** The share of a planned ration that is given: less when cold takes the fish's appetite. */
    double rationShare(Day day) {
        return crop.feeding().cutInCold() ? Math.min(1, day.warmth() / fullRationWarmth) : 1;
    }

    Share share(Population fish, Given given, double naturalGPerM2, Day day) {
        if (given.proteinPct() != proteinPct) {
            proteinPct = given.proteinPct();
            quality = quality(c, proteinPct);
            feedLimit = Math.pow(
                    Math.min(1, proteinPct / c.get(Constant.COMPLETE_PROTEIN_PCT)), c.get(Constant.PROTEIN_LIMIT));
        }
        double naturalG = farmFactor * naturalGPerM2 * fish.areaM2 * day.warmth();
        double feedG = quality * given.feedKgHa() * 1000 * fish.areaM2 / Farm.M2_PER_HA;
        double supplyG = naturalG + feedG;
        double recruitFoodG = naturalG + c.get(Constant.RECRUIT_FEED_SHARE) * feedG;
        double pace = appetite * day.warmth();
        double recruitsG = pace * c.get(Constant.RECRUIT_APPETITE) * metabolicWeight(fish.recruits);
        double catfish = crop.predators().species() == Predator.CATFISH ? fish.predators.metabolicWeight() : 0;
        double appetiteG =
                recruitsG + pace * (metabolicWeight(fish.stocked) + c.get(Constant.CATFISH_APPETITE) * catfish);
        if (appetiteG <= 0 || supplyG <= 0) {
            return new Share(appetiteG <= 0 ? 1 : 0, appetiteG <= 0 ? 1 : 0, recruitFoodG);
        }
        // A gut full of poor food still falls short.
        double limit = (naturalG * c.get(Constant.NATURAL_LIMIT) + feedG * feedLimit) / supplyG;
        double met = limit * filled(c, supplyG / appetiteG);
        double own = recruitment * c.get(Constant.RECRUIT_OWN_FOOD) * naturalG;
        return new Share(
                met, recruitsG > 0 ? limit * filled(c, supplyG / appetiteG + own / recruitsG) : met, recruitFoodG);
    }

    private static double metabolicWeight(List<School> schools) {
        double sum = 0;
        for (School school : schools) {
            sum += school.metabolicWeight();
        }
        return sum;
    }
}
