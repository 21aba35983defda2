package org.pondplan.advice.sites;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.pondplan.Examples;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.economics.Verdict;
import org.pondplan.farm.Farm;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.farm.term.Item;
import org.pondplan.report.PlanJson;
import org.pondplan.search.Progress;
import org.pondplan.search.SearchMethod;
import org.pondplan.search.plan.Plan;
import org.pondplan.search.plan.Planner;
import org.pondplan.search.plan.Recommendation;

class AssessmentTest {
    private static final String FEW = "choices: {sex: male, predator: none, feed: bran, tilapia_per_m2: [2, 3],"
            + " feeding_level: [0.5, 1], feed_start_day: 0, manure_kg_ha_week: 0, harvest_day: [150, 180]}\n";
    private static final String ONE = "choices: {sex: male, predator: none, feed: bran, tilapia_per_m2: 2,"
            + " feeding_level: 1, manure_kg_ha_week: 0, harvest_day: 180}\n";

    private static Assessment assess(Farm farm, PriceTable prices) {
        return Assessment.of(brief(new Planner(1), farm, prices));
    }

    private static Plan brief(Planner planner, Farm farm, PriceTable prices) {
        return planner.plan(Examples.site(farm, prices), SearchMethod.SOLVER, Progress.NONE)
                .brief();
    }

    @Test
    void givesAPlanThePlannersFigures() {
        Farm farm = Examples.farm("water: {temperature_c: 26.6}\n" + ONE);
        Recommendation full =
                Objects.requireNonNull(Examples.plan(farm, Examples.prices()).best());
        Recommendation quick =
                Objects.requireNonNull(assess(farm, Examples.prices()).plan().best());
        assertThat(PlanJson.best(quick)).isEqualTo(PlanJson.best(full));
        BusinessPlan business = full.business();
        BusinessPlan expected = BusinessPlan.expected(farm.finance(), business.ledger());
        assertThat(expected.moneyNeeded()).isEqualTo(business.moneyNeeded());
        assertThat(expected.ownFunds()).isEqualTo(business.ownFunds());
        assertThat(expected.appraisal().npv()).isEqualTo(business.appraisal().npv());
    }

    @Test
    void sharesSimulationsWithoutChangingAResult() {
        Farm second = Examples.farm("ponds: [{area_m2: 900}]\n" + FEW);
        PriceTable dearer = Examples.prices().map(price -> price.item() == Item.TILAPIA ? price.times(1.2) : price);
        Planner warm = new Planner(1);
        brief(warm, Examples.farm(FEW), Examples.prices());

        assertThat(PlanJson.of(brief(warm, second, dearer)))
                .isEqualTo(PlanJson.of(brief(new Planner(1), second, dearer)));
    }

    @Test
    void planningAgainAtTheFishPricePassesAndJustUnderItDoesNot() {
        Farm farm = Examples.farm(ONE + "finance: {investment_loan: {amount: 4000, years: 4}}");
        Assessment failing = assess(farm, Examples.pricesWith(Item.TILAPIA, 0.3));
        assertThat(failing.plan().verdict()).isEqualTo(Verdict.NOT_FEASIBLE);
        Thresholds feasible = Objects.requireNonNull(failing.feasibleAt());
        double toFeasible = 1 + Objects.requireNonNull(feasible.fishPriceChange());
        double toMarginal = 1
                + Objects.requireNonNull(
                        Objects.requireNonNull(failing.marginalAt()).fishPriceChange());
        assertThat(verdict(farm, Item.TILAPIA, 0.3 * toFeasible)).isEqualTo(Verdict.FEASIBLE);
        assertThat(verdict(farm, Item.TILAPIA, 0.3 * (toFeasible - 0.05))).isEqualTo(Verdict.MARGINAL);
        assertThat(verdict(farm, Item.TILAPIA, 0.3 * toMarginal)).isEqualTo(Verdict.MARGINAL);
        assertThat(verdict(farm, Item.TILAPIA, 0.3 * (toMarginal - 0.01))).isEqualTo(Verdict.NOT_FEASIBLE);
        assertThat(feasible.grant()).as("no grant makes a loss a profit").isNull();
    }

    @Test
    void planningAgainAtTheFeedPricePasses() {
        Farm farm = Examples.farm(ONE.replace("bran", "pellet"));
        Thresholds at = Objects.requireNonNull(
                assess(farm, Examples.pricesWith(Item.FEED, 2)).feasibleAt());
        assertThat(verdict(farm, Item.FEED, 2 * (1 + Objects.requireNonNull(at.feedPriceChange()))))
                .isEqualTo(Verdict.FEASIBLE);
    }

    @Test
    void planningAgainWithTheGrantPasses() {
        Assessment failing = assess(Examples.farm(ONE + "finance: {discount_pct: 150}"), Examples.prices());
        double grant = Objects.requireNonNull(
                Objects.requireNonNull(failing.marginalAt()).grant());
        Farm granted = Examples.farm(ONE + "finance: {discount_pct: 150, grant: " + grant + "}");
        assertThat(verdict(granted, Item.FEED, 1)).isNotEqualTo(Verdict.NOT_FEASIBLE);
    }

    private static Verdict verdict(Farm farm, Item item, double factor) {
        return Examples.plan(farm, Examples.pricesWith(item, factor)).verdict();
    }
}
