package org.pondplan.job;

import static org.pondplan.language.Text.say;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pondplan.farm.Objective;
import org.pondplan.farm.crop.Profile;
import org.pondplan.farm.crop.RecordedCrop;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.fit.FarmFit;
import org.pondplan.input.Source;
import org.pondplan.input.records.RecordsReader;
import org.pondplan.pond.Constants;
import org.pondplan.pond.planning.ProfileAdjustment;
import org.pondplan.search.Plan;
import org.pondplan.search.Planner;
import org.pondplan.search.Progress;
import org.pondplan.search.SearchMethod;
import org.pondplan.search.running.MidCycle;
import org.pondplan.search.running.RunningCrop;

/** The main job. Making one checks the inputs; running it takes seconds. */
public final class PlanJob {
    private final Setup setup;
    private final Planner planner;
    private final Warnings warnings;
    private @Nullable List<RecordedCrop> crops;

    public PlanJob(Setup setup, Objective objective, PriceTable prices, Warnings warnings) {
        this.setup = setup;
        this.warnings = warnings;
        setup.warnOfIgnoredCalendar(warnings);
        planner = new Planner(setup.farm().withObjective(objective), prices, setup.constants());
        Setup.requireCandidates(setup.farm(), prices);
    }

    /** Also advises on the crops in the water, from {@code today} or else from the last record. */
    public PlanJob withRecords(Source records, @Nullable LocalDate today) {
        crops = new RecordsReader(setup.farm(), setup.constants()::tilapiaWeightG, warnings).read(records, today);
        return this;
    }

    public PlanAnswer run(SearchMethod method, long seed, Progress progress) {
        Plan plan = planner.plan(method, seed, progress);
        List<RunningCrop> running = crops == null ? List.of() : advise(plan, crops);
        return PlanAnswer.of(plan.withCautions(warnings.list()), running, setup.constants());
    }

    private List<RunningCrop> advise(Plan plan, List<RecordedCrop> all) {
        List<RecordedCrop> open = all.stream().filter(crop -> !crop.harvested()).toList();
        boolean calibrated = setup.profile().has(Profile.Trait.GROWTH);
        if (!calibrated) {
            warnings.add(
                    "records_not_learnt",
                    say("The plan for the next cycle does not learn from the records. Calibrate the"
                            + " model on them, and plan with that profile."));
        }
        if (open.isEmpty()) {
            warnings.add(
                    "no_running_crop",
                    say("Every crop in the records has been harvested, so there is none to advise on."));
            return List.of();
        }
        // A calibrated profile already holds the finished crops.
        Constants prior = calibrated ? setup.constants() : ProfileAdjustment.body(Constants.bundled(), setup.profile());
        ProfileAdjustment learnt = ProfileAdjustment.of(
                prior,
                FarmFit.of(prior, prior, calibrated ? open : all, plan.seed()).profile());
        learnt.notes().forEach(warnings::add);
        List<RunningCrop> running = open.stream()
                .map(crop -> new MidCycle(plan, crop, learnt.constants()).advise(plan.seed()))
                .toList();
        running.forEach(crop -> crop.cautions().forEach(warnings::add));
        return running;
    }
}
