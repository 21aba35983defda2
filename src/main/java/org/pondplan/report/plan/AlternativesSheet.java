package org.pondplan.report.plan;

import static org.pondplan.language.Text.say;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.key.Choice;
import org.pondplan.farm.key.Choices;
import org.pondplan.language.Text;
import org.pondplan.pond.Range;
import org.pondplan.report.accounts.AccountsData;
import org.pondplan.report.sheet.Book;
import org.pondplan.report.sheet.Chart;
import org.pondplan.report.sheet.Format;
import org.pondplan.report.sheet.ItemTable;
import org.pondplan.report.sheet.Page;
import org.pondplan.report.sheet.Series;
import org.pondplan.report.words.Advice;
import org.pondplan.report.words.Areas;
import org.pondplan.report.words.Figures;
import org.pondplan.search.appraisal.Candidate;
import org.pondplan.search.plan.Plan;
import org.pondplan.search.plan.ProfitSurface;
import org.pondplan.search.plan.Recommendation;

/** What comes close to the best plan, and what a different harvest day or density would cost. */
final class AlternativesSheet {
    private AlternativesSheet() {}

    static void add(Book book, Plan plan, Recommendation best) {
        int money = AccountsData.of(plan, best).amountWidth();
        String currency = plan.prices().sign();
        Areas areas = Areas.of(plan.farm());
        Text density = say("Tilapia per {0}", areas.one());
        List<Choice> used = Stream.of(Choice.values())
                .filter(choice -> plan.bestOfEachKind().stream().anyMatch(one -> value(one, choice) > 0))
                .toList();
        List<ProfitSurface.Point> byDensity = best.profits().byDensity().stream()
                .map(point -> new ProfitSurface.Point(
                        Math.rint(1000 * areas.value(Choice.TILAPIA_PER_M2, point.value())) / 1000,
                        point.annualProfit(),
                        point.withinLimits()))
                .toList();
        IntStream widths = IntStream.of(24, money, money, money, money, 12);
        Page page = book.page(
                        say("Alternatives"),
                        IntStream.concat(widths, used.stream().mapToInt(choice -> 11))
                                .toArray())
                .about(say(
                        "Profit a year in {0}, at the prices of the run."
                                + " The bad and the good case each come 1 time in 10. All of it is simulated.",
                        currency));
        List<Text> untested = new Advice(plan).untested();
        if (!untested.isEmpty()) {
            page.heading(say("A better plan, but untested"));
            page.paragraphs(untested);
        }
        page.heading(say("The best plan of each kind"));
        double top = best.candidate().annualProfit().mean();
        ItemTable<Candidate> kinds = new ItemTable<>(plan.bestOfEachKind())
                .words(say("Kind"), new Advice(plan)::kindOf)
                .amount(say("Expected"), one -> one.annualProfit().mean())
                .amount(say("Bad case"), one -> one.annualProfit().p10())
                .amount(say("Good case"), one -> one.annualProfit().p90())
                .amount(say("Against the best"), one -> one.annualProfit().mean() - top)
                .words(
                        say("Feed"),
                        one -> Figures.label(Choices.nameOf(one.recipe().feed())));
        used.forEach(choice -> kinds.simulated(
                areas.heading(choice),
                Format.GENERAL,
                one -> Math.rint(100 * areas.value(choice, value(one, choice))) / 100));
        kinds.addTo(page);
        page.charts(
                18,
                chart(
                        "by_day",
                        say("Profit against harvest day"),
                        say("Harvest day"),
                        currency,
                        best.profits().byDay()),
                chart("by_density", say("Profit against density"), density, currency, byDensity));
        page.newSheetOfPaper();
        table(page.heading(say("Other densities, each at its best harvest day")), "by_density", density, byDensity);
        table(
                page.heading(
                        best.candidate().crops().size() > 1
                                ? say("Other harvest days for the first crop, the others moving with it")
                                : say("Other harvest days")),
                "by_day",
                say("Harvest day"),
                best.profits().byDay());
    }

    private static void table(Page page, String key, Text label, List<ProfitSurface.Point> points) {
        IntFunction<Range> profit = i -> points.get(i).annualProfit();
        IntToDoubleFunction beyond =
                i -> points.get(i).withinLimits() ? Double.NaN : profit.apply(i).mean();
        page.down(
                points.size(),
                Series.simulated(key, label, i -> points.get(i).value(), Format.GENERAL),
                amount(key + "_mean", say("Expected"), i -> profit.apply(i).mean()),
                amount(key + "_poor", say("Bad case"), i -> profit.apply(i).p10()),
                amount(key + "_good", say("Good case"), i -> profit.apply(i).p90()),
                amount(key + "_beyond", say("Beyond the limits"), beyond));
    }

    private static Series amount(String key, Text label, IntToDoubleFunction value) {
        return Series.simulated(key, label, value, Format.AMOUNT);
    }

    private static Chart chart(String key, Text title, Text axis, String currency, List<ProfitSurface.Point> points) {
        boolean single = points.size() == 1;
        Chart.Stroke middle = single ? Chart.Stroke.DOTS : Chart.Stroke.SOLID;
        Chart.Stroke edge = single ? Chart.Stroke.DOTS : Chart.Stroke.DASHED;
        List<Chart.Trace> traces = new ArrayList<>(List.of(
                new Chart.Trace(say("Expected"), key, key + "_mean", Chart.BLUE, middle),
                new Chart.Trace(say("Bad case"), key, key + "_poor", Chart.ORANGE, edge),
                new Chart.Trace(say("Good case"), key, key + "_good", Chart.GREEN, edge)));
        if (!points.stream().allMatch(ProfitSurface.Point::withinLimits)) {
            traces.add(new Chart.Trace(say("Beyond the limits"), key, key + "_beyond", Chart.GREY, Chart.Stroke.DOTS));
        }
        return new Chart(Chart.Kind.XY, title, axis, say("{0} a year", currency), traces);
    }

    /** Not a number where the choice does not apply. */
    private static double value(Candidate one, Choice choice) {
        Recipe recipe = one.recipe();
        boolean applies = choice.appliesTo(recipe.predator(), recipe.feed());
        return choice == Choice.HARVEST_DAY ? one.harvestDay() : applies ? recipe.get(choice) : Double.NaN;
    }
}
