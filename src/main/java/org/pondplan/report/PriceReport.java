package org.pondplan.report;

import static org.pondplan.language.Text.say;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pondplan.farm.Price;
import org.pondplan.farm.PriceTable;
import org.pondplan.farm.Year;
import org.pondplan.language.Numbers;
import org.pondplan.language.Text;

/** A price table as text, as JSON, and as a file that can be read again. */
public record PriceReport(PriceTable table) {
    public static final List<String> COLUMNS = List.of(
            "item", "weight_g", "protein_pct", "unit", "price", "currency", "month", "min_purchase", "year", "source");

    public Text text() {
        Columns columns =
                new Columns(say("Item"), table.currency(), say("Per"), say("Year"), say("Source")).withWordsIn(2, 4);
        for (Price price : table.prices()) {
            columns.add(
                    Figures.label(price),
                    amount(price),
                    price.minPurchase() > 0
                            ? say("{0}, at least {1}", Figures.unit(price.unit()), Numbers.plain(price.minPurchase()))
                            : Figures.unit(price.unit()),
                    Objects.toString(price.year(), "-"),
                    price.source().replaceAll("\\s+", " "));
        }
        return Text.of(
                table.example() ? say("{0}: example prices, to be checked locally", table.origin()) : table.origin(),
                "\n",
                columns);
    }

    public ObjectNode json() {
        return Json.object()
                .put("currency", table.currency())
                .put("example", table.example())
                .set("prices", Json.array(table.prices(), PriceReport::json));
    }

    /** The same in every language. A seasonal price takes one row for each month. */
    public String csv() {
        Csv csv = new Csv(COLUMNS.toArray(String[]::new));
        for (Price price : table.prices()) {
            for (int month = 1; month <= (price.seasonal() ? Year.MONTHS : 1); month++) {
                csv.add(
                        price.name(),
                        unlessZero(price.weightG()),
                        unlessZero(price.proteinPct()),
                        price.unit().label(),
                        price.byMonth().get(month - 1),
                        table.currency(),
                        price.seasonal() ? Figures.month(month).english() : null,
                        unlessZero(price.minPurchase()),
                        price.year(),
                        price.source());
            }
        }
        return csv.toString();
    }

    /** The price of one unit, or its lowest and highest through the year. */
    public static Text amount(Price price) {
        List<Double> months = price.byMonth();
        Text lowest = Numbers.plain(Collections.min(months));
        return price.seasonal() ? Figures.span(lowest, Numbers.plain(Collections.max(months))) : lowest;
    }

    private static JsonNode json(Price price) {
        return Json.object()
                .put("item", price.name())
                .put("weight_g", price.weightG())
                .put("protein_pct", price.proteinPct())
                .put("unit", price.unit().label())
                .<ObjectNode>set("price", Json.number(price.average()))
                .<ObjectNode>set("by_month", Json.array(price.byMonth(), Json::number))
                .put("min_purchase", price.minPurchase())
                .put("year", price.year())
                .put("source", price.source())
                .put("assumed", price.assumed());
    }

    private static @Nullable Double unlessZero(double value) {
        return value == 0 ? null : value;
    }
}
