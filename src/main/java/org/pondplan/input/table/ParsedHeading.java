package org.pondplan.input.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pondplan.input.text.Names;

/**
 * A heading taken apart: "pond/Area (ha)" is the stem "area" in hectares.
 *
 * @param stem folded, without a survey's group before it or a unit or remark after it
 * @param remark any brackets at its end that hold no unit
 */
record ParsedHeading(String stem, @Nullable HeadingUnit unit, String remark) {
    private static final int LONGEST = 200;
    private static final Pattern GROUP = Pattern.compile("^(?:[a-z_][\\w-]*/)+(?=\\w)");
    private static final Pattern BRACKETS = Pattern.compile("(.*?) ?[(\\[](?:in |en )?([^()\\[\\]]*)[)\\]]");
    private static final Pattern LAST_WORD = Pattern.compile("(.*?[^ _,])(?:[ _,]+(?:in |en )?|(?=[%°]))([^ _,]+)");
    private static final Pattern CHANGES_MEANING = Pattern.compile(
            ".*(?:\\d|\\b(?:per|par|thousands?|milliers?|millions?|weeks?|months?|semaines?|mois)\\b).*|.*(?:kg|g"
                    + "|ha|m2)/.*|.*/(?:kg|ha|m2).*");

    static ParsedHeading of(String text) {
        String plain =
                Names.plain(text.substring(0, Math.min(LONGEST, text.length()))).strip();
        String bare = GROUP.matcher(plain).replaceFirst("");
        // In "kg/ha" the slash is no group's.
        String name = HeadingUnit.named(bare) == null ? bare : plain;
        Matcher brackets = BRACKETS.matcher(name);
        if (brackets.matches()) {
            HeadingUnit unit = HeadingUnit.named(brackets.group(2).strip());
            return new ParsedHeading(Names.fold(brackets.group(1)), unit, unit == null ? brackets.group(2) : "");
        }
        Matcher last = LAST_WORD.matcher(name);
        HeadingUnit unit = last.matches() && !last.group(1).matches(".*[ _](?:per|par|kg)")
                ? HeadingUnit.named(last.group(2))
                : null;
        return unit == null
                ? new ParsedHeading(Names.fold(name), null, "")
                : new ParsedHeading(Names.fold(last.group(1)), unit, "");
    }

    /**
     * Whether a column in this unit, or in none, could be read from under it. "(per kg)" and "(000)" change a heading's
     * meaning.
     */
    boolean suits(@Nullable HeadingUnit wanted) {
        if (wanted != null) {
            return remark.isEmpty() && (unit == null || unit.convertsTo(wanted));
        }
        return unit == null && !CHANGES_MEANING.matcher(remark).matches();
    }
}
