package org.pondplan.job;

import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;

/** Sets the threads of a piece of work: a parallel stream stays in the pool that starts it. */
public final class Threads {
    private Threads() {}

    public static <T> T compute(int count, Supplier<T> work) {
        ForkJoinPool pool = new ForkJoinPool(count);
        try {
            return pool.submit(work::get).join();
        } finally {
            pool.shutdown();
        }
    }
}
