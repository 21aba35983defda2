package org.pondplan.search.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.optaplanner.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import org.optaplanner.core.api.solver.SolutionManager;
import org.optaplanner.core.api.solver.SolverFactory;

class CalendarConstraintsTest {
    private static final SolutionManager<Calendar, HardMediumSoftLongScore> SCORES =
            SolutionManager.create(SolverFactory.create(CalendarSearch.model()));
    private static final Option CROP = Calendars.option(120, 7, 100);

    /** Crops of four months, each given as pond:month. */
    private static Calendar stocked(MonthlyLimits monthly, String crops) {
        Calendar calendar = new Calendar(monthly, 2, (pond, month) -> List.of(CROP));
        for (String crop : crops.split(" ", -1)) {
            calendar.slot(Integer.parseInt(crop.substring(0, 1)), Integer.parseInt(crop.substring(2))).option = CROP;
        }
        return calendar;
    }

    private static List<String> broken(Calendar calendar) {
        return SCORES.explain(calendar).getConstraintMatchTotalMap().values().stream()
                .filter(total -> total.getScore().hardScore() < 0)
                .map(total -> total.getConstraintName())
                .toList();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            no_overlap             | ''                         | ''                   | 0:0 0:3 | 0:0 0:4 1:0
            no_overlap_at_the_end  | ''                         | ''                   | 0:9     | 0:8
            drying_days            | drying_days: 3             | ''                   | 0:0 0:4 | 0:0 0:5
            drying_days_at_the_end | drying_days: 3             | ''                   | 0:8     | 0:7
            dry_months             | dry_months: Apr-May        | ''                   | 0:0     | 0:5
            cash_ceiling           | cash_ceiling: 150          | working_capital: 1   | 0:0 1:1 | 0:0 1:2
            cash_ceiling           | ''                         | working_capital: 150 | 0:0 1:1 | 0:0 1:2
            market_kg_per_month    | market_kg_per_month: 100   | ''                   | 0:0 1:0 | 0:0 1:1
            fingerlings_per_month  | fingerlings_per_month: 199 | ''                   | 0:0 1:0 | 0:0 1:1
            feed_kg                | ''                         | feed_kg: 150         | 0:0 1:3 | 0:0 1:4
            """)
    void eachRuleTellsABreachFromANearMiss(
            String name, String schedule, String limits, String breach, String nearMiss) {
        MonthlyLimits monthly = Calendars.monthly(schedule, limits);
        assertThat(broken(stocked(monthly, breach))).containsExactly(name);
        assertThat(broken(stocked(monthly, nearMiss))).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"min_fish_weight_g, 201, 200", "latest_harvest_day, 119, 120"})
    void theFarmsLimitsOnACropStillHold(String name, int breach, int nearMiss) {
        assertThat(broken(stocked(Calendars.monthly("", name + ": " + breach), "0:0")))
                .containsExactly(name);
        assertThat(broken(stocked(Calendars.monthly("", name + ": " + nearMiss), "0:0")))
                .isEmpty();
    }

    @Test
    void twelveLimitsFollowTheMonthsOfTheYear() {
        MonthlyLimits january = Calendars.monthly("market_kg_per_month: [0, 100, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]", "");
        MonthlyLimits october =
                new MonthlyLimits(january.terms(), january.limits(), 10, 0, Double.POSITIVE_INFINITY, Set.of());
        assertThat(broken(stocked(october, "0:1"))).isEmpty();
        assertThat(broken(stocked(october, "0:2"))).containsExactly("market_kg_per_month");
    }

    @Test
    void profitComesFirstAndThenSteadyIncome() {
        MonthlyLimits monthly = Calendars.monthly("", "");
        HardMediumSoftLongScore together = SCORES.update(stocked(monthly, "0:0 1:0"));
        HardMediumSoftLongScore staggered = SCORES.update(stocked(monthly, "0:0 1:1"));
        assertThat(together.mediumScore()).isEqualTo(1400).isEqualTo(staggered.mediumScore());
        assertThat(staggered).isGreaterThan(together);
        assertThat(together).isGreaterThan(SCORES.update(stocked(monthly, "0:0")));
    }
}
