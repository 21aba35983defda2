package org.pondplan.report.plan;

import static org.pondplan.language.Phrases.say;
import static org.pondplan.report.sheet.Entry.formula;
import static org.pondplan.report.sheet.Entry.quoted;
import static org.pondplan.report.sheet.Entry.simulated;
import static org.pondplan.report.sheet.Entry.text;

import java.util.List;
import org.pondplan.economics.Budget;
import org.pondplan.economics.Heading;
import org.pondplan.economics.Risk;
import org.pondplan.economics.Swing;
import org.pondplan.economics.Switching;
import org.pondplan.economics.Timing;
import org.pondplan.economics.Verdict;
import org.pondplan.farm.Hazards;
import org.pondplan.language.Numbers;
import org.pondplan.pond.Range;
import org.pondplan.report.Advice;
import org.pondplan.report.Figures;
import org.pondplan.report.sheet.Book;
import org.pondplan.report.sheet.Chart;
import org.pondplan.report.sheet.Entry;
import org.pondplan.report.sheet.Format;
import org.pondplan.report.sheet.Look;
import org.pondplan.report.sheet.Page;
import org.pondplan.report.sheet.Series;
import org.pondplan.search.Plan;
import org.pondplan.search.Recommendation;

/** The rule behind the verdict, the chances, and how far things may change before the answer does. */
final class RiskSheet {
    private final Page page;
    private final Plan plan;
    private final Recommendation best;
    private final Budget budget;

    private RiskSheet(Book book, Plan plan, Recommendation best) {
        int money = Amounts.widthWithCurrency(Basis.of(plan));
        page = book.page(say("Risk"), 56, money, money).onOneSheetOfPaper();
        this.plan = plan;
        this.best = best;
        budget = best.business().budget();
    }

    static void add(Book book, Plan plan, Recommendation best) {
        RiskSheet sheet = new RiskSheet(book, plan, best);
        sheet.page.title(say("Risk"), say("Green figures come from the run, and need a new run when inputs change."));
        sheet.verdict();
        sheet.chances();
        sheet.switching();
        sheet.tornado();
    }

    private void verdict() {
        page.heading(say("The rule behind the verdict"))
                .note(say("Failing either of the first two tests is not feasible. Failing another is marginal."));
        test(Verdict.Test.PROFIT, formula("annual_profit", Format.MONEY), "annual_profit>0");
        test(Verdict.Test.RETURN, formula("project_granted_npv", Format.MONEY), "project_granted_npv>0");
        test(Verdict.Test.POOR_FARM, formula("profit_poor", Format.MONEY), "profit_poor>0");
        test(Verdict.Test.CASH, formula("MIN([m_cash])", Format.MONEY), "MIN([m_cash])>-tolerance");
        test(
                Verdict.Test.LOAN,
                formula("chance_of_missing", Format.WHOLE_PERCENT),
                "OR({m_owed@0}=0,chance_of_missing<=most_missed)");
        String graded = "IF(OR(test_profit<>" + quoted(say("yes")) + ",test_return<>" + quoted(say("yes")) + "),"
                + word(Verdict.NOT_FEASIBLE)
                + ",IF(AND(test_poor_farm=" + quoted(say("yes")) + ",test_cash=" + quoted(say("yes")) + ",test_loan="
                + quoted(say("yes")) + ")," + word(Verdict.FEASIBLE)
                + "," + word(Verdict.MARGINAL) + "))";
        page.row(
                Look.TOTAL,
                text(say("Verdict")),
                Entry.EMPTY,
                formula(plan.grows() ? graded : word(Verdict.NOT_FEASIBLE), Format.GENERAL)
                        .named("verdict"));
    }

    static String word(Verdict verdict) {
        return quoted(Advice.verdict(verdict));
    }

    private void test(Verdict.Test test, Entry figure, String condition) {
        page.row(
                Advice.rule(test),
                figure,
                formula("IF(" + condition + "," + quoted(say("yes")) + "," + quoted(say("no")) + ")", Format.GENERAL)
                        .named("test_" + test.key()));
    }

