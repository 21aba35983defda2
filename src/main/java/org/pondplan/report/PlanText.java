package org.pondplan.report;

import static org.pondplan.language.Text.say;
import static org.pondplan.report.words.Figures.percent;
import static org.pondplan.report.words.Figures.range;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pondplan.farm.choice.Choice;
import org.pondplan.farm.choice.Recipe;
import org.pondplan.language.Text;
import org.pondplan.pond.Range;
import org.pondplan.report.words.Advice;
import org.pondplan.report.words.Areas;
import org.pondplan.report.words.Figures;
import org.pondplan.report.words.OwnPlanAdvice;
import org.pondplan.report.words.RouteAdvice;
import org.pondplan.search.Candidate;
import org.pondplan.search.Plan;
import org.pondplan.search.Recommendation;
import org.pondplan.search.today.Opinion;

/** A plan for the terminal. */
public final class PlanText {
    private PlanText() {}

    public static Text of(Plan plan) {
        Advice advice = new Advice(plan);
        List<Object> text = new ArrayList<>(List.of(
                Figures.titled(plan.farm().name(), Advice.verdict(plan.verdict())), "\n", advice.reason(), "\n"));
        Recommendation best = plan.best();
        Opinion opinion = plan.opinion();
        if (opinion != null) {
            text.add(Columns.section(
                    say("The model's opinion"),
                    OwnPlanAdvice.model(opinion, plan.prices().currency())));
        }
        if (plan.route() != null) {
            text.add(route(new RouteAdvice(plan, plan.route())));
        }
        if (best != null) {
            text.add(Columns.heading(say(
                    "{0}, for {1}",
                    advice.title(), Areas.of(plan.farm()).area(plan.farm().areaM2()))));
            text.add(Advice.Step.lines(advice.steps(best), 8));
            text.add(Text.of(
                    Columns.heading(say("The money (8 farms in 10 fall within the ranges)")), money(advice, best)));
            text.add(Text.of("  ", advice.ranges(best), "\n"));
            if (!plan.alternatives().isEmpty()) {
                text.add(Text.of(
                        Columns.heading(say(
                                "The best plan of each other kind, in {0} a year",
                                plan.prices().currency())),
                        alternatives(plan, best.candidate())));
            }
        }
        text.add(Columns.section(say("A better plan, but untested"), advice.untested()));
        text.add(Columns.section(say("Limits"), advice.limits()));
        return Text.join("", text);
    }

    private static Text route(RouteAdvice advice) {
        Columns table =
                new Columns("", say("Today"), advice.plan().best() == null ? say("Closest plan") : say("The plan"));
        advice.figures()
                .forEach(figure -> table.add(
                        figure.label(),
                        Figures.rough(
                                figure.of().applyAsDouble(advice.route().today().candidate())),
                        Figures.rough(figure.of().applyAsDouble(advice.plan().closest()))));
        Text recall = advice.recall().isEmpty() ? Text.NONE : Text.of("  ", advice.recall(), "\n");
        return Text.of("\n", table, recall, Columns.heading(advice.gist()), Advice.Step.lines(advice.steps(), 2));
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

    private static Text alternatives(Plan plan, Candidate best) {
        Columns table = new Columns("", say("Profit"), say("Range"), say("Against best"), say("Day"));
        table.more(say("Feed, and what else differs")).withWordsIn(5);
        for (Candidate other : plan.alternatives()) {
            Recipe recipe = other.recipe();
            Stream<Text> changes = Choice.OF_A_RECIPE.stream()
                    .filter(choice -> choice.appliesTo(recipe.predator(), recipe.feed())
                            && choice != Choice.FEEDING_LEVEL
                            && recipe.get(choice) != best.recipe().get(choice))
                    .map(choice -> Areas.of(plan.farm()).choice(choice, recipe.get(choice)));
            Range profit = other.annualProfit();
            table.add(Advice.kind(recipe), Figures.amount(profit.mean()), range(profit));
            table.more(Figures.amount(profit.mean() - best.annualProfit().mean()), other.harvestDay());
            table.more(
                    Stream.concat(Stream.of(Advice.feed(recipe)), changes).collect(Text.joining(Figures.semicolon())));
        }
        return table.words();
    }
}
