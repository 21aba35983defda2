package org.pondplan.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pondplan.Examples;
import org.pondplan.farm.Farm;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.farm.term.Year;
import org.pondplan.input.FarmReader;
import org.pondplan.input.price.PriceReader;
import org.pondplan.input.text.Source;
import org.pondplan.pond.Constants;
import org.pondplan.pond.simulation.Model;
import org.pondplan.pond.simulation.Simulator;
import org.pondplan.report.format.Json;
import org.pondplan.search.appraisal.Candidate;
import org.pondplan.search.plan.Found;
import org.pondplan.search.plan.Planner;
import org.pondplan.search.schedule.Schedule;
import org.pondplan.search.schedule.Scheduler;

/** A farm file's keys with its prices. */
record Case(ObjectNode keys, PriceTable prices) {
    /** Searches in the same water share its simulations. */
    private static final Planner PLANNER = new Planner(1);

    static Case named(String name) {
        try {
            if (name.matches("\\d+")) {
                return seeded(Integer.parseInt(name));
            }
            ObjectNode keys = (ObjectNode) new YAMLMapper()
                    .readTree(Path.of("templates", name + ".yaml").toFile());
            return new Case(
                    keys,
                    PriceReader.read(
                            Source.of(Path.of("templates", keys.remove("prices").asText())), warning -> {}));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Case seeded(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ObjectNode keys = Json.object();
        keys.putArray("ponds")
                .addPOJO(Map.of("area_m2", random.nextInt(500, 5000)))
                .addPOJO(Map.of("area_m2", random.nextInt(500, 5000)));
        double mean = random.nextDouble(24, 29);
        double swing = seed % 2 == 0 ? 0 : random.nextDouble(1, 7);
        IntStream.range(0, Year.MONTHS)
                .forEach(month -> keys.withArray("/water/temperature_c")
                        .add(Math.rint(10 * (mean - swing * Math.cos(month * Math.PI / 6))) / 10));
        keys.withObject("/operations").put("idle_days", random.nextInt(7, 45));
        return new Case(keys, Examples.prices().map(price -> price.times(Math.exp(random.nextDouble(-0.3, 0.3)))));
    }

    Case with(String section, String key, Object value) {
        ObjectNode changed = keys.deepCopy();
        changed.withObject("/" + section).putPOJO(key, value);
        return new Case(changed, prices);
    }

    Case unshared() {
        ObjectNode changed = keys.deepCopy();
        changed.withObject("/limits").remove("working_capital");
        changed.withObject("/schedule").remove(List.of("market_kg_per_month", "fingerlings_per_month"));
        return new Case(changed, prices);
    }

    Farm farm() {
        return FarmReader.read(new Source("farm.json", keys.toString().getBytes(StandardCharsets.UTF_8)), warning -> {})
                .farm();
    }

    Simulator simulator() {
        return new Simulator(
                Model.PLANNING, Constants.bundled().with(farm().operations().experience()));
    }

    Found plan() {
        return PLANNER.plan(new Site(farm(), prices, simulator()), SearchMethod.SOLVER, Progress.NONE);
    }

    Schedule schedule() {
        return new Scheduler(Site.ofCalendar(farm(), prices, simulator()), List.of(), 1).schedule(Progress.NONE);
    }

    Score score() {
        return plan().brief().closest().score();
    }

    /**
     * What a narrower search gains over a wider one, as a share of the sales. A perfect search would give 0 or less.
     */
    static double gain(Score narrow, Score wide) {
        // Each search measures the extras against the sales of its own leader.
        return !wide.feasible()
                ? 1
                : DoubleStream.of(narrow.sales(), wide.sales())
                        .map(sales -> (narrow.against(sales).value()
                                        - wide.against(sales).value())
                                / wide.sales())
                        .min()
                        .orElseThrow();
    }

    /** A plan that breaks a limit scores below any that does not. */
    static void assertRising(Stream<Case> looser, Candidate free) {
        List<Score> scores = Stream.concat(
                        looser.map(Case::score).dropWhile(score -> !score.feasible()), Stream.of(free.score()))
                .toList();
        for (int i = 1; i < scores.size(); i++) {
            Score tighter = scores.get(i - 1);
            Score wider = scores.get(i);
            assertThat(gain(tighter, wider))
                    .as(
                            "%s after %s",
                            wider.recipe().values().values(),
                            tighter.recipe().values().values())
                    .isLessThanOrEqualTo(0.005);
        }
    }
}
