package org.pondplan.input.table;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pondplan.input.text.Names;

/** A column that a reader looks for, under its name or an alias. The heading of a required one must be there. */
public record Column(String name, boolean required, List<String> aliases) {
    public Column {
        aliases = List.copyOf(aliases);
    }

    /** The one that its name is, or ends in. */
    @Nullable
    HeadingUnit unit() {
        HeadingUnit ending = ParsedHeading.of(name).unit();
        return ending != null ? ending : HeadingUnit.named(name);
    }

    /** Whether a heading is one of its spellings, with or without a survey's prefix. */
    public boolean matches(String heading) {
        String stem = ParsedHeading.of(heading).stem();
        return spellings().map(Names::fold).anyMatch(stem::equals);
    }

    /** Its name, then its aliases. */
    Stream<String> spellings() {
        return Stream.concat(Stream.of(name), aliases.stream());
    }

    public static Column required(String name, String... aliases) {
        return new Column(name, true, List.of(aliases));
    }

    public static Column optional(String name, String... aliases) {
        return new Column(name, false, List.of(aliases));
    }
}
