package org.pondplan.search.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pondplan.economics.ledger.CropLedger;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Limits;
import org.pondplan.farm.Objective;
import org.pondplan.farm.Pond;
import org.pondplan.farm.ScheduleTerms;
import org.pondplan.farm.check.Caution;
import org.pondplan.farm.choice.Choice;
import org.pondplan.farm.choice.Feed;
import org.pondplan.farm.choice.Recipe;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.pond.Constants;
import org.pondplan.pond.FarmFactors;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Model;
import org.pondplan.pond.Simulator;
import org.pondplan.search.Limit;
import org.pondplan.search.Progress;
import org.pondplan.search.RecipeScore;
import org.pondplan.search.RecipeSearch;
import org.pondplan.search.Scorer;
import org.pondplan.search.Site;
import org.pondplan.search.Stocked;
import org.pondplan.search.grid.Branch;
import org.pondplan.search.grid.Grid;

/**
 * The few recipes from which a calendar is built: the search's best, and those that make the most of scarce cash, feed,
 * fingerlings or buyers.
 *
 * @param harvestDays every day that the farm's choices allow
 * @param tested whether the crops are held to the trials
 * @param manureShort whether the least manure that the choices allow is more than the farm can have
 * @param notOffered what was left out for want of a price
 */
public record ScheduleRecipes(
        List<Recipe> recipes,
        List<Integer> harvestDays,

        boolean tested,
        boolean manureShort,
        List<Caution> notOffered) {
    private static final int LEADERS = 3;
    private static final int BRANCHES = 8;

    /** Prices put on a scarce thing, as shares of the most that any recipe earns from a unit of it. */
    private static final List<Double> SCARCITY = List.of(0.3, 0.6, 0.8, 0.99);

    /** The largest 45% of the fish, some weeks early, are about half of the crop. */
    private static final double FIRST_PCT = 45;

    private static final List<Integer> DAYS_EARLIER = List.of(15, 45);

    /** One cycle on the average farm. {@code margin} is before the costs that an empty pond has too. */
    private record Trial(Recipe recipe, double days, double margin, double kg, double cash, double feedKg) {}

    public static ScheduleRecipes of(Farm farm, PriceTable prices, Constants constants, long seed, Progress progress) {
        ScheduleTerms terms = farm.schedule();
        // The calendar shares out cash and feed, so the search must not: one pond may take far more than its part.
        Limits own = farm.limits();
        Farm open = farm.withLimits(new Limits(
                        null,
                        null,
                        own.minFishWeightG(),
                        own.latestHarvestDay(),
                        own.manureKgWeek(),
                        own.beyondEvidence()))
                .withObjective(Objective.EXPECTED_PROFIT);
        Site site = new Site(open, prices, new Simulator(Model.PLANNING, constants)).ignoringFunds();
        Grid grid = Grid.of(open, prices);
        Scorer scorer = new Scorer(site, grid.harvestDays(), seed).withoutObstacles();
        Map<Branch, Recipe> leaders = new LinkedHashMap<>();
        List<RecipeScore> finalists = RecipeSearch.summits(grid, scorer, LEADERS, progress.part(0, 0.8));
        if (site.needsUntested(finalists.get(0))) {
            return of(farm.withLimits(own.allowingUntested()), prices, constants, seed, progress.part(0.8, 1));
        }
        finalists.forEach(score -> leaders.putIfAbsent(grid.branchOf(score.recipe()), score.recipe()));
        Set<Recipe> chosen =
                new LinkedHashSet<>(leaders.values().stream().limit(LEADERS).toList());
        List<Trial> trials =
                progress
                        .part(0.8, 1)
                        .map(variants(leaders), recipe -> trials(site, recipe, grid.harvestDays(), seed))
                        .stream()
                        .flatMap(List::stream)
                        .toList();
        pick(trials, trial -> trial.margin() / trial.days(), chosen);
        if (!terms.marketKg().isEmpty()) {
            thrifty(trials, Trial::kg, chosen);
            inParts(farm, trials, chosen);
        }
        if (!terms.fingerlings().isEmpty()) {
            thrifty(
                    trials,
                    trial -> trial.recipe().tilapiaPerM2()
                            + trial.recipe().predators().perHa() / Farm.M2_PER_HA,
                    chosen);
        }
        if (terms.cashCeiling() != null
                || own.workingCapital() != null
                || farm.finance().ownFunds() != null) {
            thrifty(trials, Trial::cash, chosen);
        }
        if (own.feedKg() != null) {
            thrifty(trials, Trial::feedKg, chosen);
        }
        return new ScheduleRecipes(
                List.copyOf(chosen),
                grid.harvestDays(),
                !own.beyondEvidence(),
                finalists.get(0).broken().contains(Limit.MANURE_KG_WEEK),
                grid.notOffered());
    }

    /**
     * The leading branches, and the best with each feed, at every density and with less feed, manure and fertiliser.
     */
    private static List<Recipe> variants(Map<Branch, Recipe> leaders) {
        Set<Recipe> variants = new LinkedHashSet<>();
        Set<Optional<Feed>> feeds = new LinkedHashSet<>();
        int rank = 0;
        for (Map.Entry<Branch, Recipe> leader : leaders.entrySet()) {
            Branch branch = leader.getKey();
            rank++;
            if (feeds.add(Optional.ofNullable(branch.feed())) || rank <= BRANCHES) {
                for (int halves = 0; halves < 9; halves++) {
                    Map<Choice, Integer> kept = Map.of(
                            Choice.FEEDING_LEVEL,
                            halves % 3,
                            Choice.MANURE_KG_HA_WEEK,
                            halves / 3,
                            Choice.FERTILISER_N_KG_HA_WEEK,
                            halves / 3);
                    Recipe lean = branch.recipe(
                            choice -> branch.place(leader.getValue(), choice) * kept.getOrDefault(choice, 2) / 2);
                    branch.values(Choice.TILAPIA_PER_M2)
                            .forEach(density -> variants.add(lean.with(Choice.TILAPIA_PER_M2, density)));
                }
            }
        }
        return List.copyOf(variants);
    }

    private static List<Trial> trials(Site site, Recipe recipe, List<Integer> days, long seed) {
        List<Trial> trials = new ArrayList<>();
        FarmFactors average = FarmFactors.centre(site.simulator.constants());
        Stocked stocked = new Stocked(site, recipe, site.season.firstDay());
        for (Harvest harvest :
                site.simulator.run(stocked.crop, average, Scorer.SAMPLE, site.grading(recipe, days), seed)) {
            CropLedger crop = stocked.book(harvest);
            if (crop.margin() > 0
                    && site.limits.stream().allMatch(limit -> limit.breach(stocked, harvest, crop) == 0)) {
                double cycle = harvest.day() + site.farm.operations().idleDays();
                double kg = harvest.yieldKg();
                trials.add(new Trial(recipe, cycle, crop.margin(), kg, crop.workingCapital(), harvest.feedKg()));
            }
        }
        return trials;
    }

    /** Where one pond's best crop is more than a month's market, adds that crop sold in two different months. */
    private static void inParts(Farm farm, List<Trial> trials, Set<Recipe> chosen) {
        double largestHa = farm.ponds().stream().mapToDouble(Pond::areaHa).max().orElseThrow();
        double marketKg = Collections.max(farm.schedule().marketKg());
        Comparator<Trial> earning = Comparator.comparingDouble(trial -> trial.margin() / trial.days());
        if (farm.choices().namesFirstHarvest()
                || trials.isEmpty()
                || largestHa * Collections.max(trials, earning).kg() <= marketKg) {
            return;
        }
        trials.stream()
                .filter(trial -> largestHa * trial.kg() <= 2 * marketKg)
                .max(earning)
                .ifPresent(trial -> {
                    double day = trial.days() - farm.operations().idleDays();
                    for (int earlier : DAYS_EARLIER) {
                        chosen.add(trial.recipe().withFirstHarvest(Math.max(0, day - earlier), FIRST_PCT));
                    }
                });
    }

    /** Adds the best recipe as a thing grows dearer, and the one that needs least of it. */
    private static void thrifty(List<Trial> trials, ToDoubleFunction<Trial> use, Set<Recipe> chosen) {
        double most = trials.stream()
                .filter(trial -> use.applyAsDouble(trial) > 0)
                .mapToDouble(trial -> trial.margin() / use.applyAsDouble(trial))
                .max()
                .orElse(0);
        for (double share : SCARCITY) {
            pick(trials, trial -> (trial.margin() - share * most * use.applyAsDouble(trial)) / trial.days(), chosen);
        }
        double least = trials.stream().mapToDouble(use).min().orElse(0);
        for (double times : List.of(1.0, 1.5, 2.25)) {
            Stream<Trial> lean = trials.stream().filter(trial -> use.applyAsDouble(trial) <= times * least);
            pick(lean.toList(), Trial::margin, chosen);
        }
    }

    private static void pick(List<Trial> trials, ToDoubleFunction<Trial> merit, Set<Recipe> chosen) {
        trials.stream().max(Comparator.comparingDouble(merit)).ifPresent(trial -> chosen.add(trial.recipe()));
    }
}
