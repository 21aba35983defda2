package org.pondplan.search;

import java.util.SplittableRandom;

/** The seeds of a plan's three stages. Whatever scores a plan again takes the same, and so gets the same figures. */
public record Seeds(long search, long finals, long risk) {
    public static Seeds from(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return new Seeds(random.nextLong(), random.nextLong(), random.nextLong());
    }
}
