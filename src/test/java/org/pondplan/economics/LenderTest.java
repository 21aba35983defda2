package org.pondplan.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pondplan.Examples;
import org.pondplan.Heard;
import org.pondplan.economics.ledger.Budget;
import org.pondplan.farm.Caution;
import org.pondplan.farm.term.Item;
import org.pondplan.language.Text;
import org.pondplan.report.PlanJson;
import org.pondplan.report.PlanText;
import org.pondplan.report.words.Advice;
import org.pondplan.search.Seeds;
import org.pondplan.search.plan.Plan;

class LenderTest {
    private static final String OPEN =
            "ponds: [{area_m2: 5000, built: yes}]\nchoices: {sex: male, predator: none, feed: bran,"
                    + " manure_kg_ha_week: [0, 500]}\n";
    private static final String FIXED = """
            ponds: [{area_m2: 5000, built: yes}]
            choices: {tilapia_per_m2: 2, sex: male, predator: none, feed: bran, feeding_level: 0.5,
              manure_kg_ha_week: 400, harvest_day: %d}
            """;

    private static Plan plan(String yaml) {
        return Examples.plan(Examples.farm(yaml), Examples.prices());
    }

    private static Plan rich(int harvestDay, String finance) {
        return Examples.plan(
                Examples.farm(FIXED.formatted(harvestDay) + "finance: {" + finance + "}"),
                Examples.pricesWith(Item.TILAPIA, 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "water: {temperature_c: [22, 23, 26, 29, 30, 30, 30, 30, 30, 28, 25, 22]}\n"})
    void aSmallerPlanThatCanBePaidForIsThePlan(String water) {
        Plan free = plan(OPEN + water);
        long funds = Math.round(0.6 * free.closest().ledger().workingCapital());
        Plan held = plan(OPEN + water + "finance: {own_funds: " + (funds - 100) + ", grant: 100}");

        assertThat(held.best().business().lowestCash()).isBetween(0.0, 0.1 * funds);
        assertThat(held.verdict()).isNotEqualTo(Verdict.NOT_FEASIBLE);
        assertThat(PlanJson.of(held).get("binding_limits").toString()).contains("own_funds");
        assertThat(held.closest().annualProfit().mean())
                .isLessThan(free.closest().annualProfit().mean());
        assertThat(Examples.schedule(held.farm(), held.prices())
                        .money()
                        .business()
                        .canBePaidFor())
                .isTrue();
    }

    @Test
    void aFarmThatGaveNoFundsIsNotToldToGiveMore() {
        Plan plan = rich(370, "drawings_per_month: 5000");

        assertThat(plan.best().business().canBePaidFor()).isFalse();
        assertThat(FinanceCautions.unpaid(plan.best().business())).isEmpty();
    }

    @Test
    void whereNothingCanBePaidForTheBestPlanShowsWhatIsMissing() {
        Plan plan = plan(OPEN + "finance: {own_funds: 10}");

        assertThat(plan.verdict()).isEqualTo(Verdict.NOT_FEASIBLE);
        assertThat(plan.closest().recipe()).isEqualTo(plan(OPEN).closest().recipe());
        assertThat(new Advice(plan).reason().english())
                .contains("cannot be paid for", "Cash runs out in month 1,", "USD is missing");
        assertThat(plan.cautions()).contains(Caution.Note.SMALLER_PLAN_NEEDS_LESS);
    }

    @Test
    void aYearWithNoHarvestIsATestOfTheCashAndNotOfTheCover() {
        // The first harvest comes in the second year.
        String loan = "working_capital_loan: {amount: 500, years: 5}, own_funds: ";
        assertThat(rich(370, loan + 9000).best().failedTests()).isEmpty();
        assertThat(rich(370, loan + 0).best().failedTests())
                .contains(Verdict.Test.CASH)
                .doesNotContain(Verdict.Test.COVER);
    }

    @Test
    void aLoanThatIsMoreLikelyMissedThanNotIsNotFeasible() {
        String terms = "own_funds: %d, drawings_per_month: 1060, working_capital_loan: {amount: 500, years: 10}";
        double needed = -rich(160, terms.formatted(0)).best().business().lowestCash();
        Plan plan = rich(160, terms.formatted(Math.round(needed + 1)));

        assertThat(plan.best().business().canBePaidFor()).isTrue();
        assertThat(plan.best().business().risk().missedPayment()).isGreaterThan(0.5);
        assertThat(plan.verdict()).isEqualTo(Verdict.NOT_FEASIBLE);
        assertThat(new Advice(plan).reason().english()).contains("the chance of missing a loan payment");
    }

    @Test
    void drawingsComeOutOfTheCashAndTheCoverButNotTheProfit() {
        String loan = "own_funds: 5000, investment_loan: {amount: 1000}";
        Plan silent = rich(160, loan);
        Plan eating = rich(160, loan + ", drawings_per_month: 100");
        BusinessPlan before = silent.best().business();
        BusinessPlan after = eating.best().business();

        assertThat(after.budget().annualProfit()).isEqualTo(before.budget().annualProfit());
        assertThat(before.accounts().cash(24, 0) - after.accounts().cash(24, 0)).isCloseTo(2400, within(1e-6));
        assertThat(before.appraisal().debtCover(1) - after.appraisal().debtCover(1))
                .isCloseTo(1200 / after.accounts().years().get(1).payments(), within(1e-9));
        assertThat(Heard.english(new Advice(silent).cautions()))
                .anyMatch(warning -> warning.contains("assumes that nothing is taken out"));
        assertThat(Heard.english(new Advice(eating).cautions()))
                .noneMatch(warning -> warning.contains("assumes that nothing is taken out"));
    }

    @Test
    void realFlowsAtTheRealRateAreWorthWhatNominalFlowsAreAtTheBanksRate() {
        Plan plan = rich(160, "interest_pct: 21, inflation_pct: 10, investment_loan: {amount: 1200, years: 1}");
        BusinessPlan business = plan.best().business();
        Flows real = business.appraisal().project(true);
        Flows nominal = Flows.of(10, year -> real.in(year) * Math.pow(1.1, year));

        assertThat(business.appraisal().npv()).isCloseTo(nominal.presentValue(0.21), within(1e-6));
        assertThat(business.appraisal().npv())
                .isCloseTo(
                        rich(160, "interest_pct: 10")
                                .best()
                                .business()
                                .appraisal()
                                .npv(),
                        within(1e-6));
        assertThat(business.finance().nominal(real.irr().orElseThrow()))
                .isCloseTo(nominal.irr().orElseThrow(), within(1e-9));
        // The last instalment is 100, with a month's interest, in money that has lost a year's value.
        assertThat(business.accounts().funding().payment(12)).isCloseTo(101.75 / 1.1, within(1e-9));
        assertThat(Text.of(PlanText.brief(plan), PlanText.details(plan)).english())
                .contains("21% a year (10.0% above inflation)")
                .containsPattern("IRR \\d+%, or \\d+% above inflation");
    }

    @Test
    void theChanceOfLosingACropGrowsWithItsLength() {
        Function<Integer, Budget> budget = day -> plan(FIXED.formatted(day) + "risk: {crop_loss_pct: 19}")
                .best()
                .business()
                .budget();

        assertThat(budget.apply(90).kept()).isCloseTo(0.9, within(1e-9));
        assertThat(budget.apply(180).kept()).isCloseTo(0.81, within(1e-9));
    }

    @Test
    void atTheBreakEvenPriceThereIsNoProfit() {
        Budget budget = plan(FIXED.formatted(160)).best().business().budget();
        double share = budget.breakEvenPrice() / (budget.grossSales() / budget.soldKg());

        assertThat(Examples.plan(Examples.farm(FIXED.formatted(160)), Examples.pricesWith(Item.TILAPIA, share))
                        .closest()
                        .annualProfit()
                        .mean())
                .isCloseTo(0, within(1e-6));
        assertThat(budget.breakEvenHarvestKg()).isCloseTo(share * budget.harvestKg(), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {300, 1500, 4000})
    void theShortLoanTestCountsTheSameMissedPaymentsAsTheRisk(int loan) {
        Plan plan = rich(160, "drawings_per_month: 400, investment_loan: {amount: " + loan + ", years: 2}");
        BusinessPlan business = plan.best().business();
        Futures futures = new Futures(
                business.farms(), business.finance().years(), Seeds.from(1).risk());
        double missed = business.risk().missedPayment();
        double halfADraw = 0.5 / Risk.DRAWS;

        assertThat(futures.missesMoreThan(missed - halfADraw, business)).isTrue();
        assertThat(futures.missesMoreThan(missed + halfADraw, business)).isFalse();
    }
}
