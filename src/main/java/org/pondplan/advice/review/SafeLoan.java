package org.pondplan.advice.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.economics.CashBook;
import org.pondplan.economics.Futures;
import org.pondplan.economics.Verdict;
import org.pondplan.farm.Finance;
import org.pondplan.farm.Loan;
import org.pondplan.farm.term.Year;
import org.pondplan.search.Site;
import org.pondplan.search.plan.Plan;

/** Finds the largest investment loan that passes the loan tests. It is never more than the farm needs. */
record SafeLoan(Plan plan, Function<Site, Plan> planning) {
    /** A loan may fail for being too small too, so every so many amounts are tried before any is ruled out. */
    private static final int STRIDE = 5;

    /** A smaller part of what the farm needs is no loan worth naming. */
    private static final double LEAST_SHARE = 0.05;

    static Loan none(Plan plan) {
        Loan asked = plan.farm().finance().investmentLoan();
        return new Loan(0, asked.years(), asked.graceMonths());
    }

    /** No loan is safe for a plan that does not pay. */
    Loan largest() {
        HeldPlan held = new HeldPlan(plan);
        Finance finance = plan.farm().finance();
        BusinessPlan unborrowed = held.expected(finance.withInvestmentLoan(none(plan)));
        if (unborrowed.ledger().annualProfit() <= 0 || unborrowed.appraisal().npv() <= 0) {
            return none(plan);
        }
        double need = unborrowed.moneyNeeded()
                - finance.grant()
                - finance.workingCapitalLoan().amount();
        Loan asked = finance.investmentLoan();
        int years = Math.min(asked.years(), finance.years());
        int firstSale = unborrowed.accounts().book().periods().stream()
                .filter(CashBook.Period::sale)
                .mapToInt(CashBook.Period::month)
                .findFirst()
                .orElse(0);
        int grace = Math.min(years * Year.MONTHS - 1, Math.max(asked.graceMonths(), firstSale));
        List<Double> amounts = new ArrayList<>(RoundSteps.rising(LEAST_SHARE * need, need));
        Collections.reverse(amounts);
        Loan found = confirmed(held, amounts, amount -> new Loan(amount, years, grace));
        return asked.amount() > found.amount() && passes(held.failedTests()) ? asked : found;
    }

    private Loan confirmed(HeldPlan first, List<Double> falling, DoubleFunction<Loan> terms) {
        Site site = plan.site();
        DoubleFunction<Finance> borrowing = amount -> site.farm.finance().withInvestmentLoan(terms.apply(amount));
        HeldPlan held = first;
        List<Double> amounts = falling;
        for (int tries = 0; tries < Reviewer.MOST_TRIES; tries++) {
            Double amount = largest(held, amounts, borrowing);
            if (amount == null) {
                break;
            }
            // Only a farm that gives its own funds has its plan chosen by what it can pay for.
            Plan again = site.farm.finance().ownFunds() == null
                    ? null
                    : planning.apply(
                            new Site(site.farm.withFinance(borrowing.apply(amount)), site.prices, site.simulator));
            if (again == null || (again.best() != null && passes(again.best().failedTests()))) {
                return terms.apply(amount);
            }
            held = held.holding(again);
            amounts = RoundSteps.after(amount, amounts);
        }
        return terms.apply(0);
    }

    private static @Nullable Double largest(HeldPlan held, List<Double> falling, DoubleFunction<Finance> borrowing) {
        Double covered = RoundSteps.first(
                falling,
                amount -> held.expected(borrowing.apply(amount)).appraisal().lowestDebtCover()
                        >= Verdict.LEAST_DEBT_COVER);
        Futures futures = held.futures();
        DoublePredicate safe = amount -> Verdict.repays(held.expected(borrowing.apply(amount)), futures);
        int top = covered == null ? falling.size() : falling.indexOf(covered);
        for (int from = top, to = top;
                from < falling.size();
                from = to + 1, to = Math.min(falling.size() - 1, to + STRIDE)) {
            if (safe.test(falling.get(to))) {
                return Objects.requireNonNullElse(RoundSteps.first(falling.subList(from, to), safe), falling.get(to));
            }
        }
        return null;
    }

    private static boolean passes(List<Verdict.Test> failed) {
        return Collections.disjoint(failed, Verdict.Test.OF_LOANS);
    }
}
