package org.pondplan.report.farmer;

import static org.pondplan.language.Text.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pondplan.farm.crop.Crop;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.term.AreaUnit;
import org.pondplan.farm.term.Item;
import org.pondplan.farm.term.Predator;
import org.pondplan.farm.term.Year;
import org.pondplan.language.Text;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Range;
import org.pondplan.report.words.Advice;
import org.pondplan.report.words.Figures;
import org.pondplan.report.words.ItemNames;
import org.pondplan.report.words.PlanDates;
import org.pondplan.search.Site;
import org.pondplan.search.appraisal.Course;

/**
 * What to buy and do for one crop in one pond, in amounts that can be measured in the field. The screen, the printed
 * sheet, the message and the workbook all show these.
 *
 * @param stockedOn a day of the {@link Year}; null if any will do, and days are then counted from stocking
 */
public record Instructions(
        Site site, Course course, double areaM2, @Nullable Integer stockedOn) {

    /** For the whole crop. */
    public List<Text> shopping() {
        Recipe recipe = course.recipe();
        List<Text> list = new ArrayList<>(List.of(Advice.tilapia(recipe, areaM2)));
        if (recipe.predator() != Predator.NONE) {
            list.add(Advice.predators(recipe, ha()));
        }
        if (recipe.feed() != null) {
            list.add(say(
                    "{0} kg of {1}",
                    Figures.measured(course.harvest().feedKg() * ha()),
                    Figures.feed(recipe.feed().name())));
        }
        double weeks = site.tariff.fertilisedWeeks(recipe, course.days());
        weekly().forEach((item, kgHa) -> list.add(Advice.materials(Map.of(item, kgHa * weeks), ha())));
        if (limeKg() > 0) {
            list.add(say("{0} kg of {1}", Figures.measured(limeKg()), ItemNames.of(Item.LIME)));
        }
        return list;
    }

    /** Every day on which something starts or stops. */
    public List<Advice.Step> dates() {
        Map<Integer, List<Text>> byDay = new TreeMap<>();
        BiConsumer<Integer, Text> on = (day, text) ->
                byDay.computeIfAbsent(day, key -> new ArrayList<>()).add(text);
        int first = weekly().isEmpty() ? 0 : -site.tariff.primingWeeks(course.recipe()) * Year.DAYS_PER_WEEK;
        if (limeKg() > 0) {
            on.accept(
                    first,
                    say(
                            "Have the pond full, after spreading {0} kg of lime on its dry bottom.",
                            Figures.measured(limeKg())));
        } else if (first < 0) {
            on.accept(first, say("Have the pond full."));
        }
        on.accept(0, say("Stock the fish."));
        if (!weekly().isEmpty()) {
            on.accept(first, say("Each week, give {0}.", Advice.materials(weekly(), ha())));
            if (fertilisedDays() < course.days()) {
                on.accept(
                        fertilisedDays(),
                        say(
                                "Stop giving {0}.",
                                weekly().keySet().stream().map(Advice::material).collect(Text.joining(", "))));
            }
        }
        if (fed()) {
            on.accept(
                    course.crop().feeding().startDay(),
                    say(
                            "Start feeding, {0} a week: half in the morning, and half in the afternoon.",
                            Advice.days(site.farm.operations().feedingDaysPerWeek())));
        }
        course.harvest()
                .taken()
                .forEach(part -> on.accept(
                        part.day(),
                        say(
                                "Net and sell the {0} largest fish, of about {1} g. Put the others back gently.",
                                Figures.about(part.stocked().count() * ha()),
                                Figures.about(part.stocked().meanWeightG()))));
        Range kg = course.harvestKgHa().times(ha());
        Text last = course.harvest().taken().isEmpty()
                ? say("Drain and harvest. Expect about {0} kg in all, and most likely {1}.")
                : say("Drain and harvest. Both harvests together give about {0} kg, and most likely {1}.");
        on.accept(course.days(), last.with(Figures.about(kg.mean()), Figures.range(kg)));
        return byDay.entrySet().stream()
                .map(each -> new Advice.Step(day(each.getKey()), Text.join(" ", each.getValue())))
                .toList();
    }

    public List<Text> headings() {
        List<Text> headings = new ArrayList<>(List.of(say("Month"), say("From")));
        if (fed()) {
            headings.addAll(List.of(say("Feed, kg a day"), say("Feed, kg in the month")));
        }
        weekly().keySet()
                .forEach(item ->
                        headings.add(say("{0}, kg a week", ItemNames.of(item).capitalised())));
        headings.add(say("A fish should then weigh, g"));
        return headings;
    }

    /** A row under the {@link #headings} for each month of the crop. */
    public List<List<Text>> months() {
        return IntStream.range(0, course.months().size()).mapToObj(this::month).toList();
    }

    boolean fed() {
        return course.recipe().feed() != null && course.crop().feeding().startDay() < course.days();
    }

    Map<Item, Double> weekly() {
        return site.tariff.kgHaWeek(course.recipe());
    }

    private List<Text> month(int month) {
        Harvest end = course.months().get(month);
        Harvest start = course.months().get(Math.max(0, month - 1));
        int from = month == 0 ? 0 : start.day();
        List<Text> row = new ArrayList<>(List.of(Text.of(month + 1), day(from)));
        if (fed()) {
            double kg = ha() * (end.feedKg() - (month == 0 ? 0 : start.feedKg()));
            int days = Math.max(
                    1, end.day() - Math.max(from, course.crop().feeding().startDay()));
            double feedingDays = days * site.farm.operations().feedingDaysPerWeek() / (double) Year.DAYS_PER_WEEK;
            row.addAll(List.of(
                    month == 0 ? firstRations(kg / feedingDays) : Figures.measured(kg / feedingDays),
                    Figures.measured(kg)));
        }
        int stop = fertilisedDays();
        for (double kgHa : weekly().values()) {
            Text dose = Figures.measured(from < stop ? kgHa * ha() : 0);
            row.add(
                    from < stop && stop < end.day()
                            ? say("{0} until {1}", dose, day(stop).lowerCase())
                            : dose);
        }
        row.add(Figures.about(end.stocked().meanWeightG()));
        return row;
    }

    /** Fry grow several times over in their first month, so its mean ration would be far too much at the start. */
    private Text firstRations(double meanKg) {
        Crop.Tilapia fry = course.crop().tilapia();
        double firstKg = fry.perM2()
                * areaM2
                * fry.weightG()
                / 1000
                * course.crop().feeding().ration().pctAt(fry.weightG())
                / 100;
        return course.crop().feeding().startDay() == 0 && firstKg < 2 * meanKg / 3
                ? say("{0} rising to {1}", Figures.measured(firstKg), Figures.measured(2 * meanKg - firstKg))
                : Figures.measured(meanKg);
    }

    private Text day(int day) {
        if (stockedOn != null) {
            return PlanDates.yearly(Math.floorMod(stockedOn + day, Year.DAYS));
        }
        return day < 0 ? say("{0} days before", -day) : say("Day {0}", day);
    }

    private int fertilisedDays() {
        return course.recipe().fertilisedDays(course.days());
    }

    private double limeKg() {
        return site.tariff.limeKgHa() * ha();
    }

    private double ha() {
        return areaM2 / AreaUnit.M2_PER_HA;
    }
}
