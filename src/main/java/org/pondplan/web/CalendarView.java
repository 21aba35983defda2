package org.pondplan.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import org.pondplan.farm.Pond;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.report.farmer.Guides;
import org.pondplan.report.format.Json;
import org.pondplan.report.schedule.PondMonth;
import org.pondplan.report.schedule.ScheduleAdvice;
import org.pondplan.search.schedule.Schedule;

/** The words that the page shows of a calendar, beyond the command line's JSON. */
final class CalendarView {
    private CalendarView() {}

    static ObjectNode of(Schedule schedule) {
        ScheduleAdvice advice = new ScheduleAdvice(schedule);
        ObjectNode json = Json.object();
        json.set(
                "ponds",
                Json.texts(schedule.farm().ponds().stream().map(Pond::name).toList()));
        List<Integer> months = IntStream.range(0, schedule.months()).boxed().toList();
        json.set("dry", Json.array(months, month -> json.booleanNode(schedule.dry(month))));
        json.set(
                "grid",
                Json.array(
                        schedule.farm().ponds(),
                        pond -> Json.array(months, month -> {
                            PondMonth now = PondMonth.of(schedule, pond, month);
                            return Json.object()
                                    .put("fish", now.holdsFish())
                                    .put(
                                            "later",
                                            schedule.crops().stream()
                                                    .noneMatch(
                                                            crop -> crop.pond().equals(pond)
                                                                    && schedule.monthOf(crop.stockedOn()) <= month))
                                    .put("harvest", now.soldKg().isPresent())
                                    .put(
                                            "letter",
                                            now.stocked()
                                                    .map(crop -> advice.letter(crop.recipe()))
                                                    .orElse(""));
                        })));
        json.set("guides", Json.array(Guides.of(schedule), PlanView::guide));
        json.putPOJO("afterwards", advice.afterwards());
        json.set("limits", Json.texts(advice.limits()));
        ArrayNode recipes = json.putArray("recipes");
        for (Recipe recipe : schedule.recipesUsed()) {
            recipes.addObject().put("verb", advice.letter(recipe)).putPOJO("text", advice.recipe(recipe));
        }
        ArrayNode crops = json.putArray("crops");
        for (Schedule.Stocking crop : schedule.crops()) {
            ObjectNode row = crops.addObject().put("letter", advice.letter(crop.recipe()));
            row.putPOJO("stocked", advice.stockingDate(crop)).putPOJO("harvested", advice.date(crop.harvestedOn()));
            row.putPOJO("harvests", advice.harvestDates(crop));
        }
        Schedule.Money money = schedule.money();
        return money == null
                ? json
                : json.putPOJO("comparison", advice.comparison(money)).set("cash", PlanView.cash(money.business()));
    }
}
