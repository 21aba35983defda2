package org.pondplan.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pondplan.farm.choice.Choice;
import org.pondplan.farm.choice.Feed;
import org.pondplan.farm.choice.Recipe;
import org.pondplan.search.grid.Branch;
import org.pondplan.search.grid.Grid;

/** Scouts every branch, searches the promising ones thoroughly, and anneals the leader. */
public final class RecipeSearch {
    /**
     * A branch is promising within this share of the best of all. The best of each kind and of each feed always is,
     * since the average farm ranks them badly where profits are thin.
     */
    private static final double PROMISING = 0.15;

    /** A branch within this share of the leader is searched again from the leader's choices. */
    private static final double NECK_AND_NECK = 0.05;

    private RecipeSearch() {}

    /** The solver's best solutions, best first: one for each promising branch, and runners-up. */
    public static List<RecipeScore> finalists(Grid grid, Scorer scout, Scorer scorer, Progress progress) {
        List<RecipeScore> peaks = new ArrayList<>(progress.part(0.5, 1)
                .map(
                        promising(grid, scout, progress.part(0, 0.5)),
                        start -> solve(ChoiceSolver.THOROUGH, grid.branchOf(start), start, scorer, Set.of())));
        peaks.sort(RecipeScore.BEST_FIRST);
        Branch leading = grid.branchOf(peaks.get(0).recipe());
        for (ChoiceSolver solver : List.of(ChoiceSolver.ANNEALING, ChoiceSolver.THOROUGH)) {
            peaks.set(0, solve(solver, leading, peaks.get(0).recipe(), scorer, Set.of()));
        }
        RecipeScore top = peaks.get(0);
        List<RecipeScore> others = peaks.subList(1, peaks.size());
        Collections.copy(
                others,
                others.parallelStream()
                        .map(peak -> following(top, peak, grid, scorer))
                        .toList());
        peaks.sort(RecipeScore.BEST_FIRST);
        List<RecipeScore> runnersUp = RecipeScore.bestOfEachKind(peaks).parallelStream()
                .flatMap(peak ->
                        runnersUp(grid.branchOf(peak.recipe()), peak.recipe(), scorer, peak.equals(peaks.get(0)))
                                .stream())
                .toList();
        return Stream.concat(peaks.stream(), runnersUp.stream())
                .sorted(RecipeScore.BEST_FIRST)
                .toList();
    }

    /** The peak of each promising branch, best first. Only the first {@code leaders} are climbed thoroughly. */
    public static List<RecipeScore> summits(Grid grid, Scorer scorer, int leaders, Progress progress) {
        List<RecipeScore> peaks = progress
                .part(0.5, 0.7)
                .map(
                        promising(grid, scorer.scout(), progress.part(0, 0.5)),
                        start -> solve(ChoiceSolver.QUICK, grid.branchOf(start), start, scorer, Set.of()))
                .stream()
                .sorted(RecipeScore.BEST_FIRST)
                .toList();
        List<RecipeScore> climbed = progress.part(0.7, 1)
                .map(
                        peaks.stream().limit(leaders).map(RecipeScore::recipe).toList(),
                        start -> solve(ChoiceSolver.THOROUGH, grid.branchOf(start), start, scorer, Set.of()));
        return Stream.concat(climbed.stream(), peaks.stream().skip(leaders))
                .sorted(RecipeScore.BEST_FIRST)
                .toList();
    }

    /** The solutions of the scouting that deserve a thorough search, best first. */
    private static List<Recipe> promising(Grid grid, Scorer scorer, Progress progress) {
        List<RecipeScore> first = progress.part(0, 0.7)
                .map(grid.branches(), branch -> solve(ChoiceSolver.QUICK, branch, branch.middle(), scorer, Set.of()));
        // A limit leaves several peaks in a branch, and the highest tends to lie where the leader's does.
        Recipe leader = Collections.min(first, RecipeScore.BEST_FIRST).recipe();
        List<RecipeScore> peaks = progress
                .part(0.7, 1)
                .map(first, peak -> {
                    Branch branch = grid.branchOf(peak.recipe());
                    RecipeScore other =
                            solve(ChoiceSolver.QUICK, branch, branch.like(leader, peak.recipe()), scorer, Set.of());
                    return Collections.min(List.of(peak, other), RecipeScore.BEST_FIRST);
                })
                .stream()
                .sorted(RecipeScore.BEST_FIRST)
                .toList();

        RecipeScore best = peaks.get(0);
        Set<Recipe.Kind> kinds = new HashSet<>();
        Set<Optional<Feed>> feeds = new HashSet<>();
        List<Recipe> promising = new ArrayList<>();
        for (RecipeScore peak : peaks) {
            boolean newKind = kinds.add(peak.recipe().kind());
            boolean newFeed = feeds.add(Optional.ofNullable(peak.recipe().feed()));
            if (newKind
                    || newFeed
                    || !best.feasible()
                    || peak.value() >= best.value() - PROMISING * Math.abs(best.value())) {
                promising.add(peak.recipe());
            }
        }
        return promising;
    }

