package org.pondplan.cli;

import static org.pondplan.language.Phrases.say;

import java.io.PrintWriter;

/** Says what Ctrl-C has left, in the language of the command that it stopped. */
final class Interruption implements AutoCloseable {
    private final Thread hook;

    /** {@code more} follows the usual words. */
    Interruption(PrintWriter err, String more) {
        String words = ("\n" + say("Stopped. No file is half written: each is as it was, or complete.") + " " + more)
                .stripTrailing();
        hook = new Thread(() -> {
            err.println(words);
            err.flush();
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException stopping) {
            // The hook is already speaking.
        }
    }
}
