package org.pondplan.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pondplan.Examples;
import org.pondplan.farm.Farm;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.farm.term.Item;
import org.pondplan.input.Bundled;
import org.pondplan.search.grid.Grid;
import org.pondplan.search.plan.Plan;
import org.pondplan.search.plan.Planner;

/** A seeded smallholder at one country's prices, with a fifth to four fifths of the cash that the best plan takes. */
public record ShortOfCash(String farm, PriceTable prices) {
    private static final List<String> COUNTRIES =
            List.of("kenya", "philippines", "uganda", "bangladesh", "cote-divoire", "egypt");

    public static ShortOfCash seeded(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double fish = random.nextDouble(1, 1.8);
        PriceTable prices = Bundled.readPrices(Bundled.prices(COUNTRIES.get(seed % COUNTRIES.size())), warning -> {})
                .map(price -> price.times(
                        Math.exp(random.nextDouble(-0.2, 0.2)) * (price.item() == Item.TILAPIA ? fish : 1)));
        double mean = random.nextDouble(24, 29);
        double swing = seed % 4 == 0 ? 3 : 0;
        String farm = """
                ponds: [{area_m2: %d, built: yes}]
                water: {temperature_c: %s}
                operations: {family_labour_pct: 100, family_wage_pct: 50, land_owned: yes}
                """.formatted(
                        random.nextInt(300, 3000),
                        IntStream.range(0, 12)
                                .mapToObj(month -> Math.rint(10 * (mean + swing * Math.cos(month * Math.PI / 6))) / 10)
                                .toList());
        double cash = new ShortOfCash(farm, prices).plan("").closest().ledger().workingCapital();
        return new ShortOfCash(
                farm + "limits: {working_capital: " + Math.round(cash * random.nextDouble(0.2, 0.8)) + "}\n", prices);
    }

    /** With these of its choices fixed. */
    Plan plan(String choices) {
        return new Planner(1)
                .plan(Examples.site(narrowed(choices), prices), SearchMethod.SOLVER, Progress.NONE)
                .brief();
    }

    private Farm narrowed(String choices) {
        return Examples.farm(farm + "choices: {" + choices + "}\n");
    }

    /** Those that the prices allow. */
    public List<String> narrowings() {
        List<String> choices = new ArrayList<>(List.of(
                "sex: male",
                "sex: mixed",
                "feed: none",
                "predator: none",
                "fertiliser_n_kg_ha_week: 0",
                "first_harvest_day: 0"));
        prices.all(Item.FEED).forEach(feed -> choices.add("feed: " + feed.name()));
        return choices.stream()
                .filter(choice -> Grid.of(narrowed(choice), prices).size() > 0)
                .toList();
    }

    /** The most that fixing one of these adds to the score, as a share of the sales. A perfect search would give 0. */
    public double gainFromFixing(List<String> choices) {
        Score wide = plan("").closest().score();
        return choices.stream()
                .map(choice -> plan(choice).closest().score())
                .filter(Score::feasible)
                .mapToDouble(narrow -> Case.gain(narrow, wide))
                .reduce(0, Math::max);
    }
}
