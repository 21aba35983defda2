package org.pondplan.report.plan;

import static org.pondplan.language.Phrases.say;
import static org.pondplan.report.sheet.Entry.formula;
import static org.pondplan.report.sheet.Entry.simulated;
import static org.pondplan.report.sheet.Entry.text;

import java.util.ArrayList;
import java.util.List;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.economics.Heading;
import org.pondplan.economics.Line;
import org.pondplan.economics.Timeline;
import org.pondplan.farm.Item;
import org.pondplan.farm.Price;
import org.pondplan.report.Figures;
import org.pondplan.report.sheet.Book;
import org.pondplan.report.sheet.Entry;
import org.pondplan.report.sheet.Format;
import org.pondplan.report.sheet.Series;
import org.pondplan.search.schedule.Rule;
import org.pondplan.search.schedule.Schedule;

/** The budget of a whole calendar, under the names of {@link BudgetSheet}, and the cash flow that dates its lines. */
final class CalendarBudgetSheet {

    private final BudgetTable table;
    private final Basis basis;
    private final int months;

    private CalendarBudgetSheet(Book book, Basis basis, int months) {
        table = new BudgetTable(
                book,
                basis,
                say("Calendar"),
                say("All the crops of the calendar together. Whole bags are bought for each"
                        + " crop, and a price is the average of the months in which it is paid."));
        this.basis = basis;
        this.months = months;
    }

    static void add(Book book, Basis basis, Schedule schedule, BusinessPlan business) {
        CalendarBudgetSheet sheet =
                new CalendarBudgetSheet(book, basis, schedule.frame().months());
        sheet.table.profit(sheet::line, say("Cash spent before the sales"), "cash_spent");
        sheet.table.page.gap();
        sheet.table.figure(
                say("Calendars a year"),
                formula("days_per_year/cycle_days", Format.TWO_DECIMALS).named("cycles_per_year"));
        sheet.table.figure(
                say("Fish sold in the calendar, kg"),
                simulated(
                                schedule.crops().stream()
                                        .mapToDouble(crop -> crop.soldKg().mean())
                                        .sum(),
                                Format.WHOLE)
                        .named("harvest_kg"));
        double spent = basis.budget().workingCapital();
        sheet.table.figure(
                say("Largest share of the cash spent that is in the ponds at once"),
                simulated(spent > 0 ? schedule.most(Rule.CASH_CEILING) / spent : 0, Format.PERCENT)
                        .named("tied_share"));
        sheet.table.figure(
                say("Working capital"),
                formula("cash_spent*tied_share", Format.MONEY).named("working_capital"));
        CashFlowSheet.add(
                book,
                basis,
                business,
                line -> "{#_used}*" + (line.price().seasonal() ? "{#_month_price}" : "#_price") + "*#_paid",
                sheet.working(business.timeline()));
    }

    private List<Series> working(Timeline timeline) {
        List<Series> columns = new ArrayList<>(List.of(
                Series.amount("m_lowest", say("The same, before sales"), "{m_unfunded}-{m_sales}"),
                Series.simulated(
                        "m_calendar",
                        say("Month of the year"),
                        month -> month == 0 ? 0 : timeline.cycles().calendarMonth(month),
                        Format.WHOLE)));
        List<Line> lines = basis.budget().lines();
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            columns.add(Series.simulated(
                    "line_" + (i + 1) + "_used",
                    BudgetTable.label(line) + " (" + Figures.unit(line.price().unit()) + ")",
                    month -> line.units() * timeline.paidIn(month, line),
                    Format.ONE_DECIMAL));
            if (line.price().seasonal()) {
                columns.add(Series.of(
                        "line_" + (i + 1) + "_month_price",
                        say("Its price"),
                        "",
                        "INDEX(" + InputsSheet.nameOf(basis.prices(), line.price()) + "_months,{m_calendar})",
                        Format.TWO_DECIMALS));
            }
        }
        return columns;
    }

    private void line(Line line, String name) {
        Price price = line.price();
        String span = "@1-" + months + "]";
        String paid =
                price.item() == Item.LABOUR ? "1-family_share" : price.item() == Item.LAND_RENT ? "1-owned_share" : "1";
        table.page.row(
                BudgetTable.label(line),
                simulated(line.quantity(), Format.ONE_DECIMAL).named(name + "_quantity"),
                text(BudgetSheet.measure(price)),
                formula("SUM([" + name + "_used" + span + ")", Format.ONE_DECIMAL)
                        .named(name + "_units"),
                text(Figures.unit(price.unit())),
                formula(
                                price.seasonal()
                                        ? "SUMPRODUCT([" + name + "_used" + span + ",[" + name + "_month_price" + span
                                                + ")/" + name + "_units"
                                        : InputsSheet.nameOf(basis.prices(), price),
                                Format.forPrice(line.unitPrice()))
                        .named(name + "_price"),
                formula(paid, Format.WHOLE_PERCENT).named(name + "_paid"),
                line.heading() == Heading.SALES
                        ? Entry.EMPTY
                        : simulated(line.daysTied(), Format.WHOLE).named(name + "_days"),
                formula(name + "_units*" + name + "_price*" + name + "_paid", Format.MONEY)
                        .named(name + "_cash"),
                formula(name + "_cash*cycles_per_year", Format.MONEY));
    }
}
