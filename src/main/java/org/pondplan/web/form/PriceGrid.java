package org.pondplan.web.form;

import static org.pondplan.language.Text.say;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pondplan.farm.Keyed;
import org.pondplan.farm.check.BadInputException;
import org.pondplan.farm.check.Bounds;
import org.pondplan.farm.check.Mistake;
import org.pondplan.farm.price.Price;
import org.pondplan.farm.price.PriceColumn;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.input.Bundled;
import org.pondplan.input.Source;
import org.pondplan.language.Language;
import org.pondplan.language.Text;
import org.pondplan.report.Csv;

/** The page's grid of prices, which is a price table with a line for each row. */
final class PriceGrid {

    private static final int FIRST_LINE = 2;

    private PriceGrid() {}

    static PriceTable read(List<Map<String, String>> rows, Language language, Consumer<Text> warnings) {
        if (rows.stream().allMatch(row -> row.getOrDefault("price", "").isBlank())) {
            throw new BadInputException(
                    say("There are no prices. Type them in, choose a country, or open a price table."));
        }
        Csv csv = new Csv(Stream.of(PriceColumn.values()).map(Keyed::key).toArray(String[]::new));
        // A row with no price is plain to see on the page, so it becomes an empty line and gets no warning.
        for (Map<String, String> typed : rows) {
            Map<String, String> row = typed.getOrDefault("price", "").isBlank() ? Map.of() : typed;
            csv.add(Stream.of(PriceColumn.values())
                    .map(column -> row.getOrDefault(column.key(), "").replaceAll("\\R", " "))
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
            price.rows().forEach(month -> {
                ObjectNode row = rows.addObject();
                for (PriceColumn column : PriceColumn.values()) {
                    Object cell = column == PriceColumn.MONTH && month > 0
                            ? Integer.valueOf(month)
                            : column.of(price, table.currency(), month);
                    String empty =
                            column == PriceColumn.WEIGHT_G && price.item().sold() ? "0" : "";
                    row.put(
                            column.key(),
                            cell instanceof Number number
                                    ? Bounds.plain(number.doubleValue())
                                    : Objects.toString(cell, empty));
                }
                row.put("standing", price.assumed() ? "assumed" : table.example() ? "example" : "own");
            });
        }
        return rows;
    }
}
