package org.pondplan.language;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.Locale;

/** Numbers, months and dates as the {@linkplain Language#current current language} writes them. */
public final class Numbers {
    /** Not the narrow space of the JDK's French, which many terminals and fonts lack. */
    private static final char NO_BREAK_SPACE = '\u00a0';

    private static final DateTimeFormatter DAY_FIRST = DateTimeFormatter.ofPattern("dd/MM/uuuu", Locale.ROOT);

    private Numbers() {}

    public static String whole(double value) {
        return local(String.format(Locale.ROOT, "%,d", Math.round(value)));
    }

    public static String decimals(BigDecimal value, int places) {
        return local(String.format(Locale.ROOT, "%,." + places + "f", value));
    }

    /** Every digit, with no exponent, no trailing zeros and no groups of thousands. */
    public static String plain(double value) {
        return local(forFiles(value));
    }

    /** The same with a decimal point in every language. */
    public static String forFiles(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }

    /** A number that is already written, with a percent sign. */
    public static String percent(String number) {
        return french() ? number + NO_BREAK_SPACE + "%" : number + "%";
    }

    /** Whether a noun after this number is singular: in French, anything under two is. */
    public static boolean singular(double value) {
        return french() ? Math.abs(value) < 2 : value == 1;
    }

    /** As inside a sentence; January is 1. */
    public static String month(int month) {
        return Month.of(month).getDisplayName(TextStyle.FULL, Language.current().locale());
    }

    public static String shortMonth(int month) {
        return Month.of(month)
                .getDisplayName(TextStyle.SHORT, Language.current().locale());
    }

    public static String date(LocalDate date) {
        return french() ? DAY_FIRST.format(date) : date.toString();
    }

    /** Words as the start of a sentence. */
    public static String capitalised(String words) {
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    private static String local(String english) {
        return french() ? english.replace(',', NO_BREAK_SPACE).replace('.', ',') : english;
    }

    private static boolean french() {
        return Language.current() == Language.FRENCH;
    }
}
