package org.pondplan.economics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.pondplan.economics.ledger.Budget;
import org.pondplan.economics.ledger.Investment;
import org.pondplan.economics.ledger.Ledger;
import org.pondplan.farm.Asset;
import org.pondplan.farm.Finance;
import org.pondplan.farm.price.Price;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.farm.term.Item;
import org.pondplan.farm.term.Year;
import org.pondplan.pond.Range;

/**
 * One ledger, carried through the years with its financing.
 *
 * @param moneyNeeded the investment, the running costs, drawings and loan payments of the start-up, and a reserve
 * @param ownFunds the owner's cash at the start: as given, or else what the start-up needs
 * @param farms the same crops on farms that differ; none if all is to go as expected
 */
public record BusinessPlan(Appraisal appraisal, double moneyNeeded, double ownFunds, Risk risk, List<Ledger> farms) {
    /** The money needed includes this share of the working capital as a reserve. Assumed. */
    public static final double RESERVE_SHARE = 0.1;

    /** Start-up lasts until this harvest, and for at least one run through the calendar. */
    public static final int START_UP_HARVESTS = 2;

    private static final double TOLERANCE = 1e-6;

    /** {@code ledger} has the mean harvests, and {@code farms} the same crops on farms that differ. */
    public static BusinessPlan of(Finance finance, Ledger ledger, List<Ledger> farms, long seed) {
        BusinessPlan plan = expected(finance, ledger);
        return new BusinessPlan(
                plan.appraisal,
                plan.moneyNeeded,
                plan.ownFunds,
                new Futures(farms, finance.years(), seed).risk(plan),
                farms);
    }

    /** The plan if all goes as expected, with every chance at zero. It is cheap enough to try many times. */
    public static BusinessPlan expected(Finance finance, Ledger ledger) {
        Appraisal appraisal = Appraisal.of(ledger, new Funding(finance));
        CashBook book = appraisal.accounts().book();
        double lacking = RESERVE_SHARE * book.workingCapital()
                - appraisal.accounts().lowestCash(0, startUpMonths(book)).cash();
        return new BusinessPlan(
                appraisal,
                finance.borrowed() + finance.grant() + lacking,
                Objects.requireNonNullElse(finance.ownFunds(), Math.max(0, lacking)),
                new Risk(0, 0, 0, Range.ZERO),
                List.of());
    }

    /** The months that the money needed at the start must cover. */
    public static int startUpMonths(CashBook book) {
        Ledger ledger = book.ledger();
        int lastHarvest = ledger.crops().stream()
                .mapToInt(crop -> crop.occupancy().harvestedOn())
                .max()
                .orElseThrow();
        int runs = ledger.crops().size() < START_UP_HARVESTS ? START_UP_HARVESTS : 1;
        return Math.min(book.years() * Year.MONTHS, book.monthOf(lastHarvest + (runs - 1) * ledger.days()));
    }

    public Accounts accounts() {
        return appraisal.accounts();
    }

    public Ledger ledger() {
        return accounts().book().ledger();
    }

    public Budget budget() {
        return appraisal.budget();
    }

    public Finance finance() {
        return appraisal.finance();
    }

    public Investment investment() {
        return ledger().overheads().investment();
    }

    /** The least that the farm has in hand, if all goes as expected. Below zero, it is what is missing. */
    public double lowestCash() {
        return ownFunds + accounts().lowestCash().cash();
    }

    public boolean canBePaidFor() {
        return lowestCash() >= -TOLERANCE;
    }

    /** The month in which cash first runs out, if all goes as expected; 0 is before the first stocking. */
    public OptionalInt cashRunsOut() {
        return IntStream.rangeClosed(0, finance().years() * Year.MONTHS)
                .filter(month -> ownFunds + accounts().lowestCash(0, month).cash() < -TOLERANCE)
                .findFirst();
    }

    /** The rows of the price table that this plan uses, by how far a change in each moves the yearly profit. */
    public List<Price> pricesByWeight(PriceTable table) {
        Map<Price, Double> yearly = new LinkedHashMap<>();
        budget().lines()
                .forEach(line -> yearly.merge(line.price(), line.amount() * budget().cyclesPerYear(), Double::sum));
        Asset ponds = investment().newPondM2() > 0 ? investment().assets().get(0) : new Asset("", 0, 1);
        table.find(Item.POND_CONSTRUCTION)
                .ifPresent(digging -> yearly.put(
                        digging,
                        ponds.cost() * (1.0 / ponds.lifeYears() + appraisal.rate())
                                + budget().overheads().repairsPerYear()));
        return yearly.entrySet().stream()
                .sorted(Map.Entry.<Price, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }
}
