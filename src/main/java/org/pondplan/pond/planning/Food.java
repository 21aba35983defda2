package org.pondplan.pond.planning;

import java.util.List;
import org.pondplan.farm.choice.Predator;
import org.pondplan.farm.crop.Crop;
import org.pondplan.farm.crop.Supplies;
import org.pondplan.pond.Constant;
import org.pondplan.pond.Constants;
import org.pondplan.pond.FarmFactors;
import org.pondplan.pond.Population;
import org.pondplan.pond.fish.School;

/** Natural food and feed, shared among tilapia, recruits and catfish in proportion to appetite. */
final class Food {
    /**
     * @param met share of appetite met, from 0 to 1
     * @param supplyG all food on offer, as complete feed
     */
    record Share(double met, double supplyG) {}

    private final Constants c;
    private final Crop crop;
    private final double farmFactor;
    private double naturalGPerM2;
    private double quality;
    private double feedLimit;
    private final double fullRationWarmth;

    Food(Constants c, Crop crop, FarmFactors farm) {
        this.c = c;
        this.crop = crop;
        farmFactor = farm.growth();
        fullRationWarmth = new Warmth(c).at(c.get(Constant.FULL_RATION_C));
    }

    /** The share of appetite that does no more than keep a fish's weight. */
    static double maintenance(Constants c) {
        double perGram = c.get(Constant.MAINTENANCE) / Math.pow(1000, c.get(Constant.APPETITE_EXPONENT));
        return 1 - Math.exp(-perGram / (c.get(Constant.APPETITE) * new Warmth(c).at(c.get(Constant.MAINTENANCE_C))));
    }

    /** A feed's worth as complete feed: straight lines from no protein through bran to pellets. */
    private static double quality(Constants c, double proteinPct) {
        double bran = c.get(Constant.BRAN_PROTEIN_PCT);
        return c.get(Constant.BRAN_QUALITY) * Warmth.ramp(proteinPct, 0, bran)
                + (c.get(Constant.PELLET_QUALITY) - c.get(Constant.BRAN_QUALITY))
                        * Warmth.ramp(proteinPct, bran, c.get(Constant.PELLET_PROTEIN_PCT));
    }

    private void offer(double proteinPct, double manure) {
        naturalGPerM2 = farmFactor
                * (c.get(Constant.NATURAL_FOOD)
                        + c.get(Constant.MANURE_FOOD) * manure / (manure + c.get(Constant.MANURE_HALF_KG_HA_WEEK)));
        quality = quality(c, proteinPct);
        feedLimit =
                Math.pow(Math.min(1, proteinPct / c.get(Constant.COMPLETE_PROTEIN_PCT)), c.get(Constant.PROTEIN_LIMIT));
    }

    Share share(Population fish, Day day) {
        List<Supplies.Daily> given = crop.given().days();
        if (day.number() < given.size()) {
            offer(given.get(day.number()).proteinPct(), given.get(day.number()).manureKgHaWeek());
        } else if (day.number() == given.size()) {
            offer(crop.feeding().proteinPct(), crop.manureKgHaWeek());
        }
        double rationShare = crop.feeding().cutInCold() ? Math.min(1, day.warmth() / fullRationWarmth) : 1;
        double naturalG = naturalGPerM2 * fish.areaM2 * day.warmth();
        double feedG = quality * fish.feed(crop, day.number(), rationShare);
        double supplyG = naturalG + feedG;
        double metabolicWeight = metabolicWeight(fish.stocked)
                + c.get(Constant.RECRUIT_APPETITE) * metabolicWeight(fish.recruits)
                + (crop.predators().species() == Predator.CATFISH
                        ? c.get(Constant.CATFISH_APPETITE) * fish.predators.metabolicWeight()
                        : 0);
        double appetiteG = c.get(Constant.APPETITE) * day.warmth() * metabolicWeight;
        if (appetiteG <= 0 || supplyG <= 0) {
            return new Share(appetiteG <= 0 ? 1 : 0, supplyG);
        }
        // Scarce food is all eaten; as the fish fill up, more is wasted. A gut full of poor feed still falls short.
        double full = 1 - Math.exp(-supplyG / appetiteG);
        return new Share(full * (naturalG + feedG * feedLimit) / supplyG, supplyG);
    }

    private static double metabolicWeight(List<School> schools) {
        double sum = 0;
        for (School school : schools) {
            sum += school.metabolicWeight();
        }
        return sum;
    }
}
