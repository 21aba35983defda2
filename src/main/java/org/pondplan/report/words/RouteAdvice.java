package org.pondplan.report.words;

import static org.pondplan.language.Text.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pondplan.advice.today.Change;
import org.pondplan.economics.ledger.Tariff;
import org.pondplan.farm.Caution;
import org.pondplan.farm.CurrentCrop;
import org.pondplan.farm.Farm;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.key.Choice;
import org.pondplan.farm.key.Feed;
import org.pondplan.farm.term.Item;
import org.pondplan.farm.term.Predator;
import org.pondplan.farm.term.Sex;
import org.pondplan.language.Numbers;
import org.pondplan.language.Text;
import org.pondplan.search.appraisal.Candidate;
import org.pondplan.search.plan.Plan;
import org.pondplan.search.plan.Route;

/** The way from today's farming to the plan, in a farmer's words. Amounts are for all the ponds. */
public record RouteAdvice(Plan plan, Route route) {
    /** A figure that is shown for both today and the plan. */
    public record Figure(Text label, ToDoubleFunction<Candidate> of) {}

    public List<Figure> figures() {
        Farm farm = plan.farm();
        String currency = plan.prices().sign();
        return List.of(
                new Figure(say("Tilapia stocked"), one -> one.recipe().tilapiaPerM2() * farm.areaM2()),
                new Figure(say("Feed in a crop, kg"), one -> one.harvest().feedKg() * farm.areaHa()),
                new Figure(say("Days to harvest"), Candidate::harvestDay),
                new Figure(
                        say("Harvest of a crop, kg"), one -> one.harvestKgHa().mean() * farm.areaHa()),
                new Figure(
                        say("Crops a year"), one -> Math.rint(10 * one.ledger().cyclesPerYear()) / 10),
                new Figure(
                        say("Cash for a crop, {0}", currency),
                        one -> one.ledger().workingCapital()),
                new Figure(
                        say("Profit a year, {0}", currency),
                        one -> one.annualProfit().mean()));
    }

    /** The harvest, the cash and the profit. */
    List<Figure> mainFigures() {
        List<Figure> all = figures();
        return List.of(all.get(3), all.get(5), all.get(6));
    }

    /** What the whole change is worth, or that it is not worth making. */
    public Text gist() {
        if (plan.best() == null || !plan.grows()) {
            return say(
                    "Today's way makes {0} a year.",
                    money(route.today().candidate().annualProfit().mean()));
        }
        if (route.worthwhile()) {
            return say(
                    "The plan would add {0} a year to what you make today ({1}).",
                    money(route.gain().mean()), Figures.range(route.gain()));
        }
        if (plan.own() && route.gain().mean() < 0) {
            return say(
                    "This plan earns {0} a year less than today's way.",
                    money(-route.gain().mean()));
        }
        Text same = route.gain().mean() >= 1
                ? say(
                        "Change nothing: today's way is nearly as good. The plan would add only {0} a year.",
                        money(route.gain().mean()))
                : say("Change nothing: today's way earns as much as any plan that was tried, or more.");
        List<Text> passed =
                route.today().candidate().broken().stream().map(LimitNames::of).toList();
        return passed.isEmpty()
                ? same
                : Text.of(same, " ", say("Unlike the plan, it is not held to {0}.", Text.join(", ", passed)));
    }

    /** Why today's harvest is not just the one that the user gave; empty if they are close, or if it was capped. */
    public Text recall() {
        CurrentCrop crop = plan.farm().current();
        Double kg = crop == null || !crop.harvested() || plan.harvestDoubted() ? null : crop.harvestKg();
        double expected =
                route.today().candidate().harvestKgHa().mean() * plan.farm().areaHa();
        Text phrase = plan.cautions().contains(Caution.Note.LAST_HARVEST_NOT_USED)
                ? say("You harvested {0} kg. By the records, such a crop should"
                        + " give {1} kg. Check that its feed and manure are as recorded.")
                : say("You harvested {0} kg. One crop from memory is partly luck, so {1} kg is expected of the next.");
        return kg == null || Math.abs(expected - kg) < 0.05 * kg
                ? Text.NONE
                : phrase.with(Figures.whole(kg), Figures.about(expected));
    }

    /** What to do differently. */
    public Text change(Route.Step step) {
        List<Change> changes = Change.in(step);
        Recipe to = step.to().recipe();
        Tariff tariff = plan.site().tariff;
        Change last = changes.contains(Change.FERTILISER) ? Change.FERTILISER : Change.MANURE;
        boolean primes = !tariff.kgHaWeek(to).isEmpty() && !step.from().recipe().primed();
        return changes.stream()
                .flatMap(change -> Stream.of(
                        change(change, step.from(), step.to()),
                        primes && change == last ? Advice.priming(tariff, to) : Text.NONE))
                .filter(words -> !words.isEmpty())
                .collect(Text.joining(" "));
    }

