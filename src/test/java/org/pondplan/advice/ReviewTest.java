package org.pondplan.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pondplan.Examples;
import org.pondplan.Run;
import org.pondplan.economics.Verdict;
import org.pondplan.economics.review.Remedy;
import org.pondplan.farm.Farm;
import org.pondplan.farm.crop.Practice;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.farm.term.Item;
import org.pondplan.fit.LastHarvest;
import org.pondplan.input.FarmReader;
import org.pondplan.input.price.PriceReader;
import org.pondplan.input.text.Source;
import org.pondplan.pond.Constants;
import org.pondplan.pond.planning.Warmth;
import org.pondplan.pond.simulation.Model;
import org.pondplan.pond.simulation.Simulator;
import org.pondplan.report.PriceReport;
import org.pondplan.report.Workbooks;
import org.pondplan.report.words.Figures;
import org.pondplan.search.Progress;
import org.pondplan.search.SearchMethod;
import org.pondplan.search.Site;
import org.pondplan.search.plan.Plan;
import org.pondplan.search.plan.Planner;

/** What is said beside a verdict is confirmed by doing it, through whole commands, as a user would. */
class ReviewTest {
    /** Searches in the same water share its simulations. */
    private static final Planner PLANNER = new Planner(1);

    private static final String CASES = "src/test/resources/cases/farms/";
    private static final String ONE_PLAN =
            "choices: {sex: male, predator: none, feed: pellet, feeding_level: 0.6, tilapia_per_m2: 3,"
                    + " manure_kg_ha_week: 0, harvest_day: 180}\n";

    @TempDir
    Path folder;

    /** A farm file and a price table that can be changed. */
    private record Given(ObjectNode keys, PriceTable prices) {
        static Given at(String path) throws IOException {
            ObjectNode keys =
                    (ObjectNode) new YAMLMapper().readTree(Path.of(path).toFile());
            String name = keys.remove("prices").asText();
            Path table =
                    name.endsWith(".csv") ? Path.of(path).resolveSibling(name) : Path.of("price-tables", name + ".csv");
            return new Given(keys, PriceReader.read(Source.of(table), warning -> {}));
        }

        static Given of(String yaml, double fishPrice) throws IOException {
            return new Given((ObjectNode) new YAMLMapper().readTree(yaml), Examples.prices())
                    .priced(Remedy.Kind.FISH_PRICE, fishPrice);
        }

        Given priced(Remedy.Kind kind, double multiple) {
            return new Given(keys, kind.applied(prices, multiple));
        }

        Given with(Consumer<ObjectNode> change) {
            ObjectNode copy = keys.deepCopy();
            change.accept(copy);
            return new Given(copy, prices);
        }

        Given remedied(JsonNode remedy) {
            String code = remedy.get("code").asText();
            double value = remedy.get("value").asDouble();
            return switch (code) {
                case "fish_price" -> priced(Remedy.Kind.FISH_PRICE, value);
                case "feed_price" -> priced(Remedy.Kind.FEED_PRICE, value);
                case "area_m2" ->
                    with(farm -> farm.get("ponds")
                            .forEach(pond -> ((ObjectNode) pond)
                                    .put("area_m2", value / farm.get("ponds").size())));
                default -> with(farm -> farm.withObjectProperty("finance").put(code, value));
            };
        }
    }

    private Run run(Given given, Object... flags) throws IOException {
        Path farm = Files.writeString(folder.resolve("farm.json"), given.keys().toString());
        Path prices = Files.writeString(folder.resolve("prices.csv"), new PriceReport(given.prices()).csv());
        return Run.of(Stream.concat(
                        Stream.of("plan", farm, "--prices", prices, "--out", folder.resolve("plan.xlsx")),
                        Stream.of(flags))
                .toArray());
    }

    private JsonNode plan(Given given) throws IOException {
        return run(given, "--json").json();
    }

