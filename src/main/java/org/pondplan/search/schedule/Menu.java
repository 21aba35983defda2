package org.pondplan.search.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pondplan.economics.CalendarTimeline;
import org.pondplan.economics.Costing;
import org.pondplan.economics.Heading;
import org.pondplan.economics.PondCycle;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Pond;
import org.pondplan.farm.PriceTable;
import org.pondplan.farm.Recipe;
import org.pondplan.farm.Year;
import org.pondplan.pond.Grading;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Resolution;
import org.pondplan.pond.Simulator;
import org.pondplan.pond.Tally;
import org.pondplan.search.Progress;

/** Every cycle that a pond could run and that pays for itself. Biology is per hectare, so all the ponds share it. */
final class Menu {
    static final int FARMS = 60;
    private static final int CHOOSING_FARMS = 20;
    private static final Resolution SAMPLE = new Resolution.Sample(32);

    /** A recipe stocked in a month of the year. Where the temperature never changes, one month stands for all. */
    record Sowing(Recipe recipe, int month) {}

    /** The mean crop by day, on the seeds that choose and on those that are reported. */
    private record Growth(Map<Integer, Harvest> choosing, Map<Integer, Harvest> reported) {}

    private final Farm farm;
    private final Simulator simulator;
    private final long reportSeed;
    private final List<Recipe> recipes;
    private final List<Integer> harvestDays;
    private final List<Integer> simulatedDays;
    private final double fixedCashPerM2;
    private final Map<Double, Costing> costings = new HashMap<>();
    private final Map<Sowing, Growth> growth = new HashMap<>();
    private final Map<Double, List<List<Option>>> options = new HashMap<>();

    Menu(
            Farm farm,
            PriceTable prices,
            Frame frame,
            Simulator simulator,
            ScheduleRecipes shortlist,
            SplittableRandom seeds,
            Progress progress) {
        this.farm = farm;
        this.simulator = simulator;
        long choosingSeed = seeds.nextLong();
        reportSeed = seeds.nextLong();
        recipes = shortlist.recipes();
        harvestDays = harvestDays(shortlist.harvestDays(), frame);
        Set<Integer> days = new TreeSet<>(harvestDays);
        IntStream.range(0, PondCycle.monthsFor(Collections.max(harvestDays)) - 1)
                .forEach(month -> days.add(PondCycle.endOfMonth(month)));
        simulatedDays = List.copyOf(days);
        fixedCashPerM2 = CalendarTimeline.fixedCashPerMonth(farm, prices) / farm.areaM2();
        farm.ponds().forEach(pond -> costings.computeIfAbsent(pond.areaM2(), area -> new Costing(alone(pond), prices)));
        List<Sowing> sowings = recipes.stream()
                .flatMap(recipe -> IntStream.rangeClosed(1, Year.MONTHS).mapToObj(month -> sowing(recipe, month)))
                .distinct()
                .toList();
        List<Growth> grown = progress.map(
                sowings,
                sowing -> new Growth(
                        mean(simulate(sowing, CHOOSING_FARMS, choosingSeed)),
                        mean(simulate(sowing, FARMS, reportSeed))));
        IntStream.range(0, sowings.size()).forEach(i -> growth.put(sowings.get(i), grown.get(i)));
        farm.ponds()
                .forEach(pond -> options.computeIfAbsent(
                        pond.areaM2(),
                        area -> IntStream.rangeClosed(1, Year.MONTHS)
                                .parallel()
                                .mapToObj(month -> priced(pond, month))
                                .toList()));
    }

    /** Stocking is by the month, so only the last days that fit whole months, with or without drying, are tried. */
    private static List<Integer> harvestDays(List<Integer> allowed, Frame frame) {
        TreeSet<Integer> all = new TreeSet<>(allowed);
        Set<Integer> days = new TreeSet<>(List.of(all.first(), all.last()));
        List<Integer> ends = new ArrayList<>(List.of((int) frame.limit(Rule.LATEST_HARVEST_DAY, 0)));
        for (int month = 0; month < frame.months(); month++) {
            ends.add(PondCycle.endOfMonth(month));
            ends.add(PondCycle.endOfMonth(month) - frame.dryingDays());
        }
        ends.stream().map(all::floor).filter(Objects::nonNull).forEach(days::add);
        return List.copyOf(days);
    }

