package org.pondplan.search.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pondplan.farm.Year;
import org.pondplan.search.Progress;

class CalendarSearchTest {
    private static final List<String> LIMITS = List.of(
            "market_kg_per_month: 130, cash_ceiling: 170",
            "fingerlings_per_month: 110, cash_ceiling: 140, dry_months: Dec",
            "market_kg_per_month: [0, 0, 0, 90, 200, 60, 0, 150, 90, 0, 120, 100], fingerlings_per_month: 150");

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void comesWithinOnePercentOfEnumeration(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        MonthlyLimits monthly = Calendars.monthly("drying_days: 20, " + LIMITS.get(seed % LIMITS.size()), "");
        Calendar empty = new Calendar(
                monthly,
                3 + seed % 2,
                (pond, month) -> Stream.of(120, 160)
                        .map(day -> {
                            double size = random.nextDouble(40, 120);
                            return Calendars.option(day, size * random.nextDouble(0.7, 1.3), size);
                        })
                        .toList());
        long optimum = enumerate(empty, 0, 0, new long[Rule.SHARED.size()][monthly.months()]);

        Calendar found = CalendarSearch.solve(empty, seed);

        assertThat(found.score.hardScore()).isZero();
        assertThat(found.profit()).isPositive().isBetween(optimum * 99 / 100, optimum);
    }

    /** The most that the slots from this one on can earn, by trying everything. */
    private static long enumerate(Calendar calendar, int pond, int month, long[][] used) {
        MonthlyLimits monthly = calendar.monthly();
        if (month >= monthly.months()) {
            return pond + 1 == calendar.ponds() ? 0 : enumerate(calendar, pond + 1, 0, used);
        }
        long best = enumerate(calendar, pond, month + 1, used);
        for (Option option : calendar.slot(pond, month).options) {
            int next = month + (int) Math.ceil((option.harvestDay + 20) / Year.DAYS_PER_MONTH);
            if (next <= monthly.months()) {
                if (add(monthly, used, month, option, 1)) {
                    best = Math.max(best, option.profit + enumerate(calendar, pond, next, used));
                }
                add(monthly, used, month, option, -1);
            }
        }
        return best;
    }

    private static boolean add(MonthlyLimits monthly, long[][] used, int month, Option option, int sign) {
        boolean fits = true;
        for (int age = 0; age < option.months; age++) {
            fits = fits && (sign < 0 || !monthly.dry(month + age));
            for (int i = 0; i < used.length; i++) {
                used[i][month + age] += sign * option.loads[i][age];
                fits = fits
                        && (sign < 0 || used[i][month + age] <= 1000 * monthly.limit(Rule.SHARED.get(i), month + age));
            }
        }
        return fits;
    }

    @Test
    void equalProfitsAreSpreadOverTheMonths() {
        List<Option> menu = List.of(Calendars.option(240, 10, 100));
        Calendar found = CalendarSearch.improve(
                CalendarSearch.allAtOnce(new Calendar(Calendars.monthly("", ""), 4, (pond, month) -> menu)), 0.2, 1);
        assertThat(found.stocked().stream().map(Slot::harvestMonth)).hasSize(4).doesNotHaveDuplicates();
    }

    @Test
    void onlyALimitThatCostsProfitBinds() {
        List<Option> menu = List.of(Calendars.option(360, 10, 100));
        MonthlyLimits monthly = Calendars.monthly("market_kg_per_month: 150, fingerlings_per_month: 200", "");
        Calendar best = CalendarSearch.improve(new Calendar(monthly, 2, (pond, month) -> menu), 0.1, 1);
        assertThat(Obstacles.binding(best, 1, Progress.NONE))
                .containsExactly(new Schedule.Binding(Rule.MARKET_KG_PER_MONTH, 10));
    }

    @Test
    void limitsThatBlockOnlyTogetherAreNamedTogether() {
        List<Option> menu = List.of(Calendars.option(120, 10, 100));
        MonthlyLimits monthly =
                Calendars.monthly("market_kg_per_month: 50, cash_ceiling: 60, fingerlings_per_month: 100", "");
        assertThat(Obstacles.blocking(new Calendar(monthly, 1, (pond, month) -> menu)))
                .containsExactly(
                        new Schedule.Block(Rule.CASH_CEILING, false, OptionalDouble.of(100)),
                        new Schedule.Block(Rule.MARKET_KG_PER_MONTH, false, OptionalDouble.of(100)));
    }
}
