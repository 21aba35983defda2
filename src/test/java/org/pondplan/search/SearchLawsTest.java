package org.pondplan.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pondplan.Examples;
import org.pondplan.advice.today.Change;
import org.pondplan.advice.today.Today;
import org.pondplan.economics.Verdict;
import org.pondplan.economics.review.Remedy;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Finance;
import org.pondplan.farm.crop.Practice;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.key.Choice;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.farm.term.Objective;
import org.pondplan.farm.term.Year;
import org.pondplan.input.FarmReader;
import org.pondplan.input.price.PriceReader;
import org.pondplan.input.text.Source;
import org.pondplan.pond.Constants;
import org.pondplan.pond.simulation.Model;
import org.pondplan.pond.simulation.Simulator;
import org.pondplan.report.format.Json;
import org.pondplan.search.appraisal.Appraiser;
import org.pondplan.search.appraisal.Candidate;
import org.pondplan.search.dates.DateSearch;
import org.pondplan.search.library.CropLibrary;
import org.pondplan.search.library.Precision;
import org.pondplan.search.plan.Found;
import org.pondplan.search.plan.Plan;
import org.pondplan.search.plan.Planner;
import org.pondplan.search.plan.Route;
import org.pondplan.search.schedule.Schedule;
import org.pondplan.search.schedule.Scheduler;

/** What must hold of every search: on the templates as they ship, and on seeded farms with the default ranges. */
class SearchLawsTest {
    /** Searches in the same water share its simulations. */
    private static final Planner PLANNER = new Planner(1);

    private static final Map<String, Plan> PLANS = new ConcurrentHashMap<>();

