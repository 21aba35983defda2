package org.pondplan.report;

import static org.pondplan.language.Phrases.say;
import static org.pondplan.report.Json.number;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.pondplan.economics.Appraisal;
import org.pondplan.economics.Budget;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.economics.Risk;
import org.pondplan.economics.Switching;
import org.pondplan.farm.Choices;
import org.pondplan.farm.Measurement;
import org.pondplan.farm.Quantity;
import org.pondplan.farm.Recipe;
import org.pondplan.search.Candidate;
import org.pondplan.search.Limit;
import org.pondplan.search.Plan;
import org.pondplan.search.Recommendation;

/** A plan for programs. Fields may be added, and never renamed or removed. */
public final class PlanJson {
    private PlanJson() {}

    public static ObjectNode of(Plan plan) {
        Advice advice = new Advice(plan);
        Recommendation best = plan.best();
        ObjectNode json = Json.object()
                .put("farm", plan.farm().name())
                .put("verdict", plan.verdict().key())
                .put("reason", advice.reason())
                .put("currency", plan.prices().currency());
        json.set("best", best == null ? json.nullNode() : best(best));
        json.set(
                "alternatives",
                Json.array(
                        plan.alternatives(),
                        other -> candidate(other)
                                .set(
                                        "annual_profit_lost",
                                        number(plan.closest().annualProfit().mean()
                                                - other.annualProfit().mean()))));
        json.set(
                "binding_limits",
                Json.texts(plan.binding().stream().map(Limit::key).toList()));
        json.set("warnings", Json.texts(advice.warnings()));
        json.put("seed", plan.seed());
        json.putObject("search")
                .put("method", plan.method().key())
                .put("objective", plan.farm().objective().key())
                .put("scored", plan.scored())
                .put("candidates", plan.gridSize());
        return json;
    }

    public static ObjectNode best(Recommendation best) {
        ObjectNode json = candidate(best.candidate());
        json.set("budget", budget(best.business().budget()));
        json.set("indicators", indicators(best.business()));
        Risk risk = best.business().risk();
        ObjectNode chances = json.putObject("risk");
        chances.set("cycle_loss", number(risk.cycleLoss()));
        chances.set("negative_npv", number(risk.negativeNpv()));
        chances.set("missed_payment", number(risk.missedPayment()));
        chances.set("npv", Json.range(risk.npv()));
        ObjectNode switching = json.putObject("switching_values");
        for (Switching item : Switching.values()) {
            switching.set(item.key(), number(item.value(best.business().appraisal())));
        }
        return json;
    }

    /** The choices under their farm-file names. */
    public static ObjectNode choices(Recipe recipe, int harvestDay) {

        ObjectNode json = Json.object()
                .put("sex", recipe.sex().key())
                .put("predator", recipe.predators().species().key())
                .put("feed", Choices.nameOf(recipe.feed()));
        for (Quantity quantity : Quantity.values()) {
            if (quantity != Quantity.HARVEST_DAY) {
                json.put(quantity.key(), recipe.get(quantity));
            }
        }
        return json.put(Quantity.HARVEST_DAY.key(), harvestDay);
    }

    public static ObjectNode candidate(Candidate candidate) {
        ObjectNode json = choices(candidate.recipe(), candidate.harvestDay());
        json.put("stocking_month", candidate.crop().stockingMonth());
        json.set("cycles_per_year", number(candidate.budget().cyclesPerYear()));
        json.set("annual_profit", Json.range(candidate.annualProfit()));
        json.set("harvest_kg_ha", Json.range(candidate.harvestKgHa()));
        json.set("working_capital", Json.range(candidate.workingCapital()));
        ObjectNode expected = json.putObject("expected");
        for (Measurement what : Measurement.values()) {
            expected.set(what.key(), number(candidate.harvest().measure(what)));
        }
        expected.set("feed_kg_ha", number(candidate.harvest().ledger().feedKg()));
        return json;
    }

    private static ObjectNode budget(Budget budget) {
        ObjectNode json = Json.object();
        json.set("lines", Json.array(budget.lines(), line -> {
            ObjectNode row = Json.object()
                    .put("heading", line.heading().key())
                    .put("label", say(line.label()))
                    .put("unit", line.price().unit().label());
            row.set("units", number(line.units()));
            row.set("price", number(line.unitPrice()));
            return row.set("amount", number(line.amount()));
        }));
        json.set("sales", number(budget.sales()));
        json.set("cash_costs", number(budget.cashCosts()));
        json.set("imputed_costs", number(budget.imputed()));
        json.set("depreciation", number(budget.depreciation()));
        json.set("interest", number(budget.interest()));
        json.set("profit", number(budget.profit()));
        return json;
    }

    public static ObjectNode indicators(BusinessPlan business) {
        Appraisal appraisal = business.appraisal();
        ObjectNode json = Json.object();
        json.set("investment", number(business.investment().total()));
        json.set("own_funds", number(business.ownFunds()));
        json.set("money_needed", number(business.moneyNeeded()));
        json.set("npv", number(appraisal.npv()));
        json.set("irr", number(appraisal.project(true).irr()));
        json.set("npv_without_grant", number(appraisal.project(false).presentValue(appraisal.rate())));
        json.set("payback_years", number(appraisal.running().paybackYears()));
        json.set("benefit_cost_ratio", number(appraisal.benefitCostRatio()));
        json.set(
                "lowest_debt_service_cover", number(appraisal.debtServiceCover().getMin()));
        json.set("return_per_labour_day", number(appraisal.returnPerLabourDay()));
        return json;
    }
}
