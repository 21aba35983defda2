package org.pondplan.report.plan;

import static org.pondplan.language.Text.say;
import static org.pondplan.report.sheet.Entry.formula;
import static org.pondplan.report.sheet.Entry.simulated;

import org.pondplan.economics.BusinessPlan;
import org.pondplan.language.Text;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.PondBalance;
import org.pondplan.report.accounts.Amounts;
import org.pondplan.report.accounts.Basis;
import org.pondplan.report.sheet.Book;
import org.pondplan.report.sheet.Entry;
import org.pondplan.report.sheet.Format;
import org.pondplan.report.sheet.Look;
import org.pondplan.report.sheet.Page;
import org.pondplan.report.words.Advice;
import org.pondplan.report.words.LimitNames;
import org.pondplan.search.Limit;
import org.pondplan.search.Plan;
import org.pondplan.search.Recommendation;

/** The same figures by two routes, and the plan against the farm's limits. */
final class ChecksSheet {
    private static final Entry ZERO = Entry.number(0, Format.WHOLE);

    private ChecksSheet() {}

    static void add(Book book, Plan plan, Recommendation best) {
        Page page = open(book, Basis.of(plan, best));
        fish(page, plan, best);
        againstTheRun(page, best.business());
        limits(page, plan, best);
    }

    static void add(Book book, Basis basis) {
        againstTheRun(open(book, basis), basis.business());
    }

    private static Page open(Book book, Basis basis) {
        int width = Amounts.width(basis) + 3;
        Page page = book.page(say("Checks"), 56, width, width, 12)
                .title(say("Checks"), say("Each figure is reached by two routes, which must agree."));

        page.heading(say("Arithmetic")).header(say("Check"), say("One route"), say("The other"), say("Result"));

        check(
                page,
                "balance",
                say("Years in which the balance sheet is out"),
                formula("COUNTIF([imbalance],\">0\")+COUNTIF([imbalance],\"<0\")", Format.WHOLE),
                ZERO,
                "#_1=#_2");
        equal(
                page,
                "cash",
                say("Closing cash: month by month, and from the yearly accounts"),
                money("{m_cash@last}"),
                money("funds+SUM([surplus])-{crop@last}-SUM([service])-SUM([tax])-SUM([bought])+{drawn@last}"));
        equal(
                page,
                "ledger",
                say("Closing cash: month by month, and sale by sale"),
                money("{m_cash@last}"),
                money("{l_cash@last}"));
        equal(
                page,
                "loans",
                say("Loans: drawn, and repaid or still owed"),
                money("investment_loan+working_loan"),
                money("SUM([m_principal])+{m_owed@last}"));
        return page;
    }

    private static void fish(Page page, Plan plan, Recommendation best) {
        Harvest harvest = best.candidate().harvest();
        PondBalance balance = harvest.balance();
        double areaHa = plan.farm().areaHa();
        check(
                page,
                "fish",
                say("Fish: stocked and born, and harvested, dead or eaten"),
                simulated(
                        (balance.tilapiaStocked().count()
                                        + balance.predatorsStocked().count()
                                        + balance.born())
                                * areaHa,
                        Format.WHOLE),
                simulated(
                        (harvest.all().count()
                                        + balance.died()
                                        + balance.eaten().count())
                                * areaHa,
                        Format.WHOLE),
                "ABS(#_1/#_2-1)<tolerance*tolerance");
    }

    private static void againstTheRun(Page page, BusinessPlan business) {
        page.heading(say("This workbook against the run"))
                .note(say("These differ once you change an input, which is no fault."))
                .header(say("Figure"), say("Now"), say("In the run"), say("Result"));
        same(
                page,
                "profit",
                say("Profit a year"),
                "annual_profit",
                business.budget().annualProfit());
        same(
                page,
                "value",
                say("Net present value"),
                "project_granted_npv",
                business.appraisal().npv());
        same(
                page,
                "equity",
                say("Net present value of the owner's equity, with the grant"),
                "equity_granted_npv",
                business.appraisal()
                        .equity(true)
                        .presentValue(business.appraisal().rate()));
        same(page, "funds", say("Own funds"), "own_funds", business.ownFunds());
        page.row(
                say("Inputs have changed"),
                Entry.EMPTY,
                Entry.EMPTY,
                formula(
                                "IF(AND(run_profit=" + page.quoted(say("same")) + ",run_value="
                                        + page.quoted(say("same"))
                                        + ",run_equity=" + page.quoted(say("same")) + ",run_funds="
                                        + page.quoted(say("same"))
                                        + ")," + page.quoted(say("no")) + "," + page.quoted(say("yes")) + ")",
                                Format.GENERAL)
                        .named("inputs_changed"));
    }

    private static void limits(Page page, Plan plan, Recommendation best) {
        page.heading(say("Limits")).header(say("Limit"), say("The plan"), say("Allowed"), say("Result"));

        for (Limit limit : Limit.values()) {
            Number allowed = limit.on(plan.farm());
            if (allowed != null) {
                Entry reached = limit == Limit.WORKING_CAPITAL
                        ? money("working_capital")
                        : simulated(limit.reached(plan.farm(), best.candidate()), Format.WHOLE);
                check(
                        page,
                        limit.key(),
                        say(
                                "unit|{0}, in {1}",
                                LimitNames.of(limit).capitalised(),
                                new Advice(plan).unit(limit).map(String::strip)),
                        reached,
                        simulated(allowed.doubleValue(), Format.WHOLE),
                        limit == Limit.MIN_FISH_WEIGHT_G ? "#_1>=#_2" : "#_1<=#_2");
            }
        }
    }

    private static Entry money(String formula) {
        return formula(formula, Format.WHOLE);
    }

    private static void equal(Page page, String key, Text label, Entry one, Entry other) {
        check(page, key, label, one, other, "ABS(#_1-#_2)<tolerance");
    }

    private static void same(Page page, String key, Text label, String now, double run) {
        compare(
                page,
                "run_" + key,
                label,
                money(now),
                simulated(run, Format.WHOLE),
                "IF(ABS(#_1-#_2)<tolerance," + page.quoted(say("same")) + "," + page.quoted(say("changed")) + ")");
    }

    private static void check(Page page, String key, Text label, Entry one, Entry other, String condition) {
        compare(
                page,
                "check_" + key,
                label,
                one,
                other,
                "IF(" + condition + ",\"OK\"," + page.quoted(say("FAILS")) + ")");
    }

    /** In the result, {@code #_1} and {@code #_2} are the two figures. */
    private static void compare(Page page, String name, Text label, Entry one, Entry other, String result) {
        page.row(
                label,
                one.named(name + "_1"),
                other.named(name + "_2"),
                formula(result.replace("#", name), Format.GENERAL).named(name).as(Look.TOTAL));
    }
}
