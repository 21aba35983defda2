package org.pondplan.economics.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pondplan.farm.Labour;
import org.pondplan.farm.Pond;
import org.pondplan.farm.WaterUse;
import org.pondplan.farm.crop.Crop;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.term.AreaUnit;
import org.pondplan.farm.term.Item;
import org.pondplan.farm.term.Predator;
import org.pondplan.farm.term.Unit;
import org.pondplan.farm.term.Year;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Tally;

/**
 * Writes one crop's ledger as things happen to it: it is stocked, then kept and sold from as often as need be, then
 * closed. This is the only place where a crop is costed. What has no price is not booked, so a plan must not offer it.
 */
public final class Booking {
    private static final double KG_PER_TONNE = 1000;

    private final Tariff tariff;
    private final Labour labour;
    private final int ponds;
    private final double areaHa;
    private final int stockedOn;
    private final Predator predator;
    private final List<LedgerEntry> entries = new ArrayList<>(20);
    private Tariff.@Nullable Upkeep upkeep;
    private int today;
    private int countedFrom;
    private double harvestKg;
    private double soldKg;
    private double waterM3;

    Booking(Tariff tariff, List<Pond> ponds, int stockedOn, Predator predator) {
        this.tariff = tariff;
        this.ponds = ponds.size();
        this.stockedOn = stockedOn;
        this.predator = predator;
        labour = tariff.farm.operations().labour();
        areaHa = Pond.areaM2(ponds) / AreaUnit.M2_PER_HA;
        today = stockedOn;
        countedFrom = stockedOn;
    }

    private Booking(Booking other) {
        tariff = other.tariff;
        labour = other.labour;
        ponds = other.ponds;
        areaHa = other.areaHa;
        stockedOn = other.stockedOn;
        predator = other.predator;
        entries.addAll(other.entries);
        today = other.today;
        countedFrom = other.countedFrom;
        harvestKg = other.harvestKg;
        soldKg = other.soldKg;
        waterM3 = other.waterM3;
        upkeep = other.upkeep;
    }

    /** Another crop with the same past, which can go on differently. */
    public Booking copy() {
        return new Booking(this);
    }

    Booking stock(Recipe recipe) {
        upkeep = tariff.upkeep(recipe);
        Crop.Predators predators = recipe.predators();
        Dates dates = new Dates.Once(stockedOn, false);
        fingerlings(
                Item.fingerlingOf(recipe.sex()),
                recipe.tilapiaPerM2() * AreaUnit.M2_PER_HA,
                recipe.stockingWeightG(),
                dates);
        if (predator != Predator.NONE) {
            fingerlings(Item.fingerlingOf(predator), predators.perHa(), predators.weightG(), dates);
        }
        buy(Item.LIME, areaHa * tariff.limeKgHa(), dates);
        water(waterUse().fillingM3(areaHa * AreaUnit.M2_PER_HA), dates);
        double spreadKg = spread(upkeep, tariff.primingWeeks(recipe), dates);
        add(tariff.preparing, labour.perHaCycle() * areaHa + labour.perTonneInput() * spreadKg / KG_PER_TONNE, dates);
        for (Account account : tariff.accounts(Item.RUNNING_COST)) {
            if (account.price().unit().measure() == Unit.Measure.CYCLE) {
                add(account, farmShare(), dates);
            }
        }
        return this;
    }

    /** Feeds, fertilises and tends the fish up to the day of {@code until}. */
    public Booking keep(Harvest until, Recipe recipe) {
        int end = stockedOn + until.day();
        if (end == today) {
            return this;
        }
        Dates daily = new Dates.Evenly(today, end);
        double weeks = (double) (end - today) / Year.DAYS_PER_WEEK;
        double feedKg = areaHa * (until.feedKg() - until.feedKgBy(today - stockedOn));

        Tariff.Upkeep bought = upkeep != null && upkeep.recipe().equals(recipe) ? upkeep : tariff.upkeep(recipe);
        for (Account feed : bought.feeds()) {
            buy(feed, feedKg, feedKg > 0 ? new Dates.AsFed(today, stockedOn, until) : daily);
        }
        int stop = stockedOn + recipe.fertilisedDays(until.day());
        double spreadKg =
                spread(bought, (double) Math.max(0, stop - today) / Year.DAYS_PER_WEEK, new Dates.Evenly(today, stop));
        add(
                tariff.care,
                (labour.perPondWeek() * ponds + labour.perHaWeek() * areaHa) * weeks
                        + labour.perTonneInput() * (feedKg + spreadKg) / KG_PER_TONNE,
                daily);
        if (tariff.farm.water().aeration()) {
            add(tariff.accounts(Item.AERATION).get(0), areaHa * (end - today), daily);
        }
        water(waterUse().keepingM3(areaHa * AreaUnit.M2_PER_HA, end - today), daily);
        today = end;
        return this;
    }

