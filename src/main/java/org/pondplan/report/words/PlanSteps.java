package org.pondplan.report.words;

import static org.pondplan.language.Text.say;
import static org.pondplan.report.words.Figures.about;
import static org.pondplan.report.words.Figures.rough;
import static org.pondplan.report.words.Figures.sentences;
import static org.pondplan.report.words.Figures.whole;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pondplan.economics.ledger.BudgetLine;
import org.pondplan.farm.Farm;
import org.pondplan.farm.WaterUse;
import org.pondplan.farm.crop.Crop;
import org.pondplan.farm.crop.Measurement;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.key.Choice;
import org.pondplan.farm.key.Feed;
import org.pondplan.farm.price.Price;
import org.pondplan.farm.term.Enclosure;
import org.pondplan.farm.term.Item;
import org.pondplan.farm.term.Predator;
import org.pondplan.farm.term.Sex;
import org.pondplan.farm.term.Year;
import org.pondplan.language.Numbers;
import org.pondplan.language.Text;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Range;
import org.pondplan.pond.Tally;
import org.pondplan.pond.simulation.Forecast;
import org.pondplan.report.words.Advice.Step;
import org.pondplan.search.Rotation;
import org.pondplan.search.Site;
import org.pondplan.search.appraisal.Candidate;
import org.pondplan.search.plan.Recommendation;

/** What to do in a cycle, from liming to starting again.  */
record PlanSteps(Site site, Recommendation best) {

    List<Step> all() {
        Candidate chosen = best.candidate();
        Recipe recipe = chosen.recipe();
        Map<Text, Text> steps = new LinkedHashMap<>();
        best.business().budget().lines().stream()
                .filter(line -> line.price().item() == Item.LIME)
                .forEach(lime -> steps.put(say("verb|Lime"), say("{0} kg before filling.", rough(lime.quantity()))));
        if (farm().water().enclosure() != Enclosure.CAGE) {
            steps.put(say("verb|Water"), water(chosen));
        }
        steps.put(say("verb|Stock"), stocking(recipe));
        if (best.withoutPredator() != null) {
            steps.put(Figures.label(recipe.predator().key()), whyPredator(chosen.harvest(), best.withoutPredator()));
        }
        steps.put(say("verb|Feed"), feeding(chosen));
        Map<Item, Double> weekly = site.tariff.kgHaWeek(recipe);
        if (!weekly.isEmpty()) {
            steps.put(say("verb|Fertilise"), fertilising(chosen, weekly));
        }
        for (Harvest part : chosen.harvest().taken()) {
            steps.put(say("First harvest"), firstHarvest(recipe, part));
        }
        Range kg = chosen.harvestKgHa().times(farm().areaHa());
        Text phrase = chosen.harvest().taken().isEmpty()
                ? say("On day {0}: about {1} kg ({2} to {3}), {4}.")
                : say("On day {0}, the rest, {4}. Both harvests give about {1} kg ({2} to {3}).");
        Text harvest = phrase.with(
                chosen.harvestDay(),
                about(kg.mean()),
                about(kg.p10()),
                about(kg.p90()),
                catchOf(chosen.harvest(), recipe));
        steps.put(
                say("verb|Harvest"),
                chosen.crops().size() == 1 || !site.seasonal() ? harvest : say("{0} This is the first crop.", harvest));
        boolean dated = site.seasonal() && chosen.rotation().yearly();
        if (dated) {
            IntStream.range(0, chosen.crops().size()).forEach(i -> steps.put(say("Crop {0}", i + 1), dates(chosen, i)));
        }
        steps.put(say("Repeat"), dated ? calendar(chosen.rotation()) : repeat(chosen));
        return Advice.Step.of(steps);
    }

    private Text firstHarvest(Recipe recipe, Harvest part) {
        return say(
                "On day {0}, net the largest {1} of the tilapia: about {2} fish of"
                        + " {3} g, or {4} kg. That brings in cash for the rest of the crop.",
                part.day(),
                Figures.percent(recipe.get(Choice.FIRST_HARVEST_PCT) / 100),
                about(part.all().count() * farm().areaHa()),
                about(part.all().meanWeightG()),
                about(part.all().kg() * farm().areaHa()));
    }

