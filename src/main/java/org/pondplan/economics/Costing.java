package org.pondplan.economics;

import static org.pondplan.language.Phrases.phrase;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pondplan.farm.Crop;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Feed;
import org.pondplan.farm.Item;
import org.pondplan.farm.Labour;
import org.pondplan.farm.Predator;
import org.pondplan.farm.Price;
import org.pondplan.farm.PriceTable;
import org.pondplan.farm.Recipe;
import org.pondplan.farm.Sex;
import org.pondplan.farm.Unit;
import org.pondplan.pond.Grading;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Ledger;
import org.pondplan.pond.Tally;

/** A farm and its price table, resolved once, ready to turn any recipe's harvest into a budget. */
public final class Costing {
    private static final double KG_PER_TONNE = 1000;
    private static final double DAYS_PER_WEEK = 7;

    private final Farm farm;
    private final double areaHa;
    private final Investment investment;
    private final Overheads overheads;
    private final Map<Item, List<Price>> prices = new EnumMap<>(Item.class);
    private final Map<Item, Market> markets = new EnumMap<>(Item.class);

    public Costing(Farm farm, PriceTable table) {
        this.farm = farm;
        areaHa = farm.areaHa();
        Stream.of(Item.TILAPIA, Item.LABOUR, Item.LAND_RENT).forEach(table::required);
        if (farm.water().aeration()) {
            table.required(Item.AERATION);
        }
        investment = Investment.of(farm, table);
        overheads = Overheads.of(farm, investment);
        for (Item item : Item.values()) {
            prices.put(item, table.all(item));
            if (item.sold()) {
                markets.put(item, Market.of(item, table, farm.limits()));
            }
        }
    }

    public Investment investment() {
        return investment;
    }

    /** The grading that {@link #budget} expects its harvests to have. */
    public Grading grading(Predator predator, List<Integer> days) {
        return new Grading(days, market(Item.TILAPIA).edgesG(), market(predator).edgesG());
    }

    public Market market(Item fish) {
        return markets.getOrDefault(fish, Market.NONE);
    }

    public Market market(Predator predator) {
        return predator == Predator.NONE ? Market.NONE : market(Item.harvestOf(predator));
    }

    public Budget budget(Recipe recipe, Harvest harvest, Cycles cycles) {
        Bill bill = new Bill(cycles, harvest.ledger());
        sell(bill, market(Item.TILAPIA), harvest.tilapiaClasses());
        sell(bill, market(recipe.predators().species()), harvest.predatorClasses());
        stock(bill, recipe);
        feed(bill, recipe, harvest);
        work(bill, recipe, harvest);
        bill.add(
                Heading.RENT_AND_POWER,
                phrase("Land rent"),
                first(Item.LAND_RENT),
                areaHa / cycles.perYear(),
                Timing.YEAR_ROUND,
                farm.operations().landOwned() ? 0 : 1);
        if (farm.water().aeration()) {
            bill.add(
                    Heading.RENT_AND_POWER,
                    phrase("Aeration"),
                    first(Item.AERATION),
                    areaHa * harvest.day(),
                    Timing.REARING,
                    1);
        }
        return new Budget(bill.lines, overheads, cycles.perYear());
    }

    private void sell(Bill bill, Market market, List<Tally> classes) {
        for (int i = 0; i < classes.size(); i++) {
            Price price = market.grades().get(i);
            bill.add(
                    Heading.SALES,
                    market.labels().get(i),
                    price,
                    areaHa * measured(classes.get(i), price),
                    Timing.HARVEST,
                    1);
        }
    }

    private void stock(Bill bill, Recipe recipe) {
        fingerlings(
                bill,
                recipe.sex() == Sex.MALE ? phrase("All-male tilapia fingerlings") : phrase("Tilapia fingerlings"),
                Item.fingerlingOf(recipe.sex()),
                recipe.tilapiaPerM2() * Farm.M2_PER_HA,
                recipe.stockingWeightG());
        Crop.Predators predators = recipe.predators();
        if (predators.species() != Predator.NONE) {
            fingerlings(
                    bill,
                    predators.species() == Predator.CATFISH
                            ? phrase("Catfish fingerlings")
                            : phrase("Snakehead fingerlings"),
                    Item.fingerlingOf(predators.species()),
                    predators.perHa(),
                    predators.weightG());
        }
    }

