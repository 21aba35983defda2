package org.pondplan.web;

import static org.pondplan.language.Phrases.say;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.List;
import java.util.function.Supplier;
import org.pondplan.farm.BadInputException;
import org.pondplan.report.Json;

/** What is wrong with a request, each with the field beside which the page shows it. */
final class Problems extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** {@code field} is empty for none; {@code advice} suits the field's side, and {@code message} anywhere else. */
    record Problem(String field, String advice, String message) {}

    private final transient List<Problem> all;
    private final boolean ours;

    Problems(List<Problem> all) {
        this(all, false);
    }

    private Problems(List<Problem> all, boolean ours) {
        super(null, null, false, false);
        this.all = List.copyOf(all);
        this.ours = ours;
    }

    static Problems of(String message) {
        return at("", message);
    }

    static Problems at(String field, String message) {
        return new Problems(List.of(new Problem(field, message, message)));
    }

    /** Anything but bad input is our fault, and goes to standard error too. */
    @SuppressWarnings("CatchAndPrintStackTrace")
    static Problems of(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Problems problems) {
                return problems;
            }
            if (cause instanceof BadInputException bad) {
                return whole("", bad);
            }
        }
        failure.printStackTrace();
        String message = failure instanceof OutOfMemoryError
                ? say("Pondplan ran out of memory. Try a smaller job.")
                : say("Pondplan has a fault of its own. Please report it,"
                        + " with your farm and the lines in its terminal window.");
        return new Problems(of(message).all, true);
    }

    /** Reads an upload, whose mistakes go beside the field in full, since they name their own lines. */
    static <T> T reading(String field, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (BadInputException e) {
            throw whole(field, e);
        }
    }

    private static Problems whole(String field, BadInputException bad) {
        return new Problems(String.valueOf(bad.getMessage())
                .lines()
                .map(line -> new Problem(field, line, line))
                .toList());
    }

    boolean ours() {
        return ours;
    }

    ArrayNode json() {
        return Json.array(
                all,
                problem -> Json.object()
                        .put("field", problem.field())
                        .put("advice", problem.advice())
                        .put("message", problem.message()));
    }
}
