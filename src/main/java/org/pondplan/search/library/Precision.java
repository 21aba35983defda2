package org.pondplan.search.library;

import org.pondplan.pond.Resolution;

/** How much work goes into an estimate. No reported figure comes from any of them. */
@SuppressWarnings("ImmutableEnumChecker") // A resolution is a record of two numbers.
public enum Precision {
    /** The middling farm alone, which is enough to find the hills. */
    ROUGH(new Resolution.Sample(8, 30), 2, 4, 30),
    /** Four unlike farms, on which the hills are climbed. */
    CLOSE(new Resolution.Sample(8, 15), 3, 2, 30),
    /** Eight farms, whose mean is within about 2% of that of all farms. The dates are settled on these. */
    FINE(new Resolution.Sample(16, 10), 6, 1, 10);

    final Resolution.Sample resolution;

    /** How many stocking days are simulated, where seasons matter. It divides twelve. */
    public final int stockings;

    /** Between the stocking days that are tried. */
    public final int strideWeeks;

    /** Between the harvest days that are simulated. */
    public final int strideDays;

    Precision(Resolution.Sample resolution, int stockings, int strideWeeks, int strideDays) {
        this.resolution = resolution;
        this.stockings = stockings;
        this.strideWeeks = strideWeeks;
        this.strideDays = strideDays;
    }
}
