package org.pondplan.farm.crop;

/**
 * Fish that are taken out while the crop goes on.
 *
 * @param day from stocking; they leave as that day starts, as at a harvest
 * @param sold a partial harvest, which takes the largest; otherwise a transfer, which takes them as they come
 */
public record Removal(int day, Observation.Group group, double amount, Measure measure, boolean sold) {
    /** What the amount is. */
    public enum Measure {
        /** Of the group's number, from 0 to 1. */
        SHARE,
        COUNT_PER_HA,
        KG_PER_HA
    }

    /** A plan gives a share to sell, where a record gives a count or a weight. */
    public boolean planned() {
        return sold && measure == Measure.SHARE;
    }
}
