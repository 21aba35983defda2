package org.pondplan.web;

import static org.pondplan.language.Text.say;

import io.javalin.http.HttpStatus;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pondplan.job.Threads;
import org.pondplan.language.Language;
import org.pondplan.search.Progress;

/** Takes jobs, runs a few at a time, and keeps the latest results. Its three limits bound the server's memory. */
final class Desk implements AutoCloseable {
    static final int MOST_RUNNING = 2;
    static final int MOST_WAITING = 6;
    private static final int MOST_KEPT = 12;

    private final int threads;
    private final ThreadPoolExecutor runners = new ThreadPoolExecutor(
            MOST_RUNNING, MOST_RUNNING, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(MOST_WAITING));
    /** Least recently asked for first. */
    private final Map<String, Ticket> tickets = new LinkedHashMap<>(16, 0.75f, true);

    Desk(int threads) {
        this.threads = threads;
    }

    synchronized Ticket accept(Function<Progress, Product> work, Language language) {
        Ticket ticket = new Ticket(language, progress -> atOnce(() -> work.apply(progress)));
        try {
            runners.execute(ticket);
        } catch (RejectedExecutionException e) {
            throw new Problems(
                    HttpStatus.SERVICE_UNAVAILABLE, say("Pondplan is busy with other plans. Try again in a moment."));
        }
        tickets.put(ticket.id(), ticket);
        tickets.values().stream()
                .filter(Ticket::over)
                .limit(Math.max(0, tickets.size() - MOST_KEPT))
                .toList()
                .forEach(old -> tickets.remove(old.id()));
        return ticket;
    }

    synchronized Ticket find(String id) {
        Ticket ticket = tickets.get(id);
        if (ticket == null) {
            throw new Problems(HttpStatus.NOT_FOUND, say("This result is no longer kept. Run it again."));
        }
        return ticket;
    }

    Ticket cancel(Ticket ticket) {
        ticket.cancel();
        runners.remove(ticket);
        return ticket;
    }

    /** For work too short to wait its turn. */
    <T> T atOnce(Supplier<T> work) {
        return Threads.compute(threads, work);
    }

    @Override
    public synchronized void close() {
        tickets.values().forEach(Ticket::cancel);
        runners.shutdownNow();
    }
}
