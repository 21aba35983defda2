package org.pondplan.search.schedule;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best run of crops for one pond in the room that the others leave. A pond's crops share no month, so dynamic
 * programming from the last month back is exact.
 */
final class Sequences {
    /** What a crop stocked in a month is taken to be worth: at most a hundredth more than its profit. */
    interface Worth {
        Worth PROFIT = (month, option) -> (double) option.profit;

        double of(int month, Option option);
    }

    private final int months;
    private final MonthlyLimits monthly;
    private final SpareCapacity whole;
    private final List<List<Option>> allowed;

    /** The same, in groups that keep the pond equally long, each with its most profitable first. */
    private final List<Option[][]> groups;

    /** The months that each group takes. */
    private final int[][] taken;

    Sequences(Calendar calendar) {
        monthly = calendar.monthly();
        months = monthly.months();
        whole = new SpareCapacity(monthly);

        allowed = calendar.slots.stream()
                .map(slot -> slot.options.stream()
                        .filter(option -> monthly.broken(slot.month, option).isEmpty())
                        .toList())
                .toList();
        groups = IntStream.range(0, allowed.size())
                .mapToObj(slot -> allowed.get(slot).stream()
                        .sorted(Comparator.comparingLong(option -> -option.profit))
                        .collect(Collectors.groupingBy(
                                option -> monthly.monthsTaken(slot % months, option),
                                TreeMap::new,
                                Collectors.toList()))
                        .values()
                        .stream()
                        .map(group -> group.toArray(Option[]::new))
                        .toArray(Option[][]::new))
                .toList();
        taken = IntStream.range(0, groups.size())
                .mapToObj(slot -> Arrays.stream(groups.get(slot))
                        .mapToInt(group -> monthly.monthsTaken(slot % months, group[0]))
                        .toArray())
                .toArray(int[][]::new);
    }

    SpareCapacity emptyFarm() {
        return new SpareCapacity(whole);
    }

    List<Option> allowed(int pond, int month) {
        return allowed.get(pond * months + month);
    }

    /** The option to stock in each month, or null. It takes its share of the room. */
    @Nullable
    Option[] fill(int pond, SpareCapacity capacity, Worth worth) {
        double[] best = new double[months + 1];
        @Nullable Option[] first = new Option[months];
        for (int month = months - 1; month >= 0; month--) {
            best[month] = best[month + 1];
            int slot = pond * months + month;
            for (int length = 0; length < taken[slot].length; length++) {
                Option[] group = groups.get(slot)[length];
                double after = best[month + taken[slot][length]];
                for (int i = 0; i < group.length && group[i].profit + 1 + after >= best[month]; i++) {
                    double total = worth.of(month, group[i]) + after;
                    if (total >= best[month] && capacity.fits(month, group[i])) {
                        best[month] = total;
                        first[month] = group[i];
                    }
                }
            }
        }
        @Nullable Option[] crops = new Option[months];
        int month = 0;
        while (month < months) {
            Option option = first[month];
            crops[month] = option;
            if (option != null) {
                capacity.take(month, option);
            }
            month += option == null ? 1 : monthly.monthsTaken(month, option);
        }
        return crops;
    }
}
