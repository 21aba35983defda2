package org.pondplan.search.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.economics.CalendarTimeline;
import org.pondplan.economics.Investment;
import org.pondplan.economics.PondCycle;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Pond;
import org.pondplan.farm.PriceTable;
import org.pondplan.farm.Recipe;
import org.pondplan.farm.ScheduleTerms;
import org.pondplan.farm.Year;
import org.pondplan.pond.Constants;
import org.pondplan.pond.Evidence;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Model;
import org.pondplan.pond.Range;
import org.pondplan.pond.Season;
import org.pondplan.pond.Simulator;
import org.pondplan.search.Progress;

/** Schedules one farm: recipes, menu, calendar, business plan. It uses the fork-join pool that it is called from. */
public final class Scheduler {
    public static final int MOST_PONDS = 100;

    private final Farm farm;
    private final PriceTable prices;
    private final Constants constants;
    private final Season season;
    private final Frame frame;

    /** A stocked slot as it turns out on the average farm and on each of the others. */
    private record Grown(Slot slot, Schedule.Stocking stocking, PondCycle expected, List<PondCycle> farms) {}

    public Scheduler(Farm farm, ScheduleTerms terms, PriceTable prices, Constants constants) {
        this.farm = farm;
        this.prices = prices;
        this.constants = constants;
        season = new Season(constants, farm);
        frame = new Frame(
                terms,
                farm.limits(),
                Objects.requireNonNullElseGet(terms.startMonth(), () -> usualStart(terms)),
                farm.operations().idleDays(),
                Set.of());
    }

    /** No crop spans the calendar's ends, so it starts after the months without water if there are any. */
    private int usualStart(ScheduleTerms terms) {
        Integer chosen = farm.operations().stockingMonth();
        return chosen != null
                ? chosen
                : IntStream.range(0, Year.MONTHS)
                        .map(later -> (season.stockingMonth() - 1 + later) % Year.MONTHS + 1)
                        .filter(month -> !terms.dryMonths().contains(month)
                                && terms.dryMonths().contains((month + Year.MONTHS - 2) % Year.MONTHS + 1))
                        .findFirst()
                        .orElse(season.stockingMonth());
    }

    public Schedule schedule(long seed, Progress progress) {
        SplittableRandom seeds = new SplittableRandom(seed);
        ScheduleRecipes shortlist =
                ScheduleRecipes.of(farm, frame.terms(), prices, constants, seeds.nextLong(), progress.part(0, 0.3));
        Menu menu = new Menu(
                farm,
                prices,
                frame,
                new Simulator(Model.PLANNING, constants),
                shortlist,
                seeds,
                progress.part(0.3, 0.55));
        Calendar empty = new Calendar(
                frame,
                farm.ponds().size(),
                (pond, month) ->
                        season.grows() ? menu.options(farm.ponds().get(pond), frame.monthOfYear(month)) : List.of());
        Calendar together = CalendarSearch.allAtOnce(empty);
        Calendar best = progress
                .part(0.55, 0.85)
                .map(
                        List.of(seeds.nextLong(), seeds.nextLong()),
                        own -> CalendarSearch.solve(together.under(frame), own))
                .stream()
                .max(Comparator.comparing(calendar -> Objects.requireNonNull(calendar.score)))
                .orElseThrow();
        List<Schedule.Binding> binding = Obstacles.binding(best, seeds.nextLong(), progress.part(0.85, 0.97));
        Map<Menu.Sowing, List<Map<Integer, Harvest>>> farms = new HashMap<>();
        List<Grown> crops =
                best.stocked().stream().map(slot -> grow(slot, menu, farms)).toList();
        Map<Rule, List<Double>> use = new EnumMap<>(Rule.class);
        Rule.SHARED.forEach(rule -> use.put(rule, best.use(rule)));
        Schedule.Money money = crops.isEmpty() ? null : money(crops, best, together, seeds.nextLong());
        List<String> warnings = new ArrayList<>(shortlist.notOffered());
        // Each kind of gap is told once, for the largest crop that has it.
        Set<String> kinds = new LinkedHashSet<>();

        best.stocked().stream()
                .sorted(Comparator.comparingDouble(slot -> -slot.crop().outcome.sales()))
                .flatMap(slot -> gaps(slot, menu).stream())
                .filter(gap -> kinds.add(gap.replaceAll("[\\d.,]", "")))
                .forEachOrdered(warnings::add);
        progress.reached(1);
        return new Schedule(
                farm,
                prices,
                frame,
                crops.stream().map(Grown::stocking).toList(),
                use,
                money,
                binding,
                crops.isEmpty() ? Obstacles.blocking(empty) : List.of(),
                season.grows(),
                shortlist.recipes().size(),
                warnings.stream().distinct().toList(),
                seed);
    }

