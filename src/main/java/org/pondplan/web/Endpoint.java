package org.pondplan.web;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.pondplan.language.Language;
import org.pondplan.report.Json;

/** Answers a call in the language that it asks for, and turns every failure into a list of problems. */
final class Endpoint {
    /** Bounds the memory that requests hold. Further ones wait, with their bodies unread. */
    private static final int MOST_AT_ONCE = 4;

    private final Semaphore turns = new Semaphore(MOST_AT_ONCE, true);

    Handler of(Consumer<Call> answer) {
        return context -> {
            Language language = Language.of(Objects.requireNonNullElse(context.queryParam("lang"), ""))
                    .orElse(Language.ENGLISH);
            turns.acquire();
            try {
                language.during(() -> answer(context, answer));
            } finally {
                turns.release();
            }
        };
    }

    static Context refuse(Context context, int status, Problems problems) {
        return context.status(status)
                .contentType(Call.JSON)
                .result(Json.object().set("problems", problems.json()).toString());
    }

    private static Context answer(Context context, Consumer<Call> answer) {
        try {
            answer.accept(new Call(context));
            return context;
        } catch (HttpResponseException e) {
            throw e;
        } catch (RuntimeException | Error e) {
            Problems problems = Problems.of(e);
            return refuse(
                    context,
                    (problems.ours() ? HttpStatus.INTERNAL_SERVER_ERROR : HttpStatus.UNPROCESSABLE_CONTENT).getCode(),
                    problems);
        }
    }
}
