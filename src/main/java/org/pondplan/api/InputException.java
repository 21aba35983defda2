package org.pondplan.api;

import org.pondplan.farm.check.BadInputException;
import org.pondplan.language.Language;

/** Something in the files that the user can put right. The message has a line for each mistake, with its place. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    InputException(BadInputException cause, Language language) {
        super(language.show(cause), cause);
    }
}
