package org.pondplan.report.plan;

import static org.pondplan.language.Phrases.say;
import static org.pondplan.report.sheet.Series.amount;

import java.util.List;
import java.util.Locale;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.economics.Heading;
import org.pondplan.economics.Line;
import org.pondplan.economics.Timing;
import org.pondplan.farm.Year;
import org.pondplan.report.Figures;
import org.pondplan.report.sheet.Book;
import org.pondplan.report.sheet.Format;
import org.pondplan.report.sheet.Look;
import org.pondplan.report.sheet.Series;

/** The yearly income statement and balance sheet. */
final class StatementSheets {
    private static final List<Timing> IN_POND = List.of(Timing.STOCKING, Timing.FEEDING, Timing.REARING);

    private StatementSheets() {}

    static void add(Book book, Basis basis, BusinessPlan business) {
        income(book, basis);
        balance(book, basis, business);
    }

    private static void income(Book book, Basis basis) {
        Years years = Years.add(
                book,
                basis,
                say("Income statement"),
                say("Years differ because harvests do not fall evenly in"
                        + " them. The enterprise budget is the average year."));
        years.header("income_year").page().freeze();
        years.rows(amount("sales", say("Sales"), Years.sumOf("m_sales")).as(Look.TOTAL));
        for (Heading heading : Heading.values()) {
            if (heading != Heading.SALES) {
                years.rows(amount(heading.key(), Figures.label(heading.key()), Years.sumOf("m_" + heading.key())));
            }
        }
        years.rows(
                amount("other", say("Marketing and repairs"), Years.sumOf("m_other")),
                amount("crop_growth", say("Less: added to the crop in the ponds"), "", "{crop-}-{crop}"),
                amount("surplus", say("Operating surplus"), "{sales}-SUM({fingerlings}:{crop_growth})")
                        .as(Look.TOTAL),
                amount("depreciation", say("Depreciation"), "", "yearly_depreciation"),
                amount("interest", say("Interest on loans"), Years.sumOf("m_interest")),
                amount("before_tax", say("Profit before tax"), "{surplus}-{depreciation}-{interest}")
                        .as(Look.TOTAL),
                amount("tax", say("Tax"), "MAX(0,{before_tax})*tax_rate"),
                amount("net_profit", say("Net profit"), "{before_tax}-{tax}").as(Look.TOTAL));
        years.page().gap();
        years.rows(amount(
                "imputed",
                say("Not charged: family labour and own land"),
                "",
                "(family_labour+own_land)*cycles_per_year"));
    }

    private static void balance(Book book, Basis basis, BusinessPlan business) {
        Years years =
                Years.add(book, basis, say("Balance sheet"), say("At the end of each year, with no profit taken out."));
        years.header("balance_year").page().freeze();
        years.rows(
                amount("cash", say("Cash"), Years.endOf("m_cash")),
                amount(
                        "crop",
                        say("Crop in the ponds, at cost"),
                        BudgetSheet.sum(
                                business.budget(),
                                line -> IN_POND.contains(line.timing()),
                                line -> "#_cash*{" + (basis.calendar() ? "#_in_pond" : inPond(line.timing())) + "}")),
                amount("fixed", say("Ponds and equipment"), "{book_value}"),
                amount("assets", say("Assets"), "SUM({cash}:{fixed})").as(Look.TOTAL),
                amount("owed", say("Loans"), Years.endOf("m_owed")),
                amount("capital", say("Own funds"), "own_funds"),
                amount("granted", say("Grant"), "grant"),
                amount("retained", say("Retained profit"), "", "{retained-}+{net_profit}"),
                amount("claims", say("Loans and equity"), "SUM({owed}:{retained})")
                        .as(Look.TOTAL),
                amount("imbalance", say("Difference"), "ROUND({assets}-{claims},1)"));
        if (basis.calendar()) {
            sharesByLine(years, business);
        } else {
            sharesByTiming(years, business);
        }
    }

    private static void sharesByLine(Years years, BusinessPlan business) {
        years.page().heading(say("Share of the calendar's costs that is in the ponds"));
        List<Line> lines = business.budget().lines();
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (IN_POND.contains(line.timing())) {
                years.rows(Series.simulated(
                        "line_" + (i + 1) + "_in_pond",
                        BudgetTable.label(line),
                        year -> business.timeline().inPond(year * Year.MONTHS, line),
                        Format.WHOLE_PERCENT));
            }
        }
    }

    private static void sharesByTiming(Years years, BusinessPlan business) {
        years.page().heading(say("Share of a cycle's costs that is in the ponds"));
        for (Timing timing : IN_POND) {
            years.rows(Series.simulated(
                    inPond(timing),
                    Figures.label(timing.name().toLowerCase(Locale.ROOT)),
                    year -> business.timeline().inPond(year * Year.MONTHS, timing),
                    Format.WHOLE_PERCENT));
        }
    }

    static String inPond(Timing timing) {
        return "in_pond_" + timing.name().toLowerCase(Locale.ROOT);
    }
}
