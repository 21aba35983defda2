package org.pondplan.search;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.pondplan.economics.ledger.Ledger;
import org.pondplan.farm.choice.Recipe;
import org.pondplan.pond.Harvest;
import org.pondplan.search.seasons.Rotation;

/**
 * How good a recipe is on one rotation. Meeting the limits comes first, then being paid for, and then the objective.
 *
 * @param breach the summed breaches of the limits; 0 when all are met
 * @param shortfall the money that is missing; 0 when there is enough, or until it is looked at
 */
public record RecipeScore(
        Recipe recipe, Rotation rotation, double breach, double shortfall, double value, Set<Limit> broken) {
    public static final Comparator<RecipeScore> BEST_FIRST = Comparator.comparingDouble(RecipeScore::breach)
            .thenComparingDouble(RecipeScore::shortfall)
            .thenComparing(Comparator.comparingDouble(RecipeScore::value).reversed());

    /** {@code harvests} and {@code ledger} are the expected ones. */
    static RecipeScore of(
            List<Stocked> stocked,
            Rotation rotation,
            List<Harvest> harvests,
            Ledger ledger,
            DoubleSupplier cautiousProfit) {
        Site site = stocked.get(0).site;
        double breach = 0;
        Set<Limit> broken = EnumSet.noneOf(Limit.class);
        for (Limit limit : site.limits) {
            double worst = 0;
            for (int i = 0; i < harvests.size(); i++) {
                worst = Math.max(
                        worst,
                        limit.breach(
                                stocked.get(i), harvests.get(i), ledger.crops().get(i)));
            }
            breach += worst;
            if (worst > 0) {
                broken.add(limit);
            }
        }
        double value = switch (site.farm.objective()) {
            case EXPECTED_PROFIT -> ledger.annualProfit();
            case CAUTIOUS_PROFIT -> cautiousProfit.getAsDouble();
            case RETURN_ON_CAPITAL -> returnOnCapital(ledger);
        };
        return new RecipeScore(stocked.get(0).recipe, rotation, breach, 0, value, broken);
    }

    /** A loss is left undivided, or more capital would seem to make it smaller. */
    private static double returnOnCapital(Ledger ledger) {
        double profit = ledger.annualProfit();
        return profit <= 0
                ? profit
                : profit / Math.max(1e-9, ledger.overheads().investment().total() + ledger.workingCapital());
    }

    RecipeScore shortOf(double money) {
        return new RecipeScore(recipe, rotation, breach, money, value, broken);
    }

    /** The harvest day of the first crop. */
    public int day() {
        return rotation.first().harvestDay();
    }

    public boolean feasible() {
        return breach == 0 && shortfall == 0;
    }

    /** In the same order, without those that would run the ponds just as an earlier one does. */
    static List<RecipeScore> withoutTwins(Stream<RecipeScore> ranked) {
        Set<Recipe> seen = new HashSet<>();
        return ranked.sequential()
                .filter(one -> seen.add(one.recipe().inEffect()))
                .toList();
    }

    /** Best first. */
    public static List<RecipeScore> bestOfEachKind(List<RecipeScore> all) {
        Set<Recipe.Kind> seen = new HashSet<>();
        return all.stream()
                .sorted(BEST_FIRST)
                .filter(one -> seen.add(one.recipe().kind()))
                .toList();
    }
}
