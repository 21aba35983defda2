package org.pondplan.report.plan;

import static org.pondplan.language.Text.say;
import static org.pondplan.report.sheet.Entry.formula;
import static org.pondplan.report.sheet.Entry.text;

import java.util.List;
import org.pondplan.economics.Verdict;
import org.pondplan.farm.Farm;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.language.Text;
import org.pondplan.report.accounts.Amounts;
import org.pondplan.report.accounts.Basis;
import org.pondplan.report.accounts.CashFlowSheet;
import org.pondplan.report.sheet.Book;
import org.pondplan.report.sheet.Chart;
import org.pondplan.report.sheet.Entry;
import org.pondplan.report.sheet.Format;
import org.pondplan.report.sheet.Look;
import org.pondplan.report.sheet.Page;
import org.pondplan.report.words.Advice;
import org.pondplan.report.words.CautionText;
import org.pondplan.report.words.Figures;
import org.pondplan.search.Plan;
import org.pondplan.search.Recommendation;

/** One printable page for the reader who reads nothing else. */
final class SummarySheet {
    private static final int MOST_RISKS = 4;

    private SummarySheet() {}

    static void add(Book book, Plan plan, Recommendation best) {
        Advice advice = new Advice(plan);
        int money = Amounts.widthWithCurrency(Basis.of(plan, best));
        Page page = open(book, plan.farm(), plan.prices(), 10, 24, money, 36, money);
        verdict(page, advice.reason());

        page.line(text(plan.verdict() == Verdict.NOT_FEASIBLE ? say("The best that can be done") : say("The plan"))
                .as(Look.HEADING));
        advice.steps(best)
                .forEach(step -> page.row(step.verb(), text(step.text()).across(4)));

        money(page, Basis.of(plan, best));
        page.charts(14, ProductionSheet.growthChart(best), CashFlowSheet.chart(Basis.of(plan, best)));

        page.heading(say("Main risks"));
        risk(page, say("Chance that a cycle loses money"), formula("chance_of_loss", Format.WHOLE_PERCENT));
        risk(
                page,
                say("Chance of missing a loan payment"),
                formula(
                        "IF({m_owed@0}>0,chance_of_missing," + page.quoted(say("no loan")) + ")",
                        Format.WHOLE_PERCENT));
        risk(
                page,
                say("Change in the fish price that brings the NPV to zero"),
                formula("switch_fish_price", Format.CHANGE));
        advice.limits().forEach(page::paragraph);
        warnings(page, CautionText.of(advice.cautions()));
    }

    static void warnings(Page page, List<Text> warnings) {
        warnings.stream().limit(MOST_RISKS).forEach(page::paragraph);
        if (warnings.size() > MOST_RISKS) {
            page.note(say("The sheet About has {0} more.", warnings.size() - MOST_RISKS));
        }
    }

    /** The page for a farm whose limits no plan meets. */
    static void addRefusal(Book book, Plan plan) {
        Advice advice = new Advice(plan);
        Page page = open(book, plan.farm(), plan.prices(), 100)
                .line(text(Advice.verdict(plan.verdict())).as(Look.BANNER))
                .paragraph(advice.reason())
                .heading(say("Limits"));
        advice.limits().forEach(page::paragraph);
    }

    static Page open(Book book, Farm farm, PriceTable prices, int... widths) {
        return book.page(say("Summary"), widths)
                .onOneSheetOfPaper()
                .title(
                        farm.name(),
                        say(
                                "Tilapia business plan: {0}, {1} m2, {2} years, in {3}",
                                farm.ponds().size() == 1
                                        ? say("1 pond")
                                        : say("{0} ponds", farm.ponds().size()),
                                Figures.whole(farm.areaM2()),
                                farm.finance().years(),
                                prices.currency()))
                .gap();
    }

    static void verdict(Page page, Text reason) {
        page.line(Entry.wording("verdict").as(Look.BANNER))
                .colourWhen(Advice.verdict(Verdict.FEASIBLE), Chart.GREEN)
                .colourWhen(Advice.verdict(Verdict.MARGINAL), 0xB7791F)
                .colourWhen(Advice.verdict(Verdict.NOT_FEASIBLE), 0xB42318)
                .paragraph(reason)
                .line(Entry.wording("IF(inputs_changed=" + page.quoted(say("yes")) + ","
                                + page.quoted(say("Inputs have changed since the run. Run Pondplan again to"
                                        + " renew the wording, the plan and the chances."))
                                + ",\"\")")
                        .as(Look.ALERT));
    }

    static void money(Page page, Basis basis) {
        page.gap()
                .row(
                        Look.HEADER,
                        text(say("Money needed")).across(3),
                        text(say("What it should earn")).across(2));
        pair(
                page,
                say("Ponds and equipment"),
                "investment",
                say("Profit a year, expected"),
                formula("annual_profit", Format.MONEY).as(Look.TOTAL));
        pair(
                page,
                say("Running costs until sales cover them"),
                "money_needed-investment",
                Text.of("  ", say("on a poor farm (1 in 10)")),
                formula("profit_poor", Format.MONEY));
        pair(
                page,
                say("Total"),
                "money_needed",
                Text.of("  ", say("on a good farm (1 in 10)")),
                formula("profit_good", Format.MONEY));
        pair(
                page,
                Text.of("  ", say("from own funds")),
                "own_funds",
                say("Net present value (NPV)"),
                formula("project_granted_npv", Format.MONEY));
        pair(
                page,
                Text.of("  ", say("from loans")),
                "{m_owed@0}",
                say("Internal rate of return (IRR)"),
                formula("project_granted_nominal_irr", Format.WHOLE_PERCENT));
        pair(
                page,
                Text.of("  ", say("from a grant")),
                "grant",
                say("Payback in years, with no grant"),
                formula("payback_years", Format.ONE_DECIMAL));

        pair(
                page,
                Text.of("  ", say("still to be found")),
                "MAX(0,money_needed-funds)",
                say("Debt-service cover, lowest year"),
                formula("lowest_cover", Format.TWO_DECIMALS));
        pair(
                page,
                say("Lowest cash in hand"),
                "lowest_cash",
                say("Break-even price, per kg"),
                formula("break_even_price", Format.PRICE));
        earning(
                page,
                basis.calendar()
                        ? say("Break-even harvest of all crops, kg")
                        : say("Break-even harvest of a cycle, kg"),
                formula("break_even_harvest", Format.WHOLE));
        if (basis.farm().finance().inflationPct() != 0) {
            earning(page, say("IRR above inflation"), formula("project_granted_irr", Format.WHOLE_PERCENT));
            earning(page, say("Discount rate"), formula("discount_rate", Format.PERCENT));
            earning(page, say("Discount rate above inflation"), formula("real_discount", Format.PERCENT));
        }
    }

    private static void earning(Page page, Text label, Entry figure) {
        page.row(List.of(text("").across(3), text(label), figure));
    }

    private static void pair(Page page, Text need, String amount, Text earning, Entry figure) {
        Look look = need.equals(say("Total")) ? Look.TOTAL : Look.PLAIN;
        page.row(List.of(
                text(need).across(2).as(look),
                formula(amount, Format.MONEY).as(look),
                text(earning).as(figure.look()),
                figure));
    }

    static void risk(Page page, Text label, Entry figure) {
        page.row(List.of(text(label).across(4), figure));
    }
}
