package org.pondplan.search.appraisal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.economics.ledger.CropLedger;
import org.pondplan.economics.ledger.Ledger;
import org.pondplan.farm.Caution;
import org.pondplan.farm.Finance;
import org.pondplan.farm.crop.Crop;
import org.pondplan.farm.crop.Measurement;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.term.Objective;
import org.pondplan.pond.Constants;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Range;
import org.pondplan.pond.planning.Evidence;
import org.pondplan.pond.simulation.Forecast;
import org.pondplan.search.Limit;
import org.pondplan.search.Rotation;
import org.pondplan.search.Score;
import org.pondplan.search.Site;
import org.pondplan.search.StockedRecipe;

/**
 * A recipe and its rotation as they turn out over many farms.
 *
 * @param crops one for each of the rotation's
 * @param ledger that of the mean harvests, for the whole farm
 * @param farms each farm's own ledger
 * @param reached what its worst crop has of each thing that the farm limits
 */
public record Candidate(
        Score score,
        List<Grown> crops,
        Ledger ledger,
        List<Ledger> farms,
        Range annualProfit,
        Map<Limit, Double> reached) {

    /**
     * One crop, per hectare. Where the dates drift through the seasons, it is the mean of its stockings.
     *
     * @param farms each farm's harvest
     * @param seasons the mean harvest of each of its {@link Site#stockings}
     */
    public record Grown(
            Rotation.Planting planting, Crop crop, List<Harvest> farms, Harvest harvest, List<Harvest> seasons) {
        public Range harvestKgHa() {
            return Forecast.range(farms, Measurement.HARVEST_KG_HA);
        }
    }

    public static Candidate of(Site site, Recipe recipe, Rotation rotation, List<Grown> crops) {
        Ledger ledger =
                site.ledger(recipe, rotation, crops.stream().map(Grown::harvest).toList());
        List<Ledger> farms = IntStream.range(0, crops.get(0).farms().size())
                .mapToObj(farm -> site.ledger(
                        recipe,
                        rotation,
                        crops.stream().map(crop -> crop.farms().get(farm)).toList()))
                .toList();
        Range profit = around(ledger, farms, Ledger::annualProfit);
        Map<Limit, Double> reached = new EnumMap<>(Limit.class);
        Map<Limit, Double> excesses = new EnumMap<>(Limit.class);
        for (Grown crop : crops) {
            List<Integer> stockings = site.stockings(rotation, crop.planting());
            for (int i = 0; i < stockings.size(); i++) {
                StockedRecipe stocked = new StockedRecipe(site, recipe, stockings.get(i));
                Harvest harvest = crop.seasons().get(i);
                CropLedger booked = stocked.book(harvest);
                for (Limit limit : site.allowance.held()) {
                    double figure = limit.reached(stocked, harvest, booked);
                    reached.merge(limit, figure, limit.floor() ? Math::min : Math::max);
                    excesses.merge(
                            limit,
                            limit.excess(figure, site.allowance.of(limit, stockings.get(i), harvest.day())),
                            Math::max);
                }
            }
        }
        excesses.values().removeIf(excess -> excess == 0);
        double earned = site.farm.objective() == Objective.CAUTIOUS_PROFIT ? profit.p10() : profit.mean();
        double cash = ledger.workingCapital();
        Score score = Score.of(
                        site,
                        recipe,
                        rotation,
                        excesses,
                        earned,
                        ledger.budget().annualSales(),
                        cash)
                .shortOf(site.shortfall(ledger), cash);
        return new Candidate(score, crops, ledger, farms, profit, reached);
    }

    public static Range around(Ledger ledger, List<Ledger> farms, ToDoubleFunction<Ledger> figure) {
        return Range.of(farms.stream().mapToDouble(figure)).withMean(figure.applyAsDouble(ledger));
    }

    public Recipe recipe() {
        return score.recipe();
    }

    public Rotation rotation() {
        return score.rotation();
    }

    /** The firm limits that it does not keep. */
    public List<Limit> broken() {
        return score.excesses().keySet().stream().filter(Limit::firm).toList();
    }

    public double reached(Limit limit) {
        return Objects.requireNonNull(reached.get(limit));
    }

    /** The first crop, as are the three that follow. */
    public Crop crop() {
        return crops.get(0).crop();
    }

    public Harvest harvest() {
        return crops.get(0).harvest();
    }

    public Range harvestKgHa() {
        return crops.get(0).harvestKgHa();
    }

    public int harvestDay() {
        return score.day();
    }

    public Range workingCapital() {
        return around(ledger, farms, Ledger::workingCapital);
    }

    public BusinessPlan business(Finance finance, long seed) {
        return BusinessPlan.of(finance, ledger, farms, seed);
    }

    /** Where its crops go beyond the trials. */
    public List<Caution> gaps(Constants constants) {
        return Caution.eachKindOnce(crops.stream()
                .flatMap(grown -> grown.seasons().stream()
                        .flatMap(harvest -> Evidence.BUNDLED.gaps(constants, grown.crop(), harvest).stream())));
    }

    /** Whether its own choices lie within the trials. Its water may not. */
    public boolean insideEvidence() {
        return crops.stream()
                .allMatch(grown -> grown.seasons().stream()
                        .allMatch(harvest -> Evidence.BUNDLED.reach(grown.crop(), harvest) <= 1));
    }
}