    private void chances() {
        Range profit = best.candidate().annualProfit();
        Risk risk = best.business().risk();
        Hazards hazards = plan.farm().hazards();
        page.heading(say("Ranges"))
                .header(say("8 farms in 10 fall between"), say("Poor"), say("Good"))
                .row(
                        say("Yearly profit against the expected, from the pond alone"),
                        simulated(profit.p10() - profit.mean(), Format.MONEY).named("poor_gap"),
                        simulated(profit.p90() - profit.mean(), Format.MONEY).named("good_gap"))
                .row(
                        say("Yearly profit"),
                        formula("annual_profit+poor_gap", Format.MONEY).named("profit_poor"),
                        formula("annual_profit+good_gap", Format.MONEY).named("profit_good"))
                .row(
                        say("Net present value, with prices and lost crops too"),
                        simulated(risk.npv().p10(), Format.MONEY),
                        simulated(risk.npv().p90(), Format.MONEY));
        page.heading(say("Chances"))
                .note(say(
                        "{0} farms, each with its own share of the model's error,"
                                + " fish and feed prices that vary by {1}% and {2}% from"
                                + " year to year, and a {3}% chance of losing each crop.",
                        Figures.whole(Risk.DRAWS),
                        Numbers.plain(hazards.fishPriceCvPct()),
                        Numbers.plain(hazards.feedPriceCvPct()),
                        Numbers.plain(hazards.cropLossPct())))
                .row(
                        say("A cycle loses money"),
                        simulated(risk.cycleLoss(), Format.WHOLE_PERCENT).named("chance_of_loss"))
                .row(say("The net present value is below zero"), simulated(risk.negativeNpv(), Format.WHOLE_PERCENT))
                .row(
                        say("Cash runs out while a loan is owed"),
                        simulated(risk.missedPayment(), Format.WHOLE_PERCENT).named("chance_of_missing"));
    }

    private void switching() {
        String atEnd = "/(1+discount_rate)^{year@last}";
        String feed = "(" + BudgetSheet.sum(budget, Heading.FEED, "#_cash") + ")";
        String inPond = StatementSheets.inPond(Timing.FEEDING);
        // Feed still in the water at a year's end is charged a year later, and the last year's never.
        String deferred = "(NPV(discount_rate,[" + inPond + "+])*discount_rate+{" + inPond + "@last}" + atEnd
                + ")/(1+discount_rate)";
        page.heading(say("Switching values"))
                .header(say("Before tax"), say("NPV if doubled, change"), say("Change that brings NPV to zero"));
        for (Switching item : Switching.values()) {
            String effect = switch (item) {
                case FISH_PRICE -> Years.presentValue("sales") + "*(1-marketing_share)";
                case FEED_PRICE ->
                    "-" + Years.presentValue("feed") + "-" + feed + "*(1-1" + atEnd + "-" + deferred + ")";
                case SURVIVAL -> "effect_fish_price+feed_saved_share*effect_feed_price";
                case INVESTMENT -> "{book_value@last}" + atEnd + "-" + Years.presentValue("bought");
            };
            String name = "effect_" + item.key();
            page.row(
                    Figures.label(item.key()),
                    formula(effect, Format.MONEY).named(name),
                    formula(
                                    "IF(ABS(" + name + ")>tolerance,-(project_granted_npv+" + Years.presentValue("tax")
                                            + ")/" + name + "," + quoted(say("figure|none")) + ")",
                                    Format.CHANGE)
                            .named("switch_" + item.key()));
        }
    }

    private void tornado() {
        List<Swing> swings = Swing.largestFirst(budget);
        page.heading(say("Change in yearly profit"))
                .down(
                        swings.size(),
                        List.of(
                                new Series(
                                        "swing_item",
                                        say("If this moves by the swing on Inputs"),
                                        i -> text(Figures.label(swings.get(i).key()))),
                                Series.of("swing_down", say("Lower"), "-{swing_up}", "-{swing_up}", Format.MONEY),
                                new Series(
                                        "swing_up",
                                        say("Higher"),
                                        i -> formula(
                                                        "swing*cycles_per_year*(" + perCycle(swings.get(i)) + ")",
                                                        Format.MONEY)
                                                .named("swing_" + swings.get(i).key()))),
                        false);
        page.charts(
                14,
                new Chart(
                        Chart.Kind.TORNADO,
                        say("What moves the yearly profit most"),
                        "",
                        plan.prices().currency(),
                        List.of(
                                new Chart.Trace(say("Lower"), "swing_item", "swing_down", Chart.ORANGE),
                                new Chart.Trace(say("Higher"), "swing_item", "swing_up", Chart.BLUE))));
    }

    private String perCycle(Swing swing) {
        return switch (swing) {
            case FISH_PRICE -> "cycle_sales-cycle_marketing";
            case SURVIVAL -> perCycle(Swing.FISH_PRICE) + "+feed_saved_share*(" + perCycle(Swing.FEED_PRICE) + ")";
            case INVESTMENT -> "-cycle_depreciation-cycle_repairs";
            default ->
                "-("
                        + BudgetSheet.sum(
                                budget,
                                swing.heading().orElseThrow(),
                                "#_units*#_price+#_cash*#_days*interest_rate/days_per_year")
                        + ")";
        };
    }
}
