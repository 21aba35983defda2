package org.pondplan.report.plan;

import static org.pondplan.language.Phrases.say;
import static org.pondplan.report.sheet.Series.amount;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.economics.Cycles;
import org.pondplan.economics.Heading;
import org.pondplan.economics.Line;
import org.pondplan.economics.Timeline;
import org.pondplan.economics.Timing;
import org.pondplan.farm.Item;
import org.pondplan.farm.PriceTable;
import org.pondplan.farm.Year;
import org.pondplan.language.Numbers;
import org.pondplan.report.Figures;
import org.pondplan.report.sheet.Book;
import org.pondplan.report.sheet.Chart;
import org.pondplan.report.sheet.Entry;
import org.pondplan.report.sheet.Format;
import org.pondplan.report.sheet.Look;
import org.pondplan.report.sheet.Series;

/** Every month of the plan. Working columns to the right, which are not printed, say what falls in each. */
final class CashFlowSheet {
    private static final int WORKING_WIDTH = 12;

    private CashFlowSheet() {}

    static Chart chart(Basis basis) {
        return new Chart(
                Chart.Kind.XY,
                say("Cumulative cash"),
                say("Month"),
                basis.prices().currency(),
                List.of(new Chart.Trace(say("Cash"), "month", "m_cash", Chart.BLUE)));
    }

    static void add(Book book, Basis basis, BusinessPlan business) {
        add(book, basis, business, line -> monthly(basis.prices(), line), working(business.timeline()));
    }

    /** {@code monthly} gives a line's cash in a month, from the {@code working} columns. */
    static void add(
            Book book, Basis basis, BusinessPlan business, Function<Line, String> monthly, List<Series> working) {
        Cycles cycles = business.timeline().cycles();
        List<Series> columns = new ArrayList<>(List.of(
                Series.counter("month", say("Month")),
                new Series(
                        "m_name",
                        "",
                        month -> Entry.text(
                                month == 0 ? say("Start") : Numbers.shortMonth(cycles.calendarMonth(month))))));
        for (Heading heading : Heading.values()) {
            String sum = BudgetSheet.sum(business.budget(), line -> line.heading() == heading, monthly);
            columns.add(amount(
                    "m_" + heading.key(),
                    Figures.label(heading.key()),
                    "",
                    heading == Heading.SALES ? "(" + sum + ")*(1-crop_loss_share)" : sum));
        }
        columns.addAll(List.of(
                amount(
                        "m_other",
                        say("Marketing and repairs"),
                        "",
                        "{m_sales}*marketing_share+yearly_repairs/months_per_year"),
                amount(
                        "m_bought",
                        say("Investment"),
                        month -> month == 0 || month % Year.MONTHS == 1 ? inYear("bought", month) : ""),
                amount("m_tax", say("Tax"), month -> month % Year.MONTHS == 0 ? inYear("tax", month) : ""),
                amount("m_service", say("Loan payments"), "", "{m_interest}+{m_principal}"),
                amount("m_funds", say("Loans and grant"), "{m_owed}+grant", "0"),
                amount("m_net", say("Net flow"), "{m_sales}-SUM({m_fingerlings}:{m_service})+{m_funds}"),
                amount("m_cash", say("Cash, with own funds"), "{m_unfunded}+own_funds")
                        .as(Look.TOTAL)));
        int printed = columns.size();
        columns.add(amount("m_unfunded", say("Cash without own funds"), "{m_net}", "{m_unfunded-}+{m_net}"));
        columns.addAll(working);
        int[] widths = IntStream.range(0, columns.size())
                .map(i -> i < 2 ? 7 : Math.max(Amounts.width(basis), i < printed ? 0 : WORKING_WIDTH))
                .toArray();
        book.page(say("Cash flow"), widths)
                .printing(printed)
                .title(
                        say("Cash flow"),
                        say(
                                "In {0}, at constant prices. Sales are net of the allowance for lost crops. The"
                                        + " ponds are ready when month 1 begins, and the owner takes nothing out.",
                                basis.prices().currency()))
                .down(cycles.months() + 1, columns, true);
    }

    private static String inYear(String yearly, int month) {
        return "{" + yearly + "@" + (month + Year.MONTHS - 1) / Year.MONTHS + "}";
    }

    private static String monthly(PriceTable prices, Line line) {
        Item item = line.price().item();
        String cycle = line.price().seasonal()
                ? "#_units*INDEX(" + InputsSheet.nameOf(prices, line.price()) + "_months,{m_calendar})"
                        + (item == Item.LABOUR || item == Item.LAND_RENT ? "*#_paid" : "")
                : "#_cash";
        return cycle + "*{" + key(line.timing()) + "}";
    }

    private static List<Series> working(Timeline timeline) {
        List<Series> columns = new ArrayList<>(List.of(
                amount(
                        "m_lowest",
                        say("The same, before sales"),
                        "{m_unfunded}-{m_sales}+IF({m_sales}>0,{m_fingerlings},0)"),
                Series.simulated(
                        "m_calendar",
                        say("Month of the year"),
                        month -> month == 0 ? 0 : timeline.cycles().calendarMonth(month),
                        Format.WHOLE)));
        for (Timing timing : Timing.values()) {
            columns.add(Series.simulated(
                    key(timing),
                    say("Cycles of {0}", words(timing)),
                    month -> timeline.paidIn(month, timing),
                    Format.TWO_DECIMALS));
        }
        return columns;
    }

    /** When in a cycle something is paid, as it is named inside a label. */
    static String words(Timing timing) {
        return switch (timing) {
            case STOCKING -> say("timing|stocking");
            case FEEDING -> say("timing|feeding");
            case REARING -> say("timing|rearing");
            case HARVEST -> say("timing|harvest");
            case YEAR_ROUND -> say("timing|year-round");
        };
    }

    private static String key(Timing timing) {
        return "m_" + timing.name().toLowerCase(Locale.ROOT);
    }
}
