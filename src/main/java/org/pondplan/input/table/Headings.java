package org.pondplan.input.table;

import static org.pondplan.language.Text.say;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pondplan.input.text.Findings;
import org.pondplan.input.text.Names;
import org.pondplan.input.text.WrittenNumber;
import org.pondplan.language.Text;

/** The row of headings in a sheet, and where it puts each column. */
final class Headings {
    static final int LINES_SEARCHED = 100;

    private final Sheet sheet;
    private final int position;
    private final Line line;
    private final List<Column> columns;
    private final Map<String, List<Integer>> byName = new HashMap<>();
    private final Map<Column, List<Integer>> byColumn = new HashMap<>();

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
        for (int i = 0; i < top.size(); i++) {
            Headings candidate = new Headings(sheet, i, columns);
            if (candidate.matches() > best.matches()) {
                best = candidate;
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

    /** Reports the columns that are missing, doubled or perhaps misspelt. */
    void check(List<Column> wanted, Findings findings) {
        List<String> spare = new ArrayList<>(line.filled());
        wanted.forEach(column -> spare.remove(line.cell(indexOf(column)).text()));
        for (Column column : wanted) {
            List<Integer> indexes = indexesOf(column);
            if (indexes.size() > 1) {
                Text message = say("there are {0} columns for {1}; keep or rename one", indexes.size(), column.name());
                findings.mistake(sheet.place(line, indexes.get(1)), column.name(), message, message);
            } else if (indexes.isEmpty()) {
                Text hint = spare.stream()
                        .filter(heading ->
                                Names.nearest(heading, List.of(column.name())).isPresent())
                        .findFirst()
                        .map(heading ->
                                Text.of(". ", say("Is {0} meant to be it? Rename it if so", Names.quote(heading))))
                        .orElse(Text.NONE);
                if (column.required()) {
                    Text message = Text.of(missing(column), hint);
                    findings.mistake(sheet.place(line), column.name(), message, message);
                } else if (!hint.isEmpty()) {
                    findings.warn(sheet.place(line), Text.of(say("there is no column {0}", column.name()), hint));
                }
            }
        }
    }

    static Text missing(Column column) {
        return say("the column {0} is missing", column.name());
    }

    /** A heading that gives the column's own name wins over its aliases. */
    private List<Integer> indexesOf(Column column) {
        return byColumn.computeIfAbsent(column, key -> {
            List<Integer> named = indexesOf(column.name());
            return named.isEmpty()
                    ? column.aliases().stream()
                            .flatMap(alias -> indexesOf(alias).stream())
                            .distinct()
                            .toList()
                    : named;
        });
    }

    private List<Integer> indexesOf(String name) {
        return byName.getOrDefault(Names.fold(name), List.of());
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
