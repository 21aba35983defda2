package org.pondplan.input.table;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pondplan.input.text.WrittenDate;
import org.pondplan.input.text.WrittenNumber;

/** Settles an ambiguous number or date by the cells that can be read in only one way. */
final class Conventions {
    /** Whether some cell needs the one reading (decimal point; day first), and whether some cell needs the other. */
    private record Evidence(boolean one, boolean other) {
        static final Evidence NONE = new Evidence(false, false);

        Evidence plus(Evidence more) {
            return new Evidence(one || more.one, other || more.other);
        }
    }

    private final Headings headings;
    private final List<Line> lines;
    private final Map<Integer, Evidence> decimals = new HashMap<>();
    private final Map<Integer, Evidence> dateOrders = new HashMap<>();

    Conventions(Headings headings, List<Line> lines) {
        this.headings = headings;
        this.lines = lines;
    }

    /** Empty if nothing settles it. */
    OptionalDouble settle(WrittenNumber number, int column) {
        if (!number.ambiguous()) {
            return OptionalDouble.of(number.value());
        }
        Evidence evidence = decimalsIn(column);
        if (evidence.one() != evidence.other()) {
            return evidence.one() ? number.withPoint() : number.withComma();
        }
        return !evidence.one() && number.pointed() && writtenWithPoints() ? number.withPoint() : OptionalDouble.empty();
    }

    /** Empty if nothing settles it. */
    Optional<LocalDate> settle(WrittenDate date, int column) {
        if (!date.ambiguous()) {
            return Optional.of(date.value());
        }
        Stream<Evidence> all = texts(column)
                .flatMap(text -> WrittenDate.parse(text).stream())
                .map(other -> new Evidence(
                        other.monthFirst().isEmpty(), other.dayFirst().isEmpty()));
        Evidence evidence = dateOrders.computeIfAbsent(column, key -> all.reduce(Evidence.NONE, Evidence::plus));
        if (evidence.one() == evidence.other()) {
            return Optional.empty();
        }
        return evidence.one() ? date.dayFirst() : date.monthFirst();
    }

    /** Programs write 1.250 for a decimal, and part their cells with commas or show points in other columns. */
    private boolean writtenWithPoints() {
        IntStream columns = headings.columns().isEmpty()
                ? IntStream.range(0, headings.width())
                : headings.columns().stream().mapToInt(headings::indexOf);
        Evidence table = columns.mapToObj(this::decimalsIn).reduce(Evidence.NONE, Evidence::plus);
        return !table.other() && (table.one() || headings.sheet().delimiter() == ',');
    }

    private Evidence decimalsIn(int column) {
        Stream<Evidence> all = texts(column)
                .flatMap(text -> WrittenNumber.parse(text).stream())
                .map(number -> new Evidence(
                        number.withComma().isEmpty(), number.withPoint().isEmpty()));
        return decimals.computeIfAbsent(column, key -> all.reduce(Evidence.NONE, Evidence::plus));
    }

    /** A workbook's own numbers and dates say nothing of how its user types. */
    private Stream<String> texts(int column) {
        return lines.stream()
                .map(line -> line.cell(column))
                .filter(cell -> cell.kind() == Cell.Kind.TEXT)
                .map(Cell::text);
    }
}
