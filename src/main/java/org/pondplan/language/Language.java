package org.pondplan.language;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.function.Supplier;

/**
 * A language that Pondplan speaks. It belongs to a piece of work, not to the process: a server answers in several at
 * once. Work speaks English unless it runs inside {@link #during} or in a pool from {@link #pool}.
 */
public enum Language {
    ENGLISH(Locale.ENGLISH),
    FRENCH(Locale.FRENCH);

    private static final ThreadLocal<Language> CURRENT = ThreadLocal.withInitial(() -> ENGLISH);

    @SuppressWarnings("ImmutableEnumChecker") // A locale never changes.
    private final Locale locale;

    Language(Locale locale) {
        this.locale = locale;
    }

    public static Language current() {
        return CURRENT.get();
    }

    /** From its two-letter code, in any case. */
    public static Optional<Language> of(String code) {
        return Arrays.stream(values())
                .filter(language -> language.code().equalsIgnoreCase(code))
                .findFirst();
    }

    public String code() {
        return locale.getLanguage();
    }

    /** For numbers and the names of months. */
    public Locale locale() {
        return locale;
    }

    /** Runs work on this thread in this language. Parallel work needs a {@link #pool} as well. */
    public <T> T during(Supplier<T> work) {
        Language before = current();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(before);
        }
    }

    /** Runs work on so many threads, all speaking this language, and waits for it. */
    public <T> T inParallel(int threads, Supplier<T> work) {
        ForkJoinPool pool = pool(threads);
        try {
            return pool.submit(work::get).join();
        } finally {
            pool.shutdown();
        }
    }

    /** Threads that speak this language. A parallel stream stays in the pool that starts it. */
    public ForkJoinPool pool(int threads) {
        return new ForkJoinPool(
                threads,
                pool -> new ForkJoinWorkerThread(pool) {
                    @Override
                    protected void onStart() {
                        super.onStart();
                        CURRENT.set(Language.this);
                    }
                },
                null,
                false);
    }
}
