package org.pondplan.report.starter;

import static org.pondplan.language.Text.say;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.pondplan.farm.Price;
import org.pondplan.farm.PriceTable;
import org.pondplan.farm.Year;
import org.pondplan.language.Numbers;
import org.pondplan.language.Text;
import org.pondplan.report.sheet.Book;
import org.pondplan.report.sheet.Entry;
import org.pondplan.report.sheet.Format;
import org.pondplan.report.sheet.Look;
import org.pondplan.report.sheet.Page;

/** A price table as a sheet to edit. */
final class PriceSheet {
    private static final int SPARE_ROWS = 6;
    private static final int[] WIDTHS = {26, 10, 12, 14, 12, 10, 12, 14, 7, 80};

    private PriceSheet() {}

    static void write(Book book, PriceTable table) {
        Page page = book.page(say("starter|Prices"), WIDTHS);
        page.title(
                say("starter|Your prices"),
                say("Put in local prices, one to a row. weight_g is the smallest fish sold at that"
                        + " price, or the size of a fingerling. A feed needs its protein_pct. A row with a"
                        + " month replaces the usual price in that month."));
        page.header(
                        "item",
                        "weight_g",
                        "protein_pct",
                        " unit",
                        "price",
                        " currency",
                        " month",
                        "min_purchase",
                        "year",
                        " source")
                .freeze();
        for (Price price : table.prices()) {
            List<Double> byMonth = price.byMonth();
            double usual =
                    Collections.max(byMonth, Comparator.comparingInt(one -> Collections.frequency(byMonth, one)));
            row(page, price, usual, table.currency(), Text.NONE);
            for (int month = 1; month <= Year.MONTHS; month++) {
                double own = byMonth.get(month - 1);
                if (own != usual) {
                    row(page, price, own, table.currency(), Numbers.month(month));
                }
            }
        }
        for (int i = 0; i < SPARE_ROWS; i++) {
            page.row(Collections.nCopies(WIDTHS.length, FarmBook.typed("")));
        }
    }

    private static void row(Page page, Price price, double amount, String currency, Text month) {
        page.row(List.of(
                FarmBook.typed(price.name()),
                unlessZero(price.weightG()),
                unlessZero(price.proteinPct()),
                FarmBook.typed(price.unit().label()),
                Entry.input(amount, Format.GENERAL),
                FarmBook.typed(currency),
                Entry.text(month).as(Look.INPUT),
                unlessZero(price.minPurchase()),
                unlessZero(Objects.requireNonNullElse(price.year(), 0)),
                FarmBook.typed(price.source())));
    }

    private static Entry unlessZero(double value) {
        return Entry.input(value == 0 ? Double.NaN : value, Format.GENERAL);
    }
}