    private Text dates(Candidate from, Candidate to) {
        List<Text> changes = new ArrayList<>();
        if (plan.site().seasonal()
                && to.rotation().yearly()
                && !stockingDates(to).equals(stockingDates(from))) {
            changes.add(
                    from.rotation().yearly()
                            ? say("Stock on {0}, not {1}.", stockingDates(to), stockingDates(from))
                            : say("Stock on {0}, every year.", stockingDates(to)));
        }
        if (from.harvestDay() != to.harvestDay()) {
            changes.add(say("Harvest on day {0}, not {1}.", to.harvestDay(), from.harvestDay()));
        }
        Text before = Figures.significant(from.ledger().cyclesPerYear(), 2);
        Text after = Figures.significant(to.ledger().cyclesPerYear(), 2);
        if (!before.equals(after)) {
            changes.add(say("Crops a year go from {0} to {1}.", before, after));
        }
        return changes.isEmpty() ? say("Stock on the plan's dates.") : Text.join(" ", changes);
    }

    private static Text stockingDates(Candidate one) {
        return one.rotation().crops().stream()
                .map(crop -> PlanDates.yearly(crop.stockedOn()))
                .reduce((first, next) -> say("{0} and {1}", first, next))
                .orElseThrow();
    }

    public Text worth(Route.Step step) {
        Text gain = say("Adds {0} a year ({1})", money(step.gain().mean()), Figures.range(step.gain()));
        return step.extraCash() > 0
                ? say("{0}, for {1} more cash.", gain, money(step.extraCash()))
                : say("{0}, and needs {1} less cash.", gain, money(-step.extraCash()));
    }

    public List<Advice.Step> steps() {
        return IntStream.range(0, route.steps().size())
                .mapToObj(i -> new Advice.Step(
                        Text.of(i + 1, "."),
                        Text.of(
                                change(route.steps().get(i)),
                                " ",
                                worth(route.steps().get(i)))))
                .toList();
    }

    private Text change(Change change, Candidate from, Candidate to) {
        Farm farm = plan.farm();
        Recipe recipe = to.recipe();
        Text size = Numbers.plain(recipe.stockingWeightG());
        return switch (change) {
            case FINGERLINGS ->
                recipe.sex() == Sex.MALE
                        ? say("Stock all-male fingerlings of {0} g.", size)
                        : say("Stock mixed-sex fingerlings of {0} g.", size);
            case DENSITY ->
                say(
                        "Stock {0} tilapia, not {1}.",
                        Figures.whole(recipe.tilapiaPerM2() * farm.areaM2()),
                        Figures.whole(from.recipe().tilapiaPerM2() * farm.areaM2()));
            case PREDATOR ->
                recipe.predator() == Predator.NONE
                        ? say("Stock no predators.")
                        : say("Add {0}.", Advice.predators(recipe, farm.areaHa()));
            case FEED -> feeding(to);
            case DATES -> dates(from, to);
            case MANURE -> weekly(from.recipe(), recipe, Item::manure, say("Stop using manure."));
            case FERTILISER -> weekly(from.recipe(), recipe, Item::fertiliser, say("Use no fertiliser."));
            case FIRST_HARVEST ->
                recipe.soldWhole()
                        ? say("Harvest the whole crop at once.")
                        : say(
                                "Sell the largest {0} of the tilapia on day {1}.",
                                Figures.percent(recipe.get(Choice.FIRST_HARVEST_PCT) / 100),
                                Figures.whole(recipe.get(Choice.FIRST_HARVEST_DAY)));
        };
    }

    private Text feeding(Candidate to) {
        Feed feed = to.recipe().feed();
        if (feed == null) {
            return say("Stop buying feed.");
        }
        Text kg = say(
                "{0} kg of {1}",
                Figures.significant(to.harvest().feedKg() * plan.farm().areaHa(), 2), Figures.feed(feed.name()));
        int start = to.crop().feeding().startDay();
        return start == 0 ? say("Feed {0} in a crop.", kg) : say("Feed {0} in a crop, from day {1}.", kg, start);
    }

    private Text weekly(Recipe before, Recipe recipe, Predicate<Item> which, Text none) {
        Map<Item, Double> kgHa = new TreeMap<>(plan.site().tariff.kgHaWeek(recipe));
        kgHa.keySet().removeIf(which.negate());
        Text each = Advice.materials(kgHa, plan.farm().areaHa());
        int stop = (int) recipe.get(Choice.FERTILISING_STOP_DAY);
        Text give =
                stop == 0 ? say("Each week, give {0}.", each) : say("Each week until day {1}, give {0}.", each, stop);
        Text dropped = plan.site().tariff.kgHaWeek(before).keySet().stream()
                .filter(which.and(item -> !kgHa.containsKey(item)))
                .map(Advice::material)
                .collect(Text.joining(", "));

        return kgHa.isEmpty() ? none : dropped.isEmpty() ? give : Text.of(give, " ", say("Stop using {0}.", dropped));
    }

    private Text money(double amount) {
        return Figures.money(amount, plan.prices().sign());
    }
}
