package org.pondplan.search.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.domain.solution.ProblemFactCollectionProperty;
import org.optaplanner.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;

/** The solver's view of a farm: a slot for every pond and month, pond by pond. */
@PlanningSolution
public class Calendar {
    /** A month of the calendar, with the sales that count as one step when its income is scored. */
    record Month(int number, MonthlyLimits monthly, double salesStep) {
        // The solver hashes months in its inner loop, and a frame is slow to hash.
        @Override
        public int hashCode() {
            return number;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Month month && month.number == number;
        }
    }

    /** Fine enough to tell incomes apart, and coarse enough that their squares fit a long in any currency. */
    private static final int STEPS_IN_LARGEST_SALE = 1000;

    @PlanningEntityCollectionProperty
    List<Slot> slots = List.of();

    @ProblemFactCollectionProperty
    List<Month> months = List.of();

    @PlanningScore
    @Nullable
    HardMediumSoftLongScore score;

    /** For OptaPlanner's cloning. */
    public Calendar() {}

    /** An empty calendar. {@code menu} gives the options of a pond in a month. */
    Calendar(MonthlyLimits monthly, int ponds, BiFunction<Integer, Integer, List<Option>> menu) {
        slots = new ArrayList<>();
        for (int pond = 0; pond < ponds; pond++) {
            for (int month = 0; month < monthly.months(); month++) {
                slots.add(new Slot(monthly, pond, month, menu.apply(pond, month)));
            }
        }
        double largest = slots.stream()
                .flatMap(slot -> slot.options.stream())
                .mapToDouble(option -> option.outcome.sales())
                .max()
                .orElse(1);
        months = IntStream.range(0, monthly.months())
                .mapToObj(month -> new Month(month, monthly, largest / STEPS_IN_LARGEST_SALE))
                .toList();
    }

    MonthlyLimits monthly() {
        return months.get(0).monthly();
    }

    int ponds() {
        return slots.size() / months.size();
    }

    Slot slot(int pond, int month) {
        return slots.get(pond * months.size() + month);
    }

    /** A copy with the same crops. */
    Calendar under(MonthlyLimits monthly) {
        Calendar copy = new Calendar(monthly, ponds(), (pond, month) -> slot(pond, month).options);
        stocked().forEach(slot -> copy.slot(slot.pond, slot.month).option = slot.option);
        return copy;
    }

    List<Slot> stocked() {
        return slots.stream().filter(slot -> slot.option != null).toList();
    }

    long profit() {
        return stocked().stream().mapToLong(slot -> slot.crop().profit).sum();
    }

    /** What the crops add to the profit of a year, on the seeds that are reported. */
    double yearlyMargin() {
        return stocked().stream()
                        .mapToDouble(slot -> slot.crop().outcome.margin())
                        .sum()
                / monthly().terms().years();
    }

    /** What all the ponds take of a shared limit, month by month. */
    List<Double> use(Rule rule) {
        long[] use = new long[months.size()];
        for (Slot slot : stocked()) {
            for (int age = 0; age < slot.crop().months; age++) {
                use[slot.month + age] += slot.crop().load(rule, age);
            }
        }
        return Arrays.stream(use).mapToObj(thousandths -> thousandths / 1000.0).toList();
    }
}
