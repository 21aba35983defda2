package org.pondplan.job;

import static org.pondplan.language.Text.say;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pondplan.advice.WhatIf;
import org.pondplan.advice.review.Reviewer;
import org.pondplan.advice.running.MidCycle;
import org.pondplan.advice.running.RunningCrop;
import org.pondplan.advice.today.OwnPlan;
import org.pondplan.advice.today.Today;
import org.pondplan.economics.review.Review;
import org.pondplan.farm.Caution;
import org.pondplan.farm.CurrentCrop;
import org.pondplan.farm.check.BadInputException;
import org.pondplan.farm.check.Mistake;
import org.pondplan.farm.crop.Practice;
import org.pondplan.farm.crop.Profile;
import org.pondplan.farm.crop.RecordedCrop;
import org.pondplan.farm.key.FarmKey;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.farm.term.Objective;
import org.pondplan.fit.FarmFit;
import org.pondplan.fit.LastHarvest;
import org.pondplan.input.records.RecordsReader;
import org.pondplan.input.text.Source;
import org.pondplan.pond.Constants;
import org.pondplan.pond.planning.ProfileAdjustment;
import org.pondplan.pond.simulation.Model;
import org.pondplan.pond.simulation.Simulator;
import org.pondplan.report.words.Figures;
import org.pondplan.search.Progress;
import org.pondplan.search.SearchMethod;
import org.pondplan.search.Site;
import org.pondplan.search.plan.Found;
import org.pondplan.search.plan.OwnPlanCheck;
import org.pondplan.search.plan.Plan;
import org.pondplan.search.plan.Planner;

/** The main job. Making one checks the inputs; running it takes seconds. */
public final class PlanJob {
    /** Of a job's time. The charts and the review of its verdict take the rest. */
    private static final double SEARCH_SHARE = 0.5;

    private final Setup setup;
    private final Function<Run, Plan> planning;
    private final Warnings warnings;
    private List<RecordedCrop> crops = List.of();

    private record Run(SearchMethod method, long seed, Progress progress) {}

    /** Searches for the best plan, and the way to it from what the farm does today. */
    public PlanJob(Setup setup, Objective objective, PriceTable prices, Warnings warnings) {
        this(setup, warnings, search(setup, objective, prices, warnings));
    }

    private PlanJob(Setup setup, Warnings warnings, Function<Run, Plan> planning) {
        this.setup = setup;
        this.warnings = warnings;
        this.planning = planning;
        setup.warnOfIgnoredCalendar(warnings);
    }

    /** The business plan of the farm's current crop, on the user's own harvest. */
    public static PlanJob asIs(Setup setup, PriceTable prices, Warnings warnings) {
        FarmModel model = setup.model(prices, false, warnings);
        Practice today = model.today();
        if (today == null) {
            throw new BadInputException(List.of(new Mistake(
                    say(
                            "{0}: current is missing. A plan of your own needs your crop there, with at least"
                                    + " fish_stocked and days",
                            setup.file().origin()),
                    0,
                    FarmKey.FISH_STOCKED.path(),
                    say("a plan of your own needs at least the fish stocked and the time to harvest"))));
        }
        setup.aboutCurrentCrop(() -> today.requirePricesIn(prices));
        Site site = new Site(setup.farm(), prices, new Simulator(Model.PLANNING, model.constants()));
        return new PlanJob(setup, warnings, run -> {
            Function<Site, Plan> planning = at -> new OwnPlan(at, today, run.seed()).plan();
            Plan plan = setup.aboutCurrentCrop(() -> growable(planning.apply(site), today))
                    .withCautions(warnings.list());
            return plan.withReview(new Reviewer(plan, planning).review(false));
        });
    }

    /** Asks about a harvest that the crop's feed could not grow, since every figure of the plan would rest on it. */
    private static Plan growable(Plan plan, Practice own) {
        Double kg = own.crop().harvestKg();
        OwnPlanCheck opinion = Objects.requireNonNull(plan.opinion());
        double feedKg = plan.closest().harvest().feedKg() * plan.farm().areaHa();
        if (kg == null || kg <= Math.max(feedKg, opinion.modelKg().mean())) {
            return plan;
        }
        if (own.assumed().contains(Caution.Note.FEED_NOT_WEIGHED)) {
            throw FarmKey.CURRENT_FEED_KG.refusal(say(
                    "how much feed will the crop get? The {0} kg that would be assumed cannot grow a"
                            + " harvest of {1} kg",
                    Figures.about(feedKg), Figures.whole(kg)));
        }
        if (kg > LastHarvest.mostKg(plan.site().constants(), own)) {
            throw FarmKey.HARVEST_KG.refusal(say(
                    "is the harvest of {0} kg right? These fish and {1} kg of feed usually give about"
                            + " {2} kg, and no pond could grow so much. Check"
                            + " the harvest, the feed and the ponds' area",
                    Figures.whole(kg),
                    Figures.whole(feedKg),
                    Figures.about(opinion.modelKg().mean())));
        }
        return plan;
    }

