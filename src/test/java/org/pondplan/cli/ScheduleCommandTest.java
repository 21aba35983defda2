package org.pondplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pondplan.report.Workbooks.named;
import static org.pondplan.report.Workbooks.value;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pondplan.Examples;
import org.pondplan.Run;
import org.pondplan.report.LibreOffice;
import org.pondplan.report.Workbooks;

class ScheduleCommandTest {
    private static final String FARM = """
            ponds: [{name: "=1+1", area_m2: 3000}, {area_m2: 2000, built: yes}]
            water: {temperature_c: 27}
            operations: {family_labour_pct: 40}
            finance: {years: 5, tax_pct: 20, investment_loan: {amount: 2000, years: 4}}
            choices:
              {tilapia_per_m2: 2, sex: mixed, predator: catfish, predator_per_ha: 4000, predator_weight_g: 40,
               feed: bran, feeding_level: 0.6, manure_kg_ha_week: 400}
            """;

    @TempDir
    Path folder;

    private Run run(String farm, String prices, Object... more) throws IOException {
        Stream<Object> args = Stream.of(
                "schedule",
                Files.writeString(folder.resolve("farm.yaml"), farm),
                "--prices",
                Files.writeString(folder.resolve("prices.csv"), prices),
                "--out",
                folder.resolve("out.xlsx"));
        return Run.of(Stream.concat(args, Stream.of(more)).toArray());
    }

    private XSSFWorkbook workbook() throws IOException {
        return Workbooks.open(Files.readAllBytes(folder.resolve("out.xlsx")));
    }

    private static String seasonalPrices() throws IOException {
        return Files.readString(Examples.PRICES)
                        .replace(",source", ",source,month")
                        .replace("bran,,15,kg,0.08", "bran,,15,70 kg bag,5.6")
                + "tilapia,150,,kg,2.9,USD,2026,x,Nov-Feb\nbran,,15,70 kg bag,7,USD,2026,x,May-Jul\n";
    }

    @Test
    void aLateStartOfFeedingIsGivenTheRationOfItsOwnDay() throws Exception {
        String farm = """
           ponds: [{area_m2: 2000, built: yes}]
           water: {temperature_c: 28}
           choices: {tilapia_per_m2: 2, sex: male, predator: none, feed: bran, feeding_level: 1,
                     feed_start_day: 60, manure_kg_ha_week: 400, harvest_day: 180}
           """;

        // The table gives 11% below 25 g, and 9% from 50 g.
        assertThat(run(farm, Files.readString(Examples.PRICES)).out()).contains("from 9% of the fish's weight");
    }

    @Test
    void theAnswerKeepsItsLimitsAtAnyThreadCountAndTheWorkbookAgrees() throws Exception {
        String farm = FARM + "schedule: {years: 2, start_month: March, dry_months: Feb, market_kg_per_month: 1500}";
        Run one = run(farm, seasonalPrices(), "--json", "--threads", 1);
        assertThat(run(farm, seasonalPrices(), "--json", "--threads", 2).out()).isEqualTo(one.out());
        JsonNode json = one.json();
        double sales = 0;
        for (JsonNode month : json.get("months")) {
            assertThat(month.get("sold_kg").asDouble()).isLessThanOrEqualTo(1500);
            assertThat(month.get("month_of_year").asInt() == 2
                            && month.get("cash_tied").asDouble() > 0)
                    .isFalse();
            sales += month.get("sales").asDouble();
        }
        XSSFWorkbook written = workbook();
        XSSFWorkbook edited = workbook();
        named(edited, "price_manure_1").setCellValue(0.08);
        List<XSSFWorkbook> results = LibreOffice.recalculate(folder, List.of(written, edited));
        Workbooks.assertSameResults(written, results.get(0));
        Map.of(
                        "cycle_sales",
                        sales,
                        "annual_profit",
                        json.at("/annual_profit/mean").asDouble(),
                        "project_granted_npv",
                        json.at("/indicators/npv").asDouble(),
                        "money_needed",
                        json.at("/indicators/money_needed").asDouble(),
                        "working_capital",
                        json.at("/indicators/working_capital").asDouble())
                .forEach((name, figure) -> assertThat((Double) value(named(written, name)))
                        .as(name)
                        .isPositive()
                        .isCloseTo(figure, within(0.01)));
        assertThat(value(named(written, "verdict")))
                .isEqualTo(Map.of("feasible", "FEASIBLE", "marginal", "RISKY", "not_feasible", "NOT FEASIBLE")
                        .get(json.get("verdict").asText()));
        assertThat(results.stream().map(book -> value(named(book, "inputs_changed"))))
                .containsExactly("no", "yes");
        for (XSSFWorkbook book : results) {
            Stream.of("check_balance", "check_cash", "check_loans")
                    .forEach(check -> assertThat(value(named(book, check))).isEqualTo("OK"));
        }
        // By a second route: the crops' margins, less depreciation, repairs, and rent with its interest.
        double margins = json.findValues("margin").stream()
                .mapToDouble(margin -> margin.get("mean").asDouble())
                .sum();
        assertThat(margins / 2 - 3000 / 20.0 - 5000 * 0.02 - 50 * (1 + 0.12 / 4))
                .isCloseTo(json.at("/annual_profit/mean").asDouble(), within(0.01));
    }

