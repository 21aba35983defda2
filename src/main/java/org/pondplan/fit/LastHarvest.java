package org.pondplan.fit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Pond;
import org.pondplan.farm.check.Caution;
import org.pondplan.farm.crop.Crop;
import org.pondplan.farm.crop.CurrentCrop;
import org.pondplan.farm.crop.Observation;
import org.pondplan.farm.crop.Practice;
import org.pondplan.farm.crop.Profile;
import org.pondplan.farm.crop.RecordedCrop;
import org.pondplan.pond.Constants;
import org.pondplan.pond.Factor;
import org.pondplan.pond.FarmFactors;
import org.pondplan.pond.Grading;
import org.pondplan.pond.Model;
import org.pondplan.pond.Resolution;
import org.pondplan.pond.Simulator;
import org.pondplan.pond.planning.Season;

/** What one harvest from memory says of a farm, or of a programme's other farms. */
public final class LastHarvest {
    /** Assumed: a harvest this many times the usual one, or so small a part of it, is worth a second look. */
    private static final double HIGH = 2;

    private static final double LOW = 1 / 3.0;

    /** Assumed: the farms of one programme have this share of the variance between farms in common. */
    private static final double SHARED = 0.5;

    private static final int FEWEST_FOR_SCATTER = 3;

    private final Constants prior;
    private final List<Caution> cautions;
    private final @Nullable CropFit fit;

    private LastHarvest(Constants prior, @Nullable CropFit fit, List<Caution> cautions) {
        this.prior = prior;
        this.fit = fit;
        this.cautions = List.copyOf(cautions);
    }

    /** A harvest that no pond could give teaches nothing. */
    public static LastHarvest of(Constants prior, Practice practice) {
        CurrentCrop current = practice.crop();
        Double kg = current.harvestKg();
        if (kg == null) {
            return new LastHarvest(prior, null, List.of(Caution.Note.NO_LAST_HARVEST));
        }
        Crop crop = practice.asGiven(practice.stockedOn(new Season(prior, practice.farm()).firstDay()));
        double areaHa = practice.farm().areaHa();
        ToDoubleFunction<FarmFactors> yieldKg = farm -> areaHa
                * new Simulator(Model.PLANNING, prior)
                        .run(crop, farm, new Resolution.Sample(16), Grading.on(List.of(current.days())), 1)
                        .get(0)
                        .yieldKg();
        FarmFactors usual = FarmFactors.centre(prior);
        double usualKg = yieldKg.applyAsDouble(usual);
        boolean possible = kg
                <= yieldKg.applyAsDouble(
                        usual.with(Factor.GROWTH, Profile.MOST_GROWTH).with(Factor.MORTALITY, 0));
        List<Caution> cautions = new ArrayList<>();
        if (!possible || kg > HIGH * usualKg || kg < LOW * usualKg) {
            cautions.add(new Caution.HarvestQuestioned(kg, usualKg, possible));
        }
        Double survivalPct =
                current.harvestCount() == null ? null : 100 * current.harvestCount() / current.fishStocked();
        if (survivalPct != null && survivalPct > 100) {
            cautions.add(Caution.Note.MORE_FISH_THAN_STOCKED);
            survivalPct = null;
        }
        return new LastHarvest(
                prior, possible ? of(prior, crop, current.days(), kg / areaHa, survivalPct).fit : null, cautions);
    }

    static LastHarvest of(Constants prior, Crop crop, int days, double kgHa, @Nullable Double survivalPct) {
        List<Observation> seen = new ArrayList<>(
                List.of(new Observation(days, Observation.Group.TILAPIA, Observation.Kind.RECALLED_KG_HA, kgHa)));
        if (survivalPct != null) {
            seen.add(new Observation(days, Observation.Group.TILAPIA, Observation.Kind.SURVIVAL_PCT, survivalPct));
        }
        RecordedCrop recorded =
                new RecordedCrop(new Pond("", Farm.M2_PER_HA, true), LocalDate.EPOCH, crop, days, true, seen);
        return new LastHarvest(prior, CropFit.of(prior, recorded, 1), List.of());
    }

    /** The model for this farm. */
    public Constants constants() {
        return fit == null ? prior : prior.with(FarmFit.estimate(prior, false, List.of(fit)));
    }

    public boolean learnt() {
        return fit != null;
    }

    public List<Caution> cautions() {
        return cautions;
    }

    /** What is known of a further farm of the programme that had these harvests. */
    public static Profile ofAnother(Constants general, List<LastHarvest> harvests) {
        List<CropFit> fits = harvests.stream()
                .flatMap(harvest -> Stream.ofNullable(harvest.fit))
                .toList();
        double scatter = fits.size() < FEWEST_FOR_SCATTER
                ? 0
                : Math.sqrt(StatUtils.variance(
                        fits.stream().mapToDouble(fit -> fit.mode().getEntry(0)).toArray()));
        return FarmFit.estimate(
                general,
                false,
                fits,
                factor -> Math.sqrt(SHARED) * general.get(factor.spread()),
                factor -> Math.max(
                        factor == Factor.GROWTH ? scatter : 0,
                        Math.hypot(
                                Math.sqrt(1 - SHARED) * general.get(factor.spread()),
                                general.get(factor.cycleSpread()))));
    }
}
