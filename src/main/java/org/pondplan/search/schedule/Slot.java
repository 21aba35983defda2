package org.pondplan.search.schedule;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.domain.variable.PlanningVariable;

/** The first day of one month in one pond, on which the solver stocks one of the options, or nothing. */
@PlanningEntity
public class Slot {
    @SuppressWarnings("NullAway.Init")
    MonthlyLimits monthly;

    int pond;
    int month;

    @ValueRangeProvider(id = "options")
    List<Option> options = List.of();

    @PlanningVariable(valueRangeProviderRefs = "options", nullable = true)
    @Nullable
    Option option;

    /** For OptaPlanner's cloning. */
    public Slot() {}

    Slot(MonthlyLimits monthly, int pond, int month, List<Option> options) {
        this.monthly = monthly;
        this.pond = pond;
        this.month = month;
        this.options = options;
    }

    Option crop() {
        return Objects.requireNonNull(option);
    }

    int harvestMonth() {
        return month + crop().months - 1;
    }
}
