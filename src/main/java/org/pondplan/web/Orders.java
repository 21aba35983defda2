package org.pondplan.web;

import static org.pondplan.language.Text.say;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.NotFoundResponse;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pondplan.farm.BadInputException;
import org.pondplan.farm.Bounds;
import org.pondplan.input.ProfileFile;
import org.pondplan.input.Source;
import org.pondplan.input.text.WrittenNumber;
import org.pondplan.job.AssessJob;
import org.pondplan.job.CalibrateJob;
import org.pondplan.job.FileNames;
import org.pondplan.job.PlanAnswer;
import org.pondplan.job.PlanJob;
import org.pondplan.job.ProfileText;
import org.pondplan.job.ScheduleJob;
import org.pondplan.job.Setup;
import org.pondplan.job.SitePrices;
import org.pondplan.language.Language;
import org.pondplan.report.CalibrationReport;
import org.pondplan.report.Json;
import org.pondplan.report.programme.Programme;
import org.pondplan.search.Method;
import org.pondplan.search.Plan;
import org.pondplan.search.Progress;
import org.pondplan.search.WhatIf;

/** Turns a form into a job. The form is checked at once; the work is done when its turn comes. */
final class Orders {
    /** The command line's default, so that both give the same figures. */
    private static final long SEED = 1;

    private final Form form;
    private final Filled filled;
    private final ProfileFile profile;

    private Orders(Form form, Language language) {
        this.form = form;
        filled = Filled.of(form, language);
        profile = Problems.reading("profile", this::profile);
    }

    static Function<Progress, Product> of(String kind, Form form, Language language) {
        return switch (kind) {
            case "plan" -> new Orders(form, language).plan();
            case "schedule" -> new Orders(form, language).schedule();
            case "assess" ->
                new Orders(form.option("sites_use_profile").isPresent() ? form : form.withoutProfile(), language)
                        .assess();
            case "calibrate" -> new Orders(form, language).calibrate();
            default -> throw new NotFoundResponse();
        };
    }

    private Function<Progress, Product> plan() {
        Setup setup = setup();
        PlanJob job = new PlanJob(setup, setup.farm().objective(), filled.prices(), filled.warnings());
        LocalDate today = today();
        form.upload("records").ifPresent(records -> Problems.reading("records", () -> job.withRecords(records, today)));
        String file = fileName("plan.xlsx");
        return progress -> {
            PlanAnswer answer = job.run(Method.SOLVER, SEED, progress);
            Plan plan = answer.plan();
            Trying trying = plan.grows() ? new Trying(plan, new WhatIf(plan, setup.constants())) : null;
            ObjectNode page = PlanView.of(answer);
            return Product.of(answer, file, trying == null ? page : page.set("what_if", trying.options()), trying);
        };
    }

    private Function<Progress, Product> schedule() {
        ScheduleJob job = new ScheduleJob(setup(), filled.prices(), filled.warnings());
        String file = fileName("schedule.xlsx");
        return progress -> {
            ScheduleJob.Result result = job.run(SEED, progress);
            return Product.of(result, file, CalendarView.of(result.schedule()), null);
        };
    }

    private Function<Progress, Product> assess() {
        List<Source> tables = form.uploads("tables");
        SitePrices prices = new SitePrices(
                filled.prices(),
                name -> Opening.table(name, tables)
                        .orElseThrow(() -> new BadInputException(say(
                                "prices is \"{0}\", which is not among the price tables chosen with the sites", name))),
                filled.warnings());
        AssessJob job = Problems.reading(
                "sites",
                () -> new AssessJob(
                        setup(),
                        required("sites"),
                        form.option("scale_with_area").isPresent(),
                        prices,
                        filled.warnings()));
        Programme.Purse purse = form.option("budget")
                .map(amount -> purse(amount, job.currencies()))
                .orElse(null);
        String file = fileName("assessment.xlsx");
        return progress -> Product.of(job.run(purse, SEED, AssessJob.Store.NONE, progress), file, Json.object(), null);
    }

    private Function<Progress, Product> calibrate() {
        Source records = required("records");
        CalibrateJob job = Problems.reading(
                "records", () -> new CalibrateJob(filled.file(), profile.profile(), records, filled.warnings()));
        String file = fileName("profile.yaml");
        return progress -> {
            CalibrationReport report = job.run(SEED);
            Download saved = Download.text(
                    file,
                    ProfileText.merged(
                            profile,
                            report.fit().profile().traits(),
                            CalibrateJob.source(records.name(), report)
                                    .in(filled.file().language())));
            ObjectNode view = report.json().setAll(filled.warningsAsJson());
            return new Product(
                    view.set(
                            "profile",
                            Upload.json(new Source(file, saved.content().apply(Language.ENGLISH)))),
                    saved,
                    null);
        };
    }

    private Setup setup() {
        return Setup.of(filled.file(), profile.profile(), filled.warnings());
    }

    private ProfileFile profile() {
        String name = filled.file().profile();
        if (name == null) {
            return ProfileFile.EMPTY;
        }
        return ProfileFile.read(
                form.upload("profile")
                        .orElseThrow(() -> new BadInputException(
                                say("This farm uses the profile {0}. Choose that file, or remove the profile.", name))),
                filled.warnings());
    }

    private Source required(String kind) {
        return form.upload(kind).orElseThrow(() -> Problems.at(kind, say("Choose a file first.")));
    }

    private @Nullable LocalDate today() {
        try {
            return form.option("today").map(LocalDate::parse).orElse(null);
        } catch (DateTimeParseException e) {
            throw Problems.at("today", say("Give a date, such as 2026-03-31."));
        }
    }

    /** The budget is in the currency of the form's prices. */
    private Programme.Purse purse(String amount, List<String> currencies) {
        String currency = filled.prices().currency();
        if (!currencies.contains(currency)) {
            throw Problems.at("budget", say("The budget is in {0}, and no site is priced in it.", currency));
        }
        double value = WrittenNumber.parse(amount)
                .filter(number -> !number.ambiguous() && number.sign().isEmpty())
                .map(WrittenNumber::value)
                .filter(Bounds.MONEY::contains)
                .orElseThrow(() -> Problems.at("budget", say("Give an amount of money, in digits.")));
        return new Programme.Purse(
                value, currency, form.option("include_marginal").isPresent());
    }

    private String fileName(String ending) {
        return FileNames.of(filled.file().farm().name(), ending);
    }
}