    private Farm alone(Pond pond) {
        return farm.withPonds(List.of(pond));
    }

    Sowing sowing(Recipe recipe, int month) {
        return new Sowing(recipe, farm.water().seasonal() ? month : 1);
    }

    List<Option> options(Pond pond, int monthOfYear) {
        return Objects.requireNonNull(options.get(pond.areaM2())).get(monthOfYear - 1);
    }

    /** The mean of {@link #farms}. */
    Map<Integer, Harvest> expected(Sowing sowing) {
        return Objects.requireNonNull(growth.get(sowing)).reported();
    }

    /** Each farm's crop by day, on the reported seeds. A farm keeps its place and its luck in every sowing. */
    List<Map<Integer, Harvest>> farms(Sowing sowing) {
        List<List<Harvest>> byDay = simulate(sowing, FARMS, reportSeed);
        return IntStream.range(0, FARMS)
                .mapToObj(i -> byDay(byDay.stream().map(day -> day.get(i))))
                .toList();
    }

    PondCycle cycle(Pond pond, Recipe recipe, int monthOfYear, int day, Map<Integer, Harvest> crop) {
        return new PondCycle(
                costing(pond),
                recipe,
                monthOfYear,
                on(crop, day),
                end -> on(crop, end).ledger().feedKg());
    }

    static Harvest on(Map<Integer, Harvest> crop, int day) {
        return Objects.requireNonNull(crop.get(day));
    }

    static double soldKgHa(Harvest harvest) {
        return Stream.concat(harvest.tilapiaClasses().stream(), harvest.predatorClasses().stream())
                .mapToDouble(Tally::kg)
                .sum();
    }

    private List<Option> priced(Pond pond, int month) {
        List<Option> priced = new ArrayList<>();
        double areaHa = pond.areaM2() / Farm.M2_PER_HA;
        for (Recipe recipe : recipes) {
            Growth grown = Objects.requireNonNull(growth.get(sowing(recipe, month)));
            double fingerlings =
                    recipe.tilapiaPerM2() * pond.areaM2() + recipe.predators().perHa() * areaHa;
            for (int day : harvestDays) {
                double profit =
                        cycle(pond, recipe, month, day, grown.choosing()).margin();
                if (profit >= 0.01) {
                    PondCycle cycle = cycle(pond, recipe, month, day, grown.reported());
                    Harvest harvest = on(grown.reported(), day);
                    double[] tied = cycle.spentBy();
                    Arrays.setAll(tied, age -> tied[age] + (age + 1) * fixedCashPerM2 * pond.areaM2());
                    Option.Outcome outcome = new Option.Outcome(
                            cycle.margin(),
                            cycle.sales(),
                            areaHa * soldKgHa(harvest),
                            fingerlings,
                            cycle.quantity(Heading.FEED),
                            harvest.stocked().count() > 0 ? harvest.stocked().meanWeightG() : 0);
                    priced.add(new Option(recipe, day, profit, outcome, tied));
                }
            }
        }
        return priced;
    }

    private Costing costing(Pond pond) {
        return Objects.requireNonNull(costings.get(pond.areaM2()));
    }

    private List<List<Harvest>> simulate(Sowing sowing, int farms, long seed) {
        Grading grading =
                costing(farm.ponds().get(0)).grading(sowing.recipe().predators().species(), simulatedDays);
        return simulator.runFarms(sowing.recipe().on(farm, sowing.month()), farms, SAMPLE, grading, seed);
    }

    private static Map<Integer, Harvest> mean(List<List<Harvest>> farmsByDay) {
        return byDay(farmsByDay.stream().map(Harvest::mean));
    }

    private static Map<Integer, Harvest> byDay(Stream<Harvest> harvests) {
        return harvests.collect(Collectors.toMap(Harvest::day, harvest -> harvest));
    }
}
