package org.pondplan.economics.ledger;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Pond;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.key.Choice;
import org.pondplan.farm.key.Feed;
import org.pondplan.farm.price.Blend;
import org.pondplan.farm.price.Price;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.farm.term.Item;
import org.pondplan.farm.term.Predator;
import org.pondplan.farm.term.Year;
import org.pondplan.pond.Grading;
import org.pondplan.pond.Harvest;

/** A farm's price table as accounts, resolved once: what each crop may buy and sell, and what the farm is charged. */
public final class Tariff {
    /** Assumed: the weeks that fertilised water takes to turn green. */
    private static final int PRIMING_WEEKS = 2;

    final Farm farm;
    final Account preparing;
    final Account care;
    final Account harvesting;

    private final Overheads overheads;
    private final Blend blend;
    private final Map<Item, Market> markets = new EnumMap<>(Item.class);
    private final Map<Item, List<Account>> accounts = new EnumMap<>(Item.class);

    /** Refuses a table that lacks a price which no plan can do without. */
    public Tariff(Farm farm, PriceTable table) {
        this.farm = farm;
        Stream.of(Item.TILAPIA, Item.LABOUR, Item.LAND_RENT).forEach(table::required);
        if (farm.water().aeration()) {
            table.required(Item.AERATION);
        }
        overheads = Overheads.of(farm, table);
        blend = Blend.cheapest(table);
        Price wage = table.required(Item.LABOUR);
        preparing = Account.ofWork(Account.Purpose.PREPARING, wage, farm.operations());
        care = Account.ofWork(Account.Purpose.CARE, wage, farm.operations());
        harvesting = Account.ofWork(Account.Purpose.HARVESTING, wage, farm.operations());
        for (Item item : Item.values()) {
            if (item.sold()) {
                Market market = Market.of(item, table, farm.limits());
                markets.put(item, market);
                accounts.put(
                        item,
                        market.grades().stream()
                                .map(grade -> new Account(Account.Purpose.SALE, grade.price(), 1, grade))
                                .toList());
            } else {
                accounts.put(
                        item,
                        table.all(item).stream()
                                .map(price -> Account.of(purpose(item), price))
                                .toList());
            }
        }
    }

    private static Account.Purpose purpose(Item item) {
        return switch (item) {
            case FEED -> Account.Purpose.FEED;

            case LIME -> Account.Purpose.LIME;
            case AERATION -> Account.Purpose.AERATION;
            case WATER -> Account.Purpose.WATER;
            default ->
                item.manure()
                        ? Account.Purpose.MANURE
                        : item.fertiliser()
                                ? Account.Purpose.FERTILISER
                                : item.fingerling() ? Account.Purpose.FINGERLINGS : Account.Purpose.OTHER;
        };
    }

    /** None is used if it has no price. */
    public double limeKgHa() {
        return accounts(Item.LIME).isEmpty() ? 0 : farm.operations().limeKgHa();
    }

    public Overheads overheads() {
        return overheads;
    }

    /**
     * The manure, as it comes, and each fertiliser that a recipe puts on a hectare in a week. What has no price is left
     * out.
     */
    public Map<Item, Double> kgHaWeek(Recipe recipe) {
        Map<Item, Double> kg = new EnumMap<>(Item.class);
        if (manureKgHaWeek(recipe) > 0) {
            kg.put(recipe.manure(), manureKgHaWeek(recipe));
        }
        double nitrogen = recipe.get(Choice.FERTILISER_N_KG_HA_WEEK);
        if (!recipe.fertilisers().isEmpty()) {
            kg.putAll(recipe.fertilisers());
        } else if (nitrogen > 0) {
            blend.kgPerKgNitrogen().forEach((item, each) -> kg.put(item, nitrogen * each));
        }
        return kg;
    }

    /** As it comes; 0 if it has no price. */
    public double manureKgHaWeek(Recipe recipe) {
        List<Account> priced = accounts(recipe.manure());
        return priced.isEmpty()
                ? 0
                : recipe.manureKgHaWeek() / priced.get(0).price().dryShare();
    }

    /** For how many weeks before stocking a pond gets its {@link #kgHaWeek}, as far as the idle days leave time. */
    public int primingWeeks(Recipe recipe) {
        return recipe.primed() ? Math.min(PRIMING_WEEKS, farm.operations().idleDays() / Year.DAYS_PER_WEEK) : 0;
    }

    /** For how many weeks in all. */
    public double fertilisedWeeks(Recipe recipe, int harvestDay) {
        return primingWeeks(recipe) + (double) recipe.fertilisedDays(harvestDay) / Year.DAYS_PER_WEEK;
    }

    /** What a recipe buys as its crop grows: its feed if that has a price, and its {@link #kgHaWeek}. */
    record Upkeep(Recipe recipe, List<Account> feeds, List<Map.Entry<Item, Double>> kgHaWeek) {}

    Upkeep upkeep(Recipe recipe) {
        Feed feed = recipe.feed();
        List<Account> feeds = new ArrayList<>(accounts(Item.FEED));
        feeds.removeIf(account -> feed == null || !account.price().name().equals(feed.name()));
        List<Map.Entry<Item, Double>> weekly = new ArrayList<>();
        kgHaWeek(recipe).forEach((item, kg) -> weekly.add(Map.entry(item, kg)));
        return new Upkeep(recipe, feeds, weekly);
    }

    /** The grading that a harvest must have to be booked. */
    public Grading grading(Predator predator, List<Integer> days) {
        return new Grading(days, market(Item.TILAPIA).edgesG(), market(predator).edgesG());
    }

    public Market market(Item fish) {
        return markets.getOrDefault(fish, Market.NONE);
    }

    public Market market(Predator predator) {
        return predator == Predator.NONE ? Market.NONE : market(Item.harvestOf(predator));
    }

    /** Opens the ledger of a crop in some of the farm's ponds. */
    public Booking stock(List<Pond> ponds, int stockedOn, Recipe recipe) {
        return new Booking(this, ponds, stockedOn, recipe.predator()).stock(recipe);
    }

    /** The ledger of a crop that follows a recipe. */
    public CropLedger book(List<Pond> ponds, Recipe recipe, int stockedOn, Harvest harvest) {
        return stock(ponds, stockedOn, recipe).finish(harvest, recipe);
    }

    /** The grades, sizes or feeds of an item; none if it has no price. */
    List<Account> accounts(Item item) {
        return accounts.getOrDefault(item, List.of());
    }
}
