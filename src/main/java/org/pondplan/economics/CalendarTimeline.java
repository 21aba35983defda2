package org.pondplan.economics;

import static org.pondplan.language.Phrases.phrase;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Item;
import org.pondplan.farm.Price;
import org.pondplan.farm.PriceTable;
import org.pondplan.farm.Year;

/**
 * A calendar of unlike crops, repeated through the years of a business plan. Its budget treats the calendar as one
 * cycle, in which each line has months of its own.
 */
public final class CalendarTimeline extends Timeline {
    /** A crop, and the month of the calendar in which it is stocked, from 0. */
    public record Placed(int month, PondCycle cycle) {}

    private record Key(Heading heading, String label, Price price, Timing timing) {
        static Key of(Line line) {
            return new Key(line.heading(), line.label(), line.price(), line.timing());
        }
    }

    /** One line over all the crops. The arrays hold its units by month of the calendar. */
    private final class Total {
        private final Line first;
        private final double[] paid = new double[length];
        private final double[] inPond = new double[length];
        private double quantity;
        private double units;
        private double amount;
        private double amountDays;

        Total(Line first) {
            this.first = first;
        }

        void add(Line line) {
            quantity += line.quantity();
            units += line.units();
            amount += line.amount();
            amountDays += line.amount() * line.daysTied();
        }

        Line line() {
            return first.with(quantity, units, amount / units, amount > 0 ? amountDays / amount : 0);
        }
    }

    private final int length;
    private final List<Placed> crops;
    private final Map<Key, Total> totals = new LinkedHashMap<>();
    private final Budget budget;
    private final double mostTied;

    /** {@code mostTied} is the most cash that the crops hold at once, on the average farm. */
    public CalendarTimeline(
            Farm farm, PriceTable prices, int startMonth, int years, List<Placed> crops, double mostTied) {
        super(new Cycles(
                startMonth, years * Year.DAYS, years * Year.DAYS, farm.finance().years()));
        length = years * Year.MONTHS;
        this.crops = List.copyOf(crops);
        this.mostTied = mostTied;
        crops.forEach(this::add);
        Line rent = rent(farm, prices, years);
        Total rented = new Total(rent);
        rented.add(rent);
        Arrays.fill(rented.paid, rent.units() / length);
        totals.put(Key.of(rent), rented);
        List<Line> lines = totals.values().stream()
                .map(Total::line)
                .sorted(Comparator.comparing(Line::heading)
                        .thenComparing(line -> line.price().item())
                        .thenComparing(line -> line.price().weightG()))
                .toList();
        budget = new Budget(lines, Overheads.of(farm, Investment.of(farm, prices)), 1.0 / years);
    }

    /** The rent and repairs that the whole farm pays in cash in an average month, stocked or not. */
    public static double fixedCashPerMonth(Farm farm, PriceTable prices) {
        return (rent(farm, prices, 1).cash()
                        + Overheads.of(farm, Investment.of(farm, prices)).repairsPerYear())
                / Year.MONTHS;
    }

    /** As in a single plan, rent is tied up for half of a cycle; a cycle is taken as half a year. */
    private static Line rent(Farm farm, PriceTable prices, int years) {
        Price price = prices.required(Item.LAND_RENT);
        double haYears = farm.areaHa() * years;
        return new Line(
                Heading.RENT_AND_POWER,
                phrase("Land rent"),
                price,
                haYears,
                haYears / price.unit().size(),
                price.average(),
                Timing.YEAR_ROUND,
                farm.operations().landOwned() ? 0 : 1,
                Year.DAYS / 4.0);
    }

    private void add(Placed crop) {
        PondCycle cycle = crop.cycle();
        for (Line line : cycle.lines()) {
            if (line.units() > 0) {
                Total total = totals.computeIfAbsent(Key.of(line), key -> new Total(line));
                total.add(line);
                for (int month = 0; month < cycle.months(); month++) {
                    total.paid[crop.month() + month] += line.units() * cycle.paidIn(month, line.timing());
                    total.inPond[crop.month() + month] +=
                            line.units() * (cycle.paidBy(month, line.timing()) - cycle.paidBy(month, Timing.HARVEST));
                }
            }
        }
    }

    /** Of one run through the calendar. */
    public Budget budget() {
        return budget;
    }

    @Override
    public double paidIn(int month, Line line) {
        return month == 0 ? 0 : total(line).paid[(month - 1) % length] / line.units();
    }

    @Override
    public double inPond(int month, Line line) {
        return month == 0 ? 0 : total(line).inPond[(month - 1) % length] / line.units();
    }

    @Override
    double harvestsIn(int month) {
        return crops.stream()
                        .filter(crop -> crop.month() + crop.cycle().months() - 1 == (month - 1) % length)
                        .count()
                / (double) crops.size();
    }

    @Override
    int firstHarvestMonth() {
        return crops.stream()
                .mapToInt(crop -> crop.month() + crop.cycle().months())
                .min()
                .orElse(length);
    }

    @Override
    public int startUpMonths() {
        return length;
    }

    @Override
    boolean restocksAfterSelling() {
        return false;
    }

    @Override
    public double workingCapital(Budget any) {
        return mostTied;
    }

    private Total total(Line line) {
        return Objects.requireNonNull(totals.get(Key.of(line)));
    }
}
