package org.pondplan.search;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pondplan.Examples;
import org.pondplan.farm.Farm;
import org.pondplan.farm.term.Objective;
import org.pondplan.search.plan.Planner;

/** Sets the solver against scoring every candidate, on seeded farms. */
public final class SearchCheck {
    /** With the two dates searched too, enumerating would take hours. */
    private static final String FROM_THE_START = "feed_start_day: 0, fertilising_stop_day: 0}";

    private SearchCheck() {}

    /** By what share of its sales the solver's plan scores less than the best of all, as both are reported. */
    public static double gap(Site site) {
        Score found = new Planner(1)
                .plan(site, SearchMethod.SOLVER, Progress.NONE)
                .brief()
                .closest()
                .score();
        Score best = new Planner(1)
                .plan(site, SearchMethod.EXHAUSTIVE, Progress.NONE)
                .brief()
                .closest()
                .score();
        return found.asLawfulAs(best)
                ? (best.value() - found.against(best.sales()).value()) / best.margin(1)
                : 1;
    }

    /** Default ranges throughout, with one species of predator. Farms differ in water, area, limits and prices. */
    public static Site site(int number, Objective objective) {
        SplittableRandom random = new SplittableRandom(number);
        double mean = random.nextDouble(23, 30);
        double swing = number % 3 == 0 ? 3 : 0;
        int areaM2 = random.nextInt(500, 10_000);
        String limits = switch (number % 5) {
            case 1, 2 -> "working_capital: " + Math.round(areaM2 * random.nextDouble(0.25, 1));
            case 3 -> "feed_kg: " + Math.round(areaM2 * random.nextDouble(0.3, 2)) + ", latest_harvest_day: 180";
            default -> "";
        };
        Farm farm = Examples.farm("""
                ponds: [{area_m2: %d}]
                water: {salinity_ppt: %d, temperature_c: %s}
                stock: {strain: %s}
                limits: {%s}
                choices: {predator: [none, %s], %s
                """.formatted(
                areaM2,
                number % 7 == 0 ? 8 : 0,
                IntStream.range(0, 12)
                        .mapToObj(month -> Math.rint(10 * (mean + swing * Math.cos(month * Math.PI / 6))) / 10)
                        .toList(),
                random.nextBoolean() ? "local" : "improved",
                limits,
                number % 4 == 0 ? "snakehead" : "catfish",
                (number % 4 == 0 ? "" : "predator_weight_g: " + (number % 2 == 0 ? 40 : 3) + ", ") + FROM_THE_START));
        return Examples.site(
                farm.withObjective(objective),
                Examples.prices().map(price -> price.times(Math.exp(random.nextDouble(-0.6, 0.6)))));
    }
}