    /** The search alone, which is all that confirming takes. */
    private Plan searched(Given given) throws IOException {
        Path file =
                Files.writeString(folder.resolve("changed.json"), given.keys().toString());
        Farm farm = FarmReader.read(Source.of(file), warning -> {}).farm();
        Constants model = Warmth.allowingFor(
                farm.water(), Constants.bundled().with(farm.operations().experience()));
        if (farm.current() != null) {
            model = LastHarvest.of(model, Practice.of(farm, farm.current(), given.prices()))
                    .constants();
        }
        return PLANNER.plan(
                        new Site(farm, given.prices(), new Simulator(Model.PLANNING, model)),
                        SearchMethod.SOLVER,
                        Progress.NONE)
                .brief();
    }

    private JsonNode confirmed(Given given) throws IOException {
        JsonNode plan = plan(given);
        for (JsonNode remedy : plan.get("remedies")) {
            assertThat(searched(given.remedied(remedy)).verdict().key())
                    .as("%s", remedy)
                    .isEqualTo(remedy.get("verdict").asText())
                    .isNotEqualTo(plan.get("verdict").asText());
        }
        confirmLoan(given, plan.get("safe_loan"));
        JsonNode proof = plan.get("proof");
        assertThat(!proof.isNull()).isEqualTo(plan.get("verdict_cause").asText().equals("unproven"));
        if (!proof.isNull()) {
            Given proved = given.with(farm -> farm.set("current", proof.get("current")));
            assertThat(plan(proved).get("verdict").asText()).isEqualTo("feasible");
            confirmLoan(proved, proof.get("safe_loan"));
            double stop = proof.get("stop_harvest_kg").asDouble()
                    / proof.get("go_harvest_kg").asDouble();
            assertThat(stop).isBetween(0.0, 0.99);
            assertThat(searched(proved.with(farm -> farm.withObjectProperty("current")
                                    .put(
                                            "harvest_kg",
                                            stop
                                                    * farm.at("/current/harvest_kg")
                                                            .asDouble())))
                            .verdict())
                    .isEqualTo(Verdict.NOT_FEASIBLE);
            assertThat(proof.get("go_harvest_kg").asDouble())
                    .isLessThanOrEqualTo(proof.get("expected_harvest_kg").asDouble());
        }
        return plan;
    }

    private void confirmLoan(Given given, JsonNode loan) throws IOException {
        if (loan.get("amount").asDouble() > 0) {
            Plan borrowing = searched(
                    given.with(farm -> farm.withObjectProperty("finance").set("investment_loan", loan)));
            assertThat(borrowing.best().failedTests()).doesNotContainAnyElementsOf(Verdict.Test.OF_LOANS);
        }
    }

    static Stream<String> farms() {
        return Stream.concat(
                Stream.of("bangladesh", "congo", "cote-divoire", "egypt", "kenya", "six-ponds", "uganda")
                        .map(name -> "templates/" + name + ".yaml"),
                Stream.of("cows", "egypt", "ghana", "long-plan", "mymensingh", "zambia")
                        .map(name -> CASES + name + ".yaml"));
    }

    @ParameterizedTest
    @MethodSource("farms")
    void everyRemedyProofAndSafeLoanDoesWhatItSays(String path) throws IOException {
        JsonNode plan = confirmed(Given.at(path));
        assertThat(plan.get("verdict_cause").isNull())
                .isEqualTo(plan.get("verdict").asText().equals("feasible"));
        if (path.contains("ghana")) {
            assertThat(plan.get("remedies").findValuesAsText("code")).contains("area_m2");
        }
    }

