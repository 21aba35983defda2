package org.pondplan.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.pondplan.Examples;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Objective;
import org.pondplan.farm.crop.Crop;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.pond.Simulator;
import org.pondplan.search.grid.Branch;
import org.pondplan.search.grid.Grid;

/**
 * Sets the solver against every candidate, on seeded farms. Farms that share their water share the exhaustive
 * simulations, since biology does not depend on prices, area or cash.
 */
public final class SearchCheck {
    /** One farm with its prices. */
    public record Case(Farm farm, PriceTable prices, long seed) {
        Site site() {
            return new Site(farm, prices, Simulator.planning());
        }

        Grid grid() {
            return Grid.of(farm, prices);
        }

        Scorer scorer(Scorer.Outlooks supply) {
            return new Scorer(site(), grid().harvestDays(), Seeds.from(seed).search(), supply);
        }

        /** The plan that would be reported after this search. */
        RecipeScore reported(List<RecipeScore> ranking) {
            return new Finals(site(), grid().harvestDays(), Seeds.from(seed))
                    .choose(ranking, Progress.NONE)
                    .get(0)
                    .score();
        }
    }

    /**
     * Shortfalls are shares of the exhaustive search's value.
     *
     * @param inSearch on the search's own seeds
     * @param asReported after the finals, on fresh ones
     * @param effort the solver's simulations over the exhaustive search's, the finals left out of both
     */
    public record Gap(double inSearch, double asReported, double effort, long candidates) {}

    /** With the two dates searched too, enumerating would take hours. */
    private static final String FROM_THE_START = "feed_start_day: 0, fertilising_stop_day: 0}";

    private SearchCheck() {}

    /** The gap on each of so many farms in the water with this number. */
    public static List<Gap> inWater(int water, int farms, Objective objective) {
        List<Case> cases = cases(water, farms, objective);
        ThreadLocal<Map<Crop, List<Outlook>>> latest = ThreadLocal.withInitial(HashMap::new);
        List<Scorer> exhaustive = cases.stream()
                .map(each -> each.scorer((crop, grading, simulation) ->
                        latest.get().computeIfAbsent(crop, key -> simulation.apply(crop, grading))))
                .toList();
        for (Branch branch : cases.get(0).grid().branches()) {
            LongStream.range(0, branch.size()).parallel().forEach(n -> {
                latest.remove();
                exhaustive.forEach(scorer -> scorer.score(branch.nth(n)));
            });
        }
        return IntStream.range(0, farms)
                .mapToObj(i -> gap(cases.get(i), exhaustive.get(i)))
                .toList();
    }

    /** Default ranges throughout, with one species of predator. */
    public static List<Case> cases(int water, int farms, Objective objective) {
        SplittableRandom random = new SplittableRandom(water);
        double mean = random.nextDouble(23, 30);
        double swing = water % 3 == 0 ? 3 : 0;
        String biology = "water: {salinity_ppt: " + (water % 5 == 0 ? 8 : 0) + ", temperature_c: "
                + IntStream.range(0, 12)
                        .mapToObj(month -> Math.rint(10 * (mean + swing * Math.cos(month * Math.PI / 6))) / 10)
                        .toList()
                + "}\nstock: {strain: " + (random.nextBoolean() ? "local" : "improved") + "}\nchoices: "
                + (water % 4 == 0
                        ? "{predator: [none, snakehead], " + FROM_THE_START
                        : "{predator: [none, catfish], predator_weight_g: " + (water % 2 == 0 ? 40 : 3) + ", "
                                + FROM_THE_START);
        List<Case> cases = new ArrayList<>();
        for (int i = 0; i < farms; i++) {
            int areaM2 = random.nextInt(500, 10_000);
            String limits = switch (i % 5) {
                case 1, 2 -> "\nlimits: {working_capital: " + Math.round(areaM2 * random.nextDouble(0.25, 1)) + "}";
                case 3 ->
                    "\nlimits: {feed_kg: " + Math.round(areaM2 * random.nextDouble(0.3, 2))
                            + ", latest_harvest_day: 180}";
                default -> "";
            };
            cases.add(new Case(
                    Examples.farm(biology + "\nponds: [{area_m2: " + areaM2 + "}]" + limits)
                            .withObjective(objective),
                    Examples.prices().map(price -> price.times(Math.exp(random.nextDouble(-0.6, 0.6)))),
                    water));
        }
        return cases;
    }

    private static Gap gap(Case farm, Scorer exhaustive) {
        Scorer solver = farm.scorer((crop, grading, simulation) -> simulation.apply(crop, grading));
        Scorer scout = solver.scout();
        List<RecipeScore> found = RecipeSearch.finalists(farm.grid(), scout, solver, Progress.NONE);
        return new Gap(
                shortfall(found.get(0), exhaustive.ranking().get(0)),
                shortfall(farm.reported(found), farm.reported(exhaustive.ranking())),
                (double) (scout.simulations() + solver.simulations()) / exhaustive.simulations(),
                farm.grid().size());
    }

    private static double shortfall(RecipeScore found, RecipeScore best) {
        return found.breach() > best.breach() ? 1 : (best.value() - found.value()) / Math.abs(best.value());
    }
}
