package org.pondplan.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pondplan.advice.today.Change;
import org.pondplan.advice.today.Today;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Finance;
import org.pondplan.farm.crop.Practice;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.key.Choice;
import org.pondplan.farm.term.Objective;
import org.pondplan.farm.term.Year;
import org.pondplan.search.appraisal.Appraiser;
import org.pondplan.search.appraisal.Candidate;
import org.pondplan.search.dates.DateSearch;
import org.pondplan.search.library.CropLibrary;
import org.pondplan.search.library.Precision;
import org.pondplan.search.plan.Plan;
import org.pondplan.search.plan.Planner;
import org.pondplan.search.plan.Route;
import org.pondplan.search.schedule.Schedule;

/** What must hold of every search: on the templates as they ship, and on seeded farms with the default ranges. */
class SearchLawsTest {

    private static final Map<String, Plan> PLANS = new ConcurrentHashMap<>();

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
        Schedule schedule = farm.schedule();

        assertThat(schedule.money().annualProfit().mean()).isCloseTo(plan.profit(), within(plan.margin(0.03)));
        assertThat(new Planner(1)
                        .plan(plan(name).site(), SearchMethod.SOLVER, Progress.NONE)
                        .brief()
                        .closest()
                        .score())
                .as("a site, planned with a library of its own")
                .isEqualTo(plan);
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

        Case.assertRising(
                Stream.of(0.6, 0.75, 0.9).map(share -> farm.with("limits", "working_capital", share * cash)), free);
        Case.assertRising(Stream.of(0.7, 1.0).map(funded), free);
        Case.assertRising(
                Stream.of(
                        farm.with("choices", "tilapia_per_m2", List.of(2, 3))
                                .with("choices", "harvest_day", List.of(150, 200)),
                        farm.with("choices", "tilapia_per_m2", List.of(2, 3))),
                free);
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
    @ValueSource(ints = {1, 4, 18})
    void theSolverComesWithinHalfAPercentOfScoringEveryCandidate(int number) {
        assertThat(SearchCheck.gap(SearchCheck.site(number, Objective.EXPECTED_PROFIT)))
                .isLessThanOrEqualTo(0.005);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5})
    void nextToAColdSeasonNoMonthThatIsAskedForBeatsTheOneThatIsFound(int month) {
        Case farm = Case.named("egypt").with("schedule", "dry_months", List.of());

        Case.assertRising(
                Stream.of(farm.with("operations", "stocking_month", month)),
                farm.plan().brief().closest());
    }
}
