package org.pondplan.report.schedule;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.pondplan.farm.check.Bounds;
import org.pondplan.farm.term.Year;
import org.pondplan.search.Limit;
import org.pondplan.search.schedule.Schedule;

/** How the harvests of a calendar lie beside each other. */
final class Spacing {
    private static final int GLUT_DAYS = 30;

    private Spacing() {}

    /** Whether all its ponds, if it has several, hold the same crops on the same dates. */
    static boolean together(Schedule schedule) {
        return schedule.crops().stream()
                .collect(Collectors.groupingBy(
                        crop -> List.of(crop.stockedOn(), crop.harvestDay(), crop.recipe()), Collectors.counting()))
                .values()
                .stream()
                .allMatch(ponds -> ponds > 1 && ponds == schedule.farm().ponds().size());
    }

    /** The most fish that it sells within any 30 days beyond what the market takes in a month; 0 if none. */
    static double glutKg(Schedule schedule) {
        List<Schedule.Sale> all =
                schedule.crops().stream().flatMap(crop -> crop.sales().stream()).toList();
        double most = 0;
        for (Schedule.Sale first : all) {
            IntUnaryOperator since = day -> schedule.wraps()
                    ? Math.floorMod(day - first.day(), schedule.repeatsAfterDays())
                    : day - first.day();
            List<Schedule.Sale> near = all.stream()
                    .filter(sale -> new Bounds(0, GLUT_DAYS - 1).contains(since.applyAsInt(sale.day())))
                    .toList();
            double market = near.stream()
                    .mapToDouble(
                            sale -> schedule.site().allowance.in(Limit.MARKET_KG_PER_MONTH, Year.monthOf(sale.day())))
                    .max()
                    .orElseThrow();
            most = Math.max(most, near.stream().mapToDouble(Schedule.Sale::kg).sum() - market);
        }
        return most;
    }
}
