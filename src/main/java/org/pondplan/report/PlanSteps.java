package org.pondplan.report;

import static org.pondplan.language.Phrases.say;
import static org.pondplan.report.Figures.rough;
import static org.pondplan.report.Figures.whole;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.pondplan.economics.Cycles;
import org.pondplan.farm.Crop;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Feed;
import org.pondplan.farm.Item;
import org.pondplan.farm.Measurement;
import org.pondplan.farm.Predator;
import org.pondplan.farm.Recipe;
import org.pondplan.farm.Sex;
import org.pondplan.language.Numbers;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Range;
import org.pondplan.report.Advice.Step;
import org.pondplan.search.Candidate;
import org.pondplan.search.Recommendation;

/** What to do in a cycle, from liming to starting again. */
record PlanSteps(Farm farm, Recommendation best) {
    List<Step> all() {
        Candidate chosen = best.candidate();
        Recipe recipe = chosen.recipe();
        List<Step> steps = new ArrayList<>();
        best.business().budget().lines().stream()
                .filter(line -> line.price().item() == Item.LIME)
                .forEach(lime ->
                        steps.add(new Step(say("verb|Lime"), say("{0} kg before filling.", rough(lime.quantity())))));
        steps.add(new Step(say("verb|Stock"), stocking(recipe)));
        steps.add(new Step(say("verb|Feed"), feeding(chosen)));
        if (recipe.manureKgHaWeek() > 0) {
            steps.add(new Step(
                    say("verb|Manure"),
                    say(
                            "{0} kg a week, dry weight ({1} kg/ha).",
                            rough(recipe.manureKgHaWeek() * farm.areaHa()), whole(recipe.manureKgHaWeek()))));
        }
        Range kg = chosen.harvestKgHa().times(farm.areaHa());
        steps.add(new Step(
                say("verb|Harvest"),
                say(
                        "On day {0}: about {1} kg ({2} to {3}), {4}.",
                        chosen.harvestDay(),
                        rough(kg.mean()),
                        rough(kg.p10()),
                        rough(kg.p90()),
                        catchOf(chosen.harvest(), recipe))));
        steps.add(new Step(say("Repeat"), repeat(best.business().timeline().cycles())));
        return steps;
    }

    private String repeat(Cycles cycles) {
        String perYear = Figures.significant(cycles.perYear(), 2);
        double shown =
                BigDecimal.valueOf(cycles.perYear()).round(new MathContext(2)).doubleValue();
        String often = Numbers.singular(shown) ? say("{0} cycle", perYear) : say("{0} cycles", perYear);
        return farm.water().seasonal()
                ? say(
                        "Every {0} days, which is {1} a year, starting in {2}.",
                        whole(cycles.cycleDays()),
                        often,
                        Figures.month(best.candidate().crop().stockingMonth()))
                : say("Every {0} days, which is {1} a year.", whole(cycles.cycleDays()), often);
    }

    private String stocking(Recipe recipe) {
        String count = whole(recipe.tilapiaPerM2() * farm.areaM2());
        String size = Numbers.plain(recipe.stockingWeightG());
        String density = Numbers.plain(recipe.tilapiaPerM2());
        String tilapia = recipe.sex() == Sex.MALE
                ? say("{0} all-male tilapia of {1} g ({2} per m2)", count, size, density)
                : say("{0} mixed-sex tilapia of {1} g ({2} per m2)", count, size, density);
        Crop.Predators predators = recipe.predators();
        return predators.species() == Predator.NONE
                ? tilapia + "."
                : say(
                        "{0} and {1} of {2} g.",
                        tilapia,
                        Advice.predators(predators.species(), Math.max(1, predators.perHa() * farm.areaHa())),
                        Numbers.plain(predators.weightG()));
    }

    private String feeding(Candidate chosen) {
        Feed feed = chosen.recipe().feed();
        if (feed == null) {
            return say("Nothing: the fish live on the pond's natural food.");
        }
        Crop.Feeding feeding = chosen.crop().feeding();
        double first = feeding.ration().pctAt(chosen.recipe().stockingWeightG());
        double last = feeding.ration().pctAt(chosen.harvest().stocked().meanWeightG());
        String name = Numbers.capitalised(Figures.feed(feed.name()));
        String days = Advice.days(feeding.daysPerWeek());
        String kg = rough(chosen.harvest().ledger().feedKg() * farm.areaHa());
        return last == first
                ? say(
                        "{0}, {1} a week, at {2}% of the fish's weight a day: {3} kg in a cycle.",
                        name, days, Figures.significant(first, 2), kg)
                : say(
                        "{0}, {1} a week, at {2}% of the fish's weight a day, falling to {3}%: {4} kg in a cycle.",
                        name, days, Figures.significant(first, 2), Figures.significant(last, 2), kg);
    }

    private static String catchOf(Harvest harvest, Recipe recipe) {
        if (harvest.stocked().count() < 1) {
            return say("the stocked tilapia having died");
        }
        List<String> fish = new ArrayList<>(
                List.of(say("males of {0} g", whole(harvest.males().meanWeightG()))));
        if (recipe.sex() == Sex.MIXED) {
            fish.add(say("females of {0} g", whole(harvest.females().meanWeightG())));
        }
        if (harvest.predators().count() > 0) {
            String size = whole(harvest.predators().meanWeightG());
            fish.add(
                    recipe.predators().species() == Predator.CATFISH
                            ? say("catfish of {0} g", size)
                            : say("snakehead of {0} g", size));
        }
        double young = harvest.measure(Measurement.RECRUIT_SHARE_PCT);
        return young >= 0.5
                ? say("with {0} and {1}% young fish by weight", String.join(", ", fish), whole(young))
                : say("with {0}", String.join(", ", fish));
    }
}
