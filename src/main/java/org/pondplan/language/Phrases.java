package org.pondplan.language;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts a phrase into the {@linkplain Language#current current language}. A phrase is a whole sentence or label, with
 * {@code {0}}, {@code {1}} where its values go. One that has two meanings starts with a word for the one meant, and a
 * bar: {@code "verb|Feed"}.
 */
public final class Phrases {
    private static final Pattern SLOT = Pattern.compile("\\{(\\d)}");
    private static final Pattern SENSE = Pattern.compile("^[a-z]+\\|");

    private Phrases() {}

    /** Values are put in as they are, so a user's own text is never translated. Format numbers first. */
    public static String say(String english, Object... values) {
        String translated = Bundles.all(Language.current()).get(english);
        String phrase = translated != null ? translated : SENSE.matcher(english).replaceFirst("");
        return values.length == 0
                ? phrase
                : SLOT.matcher(phrase)
                        .replaceAll(slot ->
                                Matcher.quoteReplacement(String.valueOf(values[Integer.parseInt(slot.group(1))])));
    }

    /** Marks a phrase that is kept in a constant, and given to {@link #say} when its language is known. */
    public static String phrase(String english) {
        return english;
    }
}
