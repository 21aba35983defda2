package org.pondplan.web;

import static org.pondplan.language.Text.say;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.pondplan.farm.BadInputException;
import org.pondplan.farm.Bounds;
import org.pondplan.farm.Mistake;
import org.pondplan.farm.Price;
import org.pondplan.farm.PriceTable;
import org.pondplan.farm.Year;
import org.pondplan.input.Bundled;
import org.pondplan.input.Source;
import org.pondplan.language.Language;
import org.pondplan.language.Text;
import org.pondplan.report.Csv;
import org.pondplan.report.PriceReport;

/** The page's grid of prices, which is a price table with a line for each row. */
final class PriceGrid {

    private static final int FIRST_LINE = 2;

    private PriceGrid() {}

    static PriceTable read(List<Map<String, String>> rows, Language language, Consumer<Text> warnings) {
        if (rows.isEmpty()) {
            throw new BadInputException(say("There are no prices. Choose a country, or open a price table."));
        }
        Csv csv = new Csv(PriceReport.COLUMNS.toArray(String[]::new));
        for (Map<String, String> row : rows) {
            csv.add(PriceReport.COLUMNS.stream()
                    .map(column -> row.getOrDefault(column, "").replaceAll("\\R", " "))
                    .toArray());
        }
        return Bundled.readPrices(
                new Source(say("Price table").in(language), csv.toString().getBytes(StandardCharsets.UTF_8)), warnings);
    }

    /** Such as {@code prices[3].price}, counting from 1 as a farm file's lists do. */
    static String field(Mistake mistake) {
        if (mistake.line() < FIRST_LINE || mistake.line() == Integer.MAX_VALUE) {
            return "prices";
        }
        if (mistake.field().equals("currency")) {
            return "currency";
        }
        return "prices[" + (mistake.line() - FIRST_LINE + 1) + "]"
                + (mistake.field().isEmpty() ? "" : "." + mistake.field());
    }

    /** A seasonal price takes a row for each month. */
    static ArrayNode rows(PriceTable table) {
        ArrayNode rows = JsonNodeFactory.instance.arrayNode();
        for (Price price : table.prices()) {
            for (int month = 1; month <= (price.seasonal() ? Year.MONTHS : 1); month++) {
                rows.addObject()
                        .put("item", price.name())
                        .put(
                                "weight_g",
                                price.item().sold() ? Bounds.plain(price.weightG()) : unlessZero(price.weightG()))
                        .put("protein_pct", unlessZero(price.proteinPct()))
                        .put("unit", price.unit().label())
                        .put("price", Bounds.plain(price.byMonth().get(month - 1)))
                        .put("currency", table.currency())
                        .put("month", price.seasonal() ? String.valueOf(month) : "")
                        .put("min_purchase", unlessZero(price.minPurchase()))
                        .put("year", Objects.toString(price.year(), ""))
                        .put("source", price.source())
                        .put("standing", price.assumed() ? "assumed" : table.example() ? "example" : "own");
            }
        }
        return rows;
    }

    private static String unlessZero(double value) {
        return value == 0 ? "" : Bounds.plain(value);
    }
}
