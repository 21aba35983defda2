package org.pondplan.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pondplan.Examples;
import org.pondplan.economics.Verdict;
import org.pondplan.economics.review.Remedy;
import org.pondplan.farm.Caution;
import org.pondplan.report.PlanText;
import org.pondplan.report.schedule.ScheduleAdvice;
import org.pondplan.report.words.Advice;
import org.pondplan.report.words.Brief;
import org.pondplan.search.appraisal.Candidate;
import org.pondplan.search.plan.Plan;
import org.pondplan.search.schedule.Schedule;

/** Cash is the limit that makes the search hardest, since it brings in crops that are sold in parts. */
class ShortOfCashTest {
    @Test
    void aSmallholderWithLittleCashGainsNothingByNarrowingAChoice() throws IOException {
        Case farm = new Case(
                (ObjectNode) new YAMLMapper().readTree("""
                ponds: [{area_m2: 300, built: yes}]
                water: {temperature_c: 25}
                operations: {family_labour_pct: 100, family_wage_pct: 50, land_owned: yes}
                limits: {working_capital: 12000, manure_kg_week: 40}
                """), Case.named("kenya").prices());
        Candidate best = farm.plan().brief().closest();

        Stream.of(
                        farm.with("choices", "sex", "male"),
                        farm.with("choices", "sex", "mixed"),
                        farm.with("choices", "feed", "none"),
                        farm.with("choices", "manure", "manure"))
                .forEach(narrow -> Case.assertRising(Stream.of(narrow), best));
    }

    /**
     * The first two pay best in parts on a food that trails when sold whole. The third has fish at the edge of a
     * grade.
     */
    @ParameterizedTest
    @CsvSource({"4, feed: bran", "40, feed: bran", "43, first_harvest_day: 0"})
    void aFarmShortOfCashGainsNothingByNarrowingAChoice(int seed, String choice) {
        assertThat(ShortOfCash.seeded(seed).gainFromFixing(List.of(choice))).isLessThanOrEqualTo(0.005);
    }

    @Test
    void aWinnerThatALimitCutsToOneCropAYearGivesWayToTheNext() {
        Case poor = Case.named("philippines").with("limits", "working_capital", 67_000);
        Case dear = new Case(poor.keys(), Remedy.Kind.FISH_PRICE.applied(poor.prices(), 3.75));

        Case.assertRising(
                Stream.of(dear.with("choices", "tilapia_per_m2", 1.8)),
                dear.plan().brief().closest());
        Case.assertRising(
                Stream.of(poor.with("choices", "manure_kg_ha_week", 0)),
                poor.plan().brief().closest());
    }

    @Test
    void aFarmWithALoanIsNotMadeToRestOnAnEarlySale() {
        Case farm = Case.named("cote-divoire");
        Case dear = new Case(farm.keys(), Remedy.Kind.FISH_PRICE.applied(farm.prices(), 3));
        Plan plan = dear.plan().brief();

        assertThat(plan.binding().limits()).contains(Limit.WORKING_CAPITAL);
        assertThat(plan.verdict()).isEqualTo(Verdict.FEASIBLE);
        assertThat(dear.schedule().verdict()).isEqualTo(Verdict.FEASIBLE);
    }

    @Test
    void cashBindsEvenIfTheBestFoodWithinItNeedsNoMore() {
        Plan whole = ShortOfCash.seeded(40).plan("first_harvest_day: 0");

        assertThat(whole.closest().recipe().feed()).isNull();
        assertThat(whole.binding().limits()).contains(Limit.WORKING_CAPITAL);
    }

    @Test
    void theShortAnswerSaysWhatMoreCashWouldAdd() {
        Case farm = Case.named("cote-divoire").unshared();
        Plan free = farm.plan().brief();
        Plan held = farm.with("limits", "working_capital", 470_000).plan().brief();
        Score best = free.closest().score();

        assertThat(held.binding().costOfCash())
                .isCloseTo(best.profit() - held.closest().score().profit(), within(best.margin(0.03)));
        assertThat(PlanText.brief(held).english()).contains("more cash could add about", "That brings in cash");
        assertThat(PlanText.brief(free).english()).doesNotContain("more cash");
    }

    @Test
    void aCalendarDatesBothHarvestsAndNamesNoLimitThatTheyMakeUpFor() {
        Schedule calendar = Case.named("philippines")
                .with("limits", "working_capital", 100_000)
                .schedule();

        assertThat(new ScheduleAdvice(calendar)
                        .harvestDates(calendar.crops().get(0))
                        .english())
                .isEqualTo("29 Aug Y1, 8 Oct Y1");
        assertThat(calendar.binding()).isEmpty();
    }

    /** Sold whole, only the cheaper mixed fingerlings fit within this cash. */
    @ParameterizedTest
    @CsvSource({"cote-divoire, 250000", "bangladesh, 16000"})
    void aFirstHarvestCanPayForAllMaleFingerlings(String template, int cash) {
        Case farm = Case.named(template).with("limits", "working_capital", cash);
        Plan plan = farm.plan().brief();

        Case.assertRising(Stream.of(farm.with("choices", "sex", "male")), plan.closest());
        assertThat(PlanText.brief(plan).english())
                .contains("within the farm's limits loses", "more cash could add", "fewer ponds may do better");
        assertThat(new Advice(plan).cautions().subList(0, Brief.MOST_CAUTIONS)).contains(Caution.Note.SOLD_IN_PARTS);
    }

    @Test
    void theMoneyNeededIsMoreThanFundsThatAreEnoughOnlyByItsReserve() {
        String farm =
                "ponds: [{area_m2: 5000, built: yes}]\nchoices: {sex: male, predator: none}\nfinance: {own_funds: %d}";

        assertThat(PlanText.brief(Examples.plan(Examples.farm(farm.formatted(1200)), Examples.prices()))
                        .english())
                .contains("with a reserve that your funds do not cover");
        assertThat(PlanText.brief(Examples.plan(Examples.farm(farm.formatted(90_000)), Examples.prices()))
                        .english())
                .doesNotContain("reserve");
    }
}
