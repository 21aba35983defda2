package org.pondplan.pond;

/** One run of a pond under one set of rules, stocked and ready for its first day. */
public interface Rules {
    Population population();

    /** Lives through one day; the day of stocking is 0. */
    void advance(int day);

    /** Lives through so many days from this one, at once if the rules can. */
    default void advance(int day, int days) {
        for (int i = 0; i < days; i++) {
            advance(day + i);
        }
    }
}
