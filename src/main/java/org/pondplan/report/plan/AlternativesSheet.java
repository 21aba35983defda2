package org.pondplan.report.plan;

import static org.pondplan.language.Text.say;
import static org.pondplan.report.sheet.Entry.simulated;
import static org.pondplan.report.sheet.Entry.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pondplan.farm.Recipe;
import org.pondplan.language.Text;
import org.pondplan.pond.Range;
import org.pondplan.report.Advice;
import org.pondplan.report.sheet.Book;
import org.pondplan.report.sheet.Chart;
import org.pondplan.report.sheet.Format;
import org.pondplan.report.sheet.Look;
import org.pondplan.report.sheet.Page;
import org.pondplan.report.sheet.Series;
import org.pondplan.search.Candidate;
import org.pondplan.search.Plan;
import org.pondplan.search.Recommendation;

/** What comes close to the best plan, and what a different harvest day or density would cost. */
final class AlternativesSheet {
    private AlternativesSheet() {}

    static void add(Book book, Plan plan, Recommendation best) {
        int money = Amounts.width(Basis.of(plan, best));
        String currency = plan.prices().currency();
        Page page = book.page(say("Alternatives"), 24, money, money, money, money, 9, 9, 10, 10, 18, 11, 8)
                .title(
                        say("Alternatives"),
                        say(
                                "Profit a year in {0}, at the prices of the run. Poor"
                                        + " and good are 1 farm in 10. All of it is simulated.",
                                currency))
                .heading(say("The best plan of each kind"))
                .header(
                        say("Kind"),
                        say("Expected"),
                        say("Poor"),
                        say("Good"),
                        say("Against the best"),
                        say("Tilapia per m2"),
                        say("Stocked at, g"),
                        say("Predators per ha"),
                        say("Stocked at, g"),
                        Text.of(" ", say("Feed, of full ration")),
                        say("Manure, kg/ha/week"),
                        say("Harvest day"));
        for (Candidate one : Stream.concat(Stream.of(best.candidate()), plan.alternatives().stream())
                .toList()) {
            Recipe recipe = one.recipe();
            Range profit = one.annualProfit();
            page.row(
                    Advice.kind(recipe),
                    simulated(profit.mean(), Format.AMOUNT),
                    simulated(profit.p10(), Format.AMOUNT),
                    simulated(profit.p90(), Format.AMOUNT),
                    simulated(profit.mean() - best.candidate().annualProfit().mean(), Format.AMOUNT),
                    simulated(recipe.tilapiaPerM2(), Format.GENERAL),
                    simulated(recipe.stockingWeightG(), Format.GENERAL),
                    simulated(recipe.predators().perHa(), Format.AMOUNT),
                    simulated(
                            recipe.predators().perHa() > 0 ? recipe.predators().weightG() : Double.NaN, Format.GENERAL),
                    text(Advice.feed(recipe)).as(Look.SIMULATED),
                    simulated(recipe.manureKgHaWeek(), Format.AMOUNT),
                    simulated(one.harvestDay(), Format.WHOLE));
        }
        page.charts(
                18,
                chart("by_day", say("Profit against harvest day"), say("Harvest day"), currency, best.byDay()),
                chart("by_density", say("Profit against density"), say("Tilapia per m2"), currency, best.byDensity()));
        page.newSheetOfPaper();
        table(
                page.heading(say("Other densities, each at its best harvest day")),
                "by_density",
                say("Tilapia per m2"),
                best.byDensity());
        table(
                page.heading(
                        plan.seasonal()
                                ? say("Other harvest days for the first crop, the others moving with it")
                                : say("Other harvest days")),
                "by_day",
                say("Harvest day"),
                best.byDay());
    }

    private static void table(Page page, String key, Text label, List<Recommendation.Point> points) {
        page.down(
                points.size(),
                List.of(
                        Series.simulated(key, label, i -> points.get(i).value(), Format.GENERAL),
                        Series.simulated(
                                key + "_mean",
                                say("Expected"),
                                i -> points.get(i).annualProfit().mean(),
                                Format.AMOUNT),
                        Series.simulated(
                                key + "_poor",
                                say("Poor"),
                                i -> points.get(i).annualProfit().p10(),
                                Format.AMOUNT),
                        Series.simulated(
                                key + "_good",
                                say("Good"),
                                i -> points.get(i).annualProfit().p90(),
                                Format.AMOUNT),
                        Series.simulated(
                                key + "_beyond",
                                say("Beyond the limits"),
                                i -> points.get(i).withinLimits()
                                        ? Double.NaN
                                        : points.get(i).annualProfit().mean(),
                                Format.AMOUNT)),
                false);
    }

    private static Chart chart(String key, Text title, Text axis, String currency, List<Recommendation.Point> points) {
        boolean single = points.size() == 1;
        Chart.Stroke edge = single ? Chart.Stroke.DOTS : Chart.Stroke.DASHED;
        List<Chart.Trace> traces = new ArrayList<>(List.of(
                new Chart.Trace(
                        say("Expected"),
                        key,
                        key + "_mean",
                        Chart.BLUE,
                        single ? Chart.Stroke.DOTS : Chart.Stroke.SOLID),
                new Chart.Trace(say("Poor farm"), key, key + "_poor", Chart.ORANGE, edge),
                new Chart.Trace(say("Good farm"), key, key + "_good", Chart.GREEN, edge)));
        if (!points.stream().allMatch(Recommendation.Point::withinLimits)) {
            traces.add(new Chart.Trace(say("Beyond the limits"), key, key + "_beyond", Chart.GREY, Chart.Stroke.DOTS));
        }
        return new Chart(Chart.Kind.XY, title, axis, say("{0} a year", currency), traces);
    }
}
