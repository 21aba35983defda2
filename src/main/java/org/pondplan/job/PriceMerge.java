package org.pondplan.job;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pondplan.farm.check.BadInputException;
import org.pondplan.farm.price.Price;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.language.Text;
import org.pondplan.report.PriceReport;
import org.pondplan.report.words.Figures;

/** Puts an imported price into a table, in the place of the same grade, and says what that changed. */
public final class PriceMerge {
    private static final int MOST_YEARS_APART = 1;

    private PriceMerge() {}

    public static PriceTable of(PriceTable table, Price imported, String currency, Consumer<Text> notes) {
        if (!table.currency().equals(currency)) {
            throw new BadInputException(table.origin() + ": the table is in " + table.currency()
                    + ", but the market prices are in " + currency + "; --into needs a table in " + currency);
        }
        List<Price> replaced = table.all(imported.item()).stream()
                .filter(price -> price.weightG() == imported.weightG())
                .toList();
        List<Price> kept = table.prices().stream()
                .filter(price -> !replaced.contains(price))
                .toList();
        notes.accept(Text.of(table.origin() + ": "
                + (replaced.isEmpty() ? "no row was replaced; added " : "replaced " + named(replaced) + " with ")
                + named(List.of(imported)) + "."));
        List<Price> grades =
                kept.stream().filter(price -> price.item() == imported.item()).toList();
        if (!grades.isEmpty()) {
            notes.accept(Text.of("These grades keep their prices; check that they still fit: " + named(grades) + "."));
        }
        long dated = kept.stream()
                .filter(price -> yearsApart(price, imported) > MOST_YEARS_APART)
                .count();
        if (dated > 0) {
            notes.accept(Text.of("The imported price is for " + imported.year() + ", but " + dated
                    + " of the others are more than a year from it. Old costs beside a new"
                    + " fish price make a farm look too good."));
        }
        List<Price> prices = new ArrayList<>(kept);
        prices.add(replaced.isEmpty() ? kept.size() : table.prices().indexOf(replaced.get(0)), imported);
        return new PriceTable(table.origin(), currency, prices, false);
    }

    private static int yearsApart(Price one, Price other) {
        return one.year() == null || other.year() == null ? 0 : Math.abs(one.year() - other.year());
    }

    private static String named(List<Price> prices) {
        Function<Price, Text> amount = price ->
                Text.of(PriceReport.amount(price), " per ", price.unit().label());
        Stream<Text> each = prices.stream().map(price -> Text.of(Figures.label(price), " (", amount.apply(price), ")"));
        return each.collect(Text.joining("; ")).english();
    }
}
