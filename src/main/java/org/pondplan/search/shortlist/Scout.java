package org.pondplan.search.shortlist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.key.Choice;
import org.pondplan.search.Progress;
import org.pondplan.search.Score;
import org.pondplan.search.grid.Branch;

/** Finds roughly where each hill peaks, on one middling farm, and takes a close look there. */
record Scout(Scorer rough, Scorer close) {
    /** The share of sales by which a food may trail the best, and still be tried with every kind of stock. */
    private static final double PROMISING = 0.08;

    private static final List<Double> FIRST_HARVEST_DAYS = List.of(60.0, 90.0, 120.0, 150.0, 180.0, 210.0);
    private static final List<Double> FIRST_HARVEST_PERCENTS = List.of(25.0, 50.0);

    /** Each food is scouted with one kind of stock, and then with the other kinds that may do better on it. */
    List<Peak> all(List<Branch> everyHill, Progress progress) {
        Map<List<Object>, List<Branch>> byFood = everyHill.stream()
                .collect(Collectors.groupingBy(
                        hill -> Branch.foodOf(hill.middle()), LinkedHashMap::new, Collectors.toList()));
        List<Peak> all = new ArrayList<>(progress.part(0, 0.5).map(List.copyOf(byFood.values()), hills -> {
            Branch first =
                    Collections.min(hills, Comparator.comparing(hill -> rough.score(hill.middle()), Score.BEST_FIRST));
            return from(first, first.middle());
        }));
        for (int scouted = 0; scouted < all.size(); ) {
            scouted = all.size();
            all.sort(Peak.BEST_FIRST);
            List<Peak> starts = byFood.values().stream()
                    .flatMap(hills -> otherKinds(hills, all))
                    .toList();
            all.addAll(progress.part(0.5, 1).map(starts, start -> like(start.hill(), start.recipe())));
        }
        return all;
    }

    /** A hill, from the amounts that did well on another. */
    Peak like(Branch hill, Recipe other) {
        return from(hill, hill.like(other, hill.middle()));
    }

    /** The same hill with a first harvest. Each day pays for a different crop, so each has its own climb. */
    Stream<Peak> inParts(Peak whole) {
        Branch hill = whole.hill()
                .with(Choice.FIRST_HARVEST_DAY, FIRST_HARVEST_DAYS)
                .with(Choice.FIRST_HARVEST_PCT, FIRST_HARVEST_PERCENTS);
        // Fish are seldom worth selling on the first of these days, so that is reached only by climbing.
        return FIRST_HARVEST_DAYS.parallelStream()
                .skip(1)
                .map(day -> from(hill, whole.recipe().withFirstHarvest(day, FIRST_HARVEST_PERCENTS.get(1))))
                .distinct();
    }

    /**
     * The hills of one food that are still to be scouted, each with that food's best so far. One that trails must at
     * least be tried with stock like the leader's, since a tight limit can make a poor kind look the best start.
     */
    private static Stream<Peak> otherKinds(List<Branch> hills, List<Peak> ranked) {
        Score leader = ranked.get(0).score();
        Recipe.Kind leading = leader.recipe().kind();
        List<Peak> tried =
                ranked.stream().filter(peak -> hills.contains(peak.hill())).toList();
        Score best = tried.get(0).score();
        boolean comparable = !best.asLawfulAs(leader)
                || tried.stream().anyMatch(peak -> peak.hill().kind().breedsLike(leading));
        return hills.stream()
                .filter(hill -> tried.stream().noneMatch(peak -> peak.hill().equals(hill)))
                .filter(hill -> best.near(leader, PROMISING)
                        || (!comparable && hill.kind().equals(leading)))
                .map(hill -> new Peak(hill, best));
    }

    Peak from(Branch hill, Recipe start) {
        // No leading sales are known yet. Those of the start are the same for every step, which is what matters.
        double sales = rough.score(start).sales();
        Peak top = Peak.of(
                hill,
                start,
                ChoiceSolver.FROM_AFAR,
                recipe -> rough.score(recipe).against(sales));
        // A rough peak often lies on a limit. A close look may put it just beyond, which a step will mend.
        return new Peak(hill, close.score(top.recipe()).withExcesses(top.score().excesses()));
    }
}
