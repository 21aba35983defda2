package org.pondplan.search.today;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pondplan.farm.check.BadInputException;
import org.pondplan.farm.check.Caution;
import org.pondplan.farm.choice.Recipe;
import org.pondplan.farm.crop.Crop;
import org.pondplan.farm.crop.Practice;
import org.pondplan.farm.price.Item;
import org.pondplan.pond.Grading;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Range;
import org.pondplan.pond.Resolution;
import org.pondplan.search.Candidate;
import org.pondplan.search.Cautions;
import org.pondplan.search.Finals;
import org.pondplan.search.Plan;
import org.pondplan.search.Recommendation;
import org.pondplan.search.SearchMethod;
import org.pondplan.search.Seeds;
import org.pondplan.search.Site;
import org.pondplan.search.seasons.Rotation;

/**
 * The business plan of the user's own crop. The model gives only the spread of sizes and that between farms: each
 * crop is scaled so that the average farm harvests what the user expects.
 */
public final class OwnPlan {
    private static final int OPINION_FARMS = 400;

    private final Site site;
    private final Practice today;
    private final long seed;
    private final Finals finals;
    private final int days;

    /** The user's crop over the model's: so many times the fish, each so many times as heavy. */
    private record Scale(double number, double weight) {}

    public OwnPlan(Site site, Practice today, long seed) {
        this.site = site.beyondEvidence();
        this.today = today;
        this.seed = seed;
        days = today.crop().days();
        finals = new Finals(this.site, List.of(days), Seeds.from(seed));
    }

    public Plan plan() {
        Baseline baseline = Baseline.of(site, today, finals);
        Recipe recipe = baseline.recipe();
        Rotation rotation = baseline.rotation();
        Grading grading = site.grading(recipe, List.of(days));
        List<Crop> crops = rotation.crops().stream()
                .map(crop -> today.asGiven(crop.stockedOn()))
                .toList();
        List<List<Harvest>> modelled = crops.stream()
                .map(crop -> finals.simulate(crop, grading).get(0))
                .toList();
        List<Scale> scales =
                modelled.stream().map(Harvest::mean).map(this::scale).toList();
        Candidate own = Candidate.of(
                site,
                recipe,
                rotation,
                IntStream.range(0, crops.size())
                        .mapToObj(
                                i -> grow(crops.get(i), grading, scales.get(i)).get(0))
                        .toList());
        Recommendation best = Recommendation.ofCrop(
                own,
                site,
                other -> grow(crops.get(0), other, scales.get(0)).stream()
                        .map(Harvest::mean)
                        .toList(),
                Seeds.from(seed).risk());
        List<Caution> cautions = new ArrayList<>(Cautions.of(best, site, List.of()));
        cautions.addAll(baseline.cautions());
        if (site.farm.operations().limeKgHa() > 0 && site.prices.find(Item.LIME).isEmpty()) {
            cautions.add(new Caution.NoPrice(Item.LIME));
        }
        if (Objects.requireNonNullElse(today.crop().harvestCount(), 0.0)
                > today.crop().fishStocked()) {
            cautions.add(Caution.Note.MORE_FISH_THAN_STOCKED);
        }
        return new Plan(
                site,
                best,
                own,
                List.of(),
                null,
                new Plan.Binding(List.copyOf(own.broken()), false),
                cautions,
                new Plan.Search(seed, SearchMethod.SOLVER, 0, 1),
                null,
                opinion(crops, Candidate.of(site, recipe, rotation, modelled)));
    }

    private Scale scale(Harvest model) {
        Double kg = today.crop().harvestKg();
        Double count = today.crop().harvestCount();
        double areaHa = site.farm.areaHa();
        if (kg != null && areaHa * model.stocked().count() < 1) {
            throw new BadInputException(
                    "In the model no fish live through this crop, so its harvest cannot be divided by size."
                            + " Check the ponds' area, the water and the quantities under current.");
        }
        double number = count == null || count == 0 || count > today.crop().fishStocked()
                ? 1
                : count / (areaHa * model.stocked().count());
        return kg == null
                ? new Scale(1, 1)
                : new Scale(number, Math.max(1e-9, kg / (areaHa * model.yieldKg() * number)));
    }

    /** The fish come to differ from the model's by degrees, from their stocking to their harvest. */
    private List<List<Harvest>> grow(Crop crop, Grading grading, Scale scale) {
        UnaryOperator<List<Double>> unscaled =
                edges -> edges.stream().map(edge -> edge / scale.weight()).toList();
        Grading model = new Grading(
                grading.days(), unscaled.apply(grading.tilapiaEdgesG()), unscaled.apply(grading.predatorEdgesG()));
        return finals.simulate(crop, model).stream()
                .map(farms -> farms.stream()
                        .map(harvest -> {
                            double part = (double) harvest.day() / days;
                            return harvest.scaled(Math.pow(scale.number(), part), Math.pow(scale.weight(), part));
                        })
                        .toList())
                .toList();
    }

    private Opinion opinion(List<Crop> crops, Candidate modelled) {
        double[] kg = new double[OPINION_FARMS];
        for (Crop crop : crops) {
            List<Harvest> farms = site.simulator
                    .runFarms(crop, kg.length, new Resolution.Sample(8), Grading.on(List.of(days)), seed)
                    .get(0);
            Arrays.setAll(kg, i -> kg[i] + site.farm.areaHa() * farms.get(i).yieldKg() / crops.size());
        }
        Double own = today.crop().harvestKg();
        double share = own == null
                ? Double.NaN
                : (double) Arrays.stream(kg).filter(one -> one >= own).count() / kg.length;
        return new Opinion(own, Range.of(Arrays.stream(kg)), share, modelled.annualProfit());
    }
}
