package org.pondplan.farm.crop;

import java.util.List;

/**
 * The feed and manure that a crop really got, on each day from its stocking.
 *
 * @param daysIntoMonth from the first of the stocking month to the stocking
 */
public record Supplies(int daysIntoMonth, List<Daily> days) {
    public static final Supplies NONE = new Supplies(0, List.of());

    /** One day's feed, and the rate of manuring and fertilising then. */
    public record Daily(double feedKgHa, double proteinPct, Dose dose) {}

    public Supplies {
        days = List.copyOf(days);
    }
}
