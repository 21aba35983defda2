package org.pondplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pondplan.Run;
import org.pondplan.api.PlanResult;
import org.pondplan.api.Pondplan;

/** Invented farms that are typical of real ones, through whole commands. */
class FarmCasesTest {
    private static final Path CASES = Path.of("src/test/resources/cases/farms");
    private static final String ONE_PLAN = "choices: {sex: male, predator: none, feed: none, tilapia_per_m2: 2,"
            + " manure_kg_ha_week: 0, fertiliser_n_kg_ha_week: 14, harvest_day: 200}\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"egypt, 8, 8500, 15", "mymensingh, 0.8, 14000, 20"})
    void anExpertsCommercialCropIsThatOfTheSurveys(String name, double areaHa, double kgHa, double percent)
            throws IOException {
        JsonNode plan = run("plan", name, farm -> experienced(farm, "expert"), "--as-is", "--json")
                .json();

        assertThat(plan.at("/as_is/model_harvest_kg/mean").asDouble() / areaHa)
                .isCloseTo(kgHa, withinPercentage(percent));
        assertThat(plan.at("/best/inside_evidence").asBoolean()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"egypt", "mymensingh"})
    void aCommercialFarmIsToldToGoOnFeeding(String name) throws IOException {
        JsonNode best = run("plan", name, farm -> farm, "--json").json().get("best");

        assertThat(best.get("crops").findValues("harvest_kg_ha").stream()
                        .mapToDouble(kg -> kg.get("mean").asDouble())
                        .average()
                        .orElseThrow())
                .as("the mean of the year's crops")
                .isGreaterThanOrEqualTo(6000);
        assertThat(best.at("/expected/feed_kg_ha").asDouble())
                .isGreaterThan(best.at("/harvest_kg_ha/mean").asDouble() / 2);
        assertThat(best.get("inside_evidence").asBoolean()).isTrue();
        assertThat(folder.resolve("out.xlsx")).isNotEmptyFile();
    }

    @Test
    void aBeginnerOnBranAndManureIsPromisedOneToTwoTonnesAndToldWhy() throws IOException {
        UnaryOperator<String> beginner = farm -> experienced(farm, "none")
                .replace("choices: {", "choices: {feed: bran, fertiliser_n_kg_ha_week: 0, sex: male, ");
        JsonNode plan = run("plan", "zambia", beginner, "--json").json();
        double kgHa = 0;
        for (JsonNode crop : plan.at("/best/crops")) {
            kgHa += crop.at("/harvest_kg_ha/mean").asDouble();
        }

        assertThat(kgHa * 365 / plan.at("/best/repeats_after_days").asDouble()).isBetween(1000.0, 2000.0);
        assertThat(plan.get("warnings").toString()).contains("new to fish", "60%");
    }

    @Test
    void aLargerLastHarvestNeverPromisesLessAndOneThatIsHardToBelieveIsCapped() throws IOException {
        List<Double> profits = new ArrayList<>();
        String reason = "";
        for (int kg : new int[] {0, 20, 80, 250, 300, 340, 5000}) {
            JsonNode plan = run(
                            "plan",
                            "cows",
                            farm -> farm.replace("harvest_kg: 340", "harvest_kg: " + kg) + ONE_PLAN,
                            "--json")
                    .json();
            profits.add(plan.at("/best/annual_profit/mean").asDouble());
            reason = plan.get("reason").asText();
        }

        assertThat(profits).isSorted();
        assertThat(profits.get(0)).isLessThan(profits.get(profits.size() - 1));
        assertThat(reason).startsWith("The last harvest of 5,000 kg is hard to believe, so it is capped at");
    }

    @Test
    void nothingIsLearntFromAHarvestThatIsOnlyHopedFor() throws IOException {
        JsonNode hoped = run("plan", "cows", farm -> farm.replace("340}", "340, expected: yes}") + ONE_PLAN, "--json")
                .json();
        JsonNode none = run("plan", "cows", farm -> farm.replace(", harvest_kg: 340", "") + ONE_PLAN, "--json")
                .json();

        assertThat(hoped.get("best")).isEqualTo(none.get("best"));
    }

