package org.pondplan.economics.ledger;

import org.pondplan.farm.Hazards;

/** Adds up sales of crops that have been at risk for different times. */
public final class DatedSales {
    private final Hazards hazards;
    private double gross;
    private double expected;
    private double amountDays;
    private int lastDays = -1;
    private double lastKept;

    public DatedSales(Hazards hazards) {
        this.hazards = hazards;
    }

    public void add(double amount, int daysAtRisk) {
        if (daysAtRisk != lastDays) {
            lastDays = daysAtRisk;
            lastKept = hazards.kept(daysAtRisk);
        }
        gross += amount;
        expected += amount * lastKept;
        amountDays += amount * daysAtRisk;
    }

    /** What they bring if no crop is lost. */
    public double gross() {
        return gross;
    }

    /** What they bring on average, counting the crops that are lost. */
    public double expected() {
        return expected;
    }

    /** The one time at risk that would lose as much of the whole. */
    public double daysAtRisk() {
        if (gross <= 0) {
            return Math.max(0, lastDays);
        }
        return hazards.cropLossPct() < 1e-6
                ? amountDays / gross
                : Math.log(expected / gross) / Math.log(hazards.kept(1));
    }
}
