package org.pondplan.report.schedule;

import static org.pondplan.report.format.Json.number;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.IntStream;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.farm.term.Year;
import org.pondplan.report.PlanJson;
import org.pondplan.report.format.Json;
import org.pondplan.search.Limit;
import org.pondplan.search.schedule.Schedule;

/** A calendar for programs. Its months count from 1. Fields may be added, and never renamed or removed. */
public final class ScheduleJson {
    private ScheduleJson() {}

    public static ObjectNode of(Schedule schedule) {
        ScheduleAdvice advice = new ScheduleAdvice(schedule);

        ObjectNode json = Json.object()
                .put("farm", schedule.farm().name())
                .put("verdict", schedule.verdict().key())
                .putPOJO("reason", advice.reason())
                .put("currency", schedule.prices().currency())
                .put("years", schedule.years())
                .put("start_month", schedule.startMonth())
                .put("repeats_after_days", schedule.repeatsAfterDays());
        Schedule.Money money = schedule.money();
        json.set("annual_profit", Json.orNull(money, it -> Json.range(it.annualProfit())));
        json.set("all_at_once_annual_profit", Json.orNull(money, it -> number(it.allAtOnce())));
        BusinessPlan business = money == null ? null : money.business();
        json.set(
                "water_m3_per_year",
                Json.orNull(business, it -> number(it.ledger().waterM3PerYear())));
        json.set("indicators", Json.orNull(business, ScheduleJson::indicators));
        json.set("cycles", Json.array(schedule.crops(), crop -> cycle(schedule, crop)));
        ArrayNode months = json.putArray("months");
        IntStream.range(0, schedule.months()).forEach(month -> months.add(month(schedule, month)));
        ArrayNode constraints = json.putArray("constraints");
        ArrayNode binding = json.putArray("binding_limits");
        for (CalendarRule rule : CalendarRule.of(schedule)) {
            constraints
                    .addObject()
                    .put("name", rule.key())
                    .putPOJO("rule", rule.sentence())
                    .put("binds", rule.binds(schedule))
                    .set("annual_profit_lost", number(rule.cost(schedule)));
            if (rule.binds(schedule)) {
                binding.add(rule.key());
            }
        }
        return json.put("seed", schedule.seed());
    }

    private static ObjectNode cycle(Schedule schedule, Schedule.Stocking crop) {
        ObjectNode json = Json.object()
                .put("pond", crop.pond().name())
                .put("area_m2", crop.pond().areaM2())
                .put("stocked_in", schedule.monthOf(crop.stockedOn()) + 1)
                .put("harvested_in", schedule.monthOf(crop.harvestedOn()) + 1)
                .put("stocking_month", Year.monthOfYear(Year.monthOf(crop.stockedOn())));
        json.set("stocked", PlanJson.date(crop.stockedOn(), schedule.startMonth()));
        json.set("harvested", PlanJson.date(crop.harvestedOn(), schedule.startMonth()));
        json.setAll(PlanJson.choices(crop.recipe(), crop.harvestDay()));
        json.set("sold_kg", Json.range(crop.soldKg()));
        json.set("margin", Json.range(crop.margin()));
        json.set("feed_kg", number(crop.feedKg()));
        return json.set("fish_weight_g", number(crop.fishWeightG()));
    }

    private static ObjectNode month(Schedule schedule, int month) {
        ObjectNode json = Json.object().put("month", month + 1).put("month_of_year", schedule.monthOfYear(month));
        json.set("sold_kg", number(schedule.use(Limit.MARKET_KG_PER_MONTH).get(month)));
        json.set("fingerlings", number(schedule.use(Limit.FINGERLINGS_PER_MONTH).get(month)));
        json.set("cash_tied", number(schedule.use(Limit.WORKING_CAPITAL).get(month)));
        return json.set("sales", number(PondMonth.salesOfAll(schedule, month)));
    }

    private static ObjectNode indicators(BusinessPlan business) {
        ObjectNode json = PlanJson.indicators(business);
        json.set("working_capital", number(business.ledger().workingCapital()));
        json.set("break_even_price", number(business.budget().breakEvenPrice()));
        json.set("break_even_harvest_kg", number(business.budget().breakEvenHarvestKg()));
        json.set("chance_of_negative_npv", number(business.risk().negativeNpv()));
        return json.set("chance_of_missed_payment", number(business.risk().missedPayment()));
    }
}
