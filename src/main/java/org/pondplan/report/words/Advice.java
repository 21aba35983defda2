package org.pondplan.report.words;

import static org.pondplan.language.Text.say;
import static org.pondplan.report.words.Figures.percent;
import static org.pondplan.report.words.Figures.sentences;
import static org.pondplan.report.words.Figures.whole;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pondplan.economics.Family;
import org.pondplan.economics.Verdict;
import org.pondplan.economics.ledger.Budget;
import org.pondplan.economics.ledger.Tariff;
import org.pondplan.economics.review.Cause;
import org.pondplan.farm.Caution;
import org.pondplan.farm.Farm;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.key.FarmKey;
import org.pondplan.farm.key.Feed;
import org.pondplan.farm.term.Item;
import org.pondplan.farm.term.Predator;
import org.pondplan.farm.term.Sex;
import org.pondplan.farm.term.Year;
import org.pondplan.language.Numbers;
import org.pondplan.language.Text;
import org.pondplan.pond.Constant;
import org.pondplan.pond.Constants;
import org.pondplan.search.appraisal.Candidate;
import org.pondplan.search.plan.OwnPlanCheck;
import org.pondplan.search.plan.Plan;
import org.pondplan.search.plan.Recommendation;

/** A plan in a farmer's words, the same in the terminal and in the workbook. */
public record Advice(Plan plan) {

    /** One thing to do. */
    public record Step(Text verb, Text text) {
        static List<Step> of(Map<Text, Text> byVerb) {
            return byVerb.entrySet().stream()
                    .map(step -> new Step(step.getKey(), step.getValue()))
                    .toList();
        }

        /** For the terminal, with the verbs in a column at least so wide. */
        public static Text lines(List<Step> steps, int narrowest) {
            return new Text(language -> {
                int width = steps.stream()
                        .mapToInt(step -> step.verb().in(language).length())
                        .reduce(narrowest, Math::max);
                return steps.stream()
                        .map(step -> ("  %-" + width + "s %s\n")
                                .formatted(step.verb().in(language), step.text().in(language)))
                        .collect(Collectors.joining());
            });
        }
    }

    public static Text verdict(Verdict verdict) {
        return Figures.shouted(Figures.label(verdict.key()));
    }

    /** Why the verdict is what it is. */
    public Text reason() {
        return Reasons.afterCappedHarvest(plan.cautions(), cause());
    }

    private Text cause() {
        Recommendation best = plan.best();
        Cause cause = plan.review().cause();
        if (!plan.grows()) {
            return Collections.min(plan.farm().water().temperatureC()) < 30
                    ? say("Tilapia do not grow in water of this temperature: it is too cold all year.")
                    : say("Tilapia do not grow in water of this temperature: it is too hot all year.");
        }
        if (!plan.closest().broken().isEmpty() || best == null) {
            return plan.own()
                    ? say("Your plan goes beyond the farm's limits.")
                    : say("No plan meets the farm's limits.");
        }
        if (cause == Cause.UNPROVEN) {
            return say("The ponds should pay, but the plan is risky until a crop shows how fish grow on this farm.");
        }
        Text loss = money(-best.candidate().annualProfit().mean());
        Text discount = Reasons.discount(plan.farm().finance());
        Text low = plan.own()
                ? say("Your plan makes a profit, but too little to earn {0} on the money put in.", discount)
                : say("The best plan makes a profit, but too little to earn {0} on the money put in.", discount);
        Text reason = Reasons.of(
                best.failedTests(),
                plan.harvestDoubted(),
                best.business(),
                plan.prices().sign(),
                loses().with(loss),
                low);
        if (cause == Cause.THIN_MARGIN && best.candidate().annualProfit().p10() < 0) {
            Text poor = say(
                    "The margin is too thin for a poor harvest: 1 farm in 10 would lose {0} a year or more.",
                    money(-best.candidate().annualProfit().p10()));
            List<Verdict.Test> others = best.failedTests().stream()
                    .filter(Verdict.Test.OF_LOANS::contains)
                    .toList();
            reason = others.isEmpty()
                    ? poor
                    : sentences(
                            poor,
                            say("Also, {0}.", Reasons.shortcoming(others.get(others.size() - 1), best.business())));
        } else if (cause != null && cause.ofWater()) {
            boolean profits = best.candidate().annualProfit().mean() > 0;
            reason = sentences(water(cause), profits ? low : say("In this water, the plan loses {0} a year.", loss));
        }
        if (plan.verdict() == Verdict.NOT_FEASIBLE && plan.worthStocking()) {
            Text better = plan.route() == null
                    ? say("The ponds are dug, and stocking them leaves you better off than leaving them empty.")
                    : say("The ponds are dug, and the plan leaves you better off than today.");
            reason = sentences(reason, better);
        } else if (plan.verdict() == Verdict.NOT_FEASIBLE
                && Family.margin(best.candidate().ledger()) < 0
                && !plan.own()) {
            reason = sentences(reason, say("Do not stock: a crop costs more than it brings in."));
        }
        OwnPlanCheck opinion = plan.opinion();
        if (opinion == null) {
            return reason;
        }
        boolean onlyDoubt = opinion.doubtful() && best.failedTests().isEmpty();
        Text doubt = say("It pays on your figures, but they are far above what the model expects.");
        return sentences(onlyDoubt ? doubt : reason, OwnPlanAdvice.basis(opinion));
    }

