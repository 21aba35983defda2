package org.pondplan.search;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.economics.ledger.Ledger;
import org.pondplan.farm.Finance;
import org.pondplan.farm.check.Caution;
import org.pondplan.farm.choice.Choice;
import org.pondplan.farm.choice.Recipe;
import org.pondplan.farm.crop.Crop;
import org.pondplan.farm.crop.Measurement;
import org.pondplan.pond.Constants;
import org.pondplan.pond.Forecast;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Range;
import org.pondplan.pond.planning.Evidence;
import org.pondplan.search.seasons.Rotation;

/**
 * A recipe and its rotation as they turn out over many farms, on seeds that the search never saw.
 *
 * @param crops one for each of the rotation's
 * @param ledger that of the mean harvests, for the whole farm
 * @param farms each farm's own ledger
 */
public record Candidate(RecipeScore score, List<Grown> crops, Ledger ledger, List<Ledger> farms, Range annualProfit) {
    public static final Comparator<Candidate> BEST_FIRST =
            Comparator.comparing(Candidate::score, RecipeScore.BEST_FIRST);

    /** One crop, with its mean harvest over the farms, per hectare. */
    public record Grown(Rotation.Planting planting, Crop crop, Harvest harvest, Range harvestKgHa) {}

    /** {@code harvests} has the farms' harvests of each crop. */
    public static Candidate of(Site site, Recipe recipe, Rotation rotation, List<List<Harvest>> harvests) {
        List<Harvest> means = harvests.stream().map(Harvest::mean).toList();
        List<Stocked> stocked = Stocked.through(site, recipe, rotation);
        Ledger ledger = site.ledger(stocked, rotation, means);
        List<Ledger> farms = IntStream.range(0, harvests.get(0).size())
                .mapToObj(farm -> site.ledger(
                        stocked,
                        rotation,
                        harvests.stream().map(crop -> crop.get(farm)).toList()))
                .toList();
        Range profit = around(ledger, farms, Ledger::annualProfit);
        List<Grown> crops = IntStream.range(0, means.size())
                .mapToObj(i -> new Grown(
                        rotation.crops().get(i),
                        stocked.get(i).crop,
                        means.get(i),
                        Forecast.range(harvests.get(i), Measurement.HARVEST_KG_HA)))
                .toList();
        RecipeScore score =
                RecipeScore.of(stocked, rotation, means, ledger, profit::p10).shortOf(site.shortfall(ledger));
        return new Candidate(score, crops, ledger, farms, profit);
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

    /** The limits that it does not meet. */
    public Set<Limit> broken() {
        return score.broken();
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
                .flatMap(grown -> Evidence.BUNDLED.gaps(constants, grown.crop(), grown.harvest()).stream()));
    }

    /** Not a number where the choice does not apply. */
    public double value(Choice choice) {
        boolean applies = choice.appliesTo(recipe().predator(), recipe().feed());
        return choice == Choice.HARVEST_DAY ? harvestDay() : applies ? recipe().get(choice) : Double.NaN;
    }

    /** Whether its own choices lie within the trials. Its water may not. */
    public boolean insideEvidence() {
        return crops.stream().allMatch(grown -> Evidence.BUNDLED.excess(grown.crop(), grown.harvest()) == 0);
    }
}
