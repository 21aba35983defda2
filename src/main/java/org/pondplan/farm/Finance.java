package org.pondplan.farm;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the money comes from and how the project is judged. The defaults are assumed.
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
    public static final Bounds RATE_PCT = new Bounds(0, 200);
    public static final Bounds INFLATION_PCT = new Bounds(-20, 200);
    public static final Bounds YEARS = new Bounds(3, 30);
    public static final Finance DEFAULT =
            new Finance(12, 12, 0, 10, 20, List.of(), 0, null, Loan.NONE, Loan.NONE, 0, null);

    public Finance {
        RATE_PCT.check("interest_pct", interestPct);
        RATE_PCT.check("discount_pct", discountPct);
        Bounds.PERCENT.check("tax_pct", taxPct);
        YEARS.check("years", years);
        Asset.LIFE_YEARS.check("pond_life_years", pondLifeYears);
        equipment = List.copyOf(equipment);
        Bounds.MONEY.check("grant", grant);
        if (ownFunds != null) {
            Bounds.MONEY.check("own_funds", ownFunds);
        }
        INFLATION_PCT.check("inflation_pct", inflationPct);
        if (drawingsPerMonth != null) {
            Bounds.MONEY.check("drawings_per_month", drawingsPerMonth);
        }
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

    public Finance withFunds(double otherGrant, @Nullable Double otherOwnFunds) {
        return new Finance(
                interestPct,
                discountPct,
                taxPct,
                years,
                pondLifeYears,
                equipment,
                otherGrant,
                otherOwnFunds,
                investmentLoan,
                workingCapitalLoan,
                inflationPct,
                drawingsPerMonth);
    }
}
