package org.pondplan.search.shortlist;

import static org.pondplan.search.shortlist.ChoiceSolver.FROM_AFAR;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.key.Choice;
import org.pondplan.search.Progress;
import org.pondplan.search.Score;
import org.pondplan.search.grid.Branch;

/** Finds roughly where each hill peaks, on one middling farm, and takes a close look there. */
record Scout(List<Branch> everyHill, Scorer rough, Scorer close) {
    /** The share of sales by which a food may trail the best, and still be tried with every kind of stock. */
    private static final double PROMISING = 0.08;

    private static final List<Double> FIRST_HARVEST_DAYS = List.of(60.0, 90.0, 120.0, 150.0, 180.0, 210.0);

    /** Each food is scouted with one kind of stock, and then with the other kinds that may do better on it. */
    List<Peak> all(Progress progress) {
        Collection<List<Branch>> byFood = everyHill.stream()
                .collect(Collectors.groupingBy(Branch::food, LinkedHashMap::new, Collectors.toList()))
                .values();
        List<Peak> all = new ArrayList<>(progress.part(0, 0.5).map(List.copyOf(byFood), hills -> {
            Branch first =
                    Collections.min(hills, Comparator.comparing(hill -> rough.score(hill.middle()), Score.BEST_FIRST));
            return from(first, first.middle(), FROM_AFAR);
        }));
        for (int scouted = 0; scouted < all.size(); ) {
            scouted = all.size();
            all.sort(Peak.BEST_FIRST);
            List<Peak> starts =
                    byFood.stream().flatMap(hills -> otherKinds(hills, all)).toList();
            all.addAll(progress.part(0.5, 1).map(starts, start -> like(start.hill(), start.recipe())));
        }
        return all;
    }

    /** Each food's best under other limits. Where the other sex now leads, it is tried on every food. */
    Stream<Peak> again(List<Peak> foods) {
        List<Peak> found = foods.parallelStream().map(this::from).toList();
        Peak leader = Collections.min(found, Peak.BEST_FIRST);
        boolean overtaken = otherSex(leader).anyMatch(rival -> Peak.BEST_FIRST.compare(rival, leader) < 0);
        return Stream.concat(found.stream(), overtaken ? found.stream().flatMap(this::otherSex) : Stream.empty());
    }

    private Stream<Peak> otherSex(Peak peak) {
        return everyHill.stream()
                .filter(hill -> hill.kind().sex() != peak.recipe().sex()
                        && hill.food().equals(peak.hill().food()))
                .limit(1)
                .map(hill -> like(hill, peak.recipe()));
    }

    /** A hill, from the amounts that did well on another. */
    Peak like(Branch hill, Recipe other) {
        return from(hill, hill.like(other, hill.middle()), FROM_AFAR);
    }

    /** The same hill with a first harvest. Each day pays for a different crop, so each has its own climb. */
    Stream<Peak> inParts(Peak whole) {
        Branch hill = whole.hill()
                .with(Choice.FIRST_HARVEST_DAY, FIRST_HARVEST_DAYS)
                .with(Choice.FIRST_HARVEST_PCT, List.of(25.0, 50.0));
        // Fish are seldom worth selling on the first of these days, so that is reached only by climbing.
        return FIRST_HARVEST_DAYS.parallelStream()
                .skip(1)
                .map(day -> from(hill, whole.recipe().withFirstHarvest(day, 50), FROM_AFAR))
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

    Peak from(Peak other) {
        return from(other.hill(), other.recipe(), FROM_AFAR);
    }

    Peak from(Branch hill, Recipe start, ChoiceSolver solver) {
        // No leading sales are known yet. Those of the start are the same for every step, which is what matters.
        double sales = rough.score(start).sales();
        Peak top = Peak.of(hill, start, solver, recipe -> rough.score(recipe).against(sales));
        // A rough peak often lies on a limit. A close look may put it just beyond, which a step will mend.
        return new Peak(hill, close.score(top.recipe()).withExcesses(top.score().excesses()));
    }
}
