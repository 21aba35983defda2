package org.pondplan.report;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pondplan.farm.check.Bounds;
import org.pondplan.language.Language;

/** A table as comma-separated text, in which a spreadsheet finds no formula. */
public final class Csv {
    private static final Pattern FORMULA = Pattern.compile("[\\s\\h\\p{Cc}\\p{Cf}]*[-=+@＝＋－＠]");

    /** Spreadsheets in many countries split at semicolons, which would start a new cell inside unquoted text. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"\\t\\r\\n]");

    private final StringBuilder text = new StringBuilder();

    public Csv(String... headings) {
        add((Object[]) headings);
    }

    /** A number is written in full, null as an empty cell, and anything else as text. */
    public Csv add(@Nullable Object... cells) {
        text.append(Arrays.stream(cells).map(Csv::cell).collect(Collectors.joining(",", "", "\n")));
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Number number) {
            return Bounds.plain(number.doubleValue());
        }
        String words = value == null ? "" : Language.ENGLISH.show(value);
        // A tab rather than an apostrophe: readers trim it, so the cell reads back unchanged.
        String guarded = FORMULA.matcher(words).lookingAt() ? "\t" + words : words;
        return NEEDS_QUOTES.matcher(guarded).find() ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded;
    }
}
