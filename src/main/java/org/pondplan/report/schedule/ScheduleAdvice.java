package org.pondplan.report.schedule;

import static org.pondplan.language.Text.say;
import static org.pondplan.report.words.Figures.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pondplan.farm.Caution;
import org.pondplan.farm.Operations;
import org.pondplan.farm.Pond;
import org.pondplan.farm.crop.Crop;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.term.Item;
import org.pondplan.farm.term.Year;
import org.pondplan.language.Numbers;
import org.pondplan.language.Text;
import org.pondplan.pond.simulation.Forecast;
import org.pondplan.report.words.Advice;
import org.pondplan.report.words.Areas;
import org.pondplan.report.words.Figures;
import org.pondplan.report.words.LimitNames;
import org.pondplan.report.words.PlanDates;
import org.pondplan.report.words.PriceCautions;
import org.pondplan.report.words.Reasons;
import org.pondplan.search.Limit;
import org.pondplan.search.schedule.Schedule;

/** A calendar in a farmer's words, the same in the terminal and in the workbook. */
public record ScheduleAdvice(Schedule schedule) {
    /** Why the verdict is what it is. */
    public Text reason() {
        return Reasons.afterCappedHarvest(schedule.cautions(), cause());
    }

    private Text cause() {
        Schedule.Money money = schedule.money();
        if (money == null) {
            return impossible();
        }
        Text loses = say("The best calendar found loses {0} a year at these prices.")
                .with(money(-money.annualProfit().mean()));
        Text rate = Reasons.discount(schedule.farm().finance());
        Text low = say("The calendar makes a profit, but too little to earn {0} on the money put in.", rate);
        return Reasons.of(
                money.failedTests(),
                schedule.harvestDoubted(),
                money.business(),
                schedule.prices().sign(),
                loses,
                low);
    }

    private Text impossible() {
        if (!schedule.site().season.grows()) {
            return say("Tilapia do not grow in water of this temperature.");
        }
        if (schedule.blocking().stream().anyMatch(block -> block.limit() == Limit.MANURE_KG_WEEK)) {
            return say("The manure rate that you chose takes more manure than the farm's limit allows. Lower"
                    + " the rate, or raise the limit.");
        }
        if (schedule.blocking().isEmpty()) {
            return schedule.site().allowance.holds(Limit.MIN_FISH_WEIGHT_G)
                    ? say("No cycle pays for its own fingerlings, feed and labour at these prices and"
                            + " temperatures, when fish under the smallest saleable weight earn nothing.")
                    : say("No cycle pays for its own fingerlings, feed and labour at these prices and temperatures.");
        }
        boolean alone = schedule.blocking().get(0).alone();
        return say(
                "No cycle that pays can be placed. To let one in, ease the limit on {0}.",
                schedule.blocking().stream()
                        .map(block -> CalendarRule.name(block.limit()))
                        .reduce((one, other) -> alone ? say("{0} or {1}", one, other) : say("{0} and {1}", one, other))
                        .orElseThrow());
    }

    /** A sentence for each limit that costs profit, or that keeps the ponds empty. */
    public List<Text> limits() {
        return Stream.concat(
                        schedule.binding().stream().map(this::holdsBack),
                        schedule.blocking().stream().map(this::blocks))
                .toList();
    }

    private Text holdsBack(Schedule.Binding binding) {
        return say(
                "{0} holds the calendar back: without it the farm would earn about {1} more a year.",
                CalendarRule.title(binding.limit(), schedule.site()), money(binding.gain()));
    }

    private Text blocks(Schedule.Block block) {
        Text limit = CalendarRule.title(block.limit(), schedule.site());
        return block.needed().isPresent()
                ? say(
                        "{0} is a limit that cannot be met: the smallest paying cycle found needs {1}.",
                        limit,
                        Text.of(
                                whole(Math.ceil(block.needed().getAsDouble())),
                                LimitNames.unit(block.limit(), schedule.prices())))
                : say("{0} is a limit that cannot be met. {1}", limit, CalendarRule.sentence(block.limit()));
    }

    /** What follows the calendar's last month. */
    public Text afterwards() {
        if (!schedule.wraps()) {
            return say("Go on stocking every {0} days.", schedule.repeatsAfterDays());
        }
        boolean runsOver =
                schedule.crops().stream().anyMatch(crop -> schedule.monthOf(crop.harvestedOn()) >= schedule.months());
        return runsOver
                ? say("The calendar then starts over. Its first months show the fish of its last"
                        + " crops, which are not there the first time round.")
                : say("The calendar then starts over.");
    }