    /**
     * A cheaper scouting, for many sites: the peak of every branch, best first. Only one branch of each feed and manure is climbed from its middle, and the others start from where that one ended.
     */
    public static List<RecipeScore> peaks(Grid grid, Scorer scout) {
        Map<List<Object>, List<Branch>> alike = grid.branches().stream()
                .collect(Collectors.groupingBy(
                        branch -> List.of(Optional.ofNullable(branch.feed()), branch.manure()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<RecipeScore> peaks = new ArrayList<>();
        for (List<Branch> branches : alike.values()) {
            Branch first = Collections.min(
                    branches, Comparator.comparing(branch -> scout.score(branch.middle()), RecipeScore.BEST_FIRST));
            Recipe leader = solve(ChoiceSolver.QUICK, first, first.middle(), scout, Set.of())
                    .recipe();
            branches.forEach(branch -> peaks.add(solve(
                    ChoiceSolver.QUICK,
                    branch,
                    branch.like(leader, branch.equals(first) ? leader : branch.middle()),
                    scout,
                    Set.of())));
        }
        peaks.sort(RecipeScore.BEST_FIRST);
        return peaks;
    }

    /**
     * Each is the best solution next to those before it, which are barred. A limit lays the best solutions along a
     * ridge, so the leader's are followed from each one found; the others' are the peak's own neighbours.
     */
    private static List<RecipeScore> runnersUp(Branch branch, Recipe peak, Scorer scorer, boolean leader) {
        Set<Recipe> taken = new LinkedHashSet<>(Set.of(peak));
        Supplier<RecipeScore> next = () -> taken.stream()
                .limit(leader ? Finals.OVERALL - 1 : 1)
                .map(from -> solve(ChoiceSolver.ONE_STEP, branch, from, scorer, taken))
                .min(Comparator.comparing((RecipeScore found) -> taken.contains(found.recipe()))
                        .thenComparing(RecipeScore.BEST_FIRST))
                .orElseThrow();
        return Stream.generate(next)
                .limit(Finals.MOST_PER_KIND - 1)
                .takeWhile(found -> taken.add(found.recipe()))
                .toList();
    }

    /** The limits are the hard score, missing money the medium one, and the objective the soft one. */
    public static RecipeScore solve(
            ChoiceSolver solver, Branch branch, Recipe start, Scorer scorer, Set<Recipe> barred) {
        List<Choice> choices = Choice.OF_A_RECIPE;
        Function<int[], Recipe> recipeAt = places -> branch.recipe(choice -> places[choices.indexOf(choice)]);
        int[] best = solver.solve(
                choices.stream()
                        .mapToInt(choice -> branch.values(choice).size())
                        .toArray(),
                choices.stream().mapToInt(choice -> branch.place(start, choice)).toArray(),
                recipeAt.andThen(recipe -> merit(scorer.score(recipe), barred.contains(recipe))));
        return scorer.score(recipeAt.apply(best));
    }

    private static ChoiceSolver.Merit merit(RecipeScore score, boolean barred) {
        return new ChoiceSolver.Merit(barred ? Double.MAX_VALUE : score.breach(), score.shortfall(), score.value());
    }

    /** Feeding from the start and fertilising first are separate hills, and the scouting may have taken the lower. */
    private static RecipeScore following(RecipeScore leader, RecipeScore peak, Grid grid, Scorer scorer) {
        if (peak.value() < leader.value() - NECK_AND_NECK * Math.abs(leader.value())) {
            return peak;
        }
        Branch branch = grid.branchOf(peak.recipe());
        RecipeScore other =
                solve(ChoiceSolver.THOROUGH, branch, branch.like(leader.recipe(), peak.recipe()), scorer, Set.of());
        return Collections.min(List.of(peak, other), RecipeScore.BEST_FIRST);
    }
}
