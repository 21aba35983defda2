package org.pondplan.input.table;

import static org.pondplan.language.Text.say;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pondplan.farm.check.BadInputException;
import org.pondplan.input.sheet.Cell;
import org.pondplan.input.sheet.Line;
import org.pondplan.input.sheet.Sheet;
import org.pondplan.input.sheet.SheetBuilder;
import org.pondplan.input.sheet.SizeLimit;
import org.pondplan.input.text.Encoding;
import org.pondplan.input.text.Place;
import org.pondplan.input.text.Source;

/** Reads CSV and its kin. The delimiter is the one a sep= line names, or else the one that shows the headings. */
record DelimitedText(Source source, Encoding encoding) {
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
    private static final Pattern DECLARATION = Pattern.compile("(?i)\uFEFF?\"?sep=([^\"\\r\\n])\"?[,;\\t ]*\\R");

    Sheet sheet(List<Column> columns) {
        String opening = encoding.decode(Arrays.copyOf(source.bytes(), Math.min(source.bytes().length, 400)));
        Matcher declaration = DECLARATION.matcher(opening);
        boolean declared = declaration.lookingAt();
        char delimiter = declared ? declaration.group(1).charAt(0) : likeliestDelimiter(columns);
        SheetBuilder builder = new SheetBuilder(source.name());
        parse(delimiter, Integer.MAX_VALUE, builder);
        Sheet sheet = builder.build(null, delimiter);
        sheet.lines().removeIf(line -> declared && line.number() == 1);
        return sheet;
    }

    private char likeliestDelimiter(List<Column> columns) {
        Comparator<Headings> clearer = Comparator.comparingInt(Headings::matches)
                .thenComparing(headings -> headings.matches() == 0 && headings.width() > 1)
                .thenComparingLong(Headings::linesAsWide);
        List<Headings> found = new ArrayList<>();
        for (char delimiter : DELIMITERS) {
            Sheet sample = sample(delimiter);
            // Seeking headings is slow, and a delimiter that gives too few cells cannot win.
            int widest = sample.lines().stream().mapToInt(Line::width).max().orElse(0);
            if (found.stream().allMatch(other -> other.matches() <= widest)) {
                found.add(Headings.find(sample, columns, source.picks(), heading -> false));
            }
        }
        return Collections.max(found, clearer).sheet().delimiter();
    }

    private Sheet sample(char delimiter) {
        SheetBuilder builder = new SheetBuilder(source.name());
        try {
            parse(delimiter, Headings.LINES_SEARCHED, builder);
        } catch (BadInputException e) {
            // A wrong delimiter trips over quotes. If the right one does, the full reading reports it.
        }
        return builder.build(null, delimiter);
    }

    private void parse(char delimiter, int most, SheetBuilder builder) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();

        int number = 1;
        try (RowMeter reader = new RowMeter(encoding.open(source.bytes()), builder);
                CSVParser parser = format.parse(reader)) {
            Iterator<CSVRecord> records = parser.iterator();
            while (builder.rows() < most && records.hasNext()) {
                builder.add(number, records.next().stream().map(Cell::ofText).toList());
                number = (int) parser.getCurrentLineNumber() + 1;
                reader.sinceLastRow = 0;
            }
        } catch (IOException | UncheckedIOException e) {
            throw Place.inText(source.name(), number)
                    .refusal(
                            say("a quotation mark is out of place. A cell that starts with \" must end"
                                    + " with one, and any inside it must be doubled"),
                            e);
        }
    }

    /** Stops an endless row before the parser has gathered it in memory. */
    private static final class RowMeter extends FilterReader {
        private final SheetBuilder builder;
        private long sinceLastRow;

        RowMeter(Reader in, SheetBuilder builder) {
            super(in);
            this.builder = builder;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            sinceLastRow += count;
            builder.require(sinceLastRow, SizeLimit.ROW_CHARACTERS);
            return count;
        }
    }
}
