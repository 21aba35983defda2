package org.pondplan.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pondplan.Outside;
import org.pondplan.Run;
import org.pondplan.farm.choice.Predator;
import org.pondplan.farm.crop.Crop;
import org.pondplan.farm.crop.Measurement;
import org.pondplan.farm.crop.Trial;
import org.pondplan.input.Bundled;
import org.pondplan.pond.Constant;
import org.pondplan.pond.Constants;
import org.pondplan.pond.FarmFactors;
import org.pondplan.pond.Model;
import org.pondplan.pond.Range;
import org.pondplan.pond.Simulator;

class ValidationTest {
    private static final List<Trial> TRIALS = Bundled.trials();
    private static final Validation BUNDLED = Validation.of(TRIALS, 1);
    private static final Predicate<Trial> CONGO = trial -> trial.study().equals("congo");

    /** The reviewed baseline, which docs/accuracy.md quotes. A change to the model changes both on purpose. */
    @Test
    void accuracyIsAtItsBaseline() {
        assertThat(BUNDLED.planning().headline(CONGO).meanErrorPct()).isCloseTo(10.2, within(0.2));
        assertThat(BUNDLED.planning().headline(trial -> true).meanErrorPct()).isCloseTo(13.6, within(0.2));
        assertThat(BUNDLED.leftOut().headline(trial -> true).meanErrorPct()).isCloseTo(23.1, within(0.2));
        assertThat(BUNDLED.published().headline(trial -> true).meanErrorPct()).isCloseTo(26.5, within(0.3));
        assertThat(BUNDLED.leftOut().accuracy(one -> true).insidePct()).isCloseTo(72, within(1.5));
        assertThat(Constants.bundled().get(Constant.LEFT_OUT_ERROR_PCT)).isCloseTo(23.1, within(0.2));
    }

    @Test
    void thePlanningModelBeatsThePublishedOneAndItsRangesHold() {
        assertThat(BUNDLED.planning().headline(CONGO).meanErrorPct())
                .isLessThan(BUNDLED.published().headline(CONGO).meanErrorPct());
        assertThat(BUNDLED.planning().headline(CONGO.negate()).meanErrorPct()).isCloseTo(15.4, within(0.2));
        assertThat(BUNDLED.planning().of(Measurement.RECRUIT_SHARE_PCT).meanDifference())
                .isLessThan(3);
        assertThat(BUNDLED.leftOut().headline(trial -> true).insidePct()).isBetween(70.0, 90.0);
        assertThat(BUNDLED.leftOut().accuracy(one -> true).insidePct()).isBetween(70.0, 90.0);
        assertThat(BUNDLED.planning().comparisons().stream()
                        .filter(one -> one.what() == Measurement.RECRUIT_WEIGHT_G
                                && one.trial().crop().predators().perHa() == 0)
                        .mapToDouble(one -> one.predicted().mean())
                        .average()
                        .orElseThrow())
                .isBetween(10.0, 22.0);
    }

    @Test
    void thePublishedRulesMatchAnIndependentImplementation() throws IOException {
        JsonNode reference = new ObjectMapper()
                .readTree(
                        Outside.shared("reference/published_model_results.json").toFile());
        JsonNode trials = Run.of("validate", Outside.shared("data/trials.csv"), "--model", "published", "--json")
                .json()
                .get("trials");
        assertThat(trials).hasSize(reference.size());
        for (JsonNode trial : trials) {
            for (String column : List.of("harvest_kg_ha", "male_weight_g", "female_weight_g", "survival_pct")) {
                double expected =
                        reference.get(trial.get("id").asText()).get(column).asDouble();
                assertThat(trial.get("predicted").get(column).get("mean").asDouble())
                        .as(trial.get("id") + column)
                        .isCloseTo(expected, within(0.04 * expected));
            }
        }
    }

    @Test
    void fittingAgainGivesTheBundledConstants() {
        Simulator refitted = new Simulator(Model.PLANNING, ConstantFit.to(TRIALS));
        for (Trial trial : TRIALS) {
            assertThat(ConstantFit.predict(refitted, trial, FarmFactors.AVERAGE)
                            .all()
                            .kg())
                    .as(trial.id())
                    .isCloseTo(
                            ConstantFit.predict(Simulator.planning(), trial, FarmFactors.AVERAGE)
                                    .all()
                                    .kg(),
                            withinPercentage(2));
        }
        assertThat(TRIALS).allMatch(trial -> Constants.without(trial.study()).isPresent());
    }

    @Test
    void aRobustFitIgnoresOneWildPoint() {
        double[] y = {1, 3, 5, 7, 90, 11, 13};
        double[] line = new RobustFit(
                        p -> IntStream.range(0, y.length)
                                .mapToDouble(x -> 10 * (p[0] + p[1] * x - y[x]))
                                .toArray(),
                        new double[2],
                        10)
                .solve();
        assertThat(line).containsExactly(new double[] {1, 2}, within(0.05));
    }