    /** For a crop in the water: what has been spent is no longer a cost, and only the coming days can lose it. */
    public Booking countFromToday() {
        countedFrom = today;
        return this;
    }

    /** Takes these fish out on the day reached, and sells those that make a grade. */
    public Booking sell(Harvest taken) {
        Dates dates = new Dates.Once(today, true);
        sell(tariff.accounts(Item.TILAPIA), taken.tilapiaClasses(), dates);
        if (predator != Predator.NONE) {
            sell(tariff.accounts(Item.harvestOf(predator)), taken.predatorClasses(), dates);
        }
        double kg = areaHa * taken.all().kg();
        harvestKg += kg;
        add(tariff.harvesting, labour.perTonneFish() * kg / KG_PER_TONNE, dates);
        return this;
    }

    /** Keeps the crop from today to its last harvest, and sells at any earlier one that is still to come. */
    public CropLedger finish(Harvest last, Recipe recipe) {
        for (Harvest part : last.taken()) {
            if (stockedOn + part.day() > today) {
                keep(part, recipe).sell(part);
            }
        }
        return keep(last, recipe).sell(last).close();
    }

    public CropLedger close() {
        return new CropLedger(
                tariff.overheads(),
                new CropLedger.Occupancy(farmShare(), stockedOn, countedFrom, today, harvestKg, soldKg, waterM3),
                entries);
    }

    /** Buys the manure and fertiliser of so many weeks, and returns their weight. */
    private double spread(Tariff.Upkeep bought, double weeks, Dates dates) {
        double spreadKg = 0;
        for (Map.Entry<Item, Double> weekly : bought.kgHaWeek()) {
            double kg = areaHa * weekly.getValue() * weeks;
            buy(weekly.getKey(), kg, dates);
            spreadKg += kg;
        }
        return spreadKg;
    }

    private void sell(List<Account> grades, List<Tally> classes, Dates dates) {
        for (int i = 0; i < classes.size(); i++) {
            add(grades.get(i), measured(classes.get(i), grades.get(i)), dates);
            soldKg += areaHa * classes.get(i).kg();
        }
    }

    /** A recorded crop may have been stocked at a size that has no price, so the nearest size stands for it. */
    private void fingerlings(Item item, double perHa, double weightG, Dates dates) {
        Account nearest = null;
        for (Account size : tariff.accounts(item)) {
            if (nearest == null
                    || Math.abs(size.price().weightG() - weightG)
                            < Math.abs(nearest.price().weightG() - weightG)) {
                nearest = size;
            }
        }
        if (nearest != null) {
            buy(nearest, measured(new Tally(perHa, perHa * weightG / 1000), nearest), dates);
        }
    }

    private double measured(Tally perHa, Account account) {
        return areaHa * (account.price().unit().measure() == Unit.Measure.PIECE ? perHa.count() : perHa.kg());
    }

    private WaterUse waterUse() {
        return tariff.farm.operations().waterUse();
    }

    private void water(double m3, Dates dates) {
        waterM3 += m3;
        buy(Item.WATER, m3, dates);
    }

    private double farmShare() {
        return areaHa / tariff.farm.areaHa();
    }

    private void buy(Item item, double quantity, Dates dates) {
        if (quantity > 0 && !tariff.accounts(item).isEmpty()) {
            buy(tariff.accounts(item).get(0), quantity, dates);
        }
    }

    /**
     * Whole bags and the minimum purchase hold for the crop, so a later purchase first uses what is left over. Ponds
     * share a store, so one pond pays its share of the bags that the whole farm would buy. Fingerlings do not keep.
     */
    private void buy(Account account, double quantity, Dates dates) {
        double used = quantity;
        double bought = 0;
        for (LedgerEntry earlier : entries) {
            if (earlier.account().price().item() == account.price().item()
                    && earlier.account().equals(account)) {
                used += earlier.quantity();
                bought += earlier.units();
            }
        }
        double share = account.price().item().fingerling() ? 1 : Math.min(1, farmShare());
        entries.add(LedgerEntry.of(account, quantity, account.price().unitsToBuy(used, share) - bought, dates));
    }

    private void add(Account account, double quantity, Dates dates) {
        entries.add(LedgerEntry.of(
                account, quantity, quantity / account.price().unit().size(), dates));
    }
}
