package org.pondplan.job;

import java.text.Normalizer;
import java.util.Locale;

/** Names for the files that a job gives. */
public final class FileNames {
    private static final int LONGEST_STEM = 60;

    private FileNames() {}

    /** The user's text with only letters, digits and hyphens, then the ending. */
    public static String of(String text, String ending) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
        String stem = plain.substring(0, Math.min(plain.length(), LONGEST_STEM))
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        return (stem.isEmpty() ? "farm" : stem) + "-" + ending;
    }
}