    @Test
    void statisticsAreAsDefined() {
        List<Comparison> three = Stream.of(new double[] {100, 110}, new double[] {200, 160}, new double[] {300, 300})
                .map(pair -> new Comparison(
                        TRIALS.get(0),
                        Measurement.MALE_WEIGHT_G,
                        pair[0],
                        new Range(pair[1], pair[1] - 20, pair[1] + 20)))
                .toList();
        assertThat(Accuracy.of(three))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-3, Double.class)
                .isEqualTo(new Accuracy(3, -10 / 3.0, 10, 50 / 3.0, 133.0 / 140, 0.9646, 200 / 3.0));
    }

    /** The cells of the thesis's Table 10 that move by more than 10%. */
    @ParameterizedTest
    @CsvSource({
        "K, MALE_BIOMASS, 1",
        "MATURITY_LENGTH, MALE_BIOMASS, 1",
        "K, RECRUIT_BIOMASS, 1",
        "STOCKING_LENGTH, RECRUIT_BIOMASS, 1",
        "MATURITY_LENGTH, RECRUIT_BIOMASS, -1"
    })
    void thePublishedRulesMoveAsInTheThesis(Sensitivity.Input input, Sensitivity.Output output, int sign) {
        assertThat(Sensitivity.of(Model.PUBLISHED, 1).changePct(input, output) * sign)
                .isGreaterThan(1);
    }

    @Test
    void theEdgeOfTheEvidenceIsThatOfTheTrials() {
        edge(
                trial -> true,
                trial -> trial.crop().tilapia().perM2(),
                Constant.EVIDENCE_MIN_PER_M2,
                Constant.EVIDENCE_MAX_PER_M2);
        edge(
                trial -> trial.crop().tilapia().maleShare() < 1,
                trial -> trial.crop().tilapia().perM2(),
                Constant.EVIDENCE_MIXED_PER_M2,
                Constant.EVIDENCE_MIXED_PER_M2);
        edge(
                trial -> true,
                trial -> trial.crop().tilapia().weightG(),
                Constant.EVIDENCE_MIN_STOCKING_G,
                Constant.EVIDENCE_MAX_STOCKING_G);
        edge(trial -> true, trial -> trial.crop().temperatureOn(0), Constant.EVIDENCE_MIN_C, Constant.EVIDENCE_MAX_C);
        edge(trial -> true, Trial::days, Constant.EVIDENCE_MIN_DAYS, Constant.EVIDENCE_MAX_DAYS);
        edge(trial -> true, trial -> trial.crop().manureKgHaWeek(), null, Constant.EVIDENCE_MAX_MANURE);
        edge(trial -> true, trial -> trial.crop().predators().perHa(), null, Constant.EVIDENCE_MAX_CATFISH);
        edge(
                trial -> trial.crop().predators().species() == Predator.SNAKEHEAD,
                trial -> trial.crop().predators().perHa(),
                null,
                Constant.EVIDENCE_MAX_SNAKEHEAD);
        edge(trial -> !trial.crop().water().aeration(), ValidationTest::standingKg, null, Constant.EVIDENCE_MAX_KG_HA);
        edge(
                trial -> trial.crop().water().aeration(),
                ValidationTest::standingKg,
                null,
                Constant.EVIDENCE_MAX_AERATED_KG_HA);
        edge(
                trial -> trial.crop().feeding().proteinPct() == 0,
                ValidationTest::standingKg,
                null,
                Constant.EVIDENCE_MAX_UNFED_KG_HA);
        edge(trial -> trial.crop().feeding().proteinPct() == 0, Trial::days, null, Constant.EVIDENCE_MAX_UNFED_DAYS);
        edge(trial -> !trial.crop().water().aeration(), ValidationTest::dailyLoadKg, null, Constant.EVIDENCE_MAX_LOAD);
    }

    private static double standingKg(Trial trial) {
        Map<Measurement, Double> seen = trial.observed();
        return seen.getOrDefault(
                Measurement.HARVEST_KG_HA,
                trial.crop().tilapia().perM2()
                        * seen.getOrDefault(Measurement.MALE_WEIGHT_G, 0.0)
                        * seen.getOrDefault(Measurement.SURVIVAL_PCT, 0.0)
                        / 10);
    }

    private static double dailyLoadKg(Trial trial) {
        Crop.Feeding feeding = trial.crop().feeding();
        double fedKg =
                standingKg(trial) * (1 - trial.observed().getOrDefault(Measurement.RECRUIT_SHARE_PCT, 0.0) / 100);
        return Math.rint((fedKg * feeding.ration().pctAt(1000) / 100 * feeding.daysPerWeek()
                        + trial.crop().manureKgHaWeek())
                / 7);
    }

    private static void edge(Predicate<Trial> which, ToDoubleFunction<Trial> value, Constant low, Constant high) {
        DoubleSummaryStatistics seen =
                TRIALS.stream().filter(which).mapToDouble(value).summaryStatistics();
        assertThat(Constants.bundled().get(high)).as(high.key()).isCloseTo(seen.getMax(), withinPercentage(0.01));
        if (low != null) {
            assertThat(Constants.bundled().get(low)).as(low.key()).isEqualTo(seen.getMin());
        }
    }
}
