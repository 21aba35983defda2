package org.pondplan.search.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pondplan.economics.ledger.CropLedger;
import org.pondplan.economics.ledger.Heading;
import org.pondplan.economics.ledger.LedgerEntry;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Pond;
import org.pondplan.farm.Year;
import org.pondplan.farm.choice.Choice;
import org.pondplan.farm.choice.Predator;
import org.pondplan.farm.choice.Recipe;
import org.pondplan.farm.choice.Span;
import org.pondplan.farm.crop.Crop;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.planning.Evidence;
import org.pondplan.search.Finals;
import org.pondplan.search.Limit;
import org.pondplan.search.Progress;
import org.pondplan.search.Scorer;
import org.pondplan.search.Seeds;
import org.pondplan.search.Site;
import org.pondplan.search.Stocked;

/** Every cycle that a pond could run and that pays for itself. Biology is per hectare, so all the ponds share it. */
final class Menu {
    private static final int CHOOSING_FARMS = 20;

    /** The farms that choose may put a crop this far outside the trials, or its last day inside them this far off. */
    private static final double NEARLY_TESTED = 0.04;

    private static final int EDGE_DAYS = 30;

    /** A recipe as stocked. Where the temperature never changes, one month stands for all. */
    record Sowing(Recipe recipe, Crop crop) {}

    /** The mean crop by day, on the seeds that choose and on those that are reported, and its last tested day. */
    private record Growth(Map<Integer, Harvest> choosing, Map<Integer, Harvest> reported, Set<Integer> edge) {}

    private final Site site;
    private final Finals finals;
    private final List<Recipe> recipes;
    /**
     * The limits that hold crop by crop and that the calendar has no rule for. Each pond has its share of the manure.
     */
    private final List<Limit> limits;

    /** For each stocking month, from January. */
    private final List<List<Integer>> harvestDays;

    private final Map<Sowing, Growth> growth = new HashMap<>();
    private final Map<Double, List<List<Option>>> options = new HashMap<>();

    /** The reported figures are those of the farms of {@link Finals}, so a crop has the same harvest as in a plan. */
    Menu(Site site, MonthlyLimits monthly, ScheduleRecipes shortlist, Seeds seeds, Progress progress) {
        this.site = site;
        finals = new Finals(site, shortlist.harvestDays(), seeds);
        recipes = shortlist.recipes();
        limits = shortlist.tested() ? List.of(Limit.MANURE_KG_WEEK, Limit.EVIDENCE) : List.of(Limit.MANURE_KG_WEEK);
        harvestDays = IntStream.rangeClosed(1, Year.MONTHS)
                .mapToObj(month -> harvestDays(shortlist.harvestDays(), monthly, month))
                .toList();
        Map<Sowing, Set<Integer>> wanted = new LinkedHashMap<>();
        for (Recipe recipe : recipes) {
            for (int month = 1; month <= Year.MONTHS; month++) {
                wanted.computeIfAbsent(sowing(recipe, month), sowing -> new TreeSet<>())
                        .addAll(harvestDays.get(month - 1));
            }
        }
        List<Sowing> sowings = List.copyOf(wanted.keySet());
        List<Growth> grown = progress.map(
                sowings, sowing -> grow(sowing, Objects.requireNonNull(wanted.get(sowing)), shortlist, seeds));
        IntStream.range(0, sowings.size()).forEach(i -> growth.put(sowings.get(i), grown.get(i)));
        for (Pond pond : site.farm.ponds()) {
            IntStream months = IntStream.rangeClosed(1, Year.MONTHS).parallel();
            options.computeIfAbsent(
                    pond.areaM2(),
                    area -> months.mapToObj(month -> priced(pond, month)).toList());
        }
    }

    /** Stocking is by the month, so only the last days that fit whole months, with or without drying, are tried. */
    private List<Integer> harvestDays(List<Integer> allowed, MonthlyLimits monthly, int stockingMonth) {
        TreeSet<Integer> all = new TreeSet<>(allowed);
        Set<Integer> days = new TreeSet<>(List.of(all.first(), all.last()));
        List<Integer> ends = new ArrayList<>(List.of((int) monthly.limit(Rule.LATEST_HARVEST_DAY, 0)));
        for (int months = 1; months <= monthly.months(); months++) {
            int length = Year.firstDay(stockingMonth + months) - Year.firstDay(stockingMonth);
            ends.add(length - 1);
            ends.add(length - monthly.dryingDays());
        }
        Span span = site.farm.choices().span(Choice.HARVEST_DAY).orElse(Choice.HARVEST_DAY.usual(Predator.NONE));
        ends.stream().filter(span::allows).forEach(all::add);
        ends.stream().map(all::floor).filter(Objects::nonNull).forEach(days::add);
        return List.copyOf(days);
    }

    Sowing sowing(Recipe recipe, int monthOfYear) {
        return new Sowing(recipe, site.crop(recipe, Year.firstDay(monthOfYear)));
    }

    List<Option> options(Pond pond, int monthOfYear) {
        return Objects.requireNonNull(options.get(pond.areaM2())).get(monthOfYear - 1);
    }

    /** The mean of {@link #farms}. */
    Harvest expected(Sowing sowing, int day) {
        return Objects.requireNonNull(
                Objects.requireNonNull(growth.get(sowing)).reported().get(day));
    }

    /** Each farm's harvest, on the reported seeds. A farm keeps its place and its luck in every sowing. */
    List<Harvest> farms(Sowing sowing, int day) {
        return simulate(sowing, List.of(day)).get(0);
    }

