package org.pondplan.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.farm.term.Predator;
import org.pondplan.farm.term.Sex;
import org.pondplan.farm.term.Year;
import org.pondplan.job.PlanAnswer;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Tally;
import org.pondplan.report.farmer.Guides;
import org.pondplan.report.farmer.PondGuide;
import org.pondplan.report.format.Json;
import org.pondplan.report.words.Advice;
import org.pondplan.report.words.Brief;
import org.pondplan.report.words.CautionText;
import org.pondplan.report.words.FingerlingAdvice;
import org.pondplan.report.words.RecordsRead;
import org.pondplan.report.words.ReviewAdvice;
import org.pondplan.report.words.RunningAdvice;
import org.pondplan.search.plan.Plan;
import org.pondplan.search.plan.Recommendation;

/** The words and charts that the page adds to a plan's JSON. Amounts are for the farm. */
final class PlanView {
    private PlanView() {}

    static ObjectNode of(PlanAnswer answer) {
        Plan plan = answer.plan();
        Advice advice = new Advice(plan);
        String currency = plan.prices().sign();
        ObjectNode json = Json.object()
                .put("area_m2", plan.farm().areaM2())
                .put("years", plan.farm().finance().years());

        json.set("limits", Json.texts(advice.limits()));
        json.putPOJO("title", advice.titleWithArea()).set("brief", brief(plan));
        json.set("guides", Json.array(Guides.of(plan), PlanView::guide));
        json.put("own", plan.own());
        json.set("records", table(answer.records()));
        if (plan.route() != null) {
            json.putPOJO("recall", new Brief(plan).recall());
        }
        json.set("running", Json.array(answer.running(), crop -> {
            RunningAdvice running = new RunningAdvice(crop, currency);
            return Json.object()
                    .putPOJO("title", running.title())
                    .<ObjectNode>set("steps", steps(running.steps()))
                    .set("cautions", Json.texts(CautionText.of(crop.cautions())));
        }));
        json.set("fingerlings", Json.array(answer.fingerlings(), supply -> {
            FingerlingAdvice ownCost = new FingerlingAdvice(supply, currency);
            return Json.object()
                    .putPOJO("title", ownCost.title())
                    .putPOJO("answer", ownCost.answer())
                    .put("pays", answer.worthMaking().contains(supply))
                    .set("details", Json.texts(ownCost.details()));
        }));
        json.set(
                "kinds",
                Json.texts(plan.bestOfEachKind().stream().map(advice::kindOf).toList()));
        Recommendation best = plan.best();
        if (best != null) {
            json.putPOJO("ranges", advice.ranges(best)).set("untested", Json.texts(advice.untested()));
            json.put("has_loan", plan.farm().finance().borrowed() > 0);
            json.set("steps", steps(advice.steps(best)));
            if (plan.grows()) {
                json.set("charts", charts(best, plan.farm().areaHa()));
            }
        }
        return json;
    }

    /** The bank balance at the end of each month, from month 0, if all goes as expected. */
    static ArrayNode cash(BusinessPlan business) {
        return Json.array(
                IntStream.rangeClosed(0, business.finance().years() * Year.MONTHS)
                        .boxed()
                        .toList(),
                month -> Json.number(business.accounts().cash(month, business.ownFunds())));
    }

    private static ObjectNode brief(Plan plan) {
        Brief brief = new Brief(plan);
        ObjectNode json = Json.object().putPOJO("heading", brief.heading()).put("most_cautions", Brief.MOST_CAUTIONS);
        ReviewAdvice review = new ReviewAdvice(plan);
        json.putPOJO("label", review.label())
                .putPOJO("chance", review.chance())
                .putPOJO("from_memory", new Advice(plan).fromMemory());
        json.set("review", steps(review.steps()));
        json.set("today", Json.array(brief.today(), Json::texts));
        json.set("steps", steps(brief.steps()));
        json.set("money", figures(brief.money()));
        return json.set("notes", Json.texts(brief.notes()));
    }

    /** What was understood of the records: headings, and then a row for each crop. */
    static ArrayNode table(RecordsRead records) {
        return Json.array(records.rows(), Json::texts);
    }

    static ArrayNode figures(List<Brief.Line> lines) {
        return Json.array(lines, line -> Json.texts(List.of(line.label(), line.figure(), line.note())));
    }

    static ObjectNode guide(PondGuide guide) {
        ObjectNode json = Json.object()
                .putPOJO("title", guide.title())
                .putPOJO("subtitle", guide.subtitle())
                .putPOJO("warning", guide.warning())
                .putPOJO("months_note", PondGuide.monthsNote())
                .putPOJO("record_note", PondGuide.recordNote())
                .putPOJO("message", guide.message());
        json.set("proof", steps(guide.proof()));
        json.set("shopping", Json.texts(guide.instructions().shopping()));
        json.set("dates", steps(guide.dates()));
        json.set("headings", Json.texts(guide.instructions().headings()));
        json.set("months", Json.array(guide.instructions().months(), Json::texts));
        json.set("troubles", steps(guide.troubles()));
        return json.set("record", Json.texts(guide.recordHeadings()));
    }

    private static ArrayNode steps(List<Advice.Step> steps) {
        return Json.array(
                steps, step -> Json.object().putPOJO("verb", step.verb()).putPOJO("text", step.text()));
    }

    private static ObjectNode charts(Recommendation best, double areaHa) {
        ObjectNode json = Json.object();
        ObjectNode growth = json.putObject("growth");
        growth.set("males", weights(best, Harvest::males));
        if (best.candidate().recipe().sex() == Sex.MIXED) {
            growth.set("females", weights(best, Harvest::females));
        }
        if (best.candidate().recipe().predator() != Predator.NONE) {
            growth.set("predators", weights(best, Harvest::predators));
        }
        ArrayNode sizes = json.putArray("sizes");
        best.sizes()
                .forEach(size -> sizes.addObject()
                        .put("from_g", size.fromG())
                        .set("kg", Json.number(size.fish().kg() * areaHa)));
        json.set("cash", cash(best.business()));
        json.set("densities", Json.array(best.profits().byDensity(), point -> Json.number(point.value())));
        ArrayNode surface = json.putArray("surface");
        best.profits()
                .rows()
                .forEach(row -> surface.add(Json.array(
                        row,
                        point -> Json.object()
                                .put("day", point.value())
                                .put("within_limits", point.withinLimits())
                                .set("profit", Json.number(point.annualProfit().mean())))));
        return json;
    }

    private static ArrayNode weights(Recommendation best, Function<Harvest, Tally> group) {
        return Json.array(best.daily(), day -> Json.number(group.apply(day).meanWeightG()));
    }
}