    @ParameterizedTest
    @CsvSource({"plan, cage, ''", "schedule, tank, ''", "assess, cage, /sites/0"})
    void cagesAndTanksAreNotAssessed(String command, String enclosure, String at) throws IOException {
        UnaryOperator<String> kept = farm -> farm.replace("28}", "28, enclosure: " + enclosure + "}");
        List<Object> more = new ArrayList<>();
        if (command.equals("assess")) {
            more.add(Files.writeString(folder.resolve("sites.csv"), "site,area_m2,temperature_c\nLake,100,28\n"));
        }
        Run text = run(command, "ghana", kept, more.toArray());
        more.add("--json");
        JsonNode json = run(command, "ghana", kept, more.toArray()).json().at(at);

        assertThat(text.exit()).isZero();
        assertThat(text.out()).contains("NOT ASSESSED", "not assessed").doesNotContain("NOT FEASIBLE", "Lime");
        assertThat(json.get("best").isNull()).isTrue();
        assertThat(json.get("verdict_cause").asText()).isEqualTo("not_assessed");
    }

    @Test
    void aCageIsStillSimulatedAndWrittenUpWithNoLime() throws IOException {
        UnaryOperator<String> cage = farm -> farm.replace("28}", "28, enclosure: cage}")
                + ONE_PLAN
                + "current: {fish_stocked: 2000, feed: pellet, feed_kg: 700, days: 150, harvest_kg: 450}";
        Run own = run("plan", "ghana", cage, "--as-is");
        PlanResult searched = Pondplan.of(folder.resolve("farm.yaml")).plan();

        assertThat(own.out()).contains("Your plan").doesNotContain("Lime");
        assertThat(Run.of("simulate", folder.resolve("farm.yaml"), "--runs", 2).exit())
                .isZero();
        assertThat(searched.best()).isEmpty();
        assertThat(searched.reason()).contains("not assessed");
    }

    /** 1,000 m2 at 1.2 m for 200 days: 1,200 m3 to fill, 1,000 lost at 5 mm a day, and 4,800 changed at 2% a day. */
    @ParameterizedTest
    @CsvSource({"'', 0", "'water,,,m3,0.01,USD', 70", "'eau,,,1000 m3,10,USD', 70"})
    void waterIsCountedAndPaidForIfItHasAPrice(String row, double perCrop) throws IOException {
        JsonNode best = withPrice(row);

        assertThat(best.get("water_m3_per_year").asDouble()).isCloseTo(7000 * 365.0 / 221, within(0.01));
        assertThat(amount(best, "Water")).isCloseTo(perCrop, within(1e-6));
    }

    @Test
    void waterByTheMonthIsStillARunningCost() throws IOException {
        assertThat(amount(withPrice("water,,,month,30,USD"), "water")).isCloseTo(360 * 221 / 365.0, within(1e-6));
    }

    private JsonNode withPrice(String row) throws IOException {
        Path prices =
                Files.writeString(folder.resolve("own.csv"), Files.readString(CASES.resolve("ghana-prices.csv")) + row);
        UnaryOperator<String> watered =
                farm -> farm.replace("28}", "28, exchange_pct_day: 2, depth_m: 1.2, loss_mm_day: 5}") + ONE_PLAN;
        return run("plan", "ghana", watered, "--prices", prices, "--json")
                .json()
                .get("best");
    }

    private static double amount(JsonNode best, String label) {
        double sum = 0;
        for (JsonNode line : best.at("/budget/lines")) {
            sum += line.get("label").asText().equals(label) ? line.get("amount").asDouble() : 0;
        }
        return sum;
    }

    private static String experienced(String farm, String experience) {
        return farm.contains("operations: {")
                ? farm.replace("operations: {", "operations: {experience: " + experience + ", ")
                : farm + "operations: {experience: " + experience + "}\n";
    }

    private Run run(String command, String name, UnaryOperator<String> change, Object... more) throws IOException {
        Path prices = CASES.resolve(name + "-prices.csv");
        if (Files.exists(prices)) {
            Files.writeString(folder.resolve(prices.getFileName()), Files.readString(prices));
        }
        Path farm = Files.writeString(
                folder.resolve("farm.yaml"), change.apply(Files.readString(CASES.resolve(name + ".yaml"))));
        return Run.of(Stream.concat(Stream.of(command, farm, "--out", folder.resolve("out.xlsx")), Stream.of(more))
                .toArray());
    }

    /** The fussier plan with the best estimate earns less here, and the next earns more. */
    @Test
    void theSmallholderIsShownAFussierPlanThatEarnsMore() {
        Run run = Run.of("plan", "templates/smallholder.yaml", "--details", "--out", folder.resolve("out.xlsx"));

        assertThat(run.out()).contains("All-male, no predator, with more to do");
    }
}
