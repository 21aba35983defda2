package org.pondplan.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pondplan.Examples;
import org.pondplan.farm.check.Caution;
import org.pondplan.farm.crop.Crop;
import org.pondplan.farm.crop.Profile;
import org.pondplan.input.Bundled;
import org.pondplan.input.FarmReader;
import org.pondplan.input.ProfileFile;
import org.pondplan.input.Source;
import org.pondplan.job.ProfileText;
import org.pondplan.job.Setup;
import org.pondplan.job.Warnings;
import org.pondplan.language.Text;
import org.pondplan.pond.Constant;
import org.pondplan.pond.Constants;
import org.pondplan.pond.planning.Evidence;
import org.pondplan.report.PlanJson;
import org.pondplan.report.PlanText;
import org.pondplan.report.words.CautionText;
import org.pondplan.search.schedule.Schedule;
import org.pondplan.search.schedule.Scheduler;

class EvidenceTest {
    private static final String UNFED = "choices: {sex: male, predator: none, feed: none";

    private static Plan plan(String yaml) {
        return Examples.plan(Examples.farm(yaml), Examples.prices());
    }

    @Test
    void thePlanStaysInsideAndShowsWhatLiesBeyond() {
        String cool = "water: {temperature_c: 24}\n" + UNFED + "}";
        Plan held = plan(cool);
        Plan free = plan("limits: {beyond_evidence: yes}\n" + cool);
        assertThat(held.closest().insideEvidence()).isTrue();
        assertThat(held.binding().limits()).isEmpty();
        assertThat(free.closest().insideEvidence()).isFalse();
        assertThat(free.cautions()).hasAtLeastOneElementOfType(Caution.OutsideEvidence.class);
        assertThat(free.untested()).isNull();
        assertThat(held.untested().annualProfit().mean())
                .isGreaterThan(held.closest().annualProfit().mean())
                .isCloseTo(free.closest().annualProfit().mean(), withinPercentage(3));
        assertThat(Text.of(PlanText.brief(held), PlanText.details(held)).english())
                .contains("A better plan, but untested", "trials with little or no feed");
        assertThat(PlanJson.of(held).at("/untested/annual_profit_gain").asDouble())
                .isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"harvest_day: 300", "tilapia_per_m2: 0.2", "manure_kg_ha_week: 3000"})
    void aPinnedPlanIsAnsweredWithItsCaution(String pin) {
        Plan plan = plan(UNFED + ", " + pin + "}");
        assertThat(PlanJson.of(plan).at("/best/inside_evidence").asBoolean(true))
                .isFalse();
        assertThat(plan.cautions()).hasAtLeastOneElementOfType(Caution.OutsideEvidence.class);
    }

    @Test
    void waterOutsideTheTrialsIsAnsweredAndTheChoicesStayInside() {
        Plan plan = plan("water: {temperature_c: 33}\n" + UNFED + "}");
        assertThat(plan.best().candidate().insideEvidence()).isTrue();
        assertThat(CautionText.of(plan.cautions()))
                .anyMatch(text -> text.english().contains("temperature of 33 C"));
    }

    @Test
    void aTokenRationDoesNotBuyTheEdgesOfFedPonds() {
        Function<Double, Double> excess = level -> {
            Crop crop = Examples.crop(2, 1, Crop.Predators.NONE, Examples.feeding(30, level), 300);
            return Evidence.BUNDLED.excess(crop, Examples.harvest(crop, 220));
        };
        assertThat(excess.apply(0.1)).isPositive();
        assertThat(excess.apply(0.5)).isZero();
    }

    @Test
    void theEdgesAreThoseOfEachKindOfTrial() {
        assertThat(Evidence.of(Bundled.trials()).edges())
                .contains(
                        new Evidence.Edge(Caution.Ponds.UNFED, Caution.Measure.DAYS, 120, 152),
                        new Evidence.Edge(Caution.Ponds.FED, Caution.Measure.HARVEST_KG_HA, 0, 6491),
                        new Evidence.Edge(Caution.Ponds.WITH_SNAKEHEAD, Caution.Measure.PREDATOR_PER_HA, 200, 725));
    }

    @Test
    void aCalendarStaysInsideToo() {
        Schedule schedule = new Scheduler(Examples.farm(UNFED + "}"), Examples.prices(), Constants.bundled(), false)
                .schedule(1, Progress.NONE);
        assertThat(schedule.crops()).isNotEmpty();
        assertThat(schedule.cautions()).doesNotHaveAnyElementsOfTypes(Caution.OutsideEvidence.class);
    }

    @Test
    void aProfileOfRelease1SaysThatItsModelIsEarlierUntilItIsCalibratedAgain() {
        Function<String, ProfileFile> read = text ->
                ProfileFile.read(new Source("profile.yaml", text.getBytes(StandardCharsets.UTF_8)), warning -> {});
        ProfileFile old = read.apply("format: 1\ntraits: {growth: 0.8}");
        Warnings warnings = new Warnings();
        Setup setup = Setup.of(FarmReader.read(Source.of(Examples.FARM), warning -> {}), old, warnings);
        assertThat(warnings.list()).contains(Caution.Note.EARLIER_MODEL);
        assertThat(setup.constants().get(Constant.FARM_GROWTH)).isEqualTo(0.8);
        assertThat(read.apply(ProfileText.merged(old, Map.of(Profile.Trait.WEIGHT_B, 3.0), "fit"))
                        .outdated())
                .isTrue();
        assertThat(read.apply(ProfileText.merged(old, Map.of(Profile.Trait.GROWTH, 0.9), "records"))
                        .model())
                .isEqualTo(Profile.MODEL);
        assertThat(read.apply("traits: {weight_b: 3}").outdated()).isFalse();
    }
}
