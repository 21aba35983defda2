package org.pondplan.report.plan;

import static org.pondplan.language.Text.say;
import static org.pondplan.report.sheet.Entry.simulated;
import static org.pondplan.report.sheet.Entry.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.pondplan.economics.ledger.Market;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Pond;
import org.pondplan.farm.choice.Predator;
import org.pondplan.farm.choice.Recipe;
import org.pondplan.farm.choice.Sex;
import org.pondplan.farm.crop.Crop;
import org.pondplan.farm.crop.Measurement;
import org.pondplan.language.Numbers;
import org.pondplan.language.Text;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Tally;
import org.pondplan.report.sheet.Book;
import org.pondplan.report.sheet.Chart;
import org.pondplan.report.sheet.Entry;
import org.pondplan.report.sheet.Format;
import org.pondplan.report.sheet.Look;
import org.pondplan.report.sheet.Page;
import org.pondplan.report.sheet.Series;
import org.pondplan.report.words.AccountNames;
import org.pondplan.report.words.Figures;
import org.pondplan.report.words.PlanDates;
import org.pondplan.search.Candidate;
import org.pondplan.search.Plan;
import org.pondplan.search.Recommendation;

/** What to put into the ponds week by week, and what should come out. */
final class ProductionSheet {
    private static final int WEEK = 7;
    private static final int WEEKS_BETWEEN_SAMPLES = 4;

    private final Page page;
    private final Farm farm;
    private final Recommendation best;
    private final Recipe recipe;
    private final Harvest harvest;
    private final double areaHa;

    private ProductionSheet(Book book, Farm farm, Recommendation best) {
        page = book.page(say("Production"), Page.widths(26, 7, 12));
        this.farm = farm;
        this.best = best;
        recipe = best.candidate().recipe();
        harvest = best.candidate().harvest();
        areaHa = farm.areaHa();
    }

    static void add(Book book, Plan plan, Recommendation best) {
        ProductionSheet sheet = new ProductionSheet(book, plan.farm(), best);
        sheet.page.title(
                say("Production"),
                say("The first crop on the whole farm, averaged over good and poor farms, when no crop"
                        + " is lost. All of it is simulated: a change needs a new run."));
        sheet.stocking();
        if (plan.seasonal()) {
            sheet.dates();
        }
        sheet.grades();
        sheet.page.charts(
                15,
                growthChart(best),
                new Chart(
                        Chart.Kind.COLUMNS,
                        say("Tilapia harvest by size"),
                        say("From this weight, g"),
                        "kg",
                        List.of(new Chart.Trace(say("Tilapia"), "size", "size_kg", Chart.BLUE))));
        sheet.sizes();
        sheet.calendar();
    }

    static Chart growthChart(Recommendation best) {
        Recipe recipe = best.candidate().recipe();
        List<Chart.Trace> traces = new ArrayList<>(List.of(new Chart.Trace(say("Males"), "day", "males", Chart.BLUE)));
        if (recipe.sex() == Sex.MIXED) {
            traces.add(new Chart.Trace(say("Females"), "day", "females", Chart.GREY));
        }
        if (recipe.predator() != Predator.NONE) {
            traces.add(new Chart.Trace(Figures.label(recipe.predator().key()), "day", "predators", Chart.ORANGE));
        }
        return new Chart(Chart.Kind.XY, say("Growth"), say("Days from stocking"), say("Mean weight, g"), traces);
    }

    private void stocking() {
        Crop.Predators predators = recipe.predators();
        page.heading(say("Stocking list"))
                .header(
                        say("Pond"),
                        say("Area, m2"),
                        say("Tilapia of {0} g", Numbers.plain(recipe.stockingWeightG())),
                        predators.species() == Predator.NONE
                                ? say("Predators")
                                : say(
                                        "{0} of {1} g",
                                        Figures.label(predators.species().key()), Numbers.plain(predators.weightG())),
                        say("Manure, kg a week"),
                        say("Share of the feed"));
        for (Pond pond : farm.ponds()) {
            double ha = pond.areaM2() / Farm.M2_PER_HA;
            page.row(
                    pond.name(),
                    simulated(pond.areaM2(), Format.WHOLE),
                    simulated(recipe.tilapiaPerM2() * pond.areaM2(), Format.WHOLE),
                    simulated(predators.perHa() * ha, Format.WHOLE),
                    simulated(recipe.manureKgHaWeek() * ha, Format.WHOLE),
                    simulated(ha / areaHa, Format.WHOLE_PERCENT));
        }
    }

    private void dates() {
        Candidate chosen = best.candidate();
        PlanDates dates = new PlanDates(chosen.ledger().startMonth());
        page.heading(say("The crops, which then repeat"))
                .header(
                        say("Crop"),
                        Text.of(" ", say("date|Stock")),
                        Text.of(" ", say("Harvest")),
                        say("Day"),
                        say("Fish, g"),
                        say("Harvest, kg"),
                        say("Feed, kg"));
        for (int i = 0; i < chosen.crops().size(); i++) {
            Candidate.Grown crop = chosen.crops().get(i);
            page.row(
                    say("Crop {0}", i + 1),
                    text(dates.date(crop.planting().stockedOn())),
                    text(dates.date(crop.planting().harvestedOn())),
                    simulated(crop.planting().harvestDay(), Format.WHOLE),
                    simulated(crop.harvest().stocked().meanWeightG(), Format.WHOLE),
                    simulated(crop.harvest().all().kg() * areaHa, Format.WHOLE),
                    simulated(crop.harvest().balance().feedKg() * areaHa, Format.WHOLE));
        }
    }

