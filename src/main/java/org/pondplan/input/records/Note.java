package org.pondplan.input.records;

import java.time.LocalDate;
import org.pondplan.farm.Keyed;
import org.pondplan.farm.Pond;
import org.pondplan.farm.crop.Observation.Group;
import org.pondplan.input.table.Row;

/** One row of the records. A number that was left empty is not a number. */
record Note(
        Row row,
        Pond pond,
        LocalDate date,
        Event event,
        Group group,
        double count,
        double weightG,
        double kg,
        double proteinPct) {
    /** What happened. */
    enum Event implements Keyed {
        STOCK,
        SAMPLE,
        FEED,
        MANURE,
        DEATH,
        HARVEST
    }

    static boolean given(double value) {
        return !Double.isNaN(value);
    }

    Note withProtein(double pct) {
        return new Note(row, pond, date, event, group, count, weightG, kg, pct);
    }
}
