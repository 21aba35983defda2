package org.pondplan.input.price;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pondplan.farm.check.BadInputException;
import org.pondplan.farm.check.Bounds;
import org.pondplan.input.Source;
import org.pondplan.input.table.Amount;
import org.pondplan.input.table.Column;
import org.pondplan.input.table.Row;
import org.pondplan.input.table.Table;
import org.pondplan.input.text.Months;
import org.pondplan.input.text.Names;
import org.pondplan.language.Text;

/**
 * The prices in a market export: a row for each price, as WFP and FEWS NET have; a column for each type of price, as
 * KAMIS has; or a column for each month.
 *
 * @param publisher whose layout it has, such as "KAMIS "; empty if it is nobody's in particular
 */
public record MarketFile(List<MarketQuote> quotes, String publisher) {
    private static final Column DATE = Column.optional("date", "period_date", "period", "month", "mois");
    private static final Column MARKET =
            Column.optional("market", "marché", "geolocation", "location", "region", "région");
    private static final Column COMMODITY = Column.required("commodity", "product", "produit", "item", "species");
    private static final Column FORM = Column.optional("classification");
    private static final Column UNIT = Column.optional("unit", "unité");
    private static final Column TYPE = Column.optional("pricetype", "type", "type_de_prix");
    private static final Column CURRENCY = Column.optional("currency", "devise");
    private static final Column PRICE = Column.optional("price", "value", "prix");
    private static final Column FLAG = Column.optional("priceflag");
    private static final Column YEAR = Column.optional("year", "année");
    private static final List<Column> TYPES = List.of(
            Column.optional(MarketSample.RETAIL, "retail_price", "détail"),
            Column.optional("wholesale", "wholesale_price", "gros"),
            Column.optional("farmgate", "farm_gate_price"));

    private static final Pattern MONTH = Pattern.compile("(\\d{4})(?:[-/._ ]+|m)(\\w+)|(\\w+)[-/._, ]+(\\d{4})");

    /** What the user says of a file that does not: null where they have not said. */
    public record Given(@Nullable String currency, @Nullable String unit) {}

    public static MarketFile read(Source source, Given given, Consumer<Text> warnings) {
        Table table = Table.read(
                source,
                Stream.concat(
                                Stream.of(DATE, MARKET, COMMODITY, FORM, UNIT, TYPE, CURRENCY, PRICE, FLAG, YEAR),
                                TYPES.stream())
                        .toList(),
                warnings);
        boolean dated = table.has(DATE) && (table.has(PRICE) || TYPES.stream().anyMatch(table::has));
        List<Column> months = dated
                ? List.of()
                : table.otherColumns().stream()
                        .filter(column -> month(column.name()).isPresent()
                                || (table.has(YEAR)
                                        && Months.parse(column.name()).isPresent()))
                        .toList();
        if (!dated && months.isEmpty()) {
            throw new BadInputException(source.name() + ": the column " + (table.has(DATE) ? "price" : "date")
                    + " is missing. Give date and price, or a column for each month, such as 2026 January");
        }
        if (!table.has(CURRENCY) && given.currency() == null) {
            throw new BadInputException(
                    source.name() + ": the file does not say its currency; give --currency, such as KES");
        }
        List<Column> prices = !dated
                ? months
                : table.has(PRICE)
                        ? List.of(PRICE)
                        : TYPES.stream().filter(table::has).toList();
        List<MarketQuote> quotes = table
                .map(row -> prices.stream()
                        .map(column -> quote(row, column, dated ? date(row) : date(row, column), given))
                        .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
        if (quotes.stream().allMatch(quote -> quote.unit().isEmpty())) {
            throw new BadInputException(
                    source.name() + ": the file does not say what its prices are for; give --unit, such as kg");
        }
        return new MarketFile(quotes, publisher(name -> table.has(Column.optional(name))));
    }

    private static String publisher(Predicate<String> has) {
        if (Stream.of("admin1", "priceflag", "usdprice").allMatch(has)) {
            return "World Food Programme ";
        }
        if (Stream.of("wholesale", "retail", "supply_volume", "county").allMatch(has)) {
            return "KAMIS ";
        }
        return Stream.of("period_date", "product", "value").allMatch(has) ? "FEWS NET " : "";
    }

    private static MarketQuote quote(Row row, Column column, LocalDate date, Given given) {
        String currency = Currencies.code(
                row.has(CURRENCY) ? row.text(CURRENCY) : Objects.requireNonNullElse(given.currency(), ""));
        Amount amount = row.has(column) ? row.amount(column, Bounds.MONEY) : new Amount(0, "", "");
        String unit = row.has(UNIT)
                ? row.text(UNIT)
                : !amount.per().isEmpty() ? amount.per() : Objects.requireNonNullElse(given.unit(), "");
        if (!Currencies.plausible(currency)) {
            row.refuse(CURRENCY, Text.of("it must be a currency's code, such as BDT"));
        } else if (!Currencies.agree(amount.sign(), currency)
                || !(amount.per().isEmpty() || Units.parse(amount.per()).equals(Units.parse(unit)))) {
            row.refuse(column, Text.of("it must be a plain number, in the row's currency and unit"));
        }
        String type = TYPES.contains(column)
                ? column.name()
                : row.offers(TYPE) ? row.requiredText(TYPE).toLowerCase(Locale.ROOT) : "market";
        // Statistics offices indent a region under its country with dots.
        String market = row.offers(MARKET) ? row.requiredText(MARKET).replaceFirst("^\\.+", "") : "the file's market";
        String commodity = row.requiredText(COMMODITY) + (row.has(FORM) ? " (" + row.text(FORM) + ")" : "");
        return new MarketQuote(
                row.name().english(),
                date,
                market,
                commodity,
                unit,
                type,
                row.text(FLAG).toLowerCase(Locale.ROOT).contains("forecast"),
                currency,
                amount.value());
    }

    private static LocalDate date(Row row) {
        if (row.has(YEAR) && Months.parse(row.text(DATE)).isPresent()) {
            return inYear(row, row.text(DATE));
        }
        return !row.has(DATE) ? LocalDate.MIN : month(row.text(DATE)).orElseGet(() -> row.date(DATE));
    }

    private static LocalDate date(Row row, Column month) {
        return month(month.name()).orElseGet(() -> inYear(row, month.name()));
    }

    private static LocalDate inYear(Row row, String month) {
        return LocalDate.of(
                row.whole(YEAR, new Bounds(1900, 2200)), Months.parse(month).orElseThrow(), 1);
    }

    /**
     * Such as "2026 January", "Jan-2026" or "2026M01"; a spreadsheet may have made it the date of the month's first
     * day.
     */
    private static Optional<LocalDate> month(String text) {
        Matcher parts = MONTH.matcher(Names.plain(Names.brief(text)).replaceFirst("^(\\d{4}-\\d\\d)-01$", "$1"));
        if (!parts.matches()) {
            return Optional.empty();
        }
        boolean yearFirst = parts.group(1) != null;
        int year = Integer.parseInt(parts.group(yearFirst ? 1 : 4));
        return Months.parse(parts.group(yearFirst ? 2 : 3)).stream()
                .mapToObj(month -> LocalDate.of(year, month, 1))
                .findFirst();
    }
}
