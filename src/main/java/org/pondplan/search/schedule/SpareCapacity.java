package org.pondplan.search.schedule;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What is left of the shared limits in each month. */
final class SpareCapacity {
    private static final int CASH = Rule.SHARED.indexOf(Rule.CASH_CEILING);
    private static final int MARKET = Rule.SHARED.indexOf(Rule.MARKET_KG_PER_MONTH);
    private static final int FINGERLINGS = Rule.SHARED.indexOf(Rule.FINGERLINGS_PER_MONTH);

    private final int[] limited;
    private final long[][] left;

    SpareCapacity(MonthlyLimits monthly) {
        limited = IntStream.range(0, Rule.SHARED.size())
                .filter(i -> monthly.has(Rule.SHARED.get(i)))
                .toArray();
        left = new long[Rule.SHARED.size()][monthly.months()];
        for (int i = 0; i < left.length; i++) {
            Rule rule = Rule.SHARED.get(i);
            Arrays.setAll(left[i], month -> monthly.capacity(rule, month));
        }
    }

    SpareCapacity(SpareCapacity other) {
        limited = other.limited;
        left = new long[other.left.length][];
        Arrays.setAll(left, i -> other.left[i].clone());
    }

    /** The places in {@link Rule#SHARED} of the limits that the farm has. */
    int[] limited() {
        return limited;
    }

    boolean fits(int month, Option option) {
        // Most options that fail do so at the stocking or the harvest, which is quick to see.
        int harvest = month + option.months - 1;
        if (option.soldLoad > left[MARKET][harvest]
                || option.fingerlingLoad > left[FINGERLINGS][month]
                || option.lastCashLoad > left[CASH][harvest]) {
            return false;
        }
        for (int i : limited) {
            long[] loads = option.loads[i];
            for (int age = loads.length - 1; age >= 0; age--) {
                if (loads[age] > left[i][month + age]) {
                    return false;
                }
            }
        }
        return true;
    }

    void take(int month, Option option) {
        add(month, option, -1);
    }

    void release(int month, Option option) {
        add(month, option, 1);
    }

    private void add(int month, Option option, int sign) {
        for (int i : limited) {
            for (int age = 0; age < option.months; age++) {
                left[i][month + age] += sign * option.loads[i][age];
            }
        }
    }
}