    public Text comparison(Schedule.Money money) {
        if (Spacing.together(schedule)) {
            return say("Stocking the ponds at different times would gain too little, so they are all stocked at once.");
        }
        return money.allAtOnce().isPresent()
                ? say(
                        "Stocking all ponds alike and at once, within the same limits, would earn {0} a year.",
                        money(money.allAtOnce().getAsDouble()))
                : say("No way was found to stock all ponds alike and at once within the limits.");
    }

    /** The letter by which the calendar shows a recipe. */
    public String letter(Recipe recipe) {
        int index = schedule.recipesUsed().indexOf(recipe);
        return (char) ('A' + index % 26) + (index < 26 ? "" : String.valueOf(index / 26 + 1));
    }

    public Text recipe(Recipe recipe) {
        Operations operations = schedule.farm().operations();
        Areas areas = Areas.of(schedule.farm());
        Areas each = areas.forInputs();
        List<Text> sentences = new ArrayList<>(List.of(Text.of(Advice.recipe(recipe, areas), ".")));
        if (recipe.feed() != null) {
            Crop first = schedule.crops().stream()
                    .filter(crop -> crop.recipe().equals(recipe))
                    .findFirst()
                    .orElseThrow()
                    .course()
                    .crop();
            sentences.add(say(
                    "Feed {0} a week, from {1}% of the fish's weight a day.",
                    Advice.days(operations.feedingDaysPerWeek()),
                    Figures.significant(Forecast.firstRationPct(schedule.site().simulator, first), 2)));
        }
        Map<Item, Double> weekly = schedule.site().tariff.kgHaWeek(recipe);
        if (!weekly.isEmpty()) {
            sentences.add(say("Each week, on each {1}: {0}.", Advice.materials(weekly, each.ha()), each.one()));
            sentences.add(Advice.priming(schedule.site().tariff, recipe));
        }
        if (schedule.site().tariff.limeKgHa() > 0) {
            sentences.add(say(
                    "Lime {0} kg/{1} before filling.", Figures.rough(operations.limeKgHa() * each.ha()), each.one()));
        }
        return Figures.sentences(sentences.toArray(Text[]::new));
    }

    /** A day of the {@link Year}, with its year of the calendar. */
    public Text date(int day) {
        return new PlanDates(schedule.startMonth()).date(day);
    }

    public Text stockingDate(Schedule.Stocking crop) {
        return date(crop.stockedOn());
    }

    /** Two, for a crop that is sold in parts. */
    public Text harvestDates(Schedule.Stocking crop) {
        return crop.sales().stream().map(sale -> date(sale.day())).collect(Text.joining(", "));
    }

    /** A label, and a cell for each month of one of the calendar's years. */
    public static <T> List<T> yearRow(T label, int year, IntFunction<T> cell) {
        IntStream months = IntStream.range(year * Year.MONTHS, (year + 1) * Year.MONTHS);
        return Stream.concat(Stream.of(label), months.mapToObj(cell)).toList();
    }

    public Text monthName(int month) {
        return Numbers.shortMonth(schedule.monthOfYear(month));
    }

    public Text money(double amount) {
        return Figures.money(amount, schedule.prices().sign());
    }

    public List<Caution> cautions() {
        Schedule.Money money = schedule.money();
        List<Caution> cautions = PriceCautions.of(schedule.prices(), money == null ? null : money.business());

        if (money != null) {
            if (Stream.of(Limit.MARKET_KG_PER_MONTH, Limit.WORKING_CAPITAL)
                    .anyMatch(schedule.site().allowance::holds)) {
                cautions.add(new Caution.Remark(
                        "limits_on_average",
                        Caution.Severity.OTHER,
                        say("The limits hold for the expected harvest. In a good case the farm feeds and harvests more,"
                                + " and its profit counts on finding the cash and the buyers.")));
            }
            if (Spacing.glutKg(schedule) >= 1) {
                cautions.add(new Caution.Remark(
                        "market_glut",
                        Caution.Severity.HARM,
                        say(
                                "Harvests at the end of one month and the start of the next come within 30 days, and"
                                        + " are {0} kg more than the market takes in a month. Sell that pond over a"
                                        + " few weeks, or find another buyer.",
                                whole(Spacing.glutKg(schedule)))));
            }
            List<String> idle = schedule.farm().ponds().stream()
                    .filter(pond -> schedule.crops().stream()
                            .noneMatch(crop -> crop.pond().equals(pond)))
                    .map(Pond::name)
                    .toList();
            if (!idle.isEmpty()) {
                cautions.add(new Caution.Remark(
                        "ponds_never_stocked",
                        Caution.Severity.OTHER,
                        say(
                                "These ponds stay empty, but their rent and repairs still count: {0}.",
                                String.join(", ", idle))));
            }
        }
        cautions.addAll(schedule.cautions());
        return cautions;
    }
}
