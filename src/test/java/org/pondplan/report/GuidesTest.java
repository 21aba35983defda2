package org.pondplan.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pondplan.Examples;
import org.pondplan.farm.Farm;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.input.Bundled;
import org.pondplan.input.FarmReader;
import org.pondplan.input.Samples;
import org.pondplan.pond.Constants;
import org.pondplan.pond.simulation.Model;
import org.pondplan.pond.simulation.Simulator;
import org.pondplan.report.farmer.Guides;
import org.pondplan.report.farmer.PondGuide;
import org.pondplan.report.schedule.PondMonth;
import org.pondplan.report.schedule.ScheduleAdvice;
import org.pondplan.report.words.CautionText;
import org.pondplan.report.words.Figures;
import org.pondplan.search.Limit;
import org.pondplan.search.Progress;
import org.pondplan.search.Site;
import org.pondplan.search.schedule.Schedule;
import org.pondplan.search.schedule.Scheduler;

/** The farmer's sheets tell the whole plan, and the calendar the same as its crops. */
class GuidesTest {

    private static final String FERTILISED = "sex: male, predator: none, feed: none, tilapia_per_m2:"
            + " 2, manure_kg_ha_week: 0, fertiliser_n_kg_ha_week: 14";
    private static final PriceTable DEAR_FISH = Bundled.readPrices(Bundled.prices("kenya"), warning -> {})
            .map(price -> price.item().sold() ? price.times(2) : price);

    private static Farm farm(String yaml) {
        return FarmReader.read(Samples.text("farm.yaml", yaml), warning -> {}).farm();
    }

    private static List<PondGuide> guides(String yaml) {
        return Guides.of(Examples.plan(farm(yaml), DEAR_FISH));
    }

    private static Schedule calendar(int marketKg) {
        Farm farm = farm("""
                ponds: [{area_m2: 800, built: yes}, {area_m2: 800, built: yes}, {area_m2: 600, built: yes}]
                water: {temperature_c: 27}
                choices: {sex: male, predator: none, feed: none, manure: cattle_manure}
                schedule: {market_kg_per_month: %d}
                """.formatted(marketKg));
        Site site = Site.ofCalendar(farm, DEAR_FISH, new Simulator(Model.PLANNING, Constants.bundled()));
        return new Scheduler(site, List.of(), 1).schedule(Progress.NONE);
    }

    @Test
    void theDoseHoldsUntilTheDayOnWhichItStops() {
        PondGuide guide = guides("""
                ponds: [{area_m2: 1000}]
                water: {temperature_c: 27}
                choices: {%s, fertilising_stop_day: 100, harvest_day: 180}
                """.formatted(FERTILISED)).get(0);
        List<String> urea = guide.instructions().months().stream()
                .map(row -> row.get(2).english())
                .toList();
        String dose = urea.get(0);
        assertThat(urea).containsExactly(dose, dose, dose, dose + " until day 100", "0", "0");
        assertThat(guide.message().english())
                .contains(
                        "Each week, give " + dose + " kg of urea",
                        "Day 100: Stop giving urea, DAP.",
                        "cannot see your hand");
    }

    @Test
    void everyPondIsNamedAndEveryCropOfTheYearHasItsOwnTargets() {
        List<PondGuide> guides = guides("""
                ponds: [%s]
                water: {temperature_c: [23, 24, 26, 29, 31, 31, 30, 30, 29, 28, 26, 24]}
                schedule: {dry_months: [January]}
                choices: {sex: male, predator: none, feed: pellet, feeding_level: 0.5,
                  tilapia_per_m2: 2, harvest_day: 140}
                """.formatted("{area_m2: 500},".repeat(7) + "{area_m2: 500}"));
        assertThat(guides).hasSize(2).allSatisfy(guide -> {
            assertThat(guide.subtitle().english()).contains("Pond 1", "Pond 8");
            assertThat(guide.message().english()).contains("6 days a week", "Pond 8", " rising to ");
        });
        assertThat(guides.get(0).instructions().months())
                .isNotEqualTo(guides.get(1).instructions().months());
    }

    @Test
    void pondsOfManySizesGetAmountsToScale() {
        String ponds = IntStream.range(0, 15)
                .mapToObj(i -> "{area_m2: " + (300 + i) + "}")
                .collect(Collectors.joining(","));
        assertThat(guides("ponds: [%s]\nwater: {temperature_c: 27}\nchoices: {%s, harvest_day: 180}"
                        .formatted(ponds, FERTILISED)))
                .singleElement()
                .satisfies(guide ->
                        assertThat(guide.message().english()).contains("For every 1,000 m2 of pond", "2,000 all-male"));
    }

    @ParameterizedTest
    @CsvSource({"0.012, 0.05", "0.27, 0.25", "1.37, 1.4", "7.3, 7.5", "9.9, 10", "137, 140", "0, 0"})
    void amountsCanBeMeasuredInTheField(double kg, String shown) {
        assertThat(Figures.measured(kg).english()).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "soil: {ph: 4.5, texture: clay}|3000",
                "soil: {ph: 5}|1600",
                "soil: {ph: 7, texture: sand}|200",
                "soil: {ph: 8.5}|0",
                "soil: {}|500",
                "soil: {ph: 4}\\noperations: {lime_kg_ha: 100}|100"
            })
    void limeFollowsTheSoil(String soil, double kgHa) {
        assertThat(farm("ponds: [{area_m2: 500}]\nwater: {temperature_c: 27}\n" + soil.translateEscapes())
                        .operations()
                        .limeKgHa())
                .isEqualTo(kgHa);
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 300, 400})
    void aCalendarsCellsAddUpAndItsSheetsCoverEveryCrop(int marketKg) {
        Schedule calendar = calendar(marketKg);
        for (int month = 0; month < calendar.months(); month++) {
            int now = month;
            double cells = calendar.farm().ponds().stream()
                    .mapToDouble(
                            pond -> PondMonth.of(calendar, pond, now).soldKg().orElse(0.0))
                    .sum();
            assertThat(cells)
                    .isCloseTo(calendar.use(Limit.MARKET_KG_PER_MONTH).get(month), within(1e-6))
                    .isLessThanOrEqualTo(marketKg);
        }
        assertThat(Collections.max(calendar.use(Limit.WORKING_CAPITAL)))
                .isCloseTo(calendar.money().business().ledger().workingCapital(), within(1e-6));

        double[] byDay = new double[calendar.repeatsAfterDays()];
        calendar.crops().forEach(crop -> crop.sales().forEach(sale -> byDay[sale.day() % byDay.length] += sale.kg()));
        double most = IntStream.range(0, byDay.length)
                .mapToDouble(day -> IntStream.range(day, day + 30)
                        .mapToDouble(on -> byDay[on % byDay.length])
                        .sum())
                .max()
                .orElseThrow();
        ScheduleAdvice advice = new ScheduleAdvice(calendar);
        assertThat(CautionText.of(advice.cautions()).stream()
                        .anyMatch(text -> text.english().contains("within 30 days")))
                .isEqualTo(most >= marketKg + 1);

        String sheets = Guides.of(calendar).stream()
                .map(guide -> guide.message().english())
                .collect(Collectors.joining("\n"));
        assertThat(calendar.crops())
                .isNotEmpty()
                .allSatisfy(crop -> assertThat(sheets)
                        .containsPattern(crop.pond().name() + "[^;\\n]*"
                                + advice.stockingDate(crop).english()));
    }
}