    private void fingerlings(Bill bill, String label, Item item, double perHa, double weightG) {
        Price price = matching(item, size -> size.weightG() == weightG);
        Tally fish = new Tally(perHa, perHa * weightG / 1000);
        bill.add(Heading.FINGERLINGS, label, price, areaHa * measured(fish, price), Timing.STOCKING, 1);
    }

    private void feed(Bill bill, Recipe recipe, Harvest harvest) {
        Feed feed = recipe.feed();
        if (feed != null) {
            bill.add(
                    Heading.FEED,
                    phrase("Feed"),
                    matching(Item.FEED, price -> price.name().equals(feed.name())),
                    areaHa * harvest.ledger().feedKg(),
                    Timing.FEEDING,
                    1);
        }
        if (recipe.manureKgHaWeek() > 0) {
            bill.add(
                    Heading.MANURE_AND_LIME,
                    phrase("Manure, as dry matter"),
                    first(Item.MANURE),
                    manureKg(recipe, harvest),
                    Timing.REARING,
                    1);
        }
        if (farm.operations().limeKgHa() > 0 && !rows(Item.LIME).isEmpty()) {
            bill.add(
                    Heading.MANURE_AND_LIME,
                    phrase("Lime"),
                    first(Item.LIME),
                    areaHa * farm.operations().limeKgHa(),
                    Timing.STOCKING,
                    1);
        }
    }

    private void work(Bill bill, Recipe recipe, Harvest harvest) {
        Labour days = farm.operations().labour();
        double care =
                (days.perPondWeek() * farm.ponds().size() + days.perHaWeek() * areaHa) * harvest.day() / DAYS_PER_WEEK
                        + days.perTonneInput()
                                * (areaHa * harvest.ledger().feedKg() + manureKg(recipe, harvest))
                                / KG_PER_TONNE;
        double paid = 1 - farm.operations().familyLabourPct() / 100;
        Price wage = first(Item.LABOUR);
        bill.add(
                Heading.LABOUR,
                phrase("Labour: preparing and stocking"),
                wage,
                days.perHaCycle() * areaHa,
                Timing.STOCKING,
                paid);
        bill.add(Heading.LABOUR, phrase("Labour: feeding and care"), wage, care, Timing.REARING, paid);
        bill.add(
                Heading.LABOUR,
                phrase("Labour: harvest"),
                wage,
                days.perTonneFish() * areaHa * harvest.all().kg() / KG_PER_TONNE,
                Timing.HARVEST,
                paid);
    }

    private double manureKg(Recipe recipe, Harvest harvest) {
        return areaHa * recipe.manureKgHaWeek() * harvest.day() / DAYS_PER_WEEK;
    }

    private static double measured(Tally fish, Price price) {
        return price.unit().measure() == Unit.Measure.PIECE ? fish.count() : fish.kg();
    }

    private List<Price> rows(Item item) {
        return prices.getOrDefault(item, List.of());
    }

    private Price first(Item item) {
        return matching(item, price -> true);
    }

    private Price matching(Item item, Predicate<Price> wanted) {
        for (Price price : rows(item)) {
            if (wanted.test(price)) {
                return price;
            }
        }
        throw new IllegalArgumentException("The recipe uses " + item.key() + " that has no price");
    }

    /** The lines of one budget as they are gathered. */
    private static final class Bill {
        private final List<Line> lines = new ArrayList<>(20);
        private final Cycles cycles;
        private final Ledger ledger;

        Bill(Cycles cycles, Ledger ledger) {
            this.cycles = cycles;
            this.ledger = ledger;
        }

        void add(Heading heading, String label, Price price, double quantity, Timing timing, double cashShare) {
            double units = quantity / price.unit().size();
            if (Line.bought(heading)) {
                // The tolerance keeps 20.000000001 bags from becoming 21.
                units = Math.max(price.unit().whole() ? Math.ceil(units - 1e-9) : units, price.minPurchase());
            }
            double daysTied = switch (timing) {
                case STOCKING -> cycles.harvestDay();
                case FEEDING -> ledger.feedKg() > 0 ? ledger.feedKgDays() / ledger.feedKg() : 0;
                case REARING, YEAR_ROUND -> cycles.harvestDay() / 2.0;
                case HARVEST -> 0;
            };
            lines.add(new Line(
                    heading,
                    label,
                    price,
                    quantity,
                    units,
                    cycles.average(price, timing),
                    timing,
                    cashShare,
                    daysTied));
        }
    }
}
