package org.pondplan.input.table;

import static org.pondplan.language.Text.say;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pondplan.input.text.Findings;
import org.pondplan.input.text.Names;
import org.pondplan.input.text.WrittenNumber;
import org.pondplan.language.Text;

/** The row of headings in a sheet, and where it puts each column. */
final class Headings {
    static final int LINES_SEARCHED = 100;
    private static final int MOST_NAMED = 40;

    /** A column's spellings, taken apart once for all the files: a list of sites may name a thousand price tables. */
    private record Known(
            List<String> names,
            List<String> stems,
            @Nullable HeadingUnit unit) {
        private static final Map<Column, Known> ALL = Collections.synchronizedMap(new WeakHashMap<>());

        static Known of(Column column) {
            return ALL.computeIfAbsent(column, Known::takenApart);
        }

        private static Known takenApart(Column column) {
            return new Known(
                    column.spellings().map(Names::fold).toList(),
                    column.spellings()
                            .map(name -> ParsedHeading.of(name).stem())
                            .distinct()
                            .toList(),
                    column.unit());
        }
    }

    private final Map<String, List<Integer>> byStem = new HashMap<>();
    private final Sheet sheet;
    private final int position;
    private final Line line;
    private final List<Column> columns;
    private final Map<String, List<Integer>> byName = new HashMap<>();
    private final Map<Column, List<Integer>> byColumn = new HashMap<>();
    private final Map<Column, DoubleUnaryOperator> conversions = new HashMap<>();
    private final Map<Integer, ParsedHeading> parsed = new HashMap<>();

    /** The places of the columns that a reader has looked for. */
    private final BitSet asked = new BitSet();

    private Headings(Sheet sheet, int position, List<Column> columns) {
        this.sheet = sheet;
        this.position = position;
        this.columns = columns;
        line = sheet.lines().isEmpty() ? new Line(1, List.of()) : sheet.lines().get(position);
        for (int i = 0; i < line.width(); i++) {
            String heading = line.cell(i).text();
            if (!heading.isEmpty()) {
                byName.computeIfAbsent(Names.fold(heading), name -> new ArrayList<>())
                        .add(i);
            }
        }
    }

    /** The first row that names the most columns; failing that, the first that is wide enough not to be a title. */
    static Headings find(Sheet sheet, List<Column> columns) {
        List<Line> top = top(sheet);
        int widest = top.stream().mapToInt(line -> line.filled().size()).max().orElse(0);
        int firstWide = IntStream.range(0, top.size())
                .filter(i -> top.get(i).filled().size() * 2 > widest && startsWithWord(top.get(i)))
                .findFirst()
                .orElse(0);
        Headings best = new Headings(sheet, firstWide, columns);
        int most = best.matches();
        for (int i = 0; i < top.size(); i++) {
            // Most rows hold too few words to win, and taking a row apart is slow.
            if (top.get(i).filled().stream()
                            .filter(text -> text.chars().anyMatch(Character::isLetter))
                            .count()
                    > most) {
                Headings candidate = new Headings(sheet, i, columns);
                if (candidate.matches() > most) {
                    best = candidate;
                    most = candidate.matches();
                }
            }
        }
        return best;
    }

    Sheet sheet() {
        return sheet;
    }

    Line line() {
        return line;
    }

    List<Column> columns() {
        return columns;
    }

    List<Line> body() {
        return sheet.lines()
                .subList(
                        Math.min(position + 1, sheet.lines().size()),
                        sheet.lines().size());
    }

    int width() {
        return line.width();
    }

    int matches() {
        return (int) columns.stream().filter(column -> indexOf(column) >= 0).count();
    }

    boolean complete() {
        return width() > 0 && columns.stream().noneMatch(column -> column.required() && indexOf(column) < 0);
    }

    long linesAsWide() {
        return top(sheet).stream().filter(other -> other.width() == width()).count();
    }

    /** From 0; negative if the column is not there. */
    int indexOf(Column column) {
        List<Integer> indexes = indexesOf(column);
        return indexes.isEmpty() ? -1 : indexes.get(0);
    }

    /** The same, for a reader that takes its cells. */
    int use(Column column) {
        int index = indexOf(column);
        if (index >= 0) {
            asked.set(index);
        }
        return index;
    }

    /** From the unit of the heading into that of the column. */
    Optional<DoubleUnaryOperator> conversion(Column column) {
        return indexOf(column) < 0 ? Optional.empty() : Optional.ofNullable(conversions.get(column));
    }

    /** Names the columns that hold something and that nothing has read, each with the nearest known one. */
    void nameUnused(List<Line> data, Findings findings) {
        columns.forEach(this::use);

        BitSet filled = new BitSet();
        data.forEach(row -> row.markFilled(filled));
        filled.andNot(asked);
        List<Text> unused =
                filled.stream().limit(MOST_NAMED).mapToObj(this::unused).toList();
        if (!unused.isEmpty()) {
            findings.warn(
                    sheet.place(line),
                    say(
                            "these columns are not used: {0}",
                            Text.of(Text.join(", ", unused), filled.cardinality() > MOST_NAMED ? ", ..." : "")));
        }
    }

