package org.pondplan.economics;

import java.util.ArrayList;
import java.util.List;
import org.pondplan.farm.Caution;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Finance;
import org.pondplan.farm.Pond;
import org.pondplan.farm.key.FarmKey;
import org.pondplan.farm.term.Year;

/** What a user should know of how a plan or a calendar is paid for. */
public final class FinanceCautions {
    private FinanceCautions() {}

    public static List<Caution> of(Farm farm, BusinessPlan business) {
        List<Caution> cautions = new ArrayList<>();
        Finance finance = farm.finance();
        if (finance.borrowed() > 0 && finance.drawingsPerMonth() == null) {
            cautions.add(Caution.Note.NO_DRAWINGS);
        }
        double lower = Math.min(finance.interestPct(), finance.discountPct());
        if (lower < finance.inflationPct()) {
            FarmKey rate = lower == finance.interestPct() ? FarmKey.INTEREST : FarmKey.DISCOUNT;
            cautions.add(new Caution.RateBelowInflation(
                    rate.path(), lower, finance.inflationPct(), 100 * finance.real(lower)));
        }
        if (finance.grant() > business.moneyNeeded()) {
            cautions.add(Caution.Note.GRANT_TOO_LARGE);
        }
        if (finance.borrowed()
                > business.investment().total()
                        + BusinessPlan.START_UP_HARVESTS * business.ledger().workingCapital()) {
            cautions.add(Caution.Note.LOANS_TOO_LARGE);
        }
        if (business.accounts().funding().owed(finance.years() * Year.MONTHS) > 0) {
            cautions.add(new Caution.LoanOutlastsPlan(finance.years()));
        }
        if (farm.ponds().stream().anyMatch(Pond::built)) {
            cautions.add(Caution.Note.BUILT_PONDS);
            if (business.investment().builtPonds() == 0 && farm.operations().repairsPct() > 0) {
                cautions.add(Caution.Note.NO_POND_REPAIRS);
            }
        }
        return cautions;
    }

    /** A search that the farm's own funds defeat shows its richest plan. That matters only if the plan pays. */
    public static List<Caution> unpaid(BusinessPlan searched) {
        return searched.finance().ownFunds() != null
                        && !searched.canBePaidFor()
                        && searched.ledger().annualProfit() > 0
                ? List.of(Caution.Note.SMALLER_PLAN_NEEDS_LESS)
                : List.of();
    }
}
