package org.pondplan.report;

import static org.pondplan.language.Phrases.say;
import static org.pondplan.report.Figures.percent;

import java.util.List;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.economics.Verdict;
import org.pondplan.farm.Finance;
import org.pondplan.language.Numbers;

/** The reasons for a verdict that a plan and a calendar have in common. */
public final class Reasons {
    private Reasons() {}

    public static String feasible(Finance finance) {
        return finance.grant() > 0
                ? say(
                        "With the grant, it earns more than the {0} a year that the"
                                + " money costs, and even a poor farm makes a profit.",
                        discount(finance))
                : say(
                        "It earns more than the {0} a year that the money"
                                + " costs, and even a poor farm makes a profit.",
                        discount(finance));
    }

    /** {@code failed} has one test or more. */
    public static String marginal(List<Verdict.Test> failed, BusinessPlan business) {
        return say(
                "The ponds should earn the cost of the money, but {0}.",
                failed.stream()
                        .map(test -> shortcoming(test, business))
                        .reduce((one, other) -> say("{0}, and {1}", one, other))
                        .orElseThrow());
    }

    public static String discount(Finance finance) {
        return Numbers.percent(Numbers.plain(finance.discountPct()));
    }

    private static String shortcoming(Verdict.Test test, BusinessPlan business) {
        return switch (test) {
            case CASH -> say("with this financing cash runs out");
            case LOAN ->
                say(
                        "the chance of missing a loan payment is {0}",
                        percent(business.risk().missedPayment()));
            default -> say("more than 1 farm in 10 would lose money");
        };
    }
}