    CropLedger book(Pond pond, Recipe recipe, int stockedOn, Harvest harvest) {
        return site.tariff.book(List.of(pond), recipe, stockedOn, harvest);
    }

    private List<Option> priced(Pond pond, int month) {
        List<Option> priced = new ArrayList<>();
        int stockedOn = Year.firstDay(month);
        for (Recipe recipe : recipes) {
            Sowing sowing = sowing(recipe, month);
            Stocked stocked = new Stocked(site, recipe, stockedOn);
            Growth grown = Objects.requireNonNull(growth.get(sowing));
            Set<Integer> days = new TreeSet<>(harvestDays.get(month - 1));
            days.addAll(grown.edge());
            days.retainAll(grown.reported().keySet());
            double fingerlings = (recipe.tilapiaPerM2() + recipe.predators().perHa() / Farm.M2_PER_HA) * pond.areaM2();
            for (int day : days) {
                double profit = book(
                                pond,
                                recipe,
                                stockedOn,
                                Objects.requireNonNull(grown.choosing().get(day)))
                        .margin();
                if (profit >= 0.01 && day > recipe.get(Choice.FIRST_HARVEST_DAY)) {
                    Harvest harvest = expected(sowing, day);
                    CropLedger crop = book(pond, recipe, stockedOn, harvest);
                    if (limits.stream().anyMatch(limit -> limit.breach(stocked, harvest, crop) > 0)) {
                        continue;
                    }

                    double feedKg = crop.total(Heading.FEED, LedgerEntry::quantity);
                    double weightG =
                            harvest.stocked().count() > 0 ? harvest.stocked().meanWeightG() : 0;
                    Option.Outcome outcome = new Option.Outcome(
                            crop.margin(), crop.sales(), crop.occupancy().soldKg(), fingerlings, feedKg, weightG);
                    priced.add(
                            new Option(recipe, day, profit, outcome, tied(crop, month), soldKg(pond, month, harvest)));
                }
            }
        }
        return priced;
    }

    /** The most cash in a crop in each of its months: at the month's end, or just before a sale. */
    private static double[] tied(CropLedger crop, int month) {
        int end = crop.occupancy().harvestedOn();
        double[] tied = new double[Year.monthOf(end) - month + 1];
        Arrays.setAll(tied, age -> Math.max(0, crop.cashTiedOn(Math.min(end, Year.firstDay(month + age + 1)))));
        crop.saleDays()
                .forEach(day -> tied[Year.monthOf(day) - month] =
                        Math.max(tied[Year.monthOf(day) - month], crop.cashTiedOn(day)));
        return tied;
    }

    private static double[] soldKg(Pond pond, int month, Harvest last) {
        ToIntFunction<Harvest> age = sale -> Year.monthOf(Year.firstDay(month) + sale.day()) - month;
        double[] kg = new double[age.applyAsInt(last) + 1];
        Stream.concat(last.taken().stream(), Stream.of(last))
                .forEach(sale -> kg[age.applyAsInt(sale)] +=
                        pond.areaHa() * sale.graded().kg());
        return kg;
    }

    private List<List<Harvest>> simulate(Sowing sowing, List<Integer> days) {
        return finals.simulate(sowing.crop(), site.grading(sowing.recipe(), days));
    }

    /** A crop that outgrows the trials within a month is also offered on its last day inside them. */
    private Growth grow(Sowing sowing, Set<Integer> wanted, ScheduleRecipes shortlist, Seeds seeds) {
        Set<Integer> days = new TreeSet<>(wanted);
        days.addAll(shortlist.harvestDays());
        Map<Integer, Harvest> choosing = mean(site.simulator.runFarms(
                sowing.crop(),
                CHOOSING_FARMS,
                Scorer.SAMPLE,
                site.grading(sowing.recipe(), List.copyOf(days)),
                seeds.search()));
        // Daily steps are dear, so they go no further than the crop may be inside the trials.
        int last = lastDay(sowing, choosing, shortlist.tested() ? NEARLY_TESTED : Double.POSITIVE_INFINITY);
        int edgeFrom = shortlist.tested() ? lastDay(sowing, choosing, 0) - EDGE_DAYS : last;
        days.removeIf(day -> day > last || (day < edgeFrom && !wanted.contains(day)));
        Map<Integer, Harvest> reported = mean(simulate(sowing, List.copyOf(days)));
        int edge = shortlist.tested() ? lastDay(sowing, reported, 0) : 0;
        reported.keySet().removeIf(day -> !wanted.contains(day) && day != edge);
        choosing.keySet().retainAll(reported.keySet());
        return new Growth(choosing, reported, reported.containsKey(edge) ? Set.of(edge) : Set.of());
    }

    /** The last day on which the crop is no further than this outside the trials, or 0. */
    private static int lastDay(Sowing sowing, Map<Integer, Harvest> byDay, double excess) {
        return byDay.values().stream()
                .filter(harvest -> Evidence.BUNDLED.excess(sowing.crop(), harvest) <= excess)
                .mapToInt(Harvest::day)
                .max()
                .orElse(0);
    }

    private static Map<Integer, Harvest> mean(List<List<Harvest>> farmsByDay) {
        Map<Integer, Harvest> byDay = new TreeMap<>();
        farmsByDay.stream().map(Harvest::mean).forEach(mean -> byDay.put(mean.day(), mean));
        return byDay;
    }
}
