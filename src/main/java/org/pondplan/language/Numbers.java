package org.pondplan.language;

import static org.pondplan.language.Text.say;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.Locale;

/** Numbers, months and dates. A language's way of writing them is in its bundle, as the phrases marked "format". */
public final class Numbers {
    private Numbers() {}

    public static Text whole(double value) {
        return local(String.format(Locale.ROOT, "%,d", Math.round(value)));
    }

    public static Text decimals(BigDecimal value, int places) {
        return local(String.format(Locale.ROOT, "%,." + places + "f", value));
    }

    /** Every digit, with no exponent, no trailing zeros and no groups of thousands. */
    public static Text plain(double value) {
        return local(forFiles(value));
    }

    /** The same with a decimal point in every language. */
    public static String forFiles(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }

    /** A number that is already written, with a percent sign. */
    public static Text percent(Text number) {
        return say("format|{0}%", number);
    }

    /** The form of a noun that follows this number. In French, anything under two is singular. */
    public static Text counted(double value, Text singular, Text plural) {
        Text rule = say("format|singular: one");
        return new Text(language -> (value == 1
                                || (Math.abs(value) < 2 && rule.in(language).endsWith("under two"))
                        ? singular
                        : plural)
                .in(language));
    }

    /** As inside a sentence; January is 1. */
    public static Text month(int month) {
        return new Text(language -> Month.of(month).getDisplayName(TextStyle.FULL, language.locale()));
    }

    public static Text shortMonth(int month) {
        return new Text(language -> Month.of(month).getDisplayName(TextStyle.SHORT, language.locale()));
    }

    public static Text date(LocalDate date) {
        return say("format|uuuu-MM-dd")
                .map(pattern ->
                        DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(date));
    }

    private static Text local(String english) {
        return say("format|1,000.5")
                .map(sample -> english.replace(',', '\0')
                        .replace('.', sample.charAt(5))
                        .replace('\0', sample.charAt(1)));
    }
}
