package org.pondplan.search.seasons;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pondplan.economics.ledger.CropLedger;
import org.pondplan.economics.ledger.Ledger;
import org.pondplan.farm.Objective;
import org.pondplan.farm.Year;
import org.pondplan.farm.choice.Recipe;
import org.pondplan.farm.crop.Crop;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.planning.Evidence;
import org.pondplan.search.Limit;
import org.pondplan.search.Outlook;
import org.pondplan.search.Site;
import org.pondplan.search.Stocked;

/**
 * What one recipe would earn and need for every stocking day of the year and every harvest day. A few stocking days are
 * simulated and booked, and those between are interpolated. It serves to choose dates: no reported profit comes from
 * it.
 */
@SuppressWarnings("EnumOrdinal") // Only ever an index into an array in memory.
public final class CropTable {
    /** The places of a crop's costs, of what it reaches of each limit, and of its sales in each month. */
    private static final int COSTS = 0;

    private static final int LIMITS = 1;
    private static final int SALES = LIMITS + Limit.ALL.size();

    final Site site;
    public final Recipe recipe;
    final List<Integer> days;

    /** Evenly through one year from the start of the season, and that start again. */
    private final int[] simulatedOn;

    private final List<List<Outlook>> outlooks = new ArrayList<>();
    private final List<Crop> crops = new ArrayList<>();
    private final double[][][] figures;

    /** By simulated stocking and harvest day. Few tables are ever asked for it. */
    private double @Nullable [][] nearness;

    /** {@code stockings} is how many stocking days are simulated, and divides twelve. */
    public CropTable(
            Site site, Recipe recipe, List<Integer> days, int stockings, Function<Crop, List<Outlook>> simulation) {
        this.site = site;
        this.recipe = recipe;
        this.days = days;
        simulatedOn = IntStream.rangeClosed(0, stockings)
                .map(i -> Year.firstDay(site.season.stockingMonth() + i * Year.MONTHS / stockings))
                .toArray();
        Map<Crop, List<Outlook>> simulated = new HashMap<>();
        figures = new double[stockings][][];
        for (int i = 0; i < stockings; i++) {
            Stocked stocked = new Stocked(site, recipe, simulatedOn[i]);
            crops.add(stocked.crop);
            outlooks.add(simulated.computeIfAbsent(stocked.crop, simulation));
            figures[i] = outlooks.get(i).stream()
                    .map(outlook -> figures(stocked, outlook))
                    .toArray(double[][]::new);
        }
    }

    /** The days on which the crops were simulated, from the start of the season. */
    int[] simulatedOn() {
        return Arrays.copyOf(simulatedOn, figures.length);
    }

    public List<Outlook> atStartOfSeason() {
        return outlooks.get(0);
    }

    /** The crops stocked on one day of the year. */
    Stocking on(int stockedOn) {
        int day = simulatedOn[0] + Math.floorMod(stockedOn - simulatedOn[0], Year.DAYS);
        int before = 0;
        while (simulatedOn[before + 1] <= day) {
            before++;
        }
        return new Stocking(
                stockedOn,
                before,
                (before + 1) % figures.length,
                (double) (day - simulatedOn[before]) / (simulatedOn[before + 1] - simulatedOn[before]));
    }

    /** The harvests of a rotation's crops on one of the farms. */
    public List<Harvest> harvests(Rotation rotation, Function<Outlook, Harvest> farm) {
        return rotation.crops().stream()
                .map(crop -> on(crop.stockedOn()).harvest(days.indexOf(crop.harvestDay()), farm))
                .toList();
    }

    public Ledger ledger(Rotation rotation, Function<Outlook, Harvest> farm) {
        return site.ledger(recipe, rotation, harvests(rotation, farm));
    }

    private double[][] nearness() {
        if (nearness == null) {
            nearness = IntStream.range(0, crops.size())
                    .mapToObj(i -> outlooks.get(i).stream()
                            .mapToDouble(outlook -> Evidence.BUNDLED.nearness(crops.get(i), outlook.expected()))
                            .toArray())
                    .toArray(double[][]::new);
        }
        return nearness;
    }

    private double[] figures(Stocked stocked, Outlook outlook) {
        CropLedger expected = stocked.book(outlook.expected());
        CropLedger earning =
                site.farm.objective() == Objective.CAUTIOUS_PROFIT ? stocked.book(outlook.poor()) : expected;
        double[] row = new double[SALES + Year.MONTHS];
        row[COSTS] = earning.costs();
        for (Limit limit : Limit.ALL) {
            boolean needed = limit == Limit.WORKING_CAPITAL || site.limits.contains(limit);
            row[LIMITS + limit.ordinal()] = !needed ? 0 : limit.reached(stocked, outlook.expected(), expected);
        }
        System.arraycopy(earning.netSalesByMonth(), 0, row, SALES, Year.MONTHS);
        return row;
    }

    /** The crops of one stocking day, by the place of their harvest day in {@link #days}. */
    final class Stocking {
        private final int stockedOn;
        private final int before;
        private final int after;
        private final double share;

        private Stocking(int stockedOn, int before, int after, double share) {
            this.stockedOn = stockedOn;
            this.before = before;
            this.after = after;
            this.share = share;
        }

        /** On the farm that the objective rests on, as is the margin. */
        double sales(int day) {
            return figure(day, SALES + Year.monthOfYear(Year.monthOf(stockedOn + days.get(day))) - 1);
        }

        double margin(int day) {
            return sales(day) - figure(day, COSTS);
        }

        double reached(int day, Limit limit) {
            return figure(day, LIMITS + limit.ordinal());
        }

        /** How near its harvest is to the edge of the trials, where 1 is on it. */
        double nearness(int day) {
            double[][] near = CropTable.this.nearness();
            return near[before][day] + share * (near[after][day] - near[before][day]);
        }

        private Harvest harvest(int day, Function<Outlook, Harvest> farm) {
            return farm.apply(outlooks.get(before).get(day))
                    .toward(farm.apply(outlooks.get(after).get(day)), share);
        }

        private double figure(int day, int which) {
            double first = figures[before][day][which];
            return first + share * (figures[after][day][which] - first);
        }
    }
}
