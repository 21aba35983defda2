package org.pondplan.cli;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * On Windows, Java reads its arguments in the computer's code page, and any letter outside it becomes a question mark.
 * The environment keeps every letter, so the launcher passes the arguments there too.
 */
final class WindowsArguments {
    static final String VARIABLE = "PONDPLAN_ARGUMENTS";

    private static final Pattern ARGUMENT = Pattern.compile("(?:\"[^\"]*\"?|[^\\s\"])++");

    private WindowsArguments() {}

    /**
     * The arguments, with each one that has letters beyond ASCII taken from the launcher's line if the two agree in
     * number.
     */
    static String[] restored(String[] args, @Nullable String line) {
        List<String> whole = ARGUMENT.matcher(Objects.requireNonNullElse(line, ""))
                .results()
                .map(one -> one.group().replace("\"", ""))
                .toList();
        return IntStream.range(0, args.length)
                .mapToObj(
                        i -> whole.size() == args.length && whole.get(i).chars().anyMatch(c -> c > '~')
                                ? whole.get(i)
                                : args[i])
                .toArray(String[]::new);
    }

    static boolean garbled(String[] args) {
        return Stream.of(args).anyMatch(arg -> arg.contains("??"));
    }
}
