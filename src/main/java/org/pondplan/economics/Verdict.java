package org.pondplan.economics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.pondplan.farm.term.Keyed;
import org.pondplan.pond.Range;

/** Whether a farm is worth doing. */
public enum Verdict implements Keyed {
    FEASIBLE,
    MARGINAL,
    NOT_FEASIBLE;

    /** The highest chance of missing a loan payment that a feasible farm may have. */
    public static final double MOST_MISSED_PAYMENT = 0.2;

    /** Above this chance, a payment is more likely missed than not. */
    public static final double LIKELY_MISSED_PAYMENT = 0.5;

    /** The least debt cover that a feasible farm has in every year. */
    public static final double LEAST_DEBT_COVER = 1.2;

    /** What a plan must pass, gravest first, and the best verdict that it can have if it fails. */
    public enum Test implements Keyed {
        PROFIT(NOT_FEASIBLE),
        RETURN(NOT_FEASIBLE),
        CASH(NOT_FEASIBLE),
        REPAYMENT(NOT_FEASIBLE),
        POOR_FARM(MARGINAL),
        COVER(MARGINAL),
        LOAN(MARGINAL);

        public static final List<Test> OF_LOANS = List.of(REPAYMENT, COVER, LOAN);

        private final Verdict ifFailed;

        Test(Verdict ifFailed) {
            this.ifFailed = ifFailed;
        }

        public Verdict ifFailed() {
            return ifFailed;
        }

        public boolean passes(BusinessPlan plan, Range annualProfit) {
            return switch (this) {
                case PROFIT -> annualProfit.mean() > 0;
                case RETURN -> plan.appraisal().npv() > 0;
                case CASH -> plan.canBePaidFor();
                case REPAYMENT -> plan.risk().missedPayment() <= LIKELY_MISSED_PAYMENT;
                case POOR_FARM -> annualProfit.p10() > 0;
                case COVER -> covered(plan);
                case LOAN -> plan.risk().missedPayment() <= MOST_MISSED_PAYMENT;
            };
        }
    }

    public boolean atLeast(Verdict other) {
        return compareTo(other) <= 0;
    }

    /** A farm that passes on a harvest which is in doubt is only marginal. */
    public Verdict inDoubt(boolean doubt) {
        return doubt && this == FEASIBLE ? MARGINAL : this;
    }

    public static List<Test> failed(BusinessPlan plan, Range annualProfit) {
        return Arrays.stream(Test.values())
                .filter(test -> !test.passes(plan, annualProfit))
                .toList();
    }

    /** Whether a plan, as expected, would pass the tests {@link Test#OF_LOANS}. It works out no other risk. */
    public static boolean repays(BusinessPlan plan, Futures futures) {
        return covered(plan) && !futures.missesMoreThan(MOST_MISSED_PAYMENT, plan);
    }

    private static boolean covered(BusinessPlan plan) {
        return plan.appraisal().tightestYear().isEmpty() || plan.appraisal().lowestDebtCover() >= LEAST_DEBT_COVER;
    }

    public static Verdict after(List<Test> failed) {
        return failed.stream()
                .map(Test::ifFailed)
                .max(Comparator.naturalOrder())
                .orElse(FEASIBLE);
    }
}