    @Test
    void aRisingFishPriceGivesAnswersThatALenderCanTellApartAndNeverAWorseOne() throws IOException {
        List<String> causes = new ArrayList<>();
        List<Double> chances = new ArrayList<>();
        for (double multiple : new double[] {0.7, 1, 1.4, 2, 3}) {
            JsonNode plan = confirmed(Given.at("templates/philippines.yaml").priced(Remedy.Kind.FISH_PRICE, multiple));
            causes.add(plan.get("verdict_cause").asText("feasible"));
            chances.add(plan.get("chance_it_pays").asDouble());
        }
        assertThat(causes).containsExactly("loss", "thin_margin", "thin_margin", "unproven", "feasible");
        assertThat(chances).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void anUnprovenFarmIsToldHowToProveItselfOnEverySheetThatMatters() throws IOException {
        Given given = Given.at("templates/egypt.yaml").priced(Remedy.Kind.FISH_PRICE, 1.35);
        String go = "Go on if it gives "
                + Figures.whole(confirmed(given).at("/proof/go_harvest_kg").asDouble())
                        .english() + " kg";
        assertThat(run(given).out()).contains("Promising: prove it first. It pays on ", go);
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(folder.resolve("plan.xlsx")))) {
            for (String sheet : List.of("Summary", "Farmer", "For the lender")) {
                assertThat(Workbooks.text(book.getSheet(sheet))).as(sheet).contains(go, "Stop if it gives");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "temperature_c: 19, cold_water",
        "temperature_c: 36, hot_water",
        "temperature_c: 8, cold_water",
        "'temperature_c: 28, salinity_ppt: 35', salt_water"
    })
    void pricesAreNotBlamedForTheWater(String water, String cause) throws IOException {
        JsonNode plan = plan(Given.of("ponds: [{area_m2: 5000}]\nwater: {" + water + "}\n" + ONE_PLAN, 1));
        assertThat(plan.get("verdict_cause").asText()).isEqualTo(cause);
        assertThat(plan.get("reason").asText()).contains("water").doesNotContain("prices");
        assertThat(plan.get("remedies")).isEmpty();
    }

    @Test
    void tooLittleCashAndABadLoanAreToldApart() throws IOException {
        String farm = "ponds: [{area_m2: 5000}]\nwater: {temperature_c: 29}\n" + ONE_PLAN;
        JsonNode poor = confirmed(Given.of(farm + "finance: {own_funds: 1000}", 4));
        assertThat(poor.get("verdict_cause").asText()).isEqualTo("cash");
        assertThat(poor.get("remedies").findValuesAsText("code")).contains("grant", "own_funds");
        JsonNode hasty = confirmed(Given.of(farm + "finance: {investment_loan: {amount: 90000, years: 1}}", 4));
        assertThat(hasty.get("verdict_cause").asText()).isEqualTo("loan");
        assertThat(hasty.at("/safe_loan/amount").asDouble()).isLessThan(90_000);
    }

    @Test
    void debtCoverDoesNotDependOnWhereTheYearEnds() {
        double[] covers = IntStream.of(160, 165, 170)
                .mapToDouble(day -> Examples.plan(
                                Examples.farm("finance: {investment_loan: {amount: 3000}}\n"
                                        + ONE_PLAN.replace("180", "" + day)),
                                Examples.pricesWith(Item.TILAPIA, 2))
                        .best()
                        .business()
                        .appraisal()
                        .lowestDebtCover())
                .toArray();
        assertThat(StatUtils.max(covers) / StatUtils.min(covers)).isBetween(1.0, 1.1);
    }

    @Test
    void aRateBelowInflationIsQuestionedAndMakesNoFarmPass() throws IOException {
        String farm = "ponds: [{area_m2: 2000}]\nwater: {temperature_c: 28}\n" + ONE_PLAN;
        double plain = plan(Given.of(farm, 1.5)).at("/best/indicators/npv").asDouble();
        JsonNode unsaid = plan(Given.of(farm + "finance: {inflation_pct: 40}", 1.5));
        JsonNode below = plan(Given.of(farm + "finance: {inflation_pct: 150, interest_pct: 12}", 1.5));
        assertThat(unsaid.at("/best/indicators/npv").asDouble()).isCloseTo(plain, within(0.01));
        assertThat(below.at("/best/indicators/npv").asDouble()).isCloseTo(plain, within(0.01));
        assertThat(unsaid.get("warnings").toString()).doesNotContain("below the inflation");
        assertThat(below.get("warnings").toString()).contains("Is the rate of 12% right (finance.interest_pct)?");
    }

