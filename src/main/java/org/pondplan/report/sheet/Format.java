package org.pondplan.report.sheet;

import static org.pondplan.language.Text.say;

import org.pondplan.language.Language;
import org.pondplan.language.Numbers;
import org.pondplan.language.Text;

/** How a number is shown. */
public enum Format {
    GENERAL("General"),
    WHOLE("#,##0"),
    ONE_DECIMAL("#,##0.0"),
    TWO_DECIMALS("#,##0.00"),
    FOUR_DECIMALS("0.0000"),
    SCIENTIFIC("0.00E+00"),
    PERCENT("0.0%"),
    WHOLE_PERCENT("0%"),
    CHANGE("+0%;-0%;0%"),
    /** Money in a table whose title gives the currency. */
    AMOUNT("#,##0;-#,##0;\"-\""),
    MONEY("¤#,##0;-¤#,##0"),
    PRICE("¤#,##0.00;-¤#,##0.00"),
    SMALL_PRICE("¤0.000#;-¤0.000#");

    private final String pattern;

    Format(String pattern) {
        this.pattern = pattern;
    }

    /** Enough decimals to show a price in full. */
    public static Format forPrice(double price) {
        return price < 1 && Math.abs(price * 100 - Math.rint(price * 100)) > 1e-9 ? SMALL_PRICE : PRICE;
    }

    /** At least three digits of a number whose size is not known beforehand. */
    public static Format forFigure(double value) {
        double size = Math.abs(value);
        if (size >= 1e10 || (size < 0.01 && size > 0)) {
            return SCIENTIFIC;
        }
        return size == Math.rint(size) || size >= 10_000 ? WHOLE : size >= 100 ? TWO_DECIMALS : FOUR_DECIMALS;
    }

    /** Separators follow the reader's spreadsheet. The language places the currency, and any space before a %. */
    String pattern(String currency, Language language) {
        String sign = currency.replaceAll("[^\\p{L}\\p{Sc}]", "");
        boolean first = say("format|{1} {0}").in(language).startsWith("{1}");
        String spaced =
                pattern.replace("%", Numbers.percent(Text.NONE).in(language).replaceAll("\\h", "\\\\ "));
        return first
                ? spaced.replace("¤", "\"" + sign + " \"")
                : spaced.replaceAll("¤([^;]+)", "$1¤").replace("¤", "\" " + sign + "\"");
    }
}
