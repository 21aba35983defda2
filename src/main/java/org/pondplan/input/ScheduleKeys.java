package org.pondplan.input;

import static org.pondplan.language.Text.say;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.pondplan.farm.Bounds;
import org.pondplan.farm.Operations;
import org.pondplan.farm.ScheduleTerms;
import org.pondplan.farm.Year;
import org.pondplan.input.text.Months;
import org.pondplan.input.tree.Field;
import org.pondplan.input.tree.Section;

/** Reads the farm file's {@code schedule} section. */
final class ScheduleKeys {
    private ScheduleKeys() {}

    static ScheduleTerms terms(Section keys) {
        return new ScheduleTerms(
                keys.get("years").whole(ScheduleTerms.YEARS, ScheduleTerms.DEFAULT.years()),
                keys.get("start_month").orNull(FarmReader::month),
                months(keys.get("dry_months")),
                monthly(keys.get("market_kg_per_month")),
                monthly(keys.get("fingerlings_per_month")),
                keys.get("cash_ceiling").orNull(field -> field.number(Bounds.MONEY)),
                keys.get("drying_days").orNull(field -> field.whole(Operations.IDLE_DAYS)));
    }

    private static Set<Integer> months(Field field) {
        Set<Integer> months = new TreeSet<>();
        for (Field item : field.items()) {
            List<Integer> range = Months.range(item.written());
            if (range.isEmpty()) {
                item.refuse(say("it must be a month's name, its number from 1 to 12, or a range such as Dec-Feb"));
            }
            months.addAll(range);
        }
        return months;
    }

    private static List<Double> monthly(Field field) {
        List<Double> values = field.items().stream()
                .map(item -> item.number(ScheduleTerms.PER_MONTH))
                .toList();
        if (values.size() == 1 && !field.hasGaps()) {
            return Collections.nCopies(Year.MONTHS, values.get(0));
        }
        if (field.present() && (values.size() != Year.MONTHS || field.hasGaps())) {
            field.refuse(say("give one value, or twelve from January"));
            return List.of();
        }
        return values;
    }
}
