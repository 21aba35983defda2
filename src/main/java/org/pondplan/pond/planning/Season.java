package org.pondplan.pond.planning;

import java.util.stream.IntStream;
import org.pondplan.farm.Farm;
import org.pondplan.farm.ScheduleTerms;
import org.pondplan.farm.Water;
import org.pondplan.farm.Year;
import org.pondplan.pond.Constants;

/** When in the year a farm's ponds have water, and when it is warm. */
public final class Season {
    private static final int HALF_YEAR = Year.DAYS / 2;

    private final Water water;
    private final ScheduleTerms terms;
    private final Warmth warmth;
    private final int stockingMonth;

    public Season(Constants constants, Farm farm) {
        water = farm.water();
        terms = farm.schedule();
        warmth = new Warmth(constants);
        Integer chosen = farm.operations().stockingMonth();
        stockingMonth = chosen != null ? chosen : bestStart();
    }

    /** The farm's own choice; else the first month of the longest spell with water; else of the warmest half year. */
    public int stockingMonth() {
        return stockingMonth;
    }

    /** The first day of {@link #stockingMonth}. */
    public int firstDay() {
        return Year.firstDay(stockingMonth);
    }

    /** Whether fish grow at all in this water, in any month. */
    public boolean grows() {
        return water.temperatureC().stream().anyMatch(celsius -> warmth.at(celsius) > 0);
    }

    private int bestStart() {
        int best = 1;
        for (int month = 2; month <= Year.MONTHS; month++) {
            if (merit(month) > merit(best) + 1e-9) {
                best = month;
            }
        }
        return best;
    }

    private double merit(int month) {
        if (!terms.dryMonths().isEmpty()) {
            return terms.longestCrop(Year.firstDay(month));
        }
        return IntStream.range(0, HALF_YEAR)
                .mapToDouble(day -> warmth.at(water.temperatureOn(Year.startOf(month) + day)))
                .sum();
    }
}
