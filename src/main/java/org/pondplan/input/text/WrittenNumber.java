package org.pondplan.input.text;

import static org.pondplan.language.Text.say;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pondplan.farm.check.Bounds;
import org.pondplan.language.Text;

/**
 * A number as someone wrote it, read under both conventions. At least one of them gives a value.
 *
 * @param withPoint its value if decimals follow a point
 * @param withComma its value if decimals follow a comma
 * @param sign the currency, percent sign or unit beside it, or nothing
 * @param per what follows a slash, as in {@code 80.00/Kg}, or nothing
 */
public record WrittenNumber(OptionalDouble withPoint, OptionalDouble withComma, String sign, String per) {
    private static final int LONGEST = 100;
    private static final Pattern PARTS =
            Pattern.compile("(?<outer>[-+]?) ?(?<before>(?:[\\p{L}\\p{Sc}%]+(?: CFA)?(?:(?<=\\p{L})\\.)?)?)"
                    + " ?(?<inner>[-+]?)(?<digits>[.,]?\\d(?:[\\d.,'"
                    + " ]*\\d)?\\.?)(?<exponent>(?:[eE][-+]?\\d{1,3})?)"
                    + " ?(?<after>(?:[\\p{L}\\p{Sc}%°][\\p{L}\\p{Sc} .]*[2²]?)?) ?(?:/ ?(?<per>.+))?");
    private static final Pattern POINT = convention("\\.", ",");
    private static final Pattern COMMA = convention(",", "\\.");
    private static final Pattern GROUPING = Pattern.compile("[.,' ]");

    public static Optional<WrittenNumber> parse(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        String tidy = tidy(text);
        boolean bracketed = tidy.startsWith("(") && tidy.endsWith(")");
        Matcher parts = PARTS.matcher(bracketed ? "-" + tidy.substring(1, tidy.length() - 1) : tidy);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String minus = parts.group("outer") + parts.group("inner");
        String before = parts.group("before");
        String after = parts.group("after").strip();
        if (minus.length() > 1 || (!before.isEmpty() && !after.isEmpty())) {
            return Optional.empty();
        }
        OptionalDouble withPoint = value(POINT, minus, parts);
        OptionalDouble withComma = value(COMMA, minus, parts);
        // East Africa and South Asia close a sum of money with /= or /-.
        String per = parts.group("per") == null ? "" : parts.group("per").replaceFirst("^[=-]$", "");
        return withPoint.isEmpty() && withComma.isEmpty()
                ? Optional.empty()
                : Optional.of(new WrittenNumber(withPoint, withComma, before + after, per));
    }

    /** Whether the conventions disagree, as they do on 1,250. */
    public boolean ambiguous() {
        return withPoint.isPresent() && withComma.isPresent() && !withPoint.equals(withComma);
    }

    /** The value; if it is ambiguous, the one with a decimal point. */
    public double value() {
        return withPoint.orElseGet(withComma::getAsDouble);
    }

    /** Whether an ambiguous number is written with a point, as 1.250 is. */
    public boolean pointed() {
        return Math.abs(value()) < Math.abs(withComma.orElse(0));
    }

    /** An ambiguous number read as thousands: 1,250 as 1250. */
    public double grouped() {
        return pointed() ? withComma.orElseThrow() : value();
    }

    /** An ambiguous count is in thousands. Any other number has the one reading that is allowed; empty if both are. */
    public OptionalDouble byMeaning(DoublePredicate allowed, boolean count) {
        double decimal = pointed() ? value() : withComma.orElseThrow();
        return count || (allowed.test(grouped()) && !allowed.test(decimal))
                ? OptionalDouble.of(grouped())
                : allowed.test(decimal) && !allowed.test(grouped())
                        ? OptionalDouble.of(decimal)
                        : OptionalDouble.empty();
    }

    /** How to settle an ambiguous number. */
    public Text advice() {
        double whole = grouped();
        String decimal = Bounds.plain(pointed() ? value() : withComma.orElseThrow());
        String clear = decimal.matches(".*\\.\\d{3}") ? decimal + "0" : decimal;
        return say("it could mean {0} or {1}. Write {0} or {2}", Bounds.plain(whole), decimal, clear);
    }

    /** Whether the unit written beside a number, if any, is the one that ends the key, as in "20 g" for weight_g. */
    public static boolean suits(String written, String key) {
        if (written.isEmpty()) {
            return true;
        }
        String unit = Names.fold(written);
        String ending = "";
        String[] words = key.split("[_.]", -1);
        for (int i = words.length - 1; i >= 0; i--) {
            ending = Names.fold(words[i]) + ending;
            if (!unit.isEmpty() && ending.equals(unit)) {
                return true;
            }
        }
        return false;
    }

    /** Groups are of three digits, or of two and then three as in Bangladesh and India. */
    private static Pattern convention(String decimal, String group) {
        return Pattern.compile("(?<whole>\\d*|[1-9]\\d{0,2}(?<gap>[' " + group + "])\\d{3}(?:\\k<gap>\\d{3})*"
                + "|[1-9]\\d?(?:" + (group.equals(",") ? "," : "(?!)") + "\\d{2})+,\\d{3})"
                + "(?:" + decimal + "(?<fraction>\\d*))?");
    }

    private static OptionalDouble value(Pattern convention, String minus, Matcher parts) {
        Matcher digits = convention.matcher(parts.group("digits"));
        String exponent = parts.group("exponent");
        if (!digits.matches()) {
            return OptionalDouble.empty();
        }
        String whole = GROUPING.matcher(digits.group("whole")).replaceAll("");
        String fraction = digits.group("fraction") == null ? "" : digits.group("fraction");
        boolean grouped = whole.length() < digits.group("whole").length();
        double value = Double.parseDouble(minus + whole + "." + fraction + exponent);
        // Adding zero turns -0 into 0.
        return !Double.isFinite(value) || (grouped && !exponent.isEmpty())
                ? OptionalDouble.empty()
                : OptionalDouble.of(value + 0.0);
    }

    private static String tidy(String text) {
        StringBuilder tidy = new StringBuilder();
        String trimmed = Names.trim(text);
        for (int i = 0; i < trimmed.length(); i++) {
            char c = trimmed.charAt(i);
            if (Character.isDigit(c)) {
                tidy.append(Character.digit(c, 10));
            } else if (c == '−' || c == '–') {
                tidy.append('-');
            } else if (c == '．' || c == '，') {
                tidy.append(c == '．' ? '.' : ',');
            } else if (!Character.isSpaceChar(c)) {
                tidy.append(c == '’' ? '\'' : c);
            } else if (tidy.charAt(tidy.length() - 1) != ' ') {
                tidy.append(' ');
            }
        }
        // A leading apostrophe is a spreadsheet's mark for text.
        return tidy.indexOf("'") == 0 ? tidy.substring(1) : tidy.toString();
    }
}
