package org.pondplan.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A table in plain text: the first column to the left, the others to the right. */
public final class Columns {
    private final List<List<String>> rows = new ArrayList<>();
    private final Set<Integer> words = new HashSet<>(Set.of(0));

    public Columns(String... header) {
        add(header);
    }

    /** The line over a table, after an empty one. */
    public static String heading(String words) {
        return "\n" + words + "\n";
    }

    /** Sets further columns to the left. */
    public Columns withWordsIn(Integer... columns) {
        words.addAll(List.of(columns));
        return this;
    }

    public Columns add(String... cells) {
        rows.add(List.of(cells));
        return this;
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.get(0).size()];
        rows.forEach(row ->
                Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                line.append("  ").append(words.contains(i) ? row.get(i) + padding : padding + row.get(i));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
