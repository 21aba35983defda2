package org.pondplan.report;

import static org.pondplan.language.Phrases.say;
import static org.pondplan.report.Figures.percent;
import static org.pondplan.report.Figures.range;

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
        if (!advice.limits().isEmpty()) {
            text.append(Columns.heading(say("Limits")));
            advice.limits().forEach(limit -> text.append("  ").append(limit).append('\n'));
        }
        return text.toString();
    }

    private static Columns money(Advice advice, Recommendation best) {
        Range profit = best.candidate().annualProfit();
        Range cash = best.candidate().workingCapital();
        Columns money = new Columns(say("Profit a year"), advice.money(profit.mean()), range(profit))
                .withWordsIn(2)
                .add(say("Cash for a cycle"), advice.money(cash.mean()), range(cash));
        return MoneyRows.add(
                        money, best.business(), advice.plan().prices().currency(), say("Break-even harvest, a cycle"))
                .add(
                        say("Chance a cycle loses"),
                        percent(best.business().risk().cycleLoss()),
                        say("with price swings and lost crops"));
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
