package org.pondplan.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pondplan.Examples.farm;
import static org.pondplan.Examples.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pondplan.Examples;
import org.pondplan.Heard;
import org.pondplan.economics.Verdict;
import org.pondplan.farm.Caution;
import org.pondplan.farm.Farm;
import org.pondplan.farm.FarmValues;
import org.pondplan.farm.check.BadInputException;
import org.pondplan.farm.crop.Profile;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.key.Choice;
import org.pondplan.farm.key.Span;
import org.pondplan.farm.price.Price;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.farm.term.Item;
import org.pondplan.farm.term.Objective;
import org.pondplan.farm.term.Predator;
import org.pondplan.farm.term.Sex;
import org.pondplan.input.Bundled;
import org.pondplan.input.FarmFile;
import org.pondplan.input.price.PriceReader;
import org.pondplan.job.PlanJob;
import org.pondplan.job.Setup;
import org.pondplan.job.Warnings;
import org.pondplan.language.Language;
import org.pondplan.pond.Constants;
import org.pondplan.report.words.Advice;
import org.pondplan.search.appraisal.Candidate;
import org.pondplan.search.grid.Grid;
import org.pondplan.search.grid.RoundValues;
import org.pondplan.search.plan.Plan;
import org.pondplan.search.plan.Planner;

public class PlannerTest {
    private static final String NARROW = "choices: {sex: male, predator: none, feed: [bran, pellet]}\n";

    public static final String ENUMERABLE = """
            choices:
              tilapia_per_m2: [1, 1.5, 2, 3, 4, 6]
              predator: [none, catfish]
              predator_per_ha: [2000, 6000]
              predator_weight_g: 40
              feeding_level: [0.25, 0.5, 0.75, 1]
              manure_kg_ha_week: [0, 500, 1000]
              fertilising_stop_day: 0
              feed_start_day: 0
              harvest_day: [120, 150, 180, 210, 240]
            """;