    /** A farm file's keys with its prices. */
    private record Case(ObjectNode keys, PriceTable prices) {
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
                                Source.of(Path.of(
                                        "templates", keys.remove("prices").asText())),
                                warning -> {}));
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
            return FarmReader.read(
                            new Source("farm.json", keys.toString().getBytes(StandardCharsets.UTF_8)), warning -> {})
                    .farm();
        }

        Simulator simulator() {
            return new Simulator(
                    Model.PLANNING, Constants.bundled().with(farm().operations().experience()));
        }

        Found plan() {
            return PLANNER.plan(new Site(farm(), prices, simulator()), SearchMethod.SOLVER, Progress.NONE);
        }

        Score score() {
            return plan().brief().closest().score();
        }
    }

    static Stream<String> farms() {
        Stream<String> templates = Stream.of(
                "bangladesh", "congo", "cote-divoire", "egypt", "kenya", "philippines", "six-ponds", "uganda");
        return Stream.concat(
                templates,
                IntStream.rangeClosed(1, Integer.getInteger("farms", 4)).mapToObj(String::valueOf));
    }

    private static Plan plan(String name) {
        if (!PLANS.containsKey(name)) {
            PLANS.put(name, Case.named(name).unshared().plan().inFull());
        }
        return PLANS.get(name);
    }

    @ParameterizedTest
    @MethodSource("farms")
    void withNoSharedLimitPlanScheduleAndAssessAgree(String name) {
        Case farm = Case.named(name).unshared();
        Score plan = plan(name).closest().score();
        Schedule schedule = new Scheduler(Site.ofCalendar(farm.farm(), farm.prices(), farm.simulator()), List.of(), 1)
                .schedule(Progress.NONE);

        assertThat(schedule.money().annualProfit().mean()).isCloseTo(plan.profit(), within(plan.margin(0.03)));
        assertThat(Planner.ofManySites(1)
                        .plan(plan(name).site(), SearchMethod.SOLVER, Progress.NONE)
                        .brief()
                        .closest()
                        .score()
                        .profit())
                .isCloseTo(plan.profit(), within(plan.margin(0.03)));
    }

    @ParameterizedTest
    @MethodSource("farms")
    void aPlanIsContinuousOrYearly(String name) {
        Rotation rotation = plan(name).closest().rotation();

        assertThat(rotation.days())
                .isIn(Year.DAYS, rotation.first().harvestDay() + plan(name).site().idleDays);
        assertThat(rotation.longestGap()).isGreaterThanOrEqualTo(plan(name).site().idleDays);
    }

    /** The search is not exact, so "never" is to within the 0.5% of sales that it is held to. */
    @ParameterizedTest
    @MethodSource("farms")
    void moreCashMoreFundsOrWiderChoicesNeverLowerTheScore(String name) {
        Case farm = Case.named(name).unshared();
        Candidate free = plan(name).closest();
        double cash = free.ledger().workingCapital();
        Finance finance = farm.farm().finance();
        double investment = free.ledger().overheads().investment().total() - finance.borrowed();
        Function<Double, Case> funded =
                share -> farm.with("finance", "own_funds", Math.max(0, investment + share * cash));

        assertRising(
                Stream.of(0.6, 0.75, 0.9).map(share -> farm.with("limits", "working_capital", share * cash)), free);
        assertRising(Stream.of(0.7, 1.0).map(funded), free);
        assertRising(
                Stream.of(
                        farm.with("choices", "tilapia_per_m2", List.of(2, 3))
                                .with("choices", "harvest_day", List.of(150, 200)),
                        farm.with("choices", "tilapia_per_m2", List.of(2, 3))),
                free);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sex: male", "sex: mixed", "feed: none", "manure: manure"})
    void aSmallholderWithLittleCashGainsNothingByNarrowingAChoice(String choice) throws IOException {
        Case farm = new Case(
                (ObjectNode) new YAMLMapper().readTree("""
                ponds: [{area_m2: 300, built: yes}]
                water: {temperature_c: 25}
                operations: {family_labour_pct: 100, family_wage_pct: 50, land_owned: yes}
                limits: {working_capital: 12000, manure_kg_week: 40}
                """), Case.named("kenya").prices());
        String[] pair = choice.split(": ");
        assertRising(
                Stream.of(farm.with("choices", pair[0], pair[1])),
                PLANS.computeIfAbsent("smallholder", name -> farm.plan().brief())
                        .closest());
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

        assertRising(
                Stream.of(dear.with("choices", "tilapia_per_m2", 1.8)),
                dear.plan().brief().closest());
        assertRising(
                Stream.of(poor.with("choices", "manure_kg_ha_week", 0)),
                poor.plan().brief().closest());
    }

    @Test
    void aFarmWithALoanIsNotMadeToRestOnAnEarlySale() {
        Case farm = Case.named("cote-divoire");
        Plan plan = new Case(farm.keys(), Remedy.Kind.FISH_PRICE.applied(farm.prices(), 3))
                .plan()
                .brief();

        assertThat(plan.binding().limits()).contains(Limit.WORKING_CAPITAL);
        assertThat(plan.verdict()).isEqualTo(Verdict.FEASIBLE);
    }

    @Test
    void cashBindsEvenIfTheBestFoodWithinItNeedsNoMore() {
        Plan whole = ShortOfCash.seeded(40).plan("first_harvest_day: 0");

        assertThat(whole.closest().recipe().feed()).isNull();
        assertThat(whole.binding().limits()).contains(Limit.WORKING_CAPITAL);
    }

    @ParameterizedTest
    @EnumSource(Precision.class)
    void noEstimateTakesACropLongerThanAnyTrialForTested(Precision precision) {
        Site site = plan("kenya").site();
        Score estimate = new DateSearch(
                        site, site.allowance, List.of(295, 300, 305, 310), new CropLibrary(1), precision)
                .of(plan("kenya").closest().recipe())
                .score(site.continuous(new Rotation.Planting(0, 305)));
        assertThat(estimate.breaks(Limit.EVIDENCE)).isTrue();
    }

    /** A plan that breaks a limit scores below any that does not. */
    private static void assertRising(Stream<Case> looser, Candidate free) {
        List<Score> scores = Stream.concat(
                        looser.map(Case::score).dropWhile(score -> !score.feasible()), Stream.of(free.score()))
                .toList();
        for (int i = 1; i < scores.size(); i++) {
            Score tighter = scores.get(i - 1);
            Score wider = scores.get(i);
            // Each search measures the extras against the sales of its own leader.
            double gain = DoubleStream.of(tighter.sales(), wider.sales())
                    .map(sales -> wider.against(sales).value()
                            - tighter.against(sales).value())
                    .max()
                    .orElseThrow();
            assertThat(wider.feasible()).isTrue();
            assertThat(gain)
                    .as(
                            "%s after %s",
                            wider.recipe().values().values(),
                            tighter.recipe().values().values())
                    .isGreaterThanOrEqualTo(-wider.margin(0.005));
        }
    }

    @ParameterizedTest
    @MethodSource("farms")
    void aTenthOfADegreeMovesTheProfitByUnderTwoPercentOfSales(String name) {
        Case farm = Case.named(name).unshared();
        Score plan = plan(name).closest().score();
        List<Double> celsius = farm.farm().water().temperatureC();
        List<Double> december = IntStream.range(0, Year.MONTHS)
                .mapToObj(month -> celsius.get(month) + (month == 11 ? 0.1 : 0))
                .toList();

        for (List<Double> warmer :
                List.of(december, celsius.stream().map(each -> each + 0.1).toList())) {
            assertThat(farm.with("water", "temperature_c", warmer).score().profit())
                    .isCloseTo(plan.profit(), within(plan.margin(0.02)));
        }
    }

    @ParameterizedTest
    @MethodSource("farms")
    void leavingOutAnyOneInputLosesMoney(String name) {
        Candidate best = plan(name).closest();
        Recipe recipe = best.recipe();
        Appraiser appraiser = Appraiser.of(plan(name).site(), new CropLibrary(1));
        Stream<Recipe> without = Stream.concat(
                Stream.of(recipe.withoutPredator()),
                Stream.of(Choice.FEEDING_LEVEL, Choice.MANURE_KG_HA_WEEK, Choice.FERTILISER_N_KG_HA_WEEK)
                        .map(choice -> recipe.with(choice, 0)));

        assertThat(without.filter(other -> !other.equals(recipe)))
                .isNotEmpty()
                .allSatisfy(other -> assertThat(appraiser
                                .appraise(other, best.rotation())
                                .annualProfit()
                                .mean())
                        .isLessThan(best.annualProfit().mean()));
    }

    @ParameterizedTest
    @MethodSource("farms")
    void anAlternativeEarnsMoreOnlyIfItIsFussier(String name) {
        Plan plan = plan(name);

        assertThat(plan.alternatives())
                .allMatch(other -> plan.fussier(other)
                        || other.annualProfit().mean()
                                <= plan.closest().annualProfit().mean());
    }

    /** A farmer who follows the steps ends with the last amount that each of them named. */
    @ParameterizedTest
    @MethodSource("farms")
    void theStepsFromTodayEndAtThePlansQuantities(String name) {
        Plan alone = plan(name);
        Farm farm = Case.named(name)
                .with("current", "fish_stocked", Math.round(3.9 * alone.farm().areaM2()))
                .with("current", "days", 130)
                .with("current", "sex", "male")
                .with("current", "feed_kg", Math.round(alone.farm().areaM2() / 2))
                .farm();
        Route route = Today.addedTo(alone, Practice.of(farm, farm.current(), alone.prices()), true)
                .route();
        Map<Change, Candidate> lastNamed = new EnumMap<>(Change.class);
        Stream.of(Change.values())
                .forEach(change -> lastNamed.put(change, route.today().candidate()));
        route.steps().forEach(step -> Change.in(step).forEach(change -> lastNamed.put(change, step.to())));

        assertThat(route.steps()).isNotEmpty();
        lastNamed.forEach((change, named) ->
                assertThat(Change.between(named, alone.closest())).doesNotContain(change));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void theSolverComesWithinHalfAPercentOfScoringEveryCandidate(int number) {
        assertThat(SearchCheck.gap(SearchCheck.site(number, Objective.EXPECTED_PROFIT)))
                .isLessThanOrEqualTo(0.005);
    }
}