    private void grades() {
        page.heading(say("Harvest by grade, on day {0}", harvest.day()))
                .header(say("Grade"), say("Fish"), "kg", say("Mean, g"), say("Share"));

        graded(best.tilapiaMarket(), harvest.tilapiaClasses());
        graded(best.predatorMarket(), harvest.predatorClasses());

        Tally unsold = harvest.all().plus(harvest.graded().times(-1));
        grade(say("Too small to sell"), unsold.kg() > 1e-4 * harvest.all().kg() ? unsold : Tally.NONE);
        page.row(
                Look.TOTAL,
                text(say("All fish")),
                simulated(harvest.all().count() * areaHa, Format.WHOLE),
                simulated(harvest.all().kg() * areaHa, Format.WHOLE),
                Entry.EMPTY,
                Entry.EMPTY);
        page.gap()
                .row(
                        say("Survival of stocked tilapia"),
                        simulated(harvest.measure(Measurement.SURVIVAL_PCT) / 100, Format.WHOLE_PERCENT))
                .row(say("Feed, kg"), simulated(harvest.balance().feedKg() * areaHa, Format.WHOLE))
                .row(
                        say("Feed conversion"),
                        simulated(harvest.measure(Measurement.FCR), Format.TWO_DECIMALS),
                        text(say("kg of feed for each kg that the fish gain"))
                                .as(Look.NOTE)
                                .across(3));
    }

    private void graded(Market market, List<Tally> classes) {
        for (int i = 0; i < classes.size(); i++) {
            grade(AccountNames.grade(market.grades().get(i)), classes.get(i));
        }
    }

    private void grade(Text label, Tally fish) {
        page.row(
                label,
                simulated(fish.count() * areaHa, Format.WHOLE),
                simulated(fish.kg() * areaHa, Format.WHOLE),
                simulated(fish.meanWeightG(), Format.WHOLE),
                simulated(fish.kg() / harvest.all().kg(), Format.WHOLE_PERCENT));
    }

    private void sizes() {
        List<Recommendation.SizeClass> sizes = best.sizes();
        page.heading(say("Tilapia by size"))
                .down(
                        sizes.size(),
                        List.of(
                                new Series(
                                        "size",
                                        say("From, g"),
                                        i -> text(Numbers.plain(sizes.get(i).fromG()))),
                                Series.simulated(
                                        "size_count",
                                        say("Fish"),
                                        i -> sizes.get(i).fish().count() * areaHa,
                                        Format.WHOLE),
                                Series.simulated(
                                        "size_kg",
                                        "kg",
                                        i -> sizes.get(i).fish().kg() * areaHa,
                                        Format.WHOLE)),
                        false);
    }

    private void calendar() {
        int weeks = (harvest.day() + WEEK - 1) / WEEK;
        IntFunction<Harvest> on = week -> best.daily().get(Math.min(week * WEEK, harvest.day()));
        IntToDoubleFunction feedKg = week -> (on.apply(week + 1).balance().feedKg()
                        - on.apply(week).balance().feedKg())
                * areaHa;
        IntToDoubleFunction feedingDays =
                week -> (on.apply(week + 1).day() - on.apply(week).day())
                        * farm.operations().feedingDaysPerWeek()
                        / (double) WEEK;
        page.newSheetOfPaper()
                .heading(say("Weekly calendar"))
                .note(say("When you sample, weigh 30 fish from each pond. If they are lighter or"
                        + " heavier than shown, feed as in the week that has their weight."))
                .down(
                        weeks + 1,
                        List.of(
                                new Series(
                                        "task", say("Week"), week -> text(week == weeks ? say("Harvest") : task(week))),
                                Series.simulated(
                                        "day",
                                        say("From day"),
                                        week -> on.apply(week).day(),
                                        Format.WHOLE),
                                Series.simulated(
                                        "alive",
                                        say("Stocked tilapia alive"),
                                        week -> on.apply(week).stocked().count() * areaHa,
                                        Format.WHOLE),
                                Series.simulated(
                                        "males",
                                        say("Males, g"),
                                        week -> on.apply(week).males().meanWeightG(),
                                        Format.WHOLE),
                                Series.simulated(
                                        "females",
                                        say("Females, g"),
                                        week -> on.apply(week).females().meanWeightG(),
                                        Format.WHOLE),
                                Series.simulated(
                                        "predators",
                                        say("Predators, g"),
                                        week -> on.apply(week).predators().meanWeightG(),
                                        Format.WHOLE),
                                Series.simulated(
                                        "ration",
                                        say("Feed, kg a feeding day"),
                                        week -> feedKg.applyAsDouble(week) / feedingDays.applyAsDouble(week),
                                        Format.ONE_DECIMAL),
                                Series.simulated(
                                        "week_feed",
                                        say("Feed, kg in the week"),
                                        week -> week == weeks ? Double.NaN : feedKg.applyAsDouble(week),
                                        Format.WHOLE)),
                        false);
    }

    private static Text task(int week) {
        if (week == 0) {
            return say("{0}: stock", 1);
        }
        return week % WEEKS_BETWEEN_SAMPLES == 0 ? say("{0}: sample", week + 1) : Text.of(week + 1);
    }
}
