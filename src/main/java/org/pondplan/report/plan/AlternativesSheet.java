package org.pondplan.report.plan;

import static org.pondplan.language.Text.say;
import static org.pondplan.report.sheet.Entry.simulated;
import static org.pondplan.report.sheet.Entry.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pondplan.farm.choice.Choice;
import org.pondplan.farm.choice.Choices;
import org.pondplan.farm.choice.Recipe;
import org.pondplan.language.Text;
import org.pondplan.pond.Range;
import org.pondplan.report.accounts.Amounts;
import org.pondplan.report.accounts.Basis;
import org.pondplan.report.sheet.Book;
import org.pondplan.report.sheet.Chart;
import org.pondplan.report.sheet.Entry;
import org.pondplan.report.sheet.Format;
import org.pondplan.report.sheet.Look;
import org.pondplan.report.sheet.Page;
import org.pondplan.report.sheet.Series;
import org.pondplan.report.words.Advice;
import org.pondplan.report.words.Figures;
import org.pondplan.search.Candidate;
import org.pondplan.search.Plan;
import org.pondplan.search.Recommendation;

/** What comes close to the best plan, and what a different harvest day or density would cost. */
final class AlternativesSheet {
    private AlternativesSheet() {}

    static void add(Book book, Plan plan, Recommendation best) {
        int money = Amounts.width(Basis.of(plan, best));
        String currency = plan.prices().currency();
        IntStream widths = IntStream.of(24, money, money, money, money, 12);
        Page page = book.page(
                        say("Alternatives"),
                        IntStream.concat(widths, Stream.of(Choice.values()).mapToInt(choice -> 11))
                                .toArray())
                .title(
                        say("Alternatives"),
                        say(
                                "Profit a year in {0}, at the prices of the run. Poor and good are 1 farm"
                                        + " in 10. All of it is simulated.",
                                currency))
                .heading(say("The best plan of each kind"))
                .header(Stream.concat(
                                Stream.of(
                                        say("Kind"),
                                        say("Expected"),
                                        say("Poor"),
                                        say("Good"),
                                        say("Against the best"),
                                        Text.of(" ", say("Feed"))),
                                Stream.of(Choice.values()).map(Choice::heading))
                        .toArray());
        for (Candidate one : Stream.concat(Stream.of(best.candidate()), plan.alternatives().stream())
                .toList()) {
            Recipe recipe = one.recipe();
            Range profit = one.annualProfit();
            List<Entry> row = new ArrayList<>(List.of(text(Advice.kind(recipe))));
            DoubleStream.of(
                            profit.mean(),
                            profit.p10(),
                            profit.p90(),
                            profit.mean() - best.candidate().annualProfit().mean())
                    .forEach(amount -> row.add(simulated(amount, Format.AMOUNT)));
            row.add(text(Figures.label(Choices.nameOf(recipe.feed()))).as(Look.SIMULATED));
            for (Choice choice : Choice.values()) {
                double value = choice == Choice.HARVEST_DAY ? one.harvestDay() : recipe.get(choice);
                row.add(simulated(
                        choice.appliesTo(recipe.predator(), recipe.feed()) ? value : Double.NaN, Format.GENERAL));
            }
            page.row(row);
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