    @Test
    void aManureThatIsNotUsedMakesNoHillOfItsOwn() throws IOException {
        Grid grid = Grid.of(
                farm("choices: {sex: male, predator: none, feed: none}"),
                Examples.prices(Files.readString(Examples.PRICES) + "pig_manure,,,kg,0.01,USD"));

        assertThat(grid.hills())
                .extracting(hill -> hill.middle().manureKgHaWeek() > 0 ? hill.manure() : "none")
                .containsExactlyInAnyOrder("none", Item.MANURE, Item.PIG_MANURE);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void theSolverComesWithinHalfAPercentOfTheExhaustiveSearch(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        PriceTable prices = Examples.prices().map(price -> price.times(Math.exp(random.nextDouble(-0.6, 0.6))));
        Site site = Examples.site(farm(ENUMERABLE + (seed % 2 == 0 ? "limits: {working_capital: 2500}" : "")), prices);
        Plan solved =
                new Planner(seed).plan(site, SearchMethod.SOLVER, Progress.NONE).brief();
        Plan exhaustive = new Planner(seed)
                .plan(site, SearchMethod.EXHAUSTIVE, Progress.NONE)
                .brief();
        Score optimum = exhaustive.closest().score();
        assertThat(solved.closest().score().against(optimum.sales()).value())
                .isGreaterThanOrEqualTo(optimum.value() - 0.005 * Math.abs(optimum.value()));
        assertThat((long) exhaustive.search().scored())
                .isEqualTo(exhaustive.search().candidates())
                .isGreaterThan(solved.search().scored());
    }

    @Test
    void theBestDensityLiesWellInsideAWideRange() {
        Plan plan = plan(farm("choices: {tilapia_per_m2: {from: 0.5, to: 30}}"), Examples.prices());
        assertThat(plan.closest().recipe().tilapiaPerM2()).isBetween(1.5, 8.0);
        assertThat(plan.alternatives())
                .allMatch(other ->
                        other.score().against(plan.closest().score().sales()).value()
                                <= plan.closest().score().value());
        assertThat(plan.bestOfEachKind().stream()
                        .map(one -> one.recipe().kind())
                        .distinct())
                .hasSize(6);
    }

    @Test
    void whereOnlyLargeFishSellRecruitsAreControlled() {
        PriceTable all = Examples.prices();
        List<Price> large = all.prices().stream()
                .filter(price -> price.item() != Item.TILAPIA || price.weightG() >= 250)
                .toList();
        Recipe recipe = plan(farm(""), new PriceTable("large", "USD", large, false))
                .closest()
                .recipe();
        assertThat(recipe.kind()).isNotEqualTo(new Recipe.Kind(Sex.MIXED, Predator.NONE));
    }

    @Test
    void whereSmallFishSellAsWellAsLargeOnesASnakeheadDoesNotPay() {
        PriceTable flat = Examples.prices()
                .map(price -> price.item() == Item.TILAPIA ? price.times(1.6 / price.average()) : price);
        Plan plan =
                plan(farm("choices: {sex: mixed, predator: [none, snakehead], tilapia_per_m2: 2.1, feed: bran}"), flat);
        assertThat(plan.closest().recipe().predator()).isEqualTo(Predator.NONE);
    }

    @Test
    void ruinousPricesAndColdWaterAreNotFeasible() {
        Plan ruin = plan(farm(NARROW), Examples.pricesWith(Item.TILAPIA, 0.05));
        assertThat(ruin.verdict()).isEqualTo(Verdict.NOT_FEASIBLE);
        assertThat(ruin.best()).isNotNull();
        Plan cold = plan(farm(NARROW + "water: {temperature_c: 15}"), Examples.prices());
        assertThat(cold.verdict()).isEqualTo(Verdict.NOT_FEASIBLE);
        assertThat(new Advice(cold).reason().english()).contains("too cold");
    }

    @ParameterizedTest
    @CsvSource({"WORKING_CAPITAL, 1500", "FEED_KG, 3000", "MIN_FISH_WEIGHT_G, 450", "LATEST_HARVEST_DAY, 133"})
    void aLimitHoldsAndIsNamed(Limit limit, int value) {
        Farm farm = farm(NARROW + "limits: {" + limit.key() + ": " + value + "}");
        Plan plan = plan(farm, Examples.prices());
        double reached = plan.best().candidate().reached(limit);
        assertThat(limit == Limit.MIN_FISH_WEIGHT_G ? value - reached : reached - value)
                .isNotPositive();
        assertThat(plan.binding().limits()).containsExactly(limit);
    }

    @Test
    void aLooseLimitDoesNotBindAndAnImpossibleOneLeavesNoPlan() {
        assertThat(plan(farm(NARROW + "limits: {working_capital: 100000}"), Examples.prices())
                        .binding()
                        .limits())
                .isEmpty();
        Plan none = plan(farm(NARROW + "limits: {working_capital: 10}"), Examples.prices());
        assertThat(none.best()).isNull();
        assertThat(none.verdict()).isEqualTo(Verdict.NOT_FEASIBLE);
        assertThat(none.binding().limits()).containsExactly(Limit.WORKING_CAPITAL);
    }

    @Test
    void eachObjectiveWinsOnItsOwnMeasure() {
        Function<Objective, Candidate> best = objective -> plan(
                        farm(NARROW + "ponds: [{area_m2: 5000, built: yes}]").withObjective(objective),
                        Examples.prices())
                .closest();
        Candidate expected = best.apply(Objective.EXPECTED_PROFIT);
        Candidate cautious = best.apply(Objective.CAUTIOUS_PROFIT);
        Candidate thrifty = best.apply(Objective.RETURN_ON_CAPITAL);
        assertThat(cautious.annualProfit().p10())
                .isGreaterThan(expected.annualProfit().p10());
        assertThat(expected.annualProfit().mean())
                .isGreaterThan(cautious.annualProfit().mean());
        assertThat(thrifty.annualProfit().mean() / thrifty.workingCapital().mean())
                .isGreaterThan(expected.annualProfit().mean()
                        / expected.workingCapital().mean());
    }

    @Test
    void anInputWithNoPriceIsNotOfferedAndSaysSo() {
        PriceTable all = Examples.prices();
        List<Price> few = all.prices().stream()
                .filter(price -> !Set.of("bran", "manure", "male_tilapia_fingerling", "snakehead_fingerling")
                        .contains(price.name()))
                .toList();
        PriceTable table = new PriceTable("few.csv", "USD", few, false);
        Grid grid = Grid.of(farm("choices: {feed: [bran, pellet]}"), table);
        assertThat(grid.branches())
                .extracting(branch -> branch.kind().sex() + " " + branch.kind().predator() + " "
                        + branch.feed().name())
                .containsExactly("MIXED NONE pellet", "MIXED CATFISH pellet");
        assertThat(String.join(" ", Heard.english(grid.notOffered())))
                .contains("bran", "manure", "male tilapia fingerling", "snakehead fingerling");
        Setup males = new Setup(
                new FarmFile(
                        farm("choices: {sex: male}"),
                        null,
                        new FarmValues(Map.of()),
                        "f",
                        Map.of(),
                        false,
                        Language.ENGLISH),
                Profile.NONE,
                Constants.bundled());
        assertThatThrownBy(() -> new PlanJob(males, Objective.EXPECTED_PROFIT, table, new Warnings()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("male tilapia fingerling");
    }

    @Test
    void aLoanFarBeyondTheNeedIsQuestioned() {
        assertThat(Examples.plan(farm(NARROW + "finance: {investment_loan: {amount: 90000}}"), Examples.prices())
                        .cautions())
                .contains(Caution.Note.LOANS_TOO_LARGE);
    }

    @Test
    void aPlanOutsideTheTrialsSaysSo() {
        Plan plan = plan(
                farm("water: {temperature_c: 34}\nchoices: {tilapia_per_m2: 40, harvest_day:"
                        + " 400, sex: male, predator: none, feed: pellet, feeding_level: 1}"),
                Examples.prices());
        assertThat(String.join(" ", Heard.english(plan.cautions())))
                .contains("density of 40", "temperature of 34", "duration of 400");
    }

    @Test
    void rangesBecomeRoundValuesWithBothEnds() {
        assertThat(RoundValues.of(Choice.TILAPIA_PER_M2, new Span.Between(0.9, 3.2)))
                .containsExactly(0.9, 1.0, 1.2, 1.5, 1.8, 2.0, 2.5, 3.0, 3.2);
        assertThat(RoundValues.of(Choice.TILAPIA_PER_M2, new Span.Between(2, 2.2)))
                .contains(2.0, 2.1, 2.2);
        assertThat(RoundValues.of(Choice.HARVEST_DAY, new Span.Between(93, 121)))
                .containsExactly(93.0, 95.0, 100.0, 105.0, 110.0, 115.0, 120.0, 121.0);
        assertThat(RoundValues.of(Choice.FEEDING_LEVEL, new Span.Between(1, 1))).containsExactly(1.0);
    }

    @Test
    void dearFeedStartsLateInAManuredPond() {
        Farm farm = farm("choices: {sex: male, predator: none, tilapia_per_m2: 2, feed: pellet, feeding_level:"
                + " {from: 0.5, to: 1}, manure_kg_ha_week: 600}");
        Plan plan = plan(farm, Examples.pricesWith(Item.FEED, 1.6));
        assertThat(plan.closest().crop().feeding().startDay()).isPositive();
        assertThat(new Advice(plan).steps(plan.best()))
                .anyMatch(step -> step.text().english().contains("Start on day"));
    }

    /** At these prices the average farm prefers bran, which over good and bad farms earns less than no feed. */
    @Test
    void aFeedThatScoutsBadlyIsStillSearched() {
        SplittableRandom random = new SplittableRandom(1622);
        PriceTable prices = PriceReader.read(Bundled.prices("uganda"), warning -> {})
                .map(price -> price.times(random.nextDouble(0.7, 1.4)));
        String farm = """
    ponds: [{area_m2: 5000, built: yes}]
    water: {temperature_c: 24}
    limits: {min_fish_weight_g: 200}
    choices: {sex: male, predator: none, manure: manure, feed: [%s]}
    """;
        Candidate unfed =
                Examples.plan(Examples.farm(farm.formatted("none")), prices).closest();
        assertThat(Examples.plan(Examples.farm(farm.formatted("none, bran")), prices)
                        .closest()
                        .recipe())
                .isEqualTo(unfed.recipe());
    }

    @Test
    void aSitesPlanGivesALateStartOfFeedingTheRationOfItsOwnDay() {
        Farm farm = Examples.farm("""
        water: {temperature_c: 28}
        choices: {tilapia_per_m2: 2, sex: male, predator: none, feed: bran, feeding_level: 1,
                  feed_start_day: 60, manure_kg_ha_week: 400, harvest_day: 180}
        """);
        Plan plan = new Planner(1)
                .plan(Examples.site(farm, Examples.prices()), SearchMethod.SOLVER, Progress.NONE)
                .brief();

        // The table gives 11% below 25 g, and 9% from 50 g.
        assertThat(new Advice(plan).inBrief(plan.best()).english()).contains("at 9% of the fish's weight");
    }

    @Test
    void aCropThatCostsMoreThanItBringsInIsNotToBeStocked() {
        Farm farm = Examples.farm("choices: {sex: male, predator: none, feed: none}");

        assertThat(new Advice(Examples.plan(farm, Examples.pricesWith(Item.TILAPIA, 0.1)))
                        .reason()
                        .english())
                .contains("Do not stock");
        assertThat(new Advice(Examples.plan(farm, Examples.prices())).reason().english())
                .doesNotContain("Do not stock");
    }
}
