package org.pondplan.search.schedule;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Set;
import org.pondplan.Examples;
import org.pondplan.farm.Year;
import org.pondplan.farm.choice.Recipe;
import org.pondplan.input.FarmFile;
import org.pondplan.input.FarmReader;
import org.pondplan.input.Source;

/** Calendars with made-up menus, which need no simulation. */
final class Calendars {
    private Calendars() {}

    /** One year from January with no drying, under further keys of the schedule section and of the limits. */
    static MonthlyLimits monthly(String schedule, String limits) {
        String yaml = "ponds: [{area_m2: 100}]\nwater: {temperature_c: 27}\nschedule: {years: 1, " + schedule
                + "}\nlimits: {" + limits + "}\n";
        FarmFile file = FarmReader.read(new Source("farm.yaml", yaml.getBytes(StandardCharsets.UTF_8)), warning -> {});
        return new MonthlyLimits(
                file.farm().schedule(), file.farm().limits(), 1, 0, Double.POSITIVE_INFINITY, Set.of());
    }

    /** A crop of 200 g fish that takes {@code size} of everything, its cash growing evenly to that. */
    static Option option(int day, double profit, double size) {
        double[] tied = new double[(int) Math.ceil(day / Year.DAYS_PER_MONTH)];
        Arrays.setAll(tied, age -> size * (age + 1) / tied.length);
        Recipe recipe = Examples.males(2, 20, null, 0);
        double[] sold = new double[tied.length];
        sold[sold.length - 1] = size;
        return new Option(recipe, day, profit, new Option.Outcome(profit, size, size, size, size, 200), tied, sold);
    }
}
