package org.pondplan.report;

import static org.pondplan.language.Phrases.say;
import static org.pondplan.report.Figures.percent;
import static org.pondplan.report.Figures.range;

import java.util.OptionalDouble;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.economics.Verdict;
import org.pondplan.farm.Recipe;
import org.pondplan.language.Numbers;
import org.pondplan.pond.Range;
import org.pondplan.search.Candidate;
import org.pondplan.search.Plan;
import org.pondplan.search.Recommendation;

/** A plan for the terminal. */
public final class PlanText {
    private PlanText() {}

    public static String of(Plan plan) {
        Advice advice = new Advice(plan);
        StringBuilder text = new StringBuilder(
                Figures.titled(plan.farm().name(), Advice.verdict(plan.verdict())) + "\n" + advice.reason() + "\n");
        Recommendation best = plan.best();
        if (best != null) {
            String area = Figures.whole(plan.farm().areaM2());
            text.append(Columns.heading(
                    plan.verdict() == Verdict.NOT_FEASIBLE
                            ? say("The best that can be done, for {0} m2", area)
                            : say("The plan, for {0} m2", area)));
            text.append(Advice.Step.lines(advice.steps(best), 8));
            text.append(Columns.heading(say("The money (8 farms in 10 fall within the ranges)")))
                    .append(money(advice, best));
            if (!plan.alternatives().isEmpty()) {
                text.append(Columns.heading(say(
                                "The best plan of each other kind, in {0} a year",
                                plan.prices().currency())))
                        .append(alternatives(plan, best.candidate()));
            }
        }
        if (!plan.binding().isEmpty()) {
            text.append(Columns.heading(say("Limits")));
            advice.limits().forEach(limit -> text.append("  ").append(limit).append('\n'));
        }
        return text.toString();
    }

    private static Columns money(Advice advice, Recommendation best) {
        BusinessPlan business = best.business();
        Range profit = best.candidate().annualProfit();
        Range cash = best.candidate().workingCapital();
        OptionalDouble irr = business.appraisal().project(true).irr();
        Columns money = new Columns(say("Profit a year"), advice.money(profit.mean()), range(profit))
                .withWordsIn(2)
                .add(say("Cash for a cycle"), advice.money(cash.mean()), range(cash))
                .add(
                        say("Ponds and equipment"),
                        advice.money(business.investment().total()),
                        "")
                .add(
                        say("Net present value"),
                        advice.money(business.appraisal().npv()),
                        irr.isPresent()
                                ? say(
                                        "over {0} years; IRR {1}",
                                        business.appraisal().finance().years(), percent(irr.getAsDouble()))
                                : say(
                                        "over {0} years",
                                        business.appraisal().finance().years()))
                .add(
                        say("Chance a cycle loses"),
                        percent(business.risk().cycleLoss()),
                        say("with price swings and lost crops"));
        return business.accounts().owed(0) > 0
                ? money.add(
                        say("Chance of a missed loan payment"),
                        percent(business.risk().missedPayment()),
                        "")
                : money;
    }

    private static Columns alternatives(Plan plan, Candidate best) {
        Columns table = new Columns(
                        "",
                        say("Per m2"),
                        say("Predators/ha"),
                        say("Feed"),
                        say("Manure"),
                        say("Day"),
                        say("Profit"),
                        say("Range"),
                        say("Against best"))
                .withWordsIn(3);
        for (Candidate other : plan.alternatives()) {
            Recipe recipe = other.recipe();
            table.add(
                    Advice.kind(recipe),
                    Numbers.plain(recipe.tilapiaPerM2()),
                    Figures.whole(recipe.predators().perHa()),
                    Advice.feed(recipe),
                    Figures.whole(recipe.manureKgHaWeek()),
                    String.valueOf(other.harvestDay()),
                    Figures.amount(other.annualProfit().mean()),
                    range(other.annualProfit()),
                    Figures.amount(
                            other.annualProfit().mean() - best.annualProfit().mean()));
        }
        return table;
    }
}
