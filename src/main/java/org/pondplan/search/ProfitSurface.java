package org.pondplan.search;

import java.util.List;
import org.pondplan.economics.ledger.Ledger;
import org.pondplan.farm.choice.Choice;
import org.pondplan.farm.choice.Recipe;
import org.pondplan.pond.Range;
import org.pondplan.search.seasons.CropTable;
import org.pondplan.search.seasons.Rotation;

/**
 * The yearly profit of the best plan at other densities and harvest days. The profits are quick estimates, moved to
 * meet the plan's own. Where seasons matter, the day is that of the first crop, and the others move with it.
 */
final class ProfitSurface {
    private final Site site;
    private final Finals finals;
    private final Candidate best;
    private final List<Integer> days;

    ProfitSurface(Site site, Finals finals, Candidate best, List<Integer> days) {
        this.site = site;
        this.finals = finals;
        this.best = best;
        this.days = days;
    }

    /** One point of the surface. */
    record Spot(RecipeScore score, Range annualProfit) {}

    /** A row of days for each density. The best plan's must be among them. */
    List<List<Spot>> at(List<Double> densities) {
        List<Recipe> recipes = densities.stream()
                .map(density -> best.recipe().with(Choice.TILAPIA_PER_M2, density))
                .toList();
        List<List<Spot>> estimates = site.seasonal()
                ? throughTheSeasons(recipes)
                : recipes.parallelStream()
                        .map(recipe -> finals.quick().repeated(recipe, days).stream()
                                .map(day -> new Spot(day.score(), day.annualProfit()))
                                .toList())
                        .toList();
        Spot own = estimates.get(recipes.indexOf(best.recipe())).get(days.indexOf(best.harvestDay()));
        return estimates.stream()
                .map(row -> row.stream().map(spot -> moved(spot, own)).toList())
                .toList();
    }

    private List<List<Spot>> throughTheSeasons(List<Recipe> recipes) {
        List<Rotation> rotations = days.parallelStream()
                .map(day -> finals.quick().shifted(best.recipe(), best.rotation(), day))
                .toList();
        List<Integer> used = rotations.stream()
                .flatMap(rotation -> rotation.crops().stream())
                .map(Rotation.Planting::harvestDay)
                .distinct()
                .sorted()
                .toList();
        return recipes.parallelStream()
                .map(recipe -> finals.quick().table(recipe, used))
                .map(table -> rotations.stream()
                        .map(rotation -> estimate(table, rotation))
                        .toList())
                .toList();
    }

    private Spot estimate(CropTable table, Rotation rotation) {
        Ledger ledger = table.ledger(rotation, Outlook::expected);
        Range profit = new Range(
                ledger.annualProfit(),
                table.ledger(rotation, Outlook::poor).annualProfit(),
                table.ledger(rotation, Outlook::good).annualProfit());
        RecipeScore score = RecipeScore.of(
                Stocked.through(site, table.recipe, rotation),
                rotation,
                table.harvests(rotation, Outlook::expected),
                ledger,
                profit::p10);
        return new Spot(score.shortOf(site.shortfall(ledger)), profit);
    }

    private Spot moved(Spot spot, Spot own) {
        Range from = own.annualProfit();
        Range to = best.annualProfit();
        Range profit = spot.annualProfit();
        return new Spot(
                spot.equals(own) ? best.score() : spot.score(),
                new Range(
                        profit.mean() - from.mean() + to.mean(),
                        profit.p10() - from.p10() + to.p10(),
                        profit.p90() - from.p90() + to.p90()));
    }
}
