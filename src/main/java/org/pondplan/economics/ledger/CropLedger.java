package org.pondplan.economics.ledger;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.pondplan.farm.Year;

/**
 * The entries of one crop, from its stocking to its last sale, and their totals. Days are those of the {@link Year}. A
 * crop that is lost sells nothing, and still bears all its costs.
 */
public final class CropLedger {
    private final Overheads overheads;
    private final Occupancy occupancy;
    private final List<LedgerEntry> entries;
    private final double grossSales;
    private final double sales;
    private final double cash;
    private final double costs;

    /**
     * Where a crop is, for how long, and what comes out.
     *
     * @param farmShare its ponds' share of the farm's area
     * @param countedFrom the day from which costs and the risk of loss count: its stocking, or today for a crop in the
     * water
     * @param soldKg the part of {@code harvestKg} that is large enough to sell
     */
    public record Occupancy(
            double farmShare, int stockedOn, int countedFrom, int harvestedOn, double harvestKg, double soldKg) {}

    CropLedger(Overheads overheads, Occupancy occupancy, List<LedgerEntry> entries) {
        this.overheads = overheads;
        this.occupancy = occupancy;
        this.entries = entries;
        DatedSales sold = new DatedSales(overheads.hazards());
        double paid = 0;
        double charged = 0;

        for (LedgerEntry entry : entries) {
            double interest = overheads.interest(entry.cash(), daysTied(entry));
            if (entry.account().sale()) {
                sold.add(entry.amount(), daysAtRisk(entry));
                charged -= interest;
            } else {
                paid += entry.cash();
                charged += entry.dates().first() >= occupancy.countedFrom() ? entry.amount() + interest : 0;
            }
        }
        grossSales = sold.gross();
        sales = sold.expected();
        cash = paid;
        costs = charged;
    }

    public Occupancy occupancy() {
        return occupancy;
    }

    public List<LedgerEntry> entries() {
        return Collections.unmodifiableList(entries);
    }

    public int days() {
        return occupancy.harvestedOn() - occupancy.stockedOn();
    }

    /** What it sells for if it is not lost. */
    public double grossSales() {
        return grossSales;
    }

    /** Sales on average, counting the crops that are lost. */
    public double sales() {
        return sales;
    }

    /** Its own costs, in cash or not, with their interest. Marketing is not among them. */
    public double costs() {
        return costs;
    }

    /** What the crop adds to the farm's profit: before the {@link Overheads}, which empty ponds have too. */
    public double margin() {
        return sales * (1 - overheads.marketingShare()) - costs;
    }

    /** Its sales after losses and marketing, had it been sold whole in each month from January. */
    public double[] netSalesByMonth() {
        double share = overheads.hazards().kept(days()) * (1 - overheads.marketingShare());
        double[] byMonth = new double[Year.MONTHS];
        for (LedgerEntry entry : entries) {
            for (int month = 0; entry.account().sale() && month < Year.MONTHS; month++) {
                byMonth[month] += share
                        * entry.units()
                        * entry.account().price().byMonth().get(month);
            }
        }
        return byMonth;
    }

    /** The cash that has gone into it when it is sold, with its ponds' fixed costs since stocking. */
    public double workingCapital() {
        return cash + overheads.cashPerYear() * fixedYearsBy(occupancy.harvestedOn());
    }

    /** The same on an earlier day. */
    public double cashTiedOn(int day) {
        return spentBy(day, LedgerEntry::cash) + overheads.cashPerYear() * fixedYearsBy(day);
    }

    /** The sum of a figure over the entries under a heading. */
    public double total(Heading heading, ToDoubleFunction<LedgerEntry> figure) {
        return entries.stream()
                .filter(entry -> entry.account().heading() == heading)
                .mapToDouble(figure)
                .sum();
    }

    /** The sum of a figure over the costs, for the part of each that is paid by a sale on this day. */
    double spentBy(int day, ToDoubleFunction<LedgerEntry> figure) {
        double spent = 0;
        for (LedgerEntry entry : entries) {
            spent += entry.account().sale()
                    ? 0
                    : figure.applyAsDouble(entry) * entry.dates().paidBySale(day);
        }
        return spent;
    }

    /** How many years of the whole farm's fixed costs its ponds have run up by a day. */
    double fixedYearsBy(int day) {
        return occupancy.farmShare() * (Math.min(day, occupancy.harvestedOn()) - occupancy.stockedOn()) / Year.DAYS;
    }

    double daysTied(LedgerEntry entry) {
        return occupancy.harvestedOn() - entry.dates().middle();
    }

    public int daysAtRisk(LedgerEntry sale) {
        return sale.dates().first() - occupancy.countedFrom();
    }

    CropLedger with(Overheads other) {
        return new CropLedger(other, occupancy, entries);
    }

    CropLedger times(Heading heading, double factor) {
        UnaryOperator<LedgerEntry> change = entry -> entry.account().heading() == heading ? entry.times(factor) : entry;
        return new CropLedger(overheads, occupancy, entries.stream().map(change).toList());
    }
}
