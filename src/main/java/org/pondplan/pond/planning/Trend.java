package org.pondplan.pond.planning;

/**
 * A daily rate, summed over a step of several days on the assumption that it goes on changing as it has. Without that,
 * a long step would grow fish on the food of its first day, and feed them by their weight then.
 */
final class Trend {
    private double lastRate = Double.NaN;
    private double lastSlope = Double.NaN;
    private int lastDays = 1;

    /** Call it once a step. A step of one day gives the rate itself. */
    double over(int days, double rate) {
        double slope = (rate - lastRate) / lastDays;
        // A jump, as when feeding starts, is no trend: so the gentler of the last two slopes is taken, if they agree.
        double steady =
                slope * lastSlope > 0 ? Math.copySign(Math.min(Math.abs(slope), Math.abs(lastSlope)), slope) : 0;
        lastRate = rate;
        lastSlope = slope;
        lastDays = days;
        return Math.max(0, days * (rate + steady * (days - 1) / 2));
    }
}