    private Text water(Candidate chosen) {
        WaterUse use = farm().operations().waterUse();
        Text crop = say(
                "{0} m3 to fill to {1} m, and {2} m3 to make up for losing {3} mm a day.",
                about(use.fillingM3(farm().areaM2())),
                Numbers.plain(use.depthM()),
                about(use.lossesM3(farm().areaM2(), chosen.harvestDay())),
                Numbers.plain(use.lossMmDay()));
        Text changed = say(
                "Change {0}% a day: {1} m3 more.",
                Numbers.plain(use.exchangePctDay()), about(use.exchangeM3(farm().areaM2(), chosen.harvestDay())));
        Text year = say("In all, {0} m3 a year.", about(chosen.ledger().waterM3PerYear()));
        return sentences(crop, use.exchangePctDay() > 0 ? changed : Text.NONE, year);
    }

    private Text fertilising(Candidate chosen, Map<Item, Double> weekly) {
        int days = chosen.recipe().fertilisedDays(chosen.harvestDay());
        Text each = Advice.materials(weekly, farm().areaHa());
        Text dose = days < chosen.harvestDay()
                ? say("Each week until day {0}: {1}.", days, each)
                : say("Each week: {0}.", each);
        double haWeeks = farm().areaHa() * site.tariff.fertilisedWeeks(chosen.recipe(), chosen.harvestDay());
        List<Text> bags = best.business().budget().lines().stream()
                .map(BudgetLine::price)
                .filter(price ->
                        weekly.containsKey(price.item()) && price.unit().whole())
                .map(price -> bags(price, weekly.getOrDefault(price.item(), 0.0) * haWeeks))
                .toList();
        Text buy = bags.isEmpty() ? Text.NONE : say("Buy for a cycle: {0}.", Text.join(", ", bags));
        return sentences(dose, Advice.priming(site.tariff, chosen.recipe()), buy);
    }

    private static Text bags(Price price, double kg) {
        return say(
                "{0} x {1} of {2}",
                rough(price.unitsToBuy(kg)), Figures.unit(price.unit()), ItemNames.of(price.item()));
    }

    private Text whyPredator(Harvest with, Harvest without) {
        Text sold = about(farm().areaHa()
                * with.whole().predatorClasses().stream().mapToDouble(Tally::kg).sum());
        double young = without.measure(Measurement.RECRUIT_SHARE_PCT);
        double left = with.measure(Measurement.RECRUIT_SHARE_PCT);
        Text sale = say("About {0} kg of them can be sold.", sold);
        Text eat = say(
                "They eat the young tilapia, which take the food of the others: {0}% of"
                        + " the harvest is then young fish, not {1}%.",
                whole(left), whole(young));
        return young - left < 1 ? sale : sentences(eat, sale);
    }

    private Text repeat(Candidate chosen) {
        double cycles = chosen.ledger().cyclesPerYear();
        Text perYear = Figures.significant(cycles, 2);
        double shown = BigDecimal.valueOf(cycles).round(new MathContext(2)).doubleValue();
        Text often = Numbers.counted(shown, say("{0} cycle", perYear), say("{0} cycles", perYear));
        Text every = say("Every {0} days, which is {1} a year.", whole(Year.DAYS / cycles), often);
        DoubleSummaryStatistics kg = chosen.crops().get(0).seasons().stream()
                .mapToDouble(harvest -> harvest.yieldKg() * farm().areaHa())
                .summaryStatistics();
        Text least = about(kg.getMin());
        Text most = about(kg.getMax());
        Text bySeason = say("A crop gives {0} to {1} kg, by the season in which it is stocked.", least, most);
        return least.equals(most) ? every : sentences(every, bySeason);
    }

