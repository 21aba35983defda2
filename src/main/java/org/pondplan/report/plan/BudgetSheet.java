package org.pondplan.report.plan;

import static org.pondplan.language.Phrases.say;
import static org.pondplan.report.sheet.Entry.EMPTY;
import static org.pondplan.report.sheet.Entry.formula;
import static org.pondplan.report.sheet.Entry.quoted;
import static org.pondplan.report.sheet.Entry.simulated;
import static org.pondplan.report.sheet.Entry.text;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pondplan.economics.Budget;
import org.pondplan.economics.Heading;
import org.pondplan.economics.Line;
import org.pondplan.farm.Item;
import org.pondplan.farm.Price;
import org.pondplan.farm.PriceTable;
import org.pondplan.report.Figures;
import org.pondplan.report.sheet.Book;
import org.pondplan.report.sheet.Format;
import org.pondplan.search.Plan;

/** The enterprise budget. Each line's cells are named {@code line_N_units}, {@code _price}, {@code _paid} and so on. */
final class BudgetSheet {

    private final BudgetTable table;
    private final PriceTable prices;

    private BudgetSheet(Book book, Plan plan) {
        table = new BudgetTable(
                book,
                Basis.of(plan),
                say("Per cycle"),
                say("The whole farm in an average year. Green quantities"
                        + " are simulated: changing the pond needs a new run."));
        prices = plan.prices();
    }

    static void add(Book book, Plan plan) {
        BudgetSheet sheet = new BudgetSheet(book, plan);
        sheet.table.profit(sheet::line, say("Working capital: cash spent before the sale"), "working_capital");
        sheet.breakEven();
    }

    /** The chosen lines' terms added up. In a term, {@code #} stands for the line's name. */
    static String sum(Budget budget, Predicate<Line> which, Function<Line, String> term) {
        String sum = IntStream.range(0, budget.lines().size())
                .filter(i -> which.test(budget.lines().get(i)))
                .mapToObj(i -> term.apply(budget.lines().get(i)).replace("#", "line_" + (i + 1)))
                .collect(Collectors.joining("+"));
        return sum.isEmpty() ? "0" : sum;
    }

    static String sum(Budget budget, Heading heading, String term) {
        return sum(budget, line -> line.heading() == heading, line -> term);
    }

    static String measure(Price price) {
        return switch (price.unit().measure()) {
            case KG -> "kg";
            case PIECE -> say("fish");
            case DAY -> say("days");
            case M -> "m";
            case M2 -> say("m2");
            case HA_YEAR -> say("ha-years");
            case HA_DAY -> say("ha-days");
        };
    }

    private void breakEven() {
        table.page.gap();
        table.figure(
                say("Cycles a year"),
                formula("days_per_year/cycle_days", Format.TWO_DECIMALS).named("cycles_per_year"));
        table.figure(
                say("Break-even sales of a crop that is not lost"),
                formula("(total_costs-cycle_marketing)/((1-crop_loss_share)*(1-marketing_share))", Format.MONEY)
                        .named("break_even_sales"));
        table.figure(
                say("Average price of the fish sold, per kg"),
                formula("IF(SUM(kg_by_grade)>0,SUM(sales_lines)/SUM(kg_by_grade),0)", Format.PRICE)
                        .named("average_price"));
        table.figure(
                say("Break-even price, per kg"),
                formula(
                                "IF(SUM(kg_by_grade)>1,break_even_sales/SUM(kg_by_grade)," + quoted(say("figure|none"))
                                        + ")",
                                Format.PRICE)
                        .named("break_even_price"));
        table.figure(
                say("Break-even yield, in kg sold a cycle"),
                formula(
                                "IF(average_price>0,break_even_sales/average_price," + quoted(say("figure|none")) + ")",
                                Format.WHOLE)
                        .named("break_even_yield"));
    }

    private void line(Line line, String name) {
        Price price = line.price();
        String input = InputsSheet.nameOf(prices, price);
        String units = name + "_quantity" + (price.unit().size() == 1 ? "" : "/" + input + "_size");
        if (Line.bought(line.heading())) {
            units = price.unit().whole() ? "ROUNDUP(" + units + ",0)" : units;
            units = price.minPurchase() > 0 ? "MAX(" + units + "," + input + "_minimum)" : units;
        }
        String paid =
                price.item() == Item.LABOUR ? "1-family_share" : price.item() == Item.LAND_RENT ? "1-owned_share" : "";
        boolean sale = line.heading() == Heading.SALES;
        table.page.row(
                BudgetTable.label(line),
                simulated(line.quantity(), digits(line.quantity())).named(name + "_quantity"),
                text(measure(price)),
                formula(units, digits(line.units())).named(name + "_units"),
                text(Figures.unit(price.unit())),
                formula(
                                price.seasonal()
                                        ? "SUMPRODUCT(" + input + "_months," + InputsSheet.sharesOf(line.timing()) + ")"
                                        : input,
                                Format.forPrice(line.unitPrice()))
                        .named(name + "_price"),
                paid.isEmpty() ? EMPTY : formula(paid, Format.WHOLE_PERCENT).named(name + "_paid"),
                sale ? EMPTY : simulated(line.daysTied(), Format.WHOLE).named(name + "_days"),
                formula(name + "_units*" + name + "_price" + (paid.isEmpty() ? "" : "*" + name + "_paid"), Format.MONEY)
                        .named(name + "_cash"),
                formula(name + "_cash*cycles_per_year", Format.MONEY));
    }

    private static Format digits(double quantity) {
        return quantity < 10 ? Format.TWO_DECIMALS : quantity < 100 ? Format.ONE_DECIMAL : Format.WHOLE;
    }
}