    @Test
    void theSixPondTemplateBeatsStockingAllPondsAtOnce() throws IOException {
        // Narrowed to the kind of recipe that wins, which spares most of the simulation.
        String farm = Files.readString(Path.of("templates/six-ponds.yaml"))
                .replace(
                        "predator: [none, catfish]",
                        "predator: [none, catfish]\n  predator_per_ha: 1500\n  sex: male\n"
                                + "  feed: none\n  manure_kg_ha_week: 0\n  fertiliser_n_kg_ha_week: [10, 15, 28]")
                .replace("{from: 0.8, to: 6}", "[0.8, 1.2, 2]");
        JsonNode json = run(farm, Files.readString(Path.of("price-tables/kenya.csv")), "--json")
                .json();
        assertThat(json.at("/annual_profit/mean").asDouble())
                .isGreaterThan(1.2 * json.get("all_at_once_annual_profit").asDouble());
        assertThat(json.get("binding_limits").toString()).isEqualTo("[\"market_kg_per_month\"]");
    }

    @ParameterizedTest
    @CsvSource({
        "market_kg_per_month, 5, the market for a month",
        "fingerlings_per_month, 100, the supply of fingerlings for a month",
        "cash_ceiling, 10, the cash in the ponds",
        "dry_months, Jan-Nov, the season without water"
    })
    void anImpossibleFarmIsToldWhichLimitMakesItSo(String key, String value, String words) throws IOException {
        Run run = run(FARM + "schedule: {" + key + ": " + value + "}", Files.readString(Examples.PRICES));
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.out()).contains("NOT FEASIBLE", "ease the limit on " + words + ".", "cannot be met");
    }

    @Test
    void coldWaterIsItsOwnReason() throws IOException {
        JsonNode json = run(FARM.replace("27", "12"), Files.readString(Examples.PRICES), "--json")
                .json();
        assertThat(json.get("reason").asText()).contains("temperature");
        assertThat(json.get("cycles")).isEmpty();
    }

    @Test
    void mistakesAreNamed() throws IOException {
        run(FARM + "schedule: {years: 4, dry_months: [Smarch], market_kg_per_month: [1, 2]}", "")
                .refused("line 8", "schedule.years", "from 1 to 3", "Smarch", "twelve from January");
    }

    @Test
    void aCalendarThatIsShortOfFundsUsesThemAndNearsThePlan() throws IOException {
        String farm = """
                ponds: [{area_m2: 800, built: yes}, {area_m2: 800, built: yes}, {area_m2: 600, built: yes}]
                water: {temperature_c: 27}
                operations: {family_labour_pct: 100, land_owned: yes}
                finance: {interest_pct: 16, own_funds: 20000, working_capital_loan: {amount: 40000, years: 2}}
                choices: {sex: male, feed: none}
                schedule: {start_month: March, dry_months: Jan-Feb}
                """;
        JsonNode json = run(farm, Files.readString(Path.of("price-tables/kenya.csv")), "--json")
                .json();
        JsonNode plan = Run.of(
                        "plan",
                        folder.resolve("farm.yaml"),
                        "--prices",
                        folder.resolve("prices.csv"),
                        "--out",
                        folder.resolve("plan.xlsx"),
                        "--json")
                .json();

        assertThat(json.at("/annual_profit/mean").asDouble())
                .isGreaterThanOrEqualTo(
                        0.999 * plan.at("/best/annual_profit/mean").asDouble());
        assertThat(json.findValue("money_needed").asDouble()).isBetween(50_000.0, 60_000.0);
        assertThat(Workbooks.cells(workbook()).stream().map(cell -> String.valueOf(Workbooks.value(cell))))
                .anyMatch(text -> text.startsWith("The cash that the farm's funds allow in the ponds"));
    }
}