    private Text dates(Candidate chosen, int index) {
        Candidate.Grown crop = chosen.crops().get(index);

        return say(
                "From {0} to {1} ({2}): about {3} kg, with tilapia of {4} g.",
                PlanDates.yearly(crop.planting().stockedOn()),
                PlanDates.yearly(crop.planting().harvestedOn()),
                Advice.days(crop.planting().harvestDay()),
                about(crop.harvestKgHa().mean() * farm().areaHa()),
                about(crop.harvest().stocked().meanWeightG()));
    }

    private Text calendar(Rotation rotation) {
        Text repeat = say("On the same dates every year.");
        return rotation.longestGap() > farm().operations().idleDays() + Year.DAYS_PER_MONTH
                ? sentences(repeat, say("The ponds lie empty for up to {0} days.", rotation.longestGap()))
                : repeat;
    }

    private Text stocking(Recipe recipe) {
        Text tilapia = Text.of(
                Advice.tilapia(recipe, farm().areaM2()), " (", Areas.of(farm()).density(recipe.tilapiaPerM2()), ")");
        return Text.of(
                recipe.predator() == Predator.NONE
                        ? tilapia
                        : say("{0} and {1}", tilapia, Advice.predators(recipe, farm().areaHa())),
                ".");
    }

    private Text feeding(Candidate chosen) {
        Feed feed = chosen.recipe().feed();
        if (feed == null || chosen.harvest().feedKg() == 0) {
            return say("Nothing: the fish live on the pond's natural food.");
        }
        Crop.Feeding feeding = chosen.crop().feeding();
        double first = Forecast.firstRationPct(site.simulator, chosen.crop());
        double last = feeding.ration().pctAt(chosen.harvest().stocked().meanWeightG());
        Text name = Figures.feed(feed.name()).capitalised();
        Text days = Advice.days(feeding.daysPerWeek());
        Text kg = about(chosen.harvest().feedKg() * farm().areaHa());
        Text ration = last == first
                ? say(
                        "{0}, {1} a week, at {2}% of the fish's weight a day: {3} kg in a cycle.",
                        name, days, Figures.significant(first, 2), kg)
                : say(
                        "{0}, {1} a week, at {2}% of the fish's weight a day, falling to {3}%: {4} kg in a cycle.",
                        name, days, Figures.significant(first, 2), Figures.significant(last, 2), kg);
        return feeding.startDay() == 0
                ? ration
                : sentences(ration, say("Start on day {0}, and give none before.", feeding.startDay()));
    }

    /** Predators can pay their way by eating young tilapia, but a farmer would expect to sell them too. */
    private static boolean mostlyUnsold(Harvest harvest) {
        return !harvest.predatorClasses().isEmpty()
                && harvest.predatorClasses().stream().mapToDouble(Tally::count).sum()
                        < harvest.predators().count() / 2;
    }

    private static Text catchOf(Harvest harvest, Recipe recipe) {
        if (harvest.stocked().count() < 1) {
            return say("the stocked tilapia having died");
        }
        List<Text> fish = new ArrayList<>(
                List.of(say("males of {0} g", about(harvest.males().meanWeightG()))));
        if (recipe.sex() == Sex.MIXED) {
            fish.add(say("females of {0} g", about(harvest.females().meanWeightG())));
        }
        if (harvest.predators().count() > 0) {
            Text size = about(harvest.predators().meanWeightG());
            Text predators = recipe.predator() == Predator.CATFISH
                    ? say("catfish of {0} g", size)
                    : say("snakehead of {0} g", size);
            fish.add(mostlyUnsold(harvest) ? say("{0} (most too small to sell)", predators) : predators);
        }
        double young = harvest.measure(Measurement.RECRUIT_SHARE_PCT);
        return young >= 0.5
                ? say("with {0} and {1}% young fish (born in the pond) by weight", Text.join(", ", fish), whole(young))
                : say("with {0}", Text.join(", ", fish));
    }

    private Farm farm() {
        return site.farm;
    }
}
