package org.pondplan.report.schedule;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pondplan.farm.Pond;
import org.pondplan.search.schedule.Schedule;

/** What happens in one pond in one month of a calendar. It may be harvested and then stocked again. */
public record PondMonth(Optional<Double> soldKg, Optional<Schedule.Stocking> stocked, boolean holdsFish) {

    public static PondMonth of(Schedule schedule, Pond pond, int month) {
        List<Schedule.Stocking> own = schedule.crops().stream()
                .filter(crop -> crop.pond().equals(pond))
                .toList();
        IntPredicate within = daysOf(schedule, month);
        return new PondMonth(
                sales(own, within).map(Schedule.Sale::kg).reduce(Double::sum),
                own.stream().filter(crop -> within.test(crop.stockedOn())).findFirst(),
                own.stream()
                        .anyMatch(crop -> IntStream.rangeClosed(crop.stockedOn(), crop.harvestedOn())
                                .anyMatch(within)));
    }

    /** The expected sales of all the ponds in a month, less the allowance for lost crops. */
    static double salesOfAll(Schedule schedule, int month) {
        return sales(schedule.crops(), daysOf(schedule, month))
                .mapToDouble(Schedule.Sale::amount)
                .sum();
    }

    private static Stream<Schedule.Sale> sales(List<Schedule.Stocking> crops, IntPredicate days) {
        return crops.stream().flatMap(crop -> crop.sales().stream()).filter(sale -> days.test(sale.day()));
    }

    private static IntPredicate daysOf(Schedule schedule, int month) {
        return day -> (schedule.wraps() ? schedule.monthOf(day) % schedule.months() : schedule.monthOf(day)) == month;
    }
}
