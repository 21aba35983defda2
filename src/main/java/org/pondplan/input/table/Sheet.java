package org.pondplan.input.table;

import static org.pondplan.language.Text.say;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pondplan.input.text.Place;

/**
 * The rows of a text file or of one worksheet, blank ones left out.
 *
 * @param name null for a text file
 * @param delimiter of a text file; {@link #NO_DELIMITER} for a worksheet
 */
record Sheet(String file, @Nullable String name, char delimiter, List<Line> lines) {
    static final char NO_DELIMITER = 0;

    Place place(Line line) {
        return name == null
                ? Place.inText(file, line.number())
                : new Place(say("{0}, sheet {1}, row {2}", file, name, line.number()), line.number());
    }

    Place place(Line line, int column) {
        return name == null || column < 0
                ? place(line)
                : new Place(
                        say("{0}, sheet {1}, cell {2}", file, name, letters(column) + line.number()), line.number());
    }

    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
