package org.pondplan.farm;

/**
 * What can go wrong outside the pond model. The defaults are assumed.
 *
 * @param cropLossPct chance that a whole crop goes to theft, flood or disease within {@link #LOSS_DAYS}
 * @param fishPriceCvPct how much fish prices vary from year to year, as a coefficient of variation
 * @param feedPriceCvPct the same for feed
 */
public record Hazards(double cropLossPct, double fishPriceCvPct, double feedPriceCvPct) {
    public static final int LOSS_DAYS = 180;
    public static final Bounds CROP_LOSS_PCT = new Bounds(0, 90);
    public static final Hazards DEFAULT = new Hazards(5, 15, 15);

    public Hazards {
        CROP_LOSS_PCT.check("crop_loss_pct", cropLossPct);
        Bounds.PERCENT.check("fish_price_cv_pct", fishPriceCvPct);
        Bounds.PERCENT.check("feed_price_cv_pct", feedPriceCvPct);
    }

    /** The chance that a crop is still there after so many days in the water. */
    public double kept(double days) {
        return Math.pow(1 - cropLossPct / 100, days / LOSS_DAYS);
    }
}
