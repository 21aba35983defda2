package org.pondplan.report.sheet;

import java.util.Arrays;

/** The room that a text takes in a cell, in characters. */
final class Wrapping {
    private static final int LONGEST_WORD = 16;

    private Wrapping() {}

    /** The longest piece that must not be broken. Anything longer than a word, such as an address, may be. */
    static int longestWord(String text) {
        return Arrays.stream(text.split("[\\s-]", -1))
                .mapToInt(String::length)
                .filter(length -> length <= LONGEST_WORD)
                .max()
                .orElse(0);
    }

    /** How many lines a text takes when it is wrapped between words. */
    static int lines(String text, double width) {
        int lines = 1;
        double used = -1;
        for (String word : text.split("\\s", -1)) {
            if (used > 0 && used + 1 + word.length() > width) {
                lines++;
                used = -1;
            }
            used += 1 + word.length();
            for (; used > width; used -= width) {
                lines++;
            }
        }
        return lines;
    }
}