    private List<String> gaps(Slot slot, Menu menu) {
        Recipe recipe = slot.crop().recipe;
        int month = frame.monthOfYear(slot.month);
        return Evidence.gaps(
                constants,
                recipe.on(farm, month),
                Menu.on(menu.expected(menu.sowing(recipe, month)), slot.crop().harvestDay));
    }

    private Grown grow(Slot slot, Menu menu, Map<Menu.Sowing, List<Map<Integer, Harvest>>> simulated) {
        Pond pond = farm.ponds().get(slot.pond);
        Option crop = slot.crop();
        int month = frame.monthOfYear(slot.month);
        Menu.Sowing sowing = menu.sowing(crop.recipe, month);
        List<Map<Integer, Harvest>> farms = simulated.computeIfAbsent(sowing, menu::farms);
        List<PondCycle> cycles = farms.stream()
                .map(each -> menu.cycle(pond, crop.recipe, month, crop.harvestDay, each))
                .toList();
        Range soldKg = Range.of(farms.stream().mapToDouble(each -> Menu.soldKgHa(Menu.on(each, crop.harvestDay))))
                .times(pond.areaM2() / Farm.M2_PER_HA);
        Option.Outcome mean = crop.outcome;
        return new Grown(
                slot,
                new Schedule.Stocking(
                        pond,
                        slot.month,
                        slot.harvestMonth(),
                        crop.recipe,
                        crop.harvestDay,
                        soldKg.withMean(mean.soldKg()),
                        Range.of(cycles.stream().mapToDouble(PondCycle::margin)).withMean(mean.margin()),
                        mean.sales(),
                        mean.feedKg(),
                        mean.fishWeightG()),
                menu.cycle(pond, crop.recipe, month, crop.harvestDay, menu.expected(sowing)),
                cycles);
    }

    private Schedule.Money money(List<Grown> crops, Calendar best, Calendar together, long seed) {
        double mostTied = Collections.max(best.use(Rule.CASH_CEILING));
        CalendarTimeline expected = timeline(crops, Grown::expected, mostTied);
        List<CalendarTimeline> farms = IntStream.range(0, Menu.FARMS)
                .mapToObj(i -> timeline(crops, crop -> crop.farms().get(i), mostTied))
                .toList();
        double profit = expected.budget().annualProfit();
        return new Schedule.Money(
                Range.of(farms.stream().mapToDouble(each -> each.budget().annualProfit()))
                        .withMean(profit),
                together.stocked().isEmpty()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(profit - best.yearlyMargin() + together.yearlyMargin()),
                BusinessPlan.of(farm, Investment.of(farm, prices), expected, farms, seed));
    }

    private CalendarTimeline timeline(List<Grown> crops, Function<Grown, PondCycle> which, double mostTied) {
        List<CalendarTimeline.Placed> placed = crops.stream()
                .map(crop -> new CalendarTimeline.Placed(crop.slot().month, which.apply(crop)))
                .toList();
        return new CalendarTimeline(
                farm, prices, frame.startMonth(), frame.terms().years(), placed, mostTied);
    }
}
