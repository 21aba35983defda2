package org.pondplan.search.dates;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pondplan.economics.ledger.CropLedger;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.term.Year;
import org.pondplan.pond.Grading;
import org.pondplan.pond.Harvest;
import org.pondplan.search.Limit;
import org.pondplan.search.Site;
import org.pondplan.search.StockedRecipe;
import org.pondplan.search.library.CropLibrary;

/**
 * What one recipe would earn and need on the whole farm, for every stocking day and every harvest day. A few of each
 * are simulated and booked, and those between are interpolated.
 */
final class CropTable {
    /** The places of a crop's figures. Those of the limits follow, and then its net sales in each month. */
    static final int COSTS = 0;

    static final int SALES = 1;
    static final int CASH = 2;
    static final int LIMITS = 3;

    private final int netSales;
    private final int priceMonths;

    /** By simulated stocking, figure and harvest day. */
    private final double[][][] figures;

    CropTable(DateSearch dates, Recipe recipe, CropLibrary.Case which) {
        netSales = LIMITS + dates.limits.size();
        priceMonths = dates.site.pricesChange ? Year.MONTHS : 1;
        figures = IntStream.range(0, dates.stockings())
                .parallel()
                .mapToObj(i -> stockedOn(dates.simulatedOn(i), dates, recipe, which))
                .toArray(double[][][]::new);
    }

    private double[][] stockedOn(int stocking, DateSearch dates, Recipe recipe, CropLibrary.Case which) {
        Site site = dates.site;
        Grading grading = site.grading(recipe, dates.simulatedDays);
        StockedRecipe stocked = new StockedRecipe(site, recipe, stocking);
        Function<CropLibrary.Case, List<Harvest>> harvests =
                farm -> dates.library.estimate(site.simulator, stocked.crop, grading, dates.precision, farm);
        List<Harvest> expected = harvests.apply(CropLibrary.Case.EXPECTED);
        List<Harvest> earning = which == CropLibrary.Case.EXPECTED ? expected : harvests.apply(which);
        double[][] simulated = new double[expected.size()][];
        for (int day = 0; day < simulated.length; day++) {
            CropLedger ledger = stocked.book(expected.get(day));
            simulated[day] =
                    figures(which == CropLibrary.Case.EXPECTED ? ledger : stocked.book(earning.get(day)), ledger, site);
            for (int limit = 0; limit < dates.limits.size(); limit++) {
                simulated[day][LIMITS + limit] = dates.limits.get(limit).reached(stocked, expected.get(day), ledger);
            }
        }
        double[][] daily = onEveryDay(simulated, dates.dayPlaces);
        // The reach jumps at the longest crop of the trials, which interpolation would blur.
        int evidence = dates.limits.indexOf(Limit.EVIDENCE);
        for (int day = 0; evidence >= 0 && day < dates.leastReach.length; day++) {
            double[] reach = daily[LIMITS + evidence];
            reach[day] = Math.max(reach[day], dates.leastReach[day]);
        }
        return daily;
    }

    /** A figure of a crop. Its {@code stocking} counts the simulated ones, with a fraction for one between two. */
    double get(int figure, double stocking, int day) {
        int before = (int) stocking;
        return between(
                figures[before][figure][day], figures[(before + 1) % figures.length][figure][day], stocking - before);
    }

    /** The same on every harvest day, written into a row. */
    double[] byDay(int figure, double stocking, double[] row) {
        int place = (int) stocking;
        double[] before = figures[place][figure];
        double[] next = figures[(place + 1) % figures.length][figure];
        for (int day = 0; day < row.length; day++) {
            row[day] = between(before[day], next[day], stocking - place);
        }
        return row;
    }

    /** Its sales less its own costs, if each harvest day falls in these months from 0. */
    double[] margins(double stocking, int[] months) {
        double[] row = byDay(COSTS, stocking, new double[months.length]);
        int place = (int) stocking;
        double[][] before = figures[place];
        double[][] next = figures[(place + 1) % figures.length];
        for (int day = 0; day < row.length; day++) {
            int sales = netSales + (priceMonths == 1 ? 0 : months[day]);
            row[day] = between(before[sales][day], next[sales][day], stocking - place) - row[day];
        }
        return row;
    }

    private double[] figures(CropLedger earning, CropLedger expected, Site site) {
        double[] row = new double[netSales + priceMonths];
        row[COSTS] = earning.costs();
        row[SALES] = expected.sales();
        row[CASH] = expected.workingCapital();
        if (site.pricesChange) {
            System.arraycopy(earning.netSalesByMonth(), 0, row, netSales, priceMonths);
        } else {
            row[netSales] = earning.margin() + earning.costs();
        }
        return row;
    }

    private static double[][] onEveryDay(double[][] simulated, double[] places) {
        double[][] byFigure = new double[simulated[0].length][places.length];
        for (int day = 0; day < places.length; day++) {
            double[] before = simulated[(int) places[day]];
            double[] after = simulated[(int) Math.ceil(places[day])];
            double share = places[day] - (int) places[day];
            for (int figure = 0; figure < byFigure.length; figure++) {
                byFigure[figure][day] = between(before[figure], after[figure], share);
            }
        }
        return byFigure;
    }

    private static double between(double first, double next, double share) {
        return first + share * (next - first);
    }
}
