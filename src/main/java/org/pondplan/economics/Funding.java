package org.pondplan.economics;

import java.util.Objects;
import org.pondplan.farm.Finance;
import org.pondplan.farm.term.Year;

/**
 * What lenders, the grant and the family put in and take out, month by month and at today's prices. A loan's payments
 * are fixed in money, so inflation makes the later ones lighter. Month 0 is the start.
 */
public final class Funding {
    private final Finance finance;
    private final double[] owed;
    private final double[] payments;
    private final double drawingsPerYear;

    public Funding(Finance finance) {
        this.finance = finance;
        drawingsPerYear = Year.MONTHS * Objects.requireNonNullElse(finance.drawingsPerMonth(), 0.0);
        owed = new double[finance.years() * Year.MONTHS + 1];
        payments = new double[owed.length];
        double before = finance.borrowed();
        owed[0] = before;
        for (int month = 1; month < owed.length; month++) {
            double after = finance.investmentLoan().owed(month)
                    + finance.workingCapitalLoan().owed(month);
            double priceLevel = Math.pow(1 + finance.lighteningPct() / 100, (double) month / Year.MONTHS);
            owed[month] = after / priceLevel;
            payments[month] = (before * finance.interestPct() / 100 / Year.MONTHS + before - after) / priceLevel;
            before = after;
        }
    }

    public Finance finance() {
        return finance;
    }

    /** On both loans, at the end of a month. */
    public double owed(int month) {
        return owed[month];
    }

    /** Interest and principal, at the end of a month. */
    double payment(int month) {
        return payments[month];
    }

    /** The last month of the plan with a loan payment; 0 with no loan. */
    int lastPayment() {
        int month = payments.length - 1;
        while (month > 0 && owed[month - 1] <= 0) {
            month--;
        }
        return month;
    }

    double drawingsPerYear() {
        return drawingsPerYear;
    }
}
