package org.pondplan.farm.check;

import java.util.List;
import org.pondplan.language.Text;
import org.pondplan.language.Worded;

/** Something the user can put right. Its words name the place and the cause, and are shown as they are. */
public final class BadInputException extends RuntimeException implements Worded {
    private static final long serialVersionUID = 1L;

    private final transient List<Mistake> mistakes;

    /** The message is a {@link Text}, or a string where it is in English only. */
    public BadInputException(Object message) {
        this(List.of(Mistake.of(Text.of(message))));
    }

    public BadInputException(Object message, Throwable cause) {
        this(message);
        initCause(cause);
    }

    public BadInputException(List<Mistake> mistakes) {
        this.mistakes = List.copyOf(mistakes);
    }

    public List<Mistake> mistakes() {
        return mistakes;
    }

    /** A line for each mistake. */
    @Override
    public Text words() {
        return mistakes.stream().map(Mistake::message).collect(Text.joining("\n"));
    }

    @Override
    public String getMessage() {
        return words().english();
    }
}
