package org.pondplan.fingerlings;

import org.pondplan.pond.Constant;
import org.pondplan.pond.Constants;
import org.pondplan.pond.planning.Warmth;

/**
 * What one batch of African catfish fingerlings takes in earthen ponds (de Graaf 2004, ch. 4).
 *
 * @param fenced whether a wall keeps frogs out
 * @param survival from three-day larva to fingerling
 * @param fecundity weight of eggs over the weight of the female
 * @param broodFish the females, with the males and the pituitary donors
 */
public record Nursery(
        boolean fenced,
        double fingerlings,
        double survival,
        double larvae,
        double fingerlingsPerM2,
        double areaM2,
        double ponds,
        double fecundity,
        double hatching,
        double females,
        double broodFish) {
    /** Ponds are taken to be square. */
    public static final int SIDES = 4;

    public static Nursery of(Constants c, boolean fenced, double fingerlings, double waterC) {
        double perM2 = c.get(Constant.NURSERY_LARVAE_PER_M2);
        double survival = fenced ? fencedSurvival(c, perM2) : c.get(Constant.NURSERY_OPEN_SURVIVAL);
        double larvae = fingerlings / survival;
        double areaM2 = Math.max(c.get(Constant.NURSERY_SMALLEST_M2), larvae / perM2);
        double fecundity = fecundity(c, waterC);
        double hatching = between(
                c,
                Constant.BROOD_COOL_HATCHING,
                Constant.BROOD_WARM_HATCHING,
                Warmth.ramp(waterC, c.get(Constant.BROOD_COOL_C), c.get(Constant.BROOD_WARM_C)));
        double larvaePerFemale = c.get(Constant.BROOD_WEIGHT_G)
                * fecundity
                * c.get(Constant.BROOD_EGGS_PER_G)
                * hatching
                * c.get(Constant.BROOD_YOLK_SURVIVAL);
        double females = Math.max(c.get(Constant.BROOD_FEWEST_FEMALES), Math.ceil(larvae / larvaePerFemale));
        double ponds = Math.ceil(areaM2 / c.get(Constant.NURSERY_LARGEST_M2));
        double brood = females + Math.ceil(females * c.get(Constant.BROOD_OTHERS_PER_FEMALE));
        double left = perM2 * survival;
        return new Nursery(
                fenced, fingerlings, survival, larvae, left, areaM2, ponds, fecundity, hatching, females, brood);
    }

    /** Days from spawning to fingerlings. */
    public static double days(Constants c) {
        return c.get(Constant.NURSERY_LEAD_DAYS) + c.get(Constant.NURSERY_DAYS);
    }

    public double fenceM() {
        return fenced ? SIDES * Math.sqrt(areaM2 * ponds) : 0;
    }

    /** Survival falls with density, between the thesis's two classes of short runs. */
    private static double fencedSurvival(Constants c, double perM2) {
        return between(
                c,
                Constant.NURSERY_MEDIUM_SURVIVAL,
                Constant.NURSERY_HIGH_SURVIVAL,
                Warmth.ramp(perM2, c.get(Constant.NURSERY_MEDIUM_PER_M2), c.get(Constant.NURSERY_HIGH_PER_M2)));
    }

    private static double fecundity(Constants c, double waterC) {
        double middleC = c.get(Constant.BROOD_MIDDLE_C);
        double cool = Warmth.ramp(waterC, c.get(Constant.BROOD_COOL_C), middleC);
        double warm = Warmth.ramp(waterC, middleC, c.get(Constant.BROOD_WARM_C));
        return waterC < middleC
                ? between(c, Constant.BROOD_COOL_FECUNDITY, Constant.BROOD_MIDDLE_FECUNDITY, cool)
                : between(c, Constant.BROOD_MIDDLE_FECUNDITY, Constant.BROOD_WARM_FECUNDITY, warm);
    }

    private static double between(Constants c, Constant from, Constant to, double share) {
        return c.get(from) + share * (c.get(to) - c.get(from));
    }
}
