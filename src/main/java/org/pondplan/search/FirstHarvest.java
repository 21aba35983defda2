package org.pondplan.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.pondplan.economics.ledger.Budget;
import org.pondplan.farm.choice.Choice;
import org.pondplan.farm.choice.Recipe;
import org.pondplan.search.grid.Branch;
import org.pondplan.search.grid.Grid;

/**
 * Where cash holds a plan back, selling some of the fish early can pay for the rest of the crop. No trial in the fit
 * was harvested in parts, so this is offered only where the crop could not be paid for without it.
 */
public final class FirstHarvest {
    private static final List<Double> DAYS = List.of(60.0, 90.0, 120.0, 150.0, 180.0, 210.0);
    private static final List<Double> PERCENTS = List.of(25.0, 50.0);

    /** A smaller gain than this share of a year's sales is not worth a second harvest. */
    private static final double NOTABLE_SHARE = 0.01;

    private FirstHarvest() {}

    /** The better plan, or else {@code whole}. {@code binding} is what held back the search for it. */
    public static Candidate offer(Candidate whole, Plan.Binding binding, Site site, Grid grid, Seeds seeds) {
        boolean cashShort = binding.funds()
                || binding.limits().contains(Limit.WORKING_CAPITAL)
                || whole.broken().contains(Limit.WORKING_CAPITAL);
        if (!cashShort || site.farm.choices().namesFirstHarvest()) {
            return whole;
        }
        Finals finals = new Finals(site, grid.harvestDays(), seeds);
        Candidate parts = finals.bestOf(finalists(whole, site, grid, seeds));
        Budget budget = whole.ledger().budget();
        boolean better = !whole.score().feasible()
                || (parts.score().value() > whole.score().value()
                        && parts.annualProfit().mean()
                                > whole.annualProfit().mean() + NOTABLE_SHARE * budget.annualSales());
        return parts.score().feasible() && better && needsIt(parts, finals) ? parts : whole;
    }

    /** Each day of a first harvest pays for a different crop, so each is a hill of its own to climb. */
    private static List<RecipeScore> finalists(Candidate whole, Site site, Grid grid, Seeds seeds) {
        Scorer scorer = new Scorer(site, grid.harvestDays(), seeds.search()).withoutObstacles();
        Branch branch = grid.branchOf(whole.recipe())
                .with(Choice.FIRST_HARVEST_DAY, DAYS)
                .with(Choice.FIRST_HARVEST_PCT, PERCENTS);
        double late =
                Collections.min(DAYS, Comparator.comparingDouble(one -> Math.abs(one - 0.7 * whole.harvestDay())));
        RecipeSearch.solve(
                ChoiceSolver.THOROUGH, branch, whole.recipe().withFirstHarvest(late, PERCENTS.get(1)), scorer);
        for (double day : DAYS) {
            RecipeSearch.solve(
                    ChoiceSolver.QUICK, branch, whole.recipe().withFirstHarvest(day, PERCENTS.get(0)), scorer);
        }
        RecipeSearch.solve(
                ChoiceSolver.THOROUGH, branch, scorer.ranking().get(0).recipe(), scorer);
        return scorer.ranking().stream().limit(Finals.OVERALL).toList();
    }

    private static boolean needsIt(Candidate parts, Finals finals) {
        Recipe recipe = parts.recipe().withFirstHarvest(0, 0);
        RecipeScore without = finals.judge(recipe, parts.rotation()).score();
        return without.shortfall() > 0 || without.broken().contains(Limit.WORKING_CAPITAL);
    }
}
