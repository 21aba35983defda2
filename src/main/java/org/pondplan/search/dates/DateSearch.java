package org.pondplan.search.dates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.term.Objective;
import org.pondplan.farm.term.Year;
import org.pondplan.pond.planning.Evidence;
import org.pondplan.search.Allowance;
import org.pondplan.search.Limit;
import org.pondplan.search.Rotation;
import org.pondplan.search.Score;
import org.pondplan.search.Site;
import org.pondplan.search.library.CropLibrary;
import org.pondplan.search.library.Precision;

/** The stocking weeks and harvest days that a site may choose from, and what its limits allow of each. */
public final class DateSearch {
    final Site site;
    final CropLibrary library;
    final Precision precision;
    final List<Limit> limits;
    final List<Integer> days;
    final Weeks weeks;

    /** The harvest days that are simulated, and where among them each of the {@link #days} lies. */
    final List<Integer> simulatedDays;

    final double[] dayPlaces;

    /** By harvest day: how far beyond the trials that length is by itself. */
    final double[] leastReach;

    /** By week: where it lies among the simulated stockings, and whether fry would grow. */
    final double[] stockingPlaces;

    final boolean[] stockable;

    /** By week and harvest day: the weeks taken, the month of the sale from 0, and what each limit allows. */
    final int[][] lengths;

    final int[][] saleMonths;
    final double[][][] allowed;

    public DateSearch(Site site, Allowance allowance, List<Integer> days, CropLibrary library, Precision precision) {
        this(site, allowance, days, library, precision, precision.strideWeeks);
    }

    /** For dates that will be reported, though they rest on a quick estimate: any week may be chosen. */
    public static DateSearch weekly(Site site, List<Integer> days, CropLibrary library) {
        return new DateSearch(site, site.allowance.only(Limit.DRY_MONTHS), days, library, Precision.CLOSE, 1);
    }

    private DateSearch(
            Site site,
            Allowance allowance,
            List<Integer> days,
            CropLibrary library,
            Precision precision,
            int strideWeeks) {
        this.site = site;
        this.library = library;
        this.precision = precision;
        this.days = days;
        limits = allowance.held();
        weeks = new Weeks(site.season.stockingMonth(), strideWeeks);
        simulatedDays = thinned(days, precision.strideDays);
        dayPlaces = days.stream().mapToDouble(day -> place(day, simulatedDays)).toArray();
        leastReach = days.stream()
                .mapToDouble(day -> Evidence.BUNDLED.leastReach(day, site.farm.water()))
                .toArray();
        int count = site.seasonal() ? weeks.perYear() : 1;
        List<Integer> simulatedOn = IntStream.rangeClosed(0, stockings())
                .mapToObj(this::simulatedOn)
                .toList();
        stockingPlaces = IntStream.range(0, count)
                .mapToDouble(week -> place(weeks.firstDay(week), simulatedOn))
                .toArray();
        stockable = new boolean[count];
        lengths = new int[count][days.size()];
        saleMonths = new int[count][days.size()];
        allowed = new double[count][limits.size()][days.size()];
        for (int week = 0; week < count; week++) {
            int stockedOn = weeks.firstDay(week);
            stockable[week] = site.season.stockable(stockedOn);
            for (int day = 0; day < days.size(); day++) {
                lengths[week][day] = weeks.taken(week, days.get(day) + site.idleDays);
                saleMonths[week][day] = Year.monthOfYear(Year.monthOf(stockedOn + days.get(day))) - 1;
                for (int limit = 0; limit < limits.size(); limit++) {
                    allowed[week][limit][day] = allowance.of(limits.get(limit), stockedOn, days.get(day));
                }
            }
        }
    }

    /**
     * A rotation with its first crop harvested on another day. The others are longer or shorter by as much, and as many
     * as fit are kept. If that earns less than restocking the first crop all year, and the seasons allow it, that is
     * done.
     */
    public static Rotation shifted(Site site, CropLibrary library, Recipe recipe, Rotation rotation, int harvestDay) {
        Rotation.Planting first = new Rotation.Planting(rotation.first().stockedOn(), harvestDay);
        if (first.equals(rotation.first())) {
            return rotation;
        }
        Rotation continuous = site.continuous(first);
        if (!rotation.yearly() || !site.seasonal()) {
            return continuous;
        }
        List<Integer> days = rotation.crops().stream()
                .map(crop -> Math.max(
                        1, crop.harvestDay() + harvestDay - rotation.first().harvestDay()))
                .distinct()
                .sorted()
                .toList();
        DatedCrops crops = weekly(site, days, library).of(recipe);
        Stream<Rotation> open = site.season.alwaysStockable()
                ? Stream.of(crops.startingWith(first), continuous)
                : Stream.of(crops.startingWith(first));
        return open.map(crops::score).min(Score.BEST_FIRST).orElseThrow().rotation();
    }

    /** The crops of a recipe on every date, valued on the farm that the objective rests on. */
    public DatedCrops of(Recipe recipe) {
        return of(
                recipe,
                site.farm.objective() == Objective.CAUTIOUS_PROFIT ? CropLibrary.Case.POOR : CropLibrary.Case.EXPECTED);
    }

    public DatedCrops of(Recipe recipe, CropLibrary.Case which) {
        return new DatedCrops(this, recipe, new CropTable(this, recipe, which));
    }

    /** Next to a cold season, a crop changes too fast with its date for the final dates to skip any month. */
    int stockings() {
        boolean monthly = precision == Precision.FINE && !site.season.alwaysStockable();
        return !site.seasonal() ? 1 : monthly ? Year.MONTHS : precision.stockings;
    }

    /** Evenly through the year from the start of the season. */
    int simulatedOn(int stocking) {
        return Year.firstDay(weeks.startMonth() + stocking * Year.MONTHS / stockings());
    }

    /** Where a number lies among rising ones, with a fraction between two. */
    public static double place(int value, List<Integer> rising) {
        int found = Collections.binarySearch(rising, value);
        int before = -found - 2;
        return found >= 0
                ? found
                : before + (double) (value - rising.get(before)) / (rising.get(before + 1) - rising.get(before));
    }

    /** The first and the last, and one in every so many days between. */
    private static List<Integer> thinned(List<Integer> days, int strideDays) {
        List<Integer> kept = new ArrayList<>(days.subList(0, 1));
        for (int i = 1; i < days.size(); i++) {
            if (i == days.size() - 1 || days.get(i + 1) - kept.get(kept.size() - 1) > strideDays) {
                kept.add(days.get(i));
            }
        }
        return List.copyOf(kept);
    }
}
