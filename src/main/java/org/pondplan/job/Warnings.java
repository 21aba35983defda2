package org.pondplan.job;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Keeps warnings for the answer, so that bad input gives its one message and nothing else. */
public final class Warnings implements Consumer<String> {
    private final Set<String> heard = Collections.synchronizedSet(new LinkedHashSet<>());

    @Override
    public void accept(String warning) {
        heard.add(warning);
    }

    /** Each once, in the order heard. */
    public List<String> list() {
        return List.copyOf(heard);
    }
}