    @Test
    void fishEatenAtHomeAreIncomeButNoCashAndACheapFamilyWageAddsOnlyToProfit() throws IOException {
        String farm = "ponds: [{area_m2: 600, built: yes}]\nwater: {temperature_c: 27}\n" + ONE_PLAN
                + "operations: {marketing_pct: 0, family_labour_pct: 100";
        JsonNode plain = plan(Given.of(farm + "}", 1.5));
        JsonNode eating = plan(Given.of(farm + ", eaten_at_home_pct: 30}", 1.5));
        JsonNode unpaid = plan(Given.of(farm + ", family_wage_pct: 0}", 1.5));
        double profit = plain.at("/best/annual_profit/mean").asDouble();
        double cash = plain.at("/family/cash_per_year").asDouble();
        double sales = plain.at("/best/budget/sales").asDouble()
                * plain.at("/best/cycles_per_year").asDouble();
        double wages = plain.at("/family/days_worked_per_year").asDouble()
                * plain.at("/family/wage").asDouble();
        assertThat(eating.at("/best/annual_profit/mean").asDouble()).isCloseTo(profit, within(1e-4));
        assertThat(eating.at("/family/cash_per_year").asDouble()).isCloseTo(cash - 0.3 * sales, within(1e-4));
        assertThat(eating.at("/family/eaten_kg_per_year").asDouble()).isPositive();
        assertThat(unpaid.at("/best/annual_profit/mean").asDouble()).isCloseTo(profit + wages, within(1e-4));
        assertThat(unpaid.at("/family/cash_per_year").asDouble()).isCloseTo(cash, within(1e-4));
        assertThat(unpaid.at("/family/return_per_day").asDouble())
                .isCloseTo(plain.at("/family/return_per_day").asDouble(), within(1e-4));
    }

    @Test
    void dugPondsAreWorthStockingThoughAWageThatNobodyPaysMakesALoss() throws IOException {
        Given given = Given.of(
                "ponds: [{area_m2: 300, built: yes}]\nwater: {temperature_c: 27}\n" + ONE_PLAN
                        + "operations: {family_labour_pct: 100, labour_days: {per_pond_week: 4}}",
                1.5);
        JsonNode plan = plan(given);
        assertThat(plan.get("verdict").asText()).isEqualTo("not_feasible");
        assertThat(plan.get("worth_stocking").asBoolean()).isTrue();
        assertThat(plan.get("reason").asText()).contains("stocking them leaves you better off");
    }

    @ParameterizedTest
    @CsvSource({
        "'harvest_kg: 2200', how much feed will the crop get?",
        "'harvest_kg: 22000, feed_kg: 3300', 'is the harvest of 22,000 kg right?'"
    })
    void anOwnHarvestThatItsFeedCouldNotGrowIsAskedAbout(String crop, String question) throws IOException {
        run(
                        Given.of(
                                "ponds: [{area_m2: 2000}]\nwater: {temperature_c: 28}\ncurrent:"
                                        + " {fish_stocked: 8000, sex: male, feed: pellet, days: 180, "
                                        + crop + "}",
                                1),
                        "--as-is")
                .refused("current", question);
    }

    @Test
    void aVerdictFromMemoryAndAPriceOfNothingAreSaid() throws IOException {
        Given given = Given.of(
                        "ponds: [{area_m2: 2000}]\nwater: {temperature_c: 28}\n" + ONE_PLAN
                                + "current: {fish_stocked: 4000, feed: pellet, feed_kg: 1200, days: 180,"
                                + " harvest_kg: 800}",
                        1)
                .priced(Remedy.Kind.FEED_PRICE, 0);
        assertThat(plan(given).get("warnings").toString()).contains("Some prices are 0", "pellet");
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(folder.resolve("plan.xlsx")))) {
            for (String sheet : List.of("Summary", "For the lender")) {
                assertThat(Workbooks.text(book.getSheet(sheet))).contains("one harvest of 800 kg, from memory");
            }
        }
    }
}
