package org.pondplan.web;

import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.pondplan.language.Language;

/** Answers a call, and turns every failure into a list of problems. */
final class Endpoint {
    /** Bounds the memory that requests hold. Further ones wait, with their bodies unread. */
    private static final int MOST_AT_ONCE = 4;

    private final Semaphore turns = new Semaphore(MOST_AT_ONCE, true);

    Handler of(Consumer<Call> answer) {
        return context -> {
            Call call = Call.of(context, Language.ENGLISH);
            turns.acquire();
            try {
                answer.accept(call);
            } catch (HttpResponseException e) {
                throw e;
            } catch (RuntimeException | Error e) {
                call.refuse(Problems.of(e));
            } finally {
                turns.release();
            }
        };
    }
}