    private static Text water(Cause cause) {
        return switch (cause) {
            case COLD_WATER -> say("The water is too cold for tilapia to grow well.");
            case HOT_WATER -> say("The water is too hot for tilapia to grow well.");
            default -> say("The water is too salt for Nile tilapia to live well.");
        };
    }

    private Text loses() {
        if (plan.own()) {
            return say("Your plan loses {0} a year at these prices.");
        }
        if (plan.binding().funds()) {
            return say("The best plan that can be paid for loses {0} a year.");
        }
        if (plan.binding().costOfCash() > 0) {
            return say("The best plan within the farm's limits loses {0} a year.");
        }
        return plan.farm().choices().pinsAny()
                ? say("With the choices that you fixed, the plan loses {0} a year at these prices.")
                : say("Even the best plan loses {0} a year at these prices.");
    }

    /** Empty unless the verdict rests on a past harvest. The user's own plan says so in its reason. */
    public Text fromMemory() {
        return plan.opinion() != null ? Text.NONE : Reasons.fromMemory(plan.farm(), plan.cautions());
    }

    public Text titleWithArea() {
        Farm farm = plan.farm();
        return say("{0}, for {1}", title(), Areas.of(farm).area(farm.areaM2()));
    }

    /** What the plan is called, over its steps. */
    public Text title() {
        if (plan.own()) {
            return say("Your plan");
        }
        return plan.verdict() == Verdict.NOT_FEASIBLE && !plan.farm().choices().pinsAny()
                ? say("The best that can be done")
                : say("The plan");
    }

    public List<Step> steps(Recommendation best) {
        Text nothing = say("Nothing. The figures below show what the least costly attempt would lose.");
        return plan.grows() ? new PlanSteps(plan.site(), best).all() : List.of(new Step(say("verb|Stock"), nothing));
    }

    /** The steps as one paragraph for a field worker, without the water. */
    public Text inBrief(Recommendation best) {
        return steps(best).stream()
                .filter(step -> !step.verb().equals(say("verb|Water")))
                .map(step -> Figures.titled(step.verb(), step.text()))
                .collect(Text.joining(" "));
    }

    /** Such as "80 kg of cattle manure, 3 kg of urea", for so many ha. */
    public static Text materials(Map<Item, Double> kgHa, double areaHa) {
        return kgHa.entrySet().stream()
                .map(each -> say("{0} kg of {1}", Figures.measured(each.getValue() * areaHa), material(each.getKey())))
                .collect(Text.joining(", "));
    }

    /** When the manure and fertiliser start; empty if that is at stocking. */
    public static Text priming(Tariff tariff, Recipe recipe) {
        int weeks = tariff.primingWeeks(recipe);
        return weeks == 0
                ? Text.NONE
                : say("Start {0} days before stocking, so that the water is green.", weeks * Year.DAYS_PER_WEEK);
    }

    public static Text material(Item item) {
        return item == Item.MANURE ? say("dry poultry litter") : ItemNames.of(item);
    }

    /** What a plan outside the trials would add, and where it leaves them. Empty if there is none. */
    public List<Text> untested() {
        Candidate other = plan.untested();
        if (other == null) {
            return List.of();
        }
        Text gain = money(
                other.annualProfit().mean() - plan.closest().annualProfit().mean());
        List<Text> lines = new ArrayList<>();
        lines.add(
                say("The model gives {0} a year more for a plan that no trial has tested. Do not borrow on it.", gain));
        lines.add(say("{0}; harvest on day {1}.", recipe(other.recipe(), Areas.of(plan.farm())), other.harvestDay()));
        other.gaps(plan.site().constants()).stream()
                .filter(gap ->
                        gap instanceof Caution.OutsideEvidence edge && edge.measure() != Caution.Measure.TEMPERATURE_C)
                .forEach(gap -> lines.add(CautionText.edge((Caution.OutsideEvidence) gap)));
        lines.add(say(
                "To plan with it all the same, allow plans that no trial has tested ({0}).", FarmKey.BEYOND_EVIDENCE));
        return lines;
    }