    private static Function<Run, Plan> search(Setup setup, Objective objective, PriceTable prices, Warnings warnings) {
        Setup.requirePrices(setup.farm(), prices);
        FarmModel model = setup.model(prices, true, warnings);
        Site site = new Site(
                setup.farm().withObjective(objective), prices, new Simulator(Model.PLANNING, model.constants()));
        Setup.requireCandidates(setup.farm(), prices);
        Practice today = model.today();
        if (today != null) {
            setup.aboutCurrentCrop(() -> today.requirePricesIn(prices));
        }
        return run -> {
            Planner planner = new Planner(run.seed());
            Found found = planner.plan(site, run.method(), run.progress().part(0, SEARCH_SHARE));
            // The review needs neither the charts nor the route, so it goes on beside them.
            ForkJoinTask<Plan> full = ForkJoinTask.adapt(
                            () -> today == null ? found.inFull() : Today.addedTo(found.inFull(), today, true))
                    .fork();
            Review review = new Reviewer(
                            found.brief().withCautions(warnings.list()),
                            at -> planner.plan(at, SearchMethod.SOLVER, Progress.NONE)
                                    .brief())
                    .review(model.lastHarvest() == null && !setup.profile().has(Profile.Trait.GROWTH));
            Plan plan = full.join().withCautions(warnings.list()).withReview(review);
            run.progress().reached(1);
            return plan;
        };
    }

    /** Also advises on the crops in the water, from {@code today} or else from the last record. */
    public PlanJob withRecords(Source records, @Nullable LocalDate today) {
        crops = new RecordsReader(setup.farm(), setup.constants()::tilapiaWeightG, warnings).read(records, today);
        return this;
    }

    /** The answer for a plan that the user has set with the sliders. It keeps what was said of the inputs. */
    public PlanAnswer adopt(WhatIf whatIf, WhatIf.Question question, WhatIf.Prices prices) {
        Plan plan = whatIf.adopt(question, prices).withCautions(warnings.list());
        if (prices.changed()) {
            plan = plan.withCautions(List.of(Caution.Remark.onInput(say(
                    "This plan is at the sliders' prices, not the table's: fish at {0}, feed at {1} and"
                            + " fingerlings at {2}.",
                    Figures.percent(prices.fish()),
                    Figures.percent(prices.feed()),
                    Figures.percent(prices.fingerlings())))));
        }
        plan = plan.withReview(Reviewer.causeAlone(plan));
        CurrentCrop today = plan.farm().current();
        return answer(today == null ? plan : Today.addedTo(plan, Practice.of(plan.farm(), today, plan.prices()), true));
    }

    public PlanAnswer run(SearchMethod method, long seed, Progress progress) {
        return answer(planning.apply(new Run(method, seed, progress)));
    }

    private PlanAnswer answer(Plan plan) {
        List<RunningCrop> running = crops.isEmpty() ? List.of() : advise(plan, crops);
        return PlanAnswer.of(plan.withCautions(warnings.list()), crops, running);
    }

    private List<RunningCrop> advise(Plan plan, List<RecordedCrop> all) {
        List<RecordedCrop> open = all.stream().filter(crop -> !crop.harvested()).toList();
        boolean calibrated = setup.profile().has(Profile.Trait.GROWTH);
        if (!calibrated) {
            warnings.add(
                    "records_not_learnt",
                    Caution.Severity.OTHER,
                    say("The plan for the next cycle does not learn from the records. Calibrate the"
                            + " model on them, and plan with that profile."));
        }
        if (open.isEmpty()) {
            warnings.add(
                    "no_running_crop",
                    Caution.Severity.OTHER,
                    say("Every crop in the records has been harvested, so there is none to advise on."));
            return List.of();
        }
        // A calibrated profile already holds the finished crops.
        Constants prior = calibrated ? setup.constants() : Setup.uncalibrated(setup.farm(), setup.profile());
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
