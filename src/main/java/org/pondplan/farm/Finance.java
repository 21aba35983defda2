package org.pondplan.farm;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the money comes from and how the project is judged.
 *
 * @param interestPct yearly, on loans and on working capital, as a bank quotes it
 * @param discountPct yearly, for the net present value; like the interest, it includes inflation
 * @param years length of the business plan
 * @param ownFunds the owner's cash at the start; null for as much as the start-up needs
 * @param drawingsPerMonth what the family takes out to live on; null if the user has not said
 */
public record Finance(
        double interestPct,
        double discountPct,
        double taxPct,
        int years,
        int pondLifeYears,
        List<Asset> equipment,
        double grant,
        @Nullable Double ownFunds,
        Loan investmentLoan,
        Loan workingCapitalLoan,
        double inflationPct,
        @Nullable Double drawingsPerMonth) {

    public Finance {
        FarmKey.INTEREST.check(interestPct);
        FarmKey.DISCOUNT.check(discountPct);
        FarmKey.TAX.check(taxPct);
        FarmKey.YEARS.check(years);
        FarmKey.POND_LIFE.check(pondLifeYears);
        equipment = List.copyOf(equipment);
        FarmKey.GRANT.check(grant);
        FarmKey.OWN_FUNDS.check(ownFunds);
        FarmKey.INFLATION.check(inflationPct);
        FarmKey.DRAWINGS.check(drawingsPerMonth);
    }

    /** What both loans bring in at the start. */
    public double borrowed() {
        return investmentLoan.amount() + workingCapitalLoan.amount();
    }

    /** A yearly rate with inflation taken out, from 0 to 1: the rate that applies to amounts at today's prices. */
    public double real(double nominalPct) {
        return (nominalPct - inflationPct) / (100 + inflationPct);
    }

    /** The reverse of {@link #real}, from 0 to 1. */
    public double nominal(double realRate) {
        return (1 + realRate) * (1 + inflationPct / 100) - 1;
    }

    public Finance withGrant(double otherGrant) {
        return new Finance(
                interestPct,
                discountPct,
                taxPct,
                years,
                pondLifeYears,
                equipment,
                otherGrant,
                ownFunds,
                investmentLoan,
                workingCapitalLoan,
                inflationPct,
                drawingsPerMonth);
    }
}
