package org.pondplan.advice.today;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.pondplan.economics.review.Review;
import org.pondplan.farm.Caution;
import org.pondplan.farm.check.BadInputException;
import org.pondplan.farm.crop.Crop;
import org.pondplan.farm.crop.Practice;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.term.Item;
import org.pondplan.pond.Grading;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Range;
import org.pondplan.pond.Resolution;
import org.pondplan.search.Rotation;
import org.pondplan.search.SearchMethod;
import org.pondplan.search.Seeds;
import org.pondplan.search.Site;
import org.pondplan.search.appraisal.Appraiser;
import org.pondplan.search.appraisal.Candidate;
import org.pondplan.search.library.CropLibrary;
import org.pondplan.search.plan.Cautions;
import org.pondplan.search.plan.OwnPlanCheck;
import org.pondplan.search.plan.Plan;
import org.pondplan.search.plan.Recommendation;

/**
 * The business plan of the user's own crop. The model gives only the spread of sizes and that between farms: each
 * crop is scaled so that the average farm harvests what the user expects.
 */
public final class OwnPlan {
    private static final int OPINION_FARMS = 400;

    private final Site site;
    private final Practice today;
    private final long seed;
    private final CropLibrary library;
    private final Appraiser appraiser;
    private final int days;

    /** The user's crop over the model's: so many times the fish, each so many times as heavy. */
    private record Scale(double number, double weight) {}

    public OwnPlan(Site site, Practice today, long seed) {
        this.site = site;
        this.today = today;
        this.seed = seed;
        days = today.crop().days();
        library = new CropLibrary(seed);
        appraiser = Appraiser.of(site, library);
    }

    public Plan plan() {
        Baseline baseline = Baseline.of(site, today, library, appraiser);
        Recipe recipe = baseline.recipe();
        Rotation rotation = baseline.rotation();
        Appraiser.Growing asGiven = appraiser.growing(today::asGiven);
        Candidate modelled = Candidate.of(site, recipe, rotation, appraiser.grow(recipe, rotation, asGiven));
        Map<Integer, Scale> scales = new HashMap<>();
        modelled.crops()
                .forEach(crop -> site.stockings(rotation, crop.planting())
                        .forEach(day -> scales.put(day, scale(crop.harvest()))));
        Appraiser.Growing scaled =
                (day, grading) -> grow(asGiven, day, grading, Objects.requireNonNull(scales.get(day)));
        Candidate own = Candidate.of(site, recipe, rotation, appraiser.grow(recipe, rotation, scaled));
        Recommendation best =
                Recommendation.of(own, site, Seeds.from(seed).risk()).withCrop(site, appraiser, scaled);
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
                new Plan.Binding(List.copyOf(own.broken()), false, 0),
                cautions,
                new Plan.Search(seed, SearchMethod.SOLVER, 0, 1),
                null,
                opinion(scales.keySet().stream().sorted().map(today::asGiven).toList(), modelled),
                Review.NONE);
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
    private List<List<Harvest>> grow(Appraiser.Growing asGiven, int stockedOn, Grading grading, Scale scale) {
        UnaryOperator<List<Double>> unscaled =
                edges -> edges.stream().map(edge -> edge / scale.weight()).toList();
        Grading model = new Grading(
                grading.days(), unscaled.apply(grading.tilapiaEdgesG()), unscaled.apply(grading.predatorEdgesG()));
        return asGiven.of(stockedOn, model).stream()
                .map(farms -> farms.stream()
                        .map(harvest -> {
                            double part = (double) harvest.day() / days;
                            return harvest.scaled(Math.pow(scale.number(), part), Math.pow(scale.weight(), part));
                        })
                        .toList())
                .toList();
    }

    private OwnPlanCheck opinion(List<Crop> crops, Candidate modelled) {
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
        return new OwnPlanCheck(own, Range.of(Arrays.stream(kg)), share, modelled.annualProfit());
    }
}
