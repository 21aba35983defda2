package org.pondplan.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.pondplan.economics.Accounts;
import org.pondplan.economics.CashBook;
import org.pondplan.economics.Funding;
import org.pondplan.economics.ledger.CropLedger;
import org.pondplan.economics.ledger.Ledger;
import org.pondplan.economics.ledger.Tariff;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Finance;
import org.pondplan.farm.crop.Crop;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.price.Price;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.farm.term.Objective;
import org.pondplan.farm.term.Year;
import org.pondplan.pond.Constants;
import org.pondplan.pond.Grading;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.planning.Season;
import org.pondplan.pond.simulation.Simulator;

/** A farm, its prices and its model, resolved once for all the candidates. */
public final class Site {
    /** A crop that drifts through the seasons is valued on so many stocking days, evenly through the year. */
    private static final int SEASONS = 3;

    public final Farm farm;
    public final Simulator simulator;
    public final Tariff tariff;
    public final Season season;
    public final PriceTable prices;
    public final Allowance allowance;

    /** Whether any price depends on the month. */
    public final boolean pricesChange;

    /** From a harvest to the next stocking. */
    public final int idleDays;

    private final Funding funding;

    /** For a plan, which takes no notice of the limits that only a calendar has. */
    public Site(Farm farm, PriceTable prices, Simulator simulator) {
        this(farm, prices, simulator, farm.operations().idleDays(), Allowance::ofPlan);
    }

    private Site(
            Farm farm,
            PriceTable prices,
            Simulator simulator,
            int idleDays,
            BiFunction<Farm, Double, Allowance> allowing) {
        this.farm = farm;
        this.prices = prices;
        this.simulator = simulator;
        this.idleDays = idleDays;
        tariff = new Tariff(farm, prices);
        season = new Season(simulator.constants(), farm);
        funding = new Funding(farm.finance());
        pricesChange = prices.prices().stream().anyMatch(Price::seasonal);
        allowance = allowing.apply(farm, tariff.overheads().investment().total());
    }

    /** A calendar is always chosen for its expected profit. */
    public static Site ofCalendar(Farm farm, PriceTable prices, Simulator simulator) {
        int drying = Objects.requireNonNullElse(
                farm.schedule().dryingDays(), farm.operations().idleDays());
        return new Site(
                farm.withObjective(Objective.EXPECTED_PROFIT), prices, simulator, drying, Allowance::ofCalendar);
    }

    /** Whether it matters when a crop is stocked: for the water's warmth, for a dry season or for a price. */
    public boolean seasonal() {
        return farm.water().seasonal() || !farm.schedule().dryMonths().isEmpty() || pricesChange;
    }

    /** In water that never changes, every stocking day gives the same crop. */
    public Crop crop(Recipe recipe, int stockedOn) {
        return recipe.on(farm, farm.water().seasonal() ? stockedOn : season.firstDay());
    }

    public Grading grading(Recipe recipe, List<Integer> days) {
        return tariff.grading(recipe.predator(), days);
    }

    /** One crop, restocked after the idle days. */
    public Rotation continuous(Rotation.Planting first) {
        return new Rotation(List.of(first), first.harvestDay() + idleDays);
    }

    /** The stocking days whose mean harvest stands for one crop of a rotation. Its own comes first. */
    public List<Integer> stockings(Rotation rotation, Rotation.Planting crop) {
        return IntStream.range(0, rotation.drifts() && seasonal() ? SEASONS : 1)
                .mapToObj(i -> crop.stockedOn() + i * Year.DAYS / SEASONS)
                .toList();
    }

    /** {@code harvests} are those of the rotation's crops. */
    public Ledger ledger(Recipe recipe, Rotation rotation, List<Harvest> harvests) {
        List<CropLedger> crops = new ArrayList<>(harvests.size());
        for (int i = 0; i < harvests.size(); i++) {
            CropLedger crop =
                    tariff.book(farm.ponds(), recipe, rotation.crops().get(i).stockedOn(), harvests.get(i));
            crops.add(rotation.drifts() && pricesChange ? crop.atAveragePrices() : crop);
        }
        return new Ledger(
                tariff.overheads(), crops, Year.monthOf(rotation.first().stockedOn()), rotation.days(), crops.size());
    }

    /**
     * How much more money a ledger needs than the farm has; 0 if it has not said. A farm with a loan keeps a reserve,
     * or any farm whose fish ate a little more than expected would miss a payment.
     */
    public double shortfall(Ledger ledger) {
        Finance finance = farm.finance();
        Double ownFunds = finance.ownFunds();
        if (ownFunds == null) {
            return 0;
        }
        Accounts accounts = new Accounts(new CashBook(ledger, finance.years()), funding);
        return Math.max(
                0,
                Allowance.reserveShare(finance) * ledger.workingCapital()
                        - ownFunds
                        - accounts.lowestCash().cash());
    }

    public Constants constants() {
        return simulator.constants();
    }
}
