package org.pondplan.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.pondplan.farm.Bounds;
import org.pondplan.farm.Crop;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Measurement;
import org.pondplan.input.FarmFile;
import org.pondplan.input.FixedChoice;
import org.pondplan.pond.Constants;
import org.pondplan.pond.Evidence;
import org.pondplan.pond.Forecast;
import org.pondplan.pond.Model;
import org.pondplan.pond.Resolution;
import org.pondplan.pond.Season;
import org.pondplan.pond.Simulator;
import org.pondplan.report.Columns;
import org.pondplan.report.Figures;
import org.pondplan.report.Json;
import org.pondplan.report.PlanJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "simulate", description = "Simulate one fixed choice, following every fish.")
final class SimulateCommand implements Runnable {
    private static final Bounds RUNS = new Bounds(1, 10_000);

    /** Beyond this many stocked fish, more of them would change nothing but the time taken. */
    private static final double MOST_STOCKED = 50_000;

    @Mixin
    private FarmFiles files;

    @Mixin
    private Job job;

    @Option(names = "--model", paramLabel = "RULES", description = "planning (default) or published.")
    private Model model = Model.PLANNING;

    @Option(names = "--runs", paramLabel = "N", description = "How many farms to simulate (default: 50).")
    private int runs = 50;

    @Override
    public void run() {
        RUNS.check("--runs", runs);
        FarmFile file = files.farm(job);
        Farm farm = file.farm();
        FixedChoice choice =
                FixedChoice.of(file, files.optionalPrices(file, job).orElse(null));
        Simulator simulator = new Simulator(
                model, model == Model.PLANNING ? files.setup(file, job).constants() : Constants.bundled());
        Crop crop = choice.recipe().on(farm, new Season(simulator.constants(), farm).stockingMonth());
        double areaM2 = Math.min(farm.areaM2(), MOST_STOCKED / crop.tilapia().perM2());
        if (areaM2 < farm.areaM2()) {
            job.warn("Every fish is followed in " + Figures.whole(areaM2) + " m2 of the farm's "
                    + Figures.whole(farm.areaM2()) + " m2.");
        }
        Forecast forecast = job.compute(() ->
                Forecast.of(simulator, crop, choice.harvestDay(), runs, new Resolution.EveryFish(areaM2), job.seed()));
        if (model == Model.PLANNING) {
            Evidence.gaps(simulator.constants(), crop, forecast.mean()).forEach(job::warn);
        } else {
            job.warn("The published model ignores density, temperature"
                    + ", manure, the kind of feed and any profile. Do not plan on it.");
        }
        job.answer(
                () -> text(farm, choice, forecast),
                () -> Json.forecast(forecast)
                        .<ObjectNode>set("choices", PlanJson.choices(choice.recipe(), choice.harvestDay()))
                        .put("model", model.key())
                        .put("runs", runs)
                        .put("seed", job.seed()));
    }

    private String text(Farm farm, FixedChoice choice, Forecast forecast) {
        Columns table = new Columns("", "Mean", "p10", "p90");
        forecast.ranges().forEach((what, range) -> {
            if (range.p90() > 0 || what == Measurement.HARVEST_KG_HA) {
                table.add(
                        what.key(),
                        Figures.rough(range.mean()),
                        Figures.rough(range.p10()),
                        Figures.rough(range.p90()));
            }
        });
        return farm.name() + " on day " + choice.harvestDay() + ": " + model.key() + " model, " + runs + " runs\n"
                + table;
    }
}