    /** Why the ranges are wide, what the plan must harvest, and what would narrow them. */
    public Text ranges(Recommendation best) {
        Budget budget = best.business().budget();
        Text wide = plan.opinion() != null
                ? say("The ranges are those between farms, laid around your own harvest.")
                : plan.site().constants().calibrated()
                        ? say("The ranges allow for this farm's own harvests. More recorded crops narrow them.")
                        : say("The ranges are wide because farms differ: at a place that it has not seen, the model"
                                        + " misses by {0}% on average. Your last harvest, or the records of one"
                                        + " crop, would narrow them.")
                                .with(whole(Constants.bundled().get(Constant.LEFT_OUT_ERROR_PCT)));
        Text needs = say("This plan breaks even at {0} of its expected harvest, if the fish are of the expected size."
                        + " Smaller fish sell for less, and then it takes more.")
                .with(percent(budget.breakEvenHarvestKg() / budget.harvestKg()));
        return Double.isFinite(budget.breakEvenHarvestKg()) ? sentences(wide, needs) : wide;
    }

    /** Such as "900 all-male tilapia of 5 g". */
    public static Text tilapia(Recipe recipe, double areaM2) {
        Text phrase =
                recipe.sex() == Sex.MALE ? say("{0} all-male tilapia of {1} g") : say("{0} mixed-sex tilapia of {1} g");
        return phrase.with(whole(recipe.tilapiaPerM2() * areaM2), Numbers.plain(recipe.stockingWeightG()));
    }

    /** Such as "40 catfish of 10 g". */
    public static Text predators(Recipe recipe, double areaHa) {
        double count = Math.rint(Math.max(1, recipe.predators().perHa() * areaHa));
        Text fish = recipe.predator() == Predator.CATFISH
                ? Numbers.counted(count, say("one|{0} catfish"), say("{0} catfish"))
                : Numbers.counted(count, say("one|{0} snakehead"), say("{0} snakehead"));
        return say(
                "{0} of {1} g",
                fish.with(whole(count)), Numbers.plain(recipe.predators().weightG()));
    }

    public static Text days(double count) {
        return Numbers.counted((double) Math.round(count), say("{0} day", whole(count)), say("{0} days", whole(count)));
    }

    private static Text kind(Recipe recipe) {
        Predator predator = recipe.predator();
        Text hunter = predator == Predator.NONE ? say("no predator") : ItemNames.of(Item.harvestOf(predator));
        return recipe.sex() == Sex.MALE ? say("All-male, {0}", hunter) : say("Mixed, {0}", hunter);
    }

    /** The kind of one of the plans that are compared, and whether it is the fussier one. */
    public Text kindOf(Candidate one) {
        return plan.fussier(one) ? say("{0}, with more to do", kind(one.recipe())) : kind(one.recipe());
    }

    /** A sentence for each limit that costs profit, or that no plan meets. */
    public List<Text> limits() {
        Stream<Text> limits = plan.binding().limits().stream().map(limit -> {
            double value = plan.site().allowance.most(limit);
            double reached = plan.closest().reached(limit);
            Text name = LimitNames.of(limit).capitalised();
            Text phrase = plan.own() && plan.closest().broken().contains(limit)
                    ? say("{0}, {1}, is a limit that cannot be met: your plan has {2}, and makes {3} a year.")
                    : plan.best() == null
                            ? say("{0}, {1}, is a limit that cannot be met: no plan does better than {2}, and"
                                    + " that one makes {3} a year.")
                            : say("{0}, {1}, holds the plan back: a plan beyond it would earn more, or be simpler.");
            Text unit = LimitNames.unit(limit, plan.prices());
            Text profit = money(plan.closest().annualProfit().mean());
            return phrase.with(name, Text.of(whole(value), unit), Text.of(whole(reached), unit), profit);
        });
        Stream<Text> funds = plan.binding().funds()
                ? Stream.of(say("The money to hand holds the plan back: a plan"
                        + " that costs more would earn more, or be simpler."))
                : Stream.empty();
        return Stream.concat(limits, funds).toList();
    }

    /** The plan's own cautions and one on prices that nobody has checked, the gravest first. */
    public List<Caution> cautions() {
        Recommendation best = plan.best();
        List<Caution> cautions = PriceCautions.of(plan.prices(), best == null ? null : best.business());
        cautions.addAll(plan.cautions());
        cautions.sort(Comparator.comparing(Caution::severity));
        return cautions;
    }

    public Text money(double amount) {
        return Figures.money(amount, plan.prices().sign());
    }

    /** A recipe's stock and feed, and each choice that it has any of. */
    public static Text recipe(Recipe recipe, Areas areas) {
        Feed feed = recipe.feed();
        List<Text> parts =
                new ArrayList<>(List.of(kind(recipe), feed == null ? say("no feed") : Figures.feed(feed.name())));
        recipe.values().forEach((choice, value) -> {
            if (value > 0) {
                parts.add(areas.choice(choice, value));
            }
        });
        return Text.join(Figures.semicolon(), parts);
    }
}
