package org.pondplan.economics;

import org.pondplan.pond.Range;

/**
 * Chances from 0 to 1, over all the {@link Futures} of a plan.
 *
 * @param cycleLoss that a given crop loses money, with its share of the fixed costs
 * @param negativeNpv that the project does not earn the discount rate
 * @param missedPayment that cash runs out while a loan is owed
 */
public record Risk(double cycleLoss, double negativeNpv, double missedPayment, Range npv) {
    public static final int DRAWS = 2000;

    /** That the project earns the discount rate. */
    public double chanceItPays() {
        return 1 - negativeNpv;
    }
}
