package org.pondplan.farm;

import java.util.List;
import java.util.stream.Collectors;

/** Something the user can put right. The message names the place and the cause, and is shown as it is. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Mistake> mistakes;

    public BadInputException(String message) {
        this(List.of(Mistake.of(message)));
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
        mistakes = List.of(Mistake.of(message));
    }

    /** The message has a line for each mistake. */
    public BadInputException(List<Mistake> mistakes) {
        super(mistakes.stream().map(Mistake::message).collect(Collectors.joining("\n")));
        this.mistakes = List.copyOf(mistakes);
    }

    public List<Mistake> mistakes() {
        return mistakes;
    }
}
