package org.pondplan.report.plan;

import static org.pondplan.language.Phrases.say;
import static org.pondplan.report.sheet.Entry.formula;
import static org.pondplan.report.sheet.Entry.quoted;
import static org.pondplan.report.sheet.Entry.simulated;
import static org.pondplan.report.sheet.Entry.text;

import java.util.List;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.economics.Risk;
import org.pondplan.economics.Verdict;
import org.pondplan.pond.Range;
import org.pondplan.report.Advice;
import org.pondplan.report.Figures;
import org.pondplan.report.schedule.ScheduleAdvice;
import org.pondplan.report.sheet.Book;
import org.pondplan.report.sheet.Format;
import org.pondplan.report.sheet.Look;
import org.pondplan.report.sheet.Page;
import org.pondplan.search.schedule.Schedule;

/** The business plan of a farm that repeats a calendar, with its sheets in reading order. */
public final class ScheduleWorkbook {
    private ScheduleWorkbook() {}

    public static byte[] of(Schedule schedule, List<String> warnings) {
        Book book = new Book(schedule.prices().currency());
        ScheduleAdvice advice = new ScheduleAdvice(schedule);
        Schedule.Money money = schedule.money();
        if (money == null) {
            Page page = SummarySheet.open(book, schedule.farm(), schedule.prices(), 100)
                    .line(text(Advice.verdict(schedule.verdict())).as(Look.BANNER))
                    .paragraph(advice.reason());
            advice.limits().forEach(page::paragraph);
            InputsSheet.addPrices(book, schedule.prices());
        } else {
            BusinessPlan business = money.business();
            Basis basis = new Basis(schedule.farm(), schedule.prices(), business.budget(), true);
            summary(book, basis, advice, money, warnings);
            CalendarSheet.add(book, basis, advice);
            InputsSheet.add(book, basis, business);
            InvestmentSheet.add(book, basis);
            CalendarBudgetSheet.add(book, basis, schedule, business);
            LoansSheet.add(book, basis, business);
            StatementSheets.add(book, basis, business);
            IndicatorsSheet.add(book, basis);
            risk(book, basis, money);
            ChecksSheet.add(book, basis, business);
        }
        AboutSheet.add(
                book,
                schedule.farm(),
                schedule.prices(),
                schedule.seed(),
                say(
                        "For expected profit, then steady income, among {0} recipes"
                                + " simulated for every stocking month. Profits are from fresh seeds",
                        schedule.recipes()),
                warnings);
        return book.toBytes();
    }

    private static void summary(
            Book book, Basis basis, ScheduleAdvice advice, Schedule.Money money, List<String> warnings) {
        Schedule schedule = advice.schedule();
        int width = Amounts.widthWithCurrency(basis);
        Page page = SummarySheet.open(book, basis.farm(), basis.prices(), 10, 24, width, 36, width);
        SummarySheet.verdict(page, advice.reason());
        page.line(text(say("The plan")).as(Look.HEADING))
                .paragraph(say(
                        "The sheet Calendar has {0} over {1} months from {2}. The accounts repeat it. {3}",
                        schedule.crops().size() == 1
                                ? say("1 crop")
                                : say("{0} crops", schedule.crops().size()),
                        schedule.frame().months(),
                        Figures.month(schedule.frame().startMonth()),
                        advice.comparison(money)))
                .gap();
        SummarySheet.money(page);
        page.charts(14, CashFlowSheet.chart(basis));
        page.heading(say("Main risks"));
        SummarySheet.risk(
                page,
                say("Chance that the NPV is below zero"),
                formula("chance_of_negative_npv", Format.WHOLE_PERCENT));
        SummarySheet.risk(
                page,
                say("Chance of missing a loan payment"),
                formula("IF({m_owed@0}>0,chance_of_missing," + quoted(say("no loan")) + ")", Format.WHOLE_PERCENT));
        SummarySheet.risk(
                page,
                say("Change in the fish price that brings the NPV to zero"),
                formula("switch_fish_price", Format.CHANGE));
        advice.limits().forEach(page::paragraph);
        SummarySheet.warnings(page, warnings);
    }

    private static void risk(Book book, Basis basis, Schedule.Money money) {
        Range profit = money.annualProfit();
        Risk risk = money.business().risk();
        Page page = book.page(say("Risk"), 64, Amounts.widthWithCurrency(basis) + 2)
                .title(
                        say("Risk"),
                        say("All the ponds share one farm's luck. The chances also allow for yearly swings"
                                + " in the prices of fish and feed, and for losing all of a month's harvests."))
                .gap()
                .row(
                        say("A poor farm (1 in 10) earns less a year by"),
                        simulated(profit.mean() - profit.p10(), Format.MONEY).named("poor_gap"))
                .row(
                        say("A good farm (1 in 10) earns more a year by"),
                        simulated(profit.p90() - profit.mean(), Format.MONEY).named("good_gap"))
                .row(
                        say("Profit a year on a poor farm"),
                        formula("annual_profit-poor_gap", Format.MONEY).named("profit_poor"))
                .row(
                        say("Profit a year on a good farm"),
                        formula("annual_profit+good_gap", Format.MONEY).named("profit_good"))
                .row(
                        say("Chance that the NPV is below zero"),
                        simulated(risk.negativeNpv(), Format.WHOLE_PERCENT).named("chance_of_negative_npv"))
                .row(
                        say("Chance of missing a loan payment"),
                        simulated(risk.missedPayment(), Format.WHOLE_PERCENT).named("chance_of_missing"))
                .row(
                        say("Change in the fish price that brings the NPV before tax to zero"),
                        formula(
                                        "IFERROR(-(project_granted_npv+" + Years.presentValue("tax") + ")/("
                                                + Years.presentValue("sales") + "*(1-marketing_share)),"
                                                + quoted(say("figure|none")) + ")",
                                        Format.CHANGE)
                                .named("switch_fish_price"))
                .heading(say("The verdict"));
        for (Verdict.Test test : Verdict.Test.values()) {
            String condition = switch (test) {
                case PROFIT -> "annual_profit>0";
                case RETURN -> "project_granted_npv>0";
                case POOR_FARM -> "profit_poor>0";
                case CASH -> "MIN([m_cash])>-tolerance";
                case LOAN -> "chance_of_missing<=most_missed";
            };
            page.row(
                    Advice.rule(test),
                    formula(
                                    "IF(" + condition + "," + quoted(say("yes")) + "," + quoted(say("no")) + ")",
                                    Format.GENERAL)
                            .named("passes_" + test.key()));
        }
        page.row(
                say("Verdict"),
                formula(
                                "IF(OR(passes_profit=" + quoted(say("no")) + ",passes_return=" + quoted(say("no"))
                                        + ")," + RiskSheet.word(Verdict.NOT_FEASIBLE) + ","
                                        + "IF(OR(passes_poor_farm=" + quoted(say("no")) + ",passes_cash="
                                        + quoted(say("no")) + ",passes_loan=" + quoted(say("no")) + "),"
                                        + RiskSheet.word(Verdict.MARGINAL) + "," + RiskSheet.word(Verdict.FEASIBLE)
                                        + "))",
                                Format.GENERAL)
                        .named("verdict")
                        .as(Look.TOTAL));
    }
}
