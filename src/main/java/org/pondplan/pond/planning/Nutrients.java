package org.pondplan.pond.planning;

import org.pondplan.farm.Year;
import org.pondplan.pond.Constant;
import org.pondplan.pond.Constants;

/** The nitrogen from fertiliser, manure and feed waste, and the natural food that grows on it. */
final class Nutrients {
    /** Protein is 16% nitrogen. */
    private static final double NITROGEN_IN_PROTEIN = 0.16;

    private final Constants c;
    /** A running mean of the supply, in kg per ha a week. */
    private double nitrogen;

    /** The same for dry manure. */
    private double manure;

    Nutrients(Constants c) {
        this.c = c;
    }

    void add(Given given, int days) {
        double feed = Year.DAYS_PER_WEEK * given.feedKgHa() * given.proteinPct() / 100 * NITROGEN_IN_PROTEIN;
        double supply = given.dose().fertiliserNitrogen()
                + c.get(Constant.MANURE_NITROGEN_SHARE) * given.dose().manureNitrogen()
                + c.get(Constant.FEED_NITROGEN_SHARE) * feed;
        double perDay = 1 / c.get(Constant.NITROGEN_DAYS);
        for (int i = 0; i < days; i++) {
            manure += (given.dose().manure() - manure) * perDay;
            nitrogen += (supply - nitrogen) * perDay;
        }
    }

    /**
     * At the best temperature, as complete feed. Light limits the algae, so it levels off, and falls in water stained
     * by manure.
     */
    double foodGPerM2() {
        double stain = manure / c.get(Constant.MANURE_SHADING);
        return c.get(Constant.NATURAL_FOOD)
                + c.get(Constant.NITROGEN_FOOD)
                        * (1 - Math.exp(-nitrogen / c.get(Constant.NITROGEN_SCALE)))
                        / (1 + stain * stain);
    }
}
