package org.pondplan.report.plan;

import static org.pondplan.language.Phrases.say;
import static org.pondplan.report.sheet.Entry.formula;
import static org.pondplan.report.sheet.Entry.text;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.pondplan.economics.Budget;
import org.pondplan.economics.Heading;
import org.pondplan.economics.Line;
import org.pondplan.farm.Item;
import org.pondplan.report.Figures;
import org.pondplan.report.sheet.Book;
import org.pondplan.report.sheet.Entry;
import org.pondplan.report.sheet.Format;
import org.pondplan.report.sheet.Look;
import org.pondplan.report.sheet.Page;

/** The sheet Enterprise budget from its sales down to its profit, which a cycle and a calendar have in common. */
final class BudgetTable {
    private static final int COLUMNS_BEFORE_AMOUNTS = 8;

    final Page page;
    private final Budget budget;

    /** {@code period} heads the column of amounts. */
    BudgetTable(Book book, Basis basis, String period, String note) {
        int money = Amounts.widthWithCurrency(basis);
        budget = basis.budget();
        page = book.page(say("Enterprise budget"), 36, 11, 9, 11, 13, 17, 8, 8, money, money)
                .onOneSheetOfPaper()
                .title(say("Enterprise budget"), note)
                .header(
                        say("Item"),
                        say("Quantity"),
                        " ",
                        say("Units"),
                        " " + say("Unit"),
                        say("Price"),
                        say("Paid in cash"),
                        say("Days tied up"),
                        period,
                        say("Per year"))
                .freeze();
    }

    /**
     * @param row writes a line's row, naming its cells after the given name
     * @param spent the name of the cash spent before the sales
     */
    void profit(BiConsumer<Line, String> row, String spentLabel, String spent) {
        Predicate<Line> cost = line -> line.heading() != Heading.SALES;
        lines(cost.negate(), row, "sales_lines");
        total(say("Less: allowance for lost crops"), "-SUM(sales_lines)*crop_loss_share", "loss_allowance", Look.PLAIN);
        total(say("Sales"), "SUM(sales_lines)+loss_allowance", "cycle_sales", Look.TOTAL);
        lines(cost, row, "cost_lines");
        total(say("Repairs"), "yearly_repairs/cycles_per_year", "cycle_repairs", Look.PLAIN);
        total(spentLabel, "SUM(cost_lines)+cycle_repairs", spent, Look.TOTAL);
        total(say("Marketing"), "cycle_sales*marketing_share", "cycle_marketing", Look.PLAIN);
        total(say("Cash costs"), spent + "+cycle_marketing", "cash_costs", Look.TOTAL);
        total(say("Family labour, not paid in cash"), unpaid(Item.LABOUR), "family_labour", Look.PLAIN);
        total(say("Own land, not paid in cash"), unpaid(Item.LAND_RENT), "own_land", Look.PLAIN);
        total(say("Depreciation"), "yearly_depreciation/cycles_per_year", "cycle_depreciation", Look.PLAIN);
        total(
                say("Interest on working capital, borrowed or not"),
                "(" + BudgetSheet.sum(budget, cost, line -> "#_cash*#_days") + ")*interest_rate/days_per_year",
                "cycle_interest",
                Look.PLAIN);
        total(
                say("Total costs"),
                "cash_costs+family_labour+own_land+cycle_depreciation+cycle_interest",
                "total_costs",
                Look.TOTAL);
        page.row(
                Look.HEADER,
                text(say("Profit")).across(COLUMNS_BEFORE_AMOUNTS),
                formula("cycle_sales-total_costs", Format.MONEY).named("cycle_profit"),
                formula("cycle_profit*cycles_per_year", Format.MONEY).named("annual_profit"));
    }

    void figure(String label, Entry value) {
        page.row(List.of(text(label).across(COLUMNS_BEFORE_AMOUNTS), value));
    }

    static String label(Line line) {
        return line.heading() == Heading.FEED
                ? say("Feed: {0}", Figures.feed(line.price().name()))
                : say(line.label());
    }

    private String unpaid(Item item) {
        return BudgetSheet.sum(budget, line -> line.price().item() == item, line -> "#_units*#_price-#_cash");
    }

    private void lines(Predicate<Line> which, BiConsumer<Line, String> row, String name) {
        int first = page.position();
        for (int i = 0; i < budget.lines().size(); i++) {
            if (which.test(budget.lines().get(i))) {
                row.accept(budget.lines().get(i), "line_" + (i + 1));
            }
        }
        page.book().name(name, page.since(first, COLUMNS_BEFORE_AMOUNTS));
    }

    private void total(String label, String amount, String name, Look look) {
        page.row(
                look,
                text(label).across(COLUMNS_BEFORE_AMOUNTS),
                formula(amount, Format.MONEY).named(name),
                formula(name + "*cycles_per_year", Format.MONEY));
    }
}