    private Text unused(int index) {
        String heading = line.cell(index).text();
        if (heading.isEmpty()) {
            return say("column {0}, which has no heading", Sheet.letters(index));
        }
        List<Column> free =
                columns.stream().filter(column -> indexOf(column) < 0).toList();
        return Names.closest(heading, free.stream().flatMap(Column::spellings).toList())
                .flatMap(near -> free.stream()
                        .filter(column -> column.spellings().anyMatch(near::equals))
                        .findFirst())
                .map(column -> say("{0} (the nearest known is {1})", Names.quote(heading), column.name()))
                .orElse(Names.quote(heading));
    }

    /** Reports the columns that are missing or doubled, and any unit that had to be guessed. */
    void check(List<Column> wanted, Findings findings) {
        List<String> spare = new ArrayList<>(line.filled());
        wanted.forEach(column -> spare.remove(line.cell(indexOf(column)).text()));
        for (Column column : wanted) {
            List<Integer> indexes = indexesOf(column);
            if (indexes.size() > 1) {
                Text message = say("there are {0} columns for {1}; keep or rename one", indexes.size(), column.name());
                findings.mistake(sheet.place(line, indexes.get(1)), column.name(), message, message);
            } else if (indexes.isEmpty() && column.required()) {
                Text message = Text.of(
                        missing(column),
                        spare.stream()
                                .filter(heading -> Names.nearest(heading, List.of(column.name()))
                                        .isPresent())
                                .findFirst()
                                .map(heading -> Text.of(
                                        ". ",
                                        ParsedHeading.of(heading).suits(column.unit())
                                                        && ParsedHeading.of(heading)
                                                                        .unit()
                                                                == null
                                                ? say("Is {0} meant to be it? Rename it if so", Names.quote(heading))
                                                : say(
                                                        "Is {0} meant to be it? If so, give it that name, with its"
                                                                + " own unit in brackets",
                                                        Names.quote(heading))))
                                .orElse(Text.NONE));
                findings.mistake(sheet.place(line), column.name(), message, message);
            } else if (!indexes.isEmpty() && guessesUnit(column, indexes.get(0))) {
                findings.warn(
                        sheet.place(line, indexes.get(0)),
                        say(
                                "{0} gives no unit, and is read as {1}",
                                Names.quote(line.cell(indexes.get(0)).text()), column.name()));
            }
        }
    }

    private boolean guessesUnit(Column column, int index) {
        HeadingUnit unit = column.unit();
        return unit != null
                && unit != HeadingUnit.PERCENT
                && unit != HeadingUnit.CELSIUS
                && spelt(column).isEmpty()
                && parsed(index).unit() == null;
    }

    static Text missing(Column column) {
        return say("the column {0} is missing", column.name());
    }

    /**
     * The column's own name wins, then its aliases in their order, and then any of them in another unit or with a
     * prefix.
     */
    private List<Integer> indexesOf(Column column) {
        List<Integer> found = byColumn.get(column);
        if (found == null) {
            found = spelt(column);
            found = found.isEmpty() ? resembling(column) : found;
            byColumn.put(column, found);
        }
        return found;
    }

    private List<Integer> spelt(Column column) {
        return Known.of(column).names().stream()
                .map(name -> byName.getOrDefault(name, List.of()))
                .filter(indexes -> !indexes.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private List<Integer> resembling(Column column) {
        Known own = Known.of(column);
        for (String stem : own.stems()) {
            for (int index : byStem().getOrDefault(stem, List.of())) {
                ParsedHeading heading = parsed(index);
                if (heading.suits(own.unit())
                        && columns.stream().noneMatch(other -> spelt(other).contains(index))
                        && byColumn.values().stream().noneMatch(taken -> taken.contains(index))) {
                    HeadingUnit from = heading.unit();
                    HeadingUnit to = own.unit();
                    if (from != null && to != null && from != to) {
                        conversions.put(column, value -> from.in(to, value));
                    }
                    return List.of(index);
                }
            }
        }
        return List.of();
    }

    private Map<String, List<Integer>> byStem() {
        if (byStem.isEmpty()) {
            byName.values().stream()
                    .flatMap(List::stream)
                    .sorted()
                    .forEach(index -> byStem.computeIfAbsent(parsed(index).stem(), stem -> new ArrayList<>())
                            .add(index));
        }
        return byStem;
    }

    private ParsedHeading parsed(int index) {
        return parsed.computeIfAbsent(
                index, key -> ParsedHeading.of(line.cell(index).text()));
    }

    private static List<Line> top(Sheet sheet) {
        return sheet.lines().subList(0, Math.min(sheet.lines().size(), LINES_SEARCHED));
    }

    private static boolean startsWithWord(Line line) {
        return WrittenNumber.parse(line.filled().get(0))
                .filter(number -> number.sign().isEmpty())
                .isEmpty();
    }
}
