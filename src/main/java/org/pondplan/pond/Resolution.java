package org.pondplan.pond;

import org.pondplan.farm.term.AreaUnit;

/** How many fish a run follows. Results are per hectare either way. */
public sealed interface Resolution {
    double areaM2();

    /** The most days that are lived through at once. */
    default int stepDays() {
        return 1;
    }

    /** Every fish in a pond of this area. */
    record EveryFish(double areaM2) implements Resolution {}

    /**
     * A hectare, in which each stocked group is represented by {@code entries} fish: a power of two. Steps of several
     * days are for choosing among candidates: a plan's own figures never come from them.
     */
    record Sample(int entries, int stepDays) implements Resolution {
        public Sample(int entries) {
            this(entries, 1);
        }

        public Sample {
            if (stepDays < 1) {
                throw new IllegalArgumentException("A step needs at least a day: " + stepDays);
            }
            if (entries < 4 || Integer.bitCount(entries) != 1) {
                throw new IllegalArgumentException("A sample needs a power of two, from 4: " + entries);
            }
        }

        @Override
        public double areaM2() {
            return AreaUnit.M2_PER_HA;
        }

        /** In long steps, a group that is a small share of the stock has fewer entries. */
        int entriesOf(double share) {
            return stepDays == 1
                    ? entries
                    : Math.max(4, Math.min(entries, Integer.highestOneBit((int) (3 * share * entries))));
        }
    }
}
