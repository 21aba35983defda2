package org.pondplan.input.price;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.pondplan.farm.check.Bounds;
import org.pondplan.farm.price.Unit;
import org.pondplan.input.Source;
import org.pondplan.input.table.Amount;
import org.pondplan.input.table.Column;
import org.pondplan.input.table.Row;
import org.pondplan.input.table.Table;
import org.pondplan.language.Text;

/**
 * One row of a World Food Programme market file.
 *
 * @param line such as "line 7", for messages
 * @param date {@link LocalDate#MIN} if the cell is empty
 * @param type in lower case, such as "retail" or "wholesale"
 * @param price per unit; 0 if the cell is empty
 */
public record MarketQuote(
        String line,
        LocalDate date,
        String market,
        String commodity,
        String unit,
        String type,
        boolean forecast,
        String currency,
        double price) {
    private static final Column DATE = Column.required("date");
    private static final Column MARKET = Column.required("market");
    private static final Column COMMODITY = Column.required("commodity");
    private static final Column UNIT = Column.required("unit");
    private static final Column TYPE = Column.required("pricetype");
    private static final Column CURRENCY = Column.required("currency");
    private static final Column PRICE = Column.required("price");
    private static final Column FLAG = Column.optional("priceflag");

    /** Earlier dates stand for a missing one: the files have rows dated 1900. */
    private static final int FIRST_YEAR = 1950;

    public static List<MarketQuote> read(Source source, Consumer<Text> warnings) {
        return Table.read(source, List.of(DATE, MARKET, COMMODITY, UNIT, TYPE, CURRENCY, PRICE, FLAG), warnings)
                .map(MarketQuote::of);
    }

    /** The files date a month's price on its 15th, which may still be to come. */
    public boolean datedBy(YearMonth now) {
        return date.getYear() >= FIRST_YEAR && !month().isAfter(now);
    }

    public YearMonth month() {
        return YearMonth.from(date);
    }

    /** Empty if the unit is not a weight. */
    OptionalDouble pricePerKg() {
        return Units.parse(unit).stream()
                .filter(parsed -> parsed.measure() == Unit.Measure.KG)
                .mapToDouble(parsed -> price / parsed.size())
                .findFirst();
    }

    private static MarketQuote of(Row row) {
        String currency = Currencies.code(row.text(CURRENCY));
        Amount amount = row.has(PRICE) ? row.amount(PRICE, Bounds.MONEY) : new Amount(0, "", "");
        if (!Currencies.plausible(currency)) {
            row.refuse(CURRENCY, Text.of("it must be a currency's code, such as BDT"));
        } else if (!Currencies.agree(amount.sign(), currency) || !amount.per().isEmpty()) {
            row.refuse(PRICE, Text.of("it must be a plain number, in the row's currency and unit"));
        }
        return new MarketQuote(
                row.name().english(),
                row.has(DATE) ? row.date(DATE) : LocalDate.MIN,
                row.requiredText(MARKET),
                row.requiredText(COMMODITY),
                row.text(UNIT),
                row.requiredText(TYPE).toLowerCase(Locale.ROOT),
                row.text(FLAG).toLowerCase(Locale.ROOT).contains("forecast"),
                currency,
                amount.value());
    }
}
