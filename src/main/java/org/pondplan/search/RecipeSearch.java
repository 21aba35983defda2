package org.pondplan.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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

    /** Everything that the solver scored on its way to the peak of each promising branch, best first. */
    public static List<RecipeScore> finalists(Grid grid, Scorer scout, Scorer scorer, Progress progress) {
        List<RecipeScore> peaks = new ArrayList<>(progress.part(0.5, 1)
                .map(
                        promising(grid, scout, progress.part(0, 0.5)),
                        start -> solve(ChoiceSolver.THOROUGH, grid.branchOf(start), start, scorer)));
        peaks.sort(RecipeScore.BEST_FIRST);
        Branch leading = grid.branchOf(peaks.get(0).recipe());
        for (ChoiceSolver solver : List.of(ChoiceSolver.ANNEALING, ChoiceSolver.THOROUGH)) {
            peaks.set(0, solve(solver, leading, peaks.get(0).recipe(), scorer));
        }
        RecipeScore top = peaks.get(0);
        peaks.subList(1, peaks.size()).parallelStream().forEach(peak -> follow(top, peak, grid, scorer));
        return withRunnersUp(grid, scorer);
    }

    /** The peak of each promising branch, best first. Only the first {@code leaders} are climbed thoroughly. */
    public static List<RecipeScore> summits(Grid grid, Scorer scorer, int leaders, Progress progress) {
        List<RecipeScore> peaks = progress
                .part(0.5, 0.7)
                .map(
                        promising(grid, scorer.scout(), progress.part(0, 0.5)),
                        start -> solve(ChoiceSolver.QUICK, grid.branchOf(start), start, scorer))
                .stream()
                .sorted(RecipeScore.BEST_FIRST)
                .toList();
        List<RecipeScore> climbed = progress.part(0.7, 1)
                .map(
                        peaks.stream().limit(leaders).map(RecipeScore::recipe).toList(),
                        start -> solve(ChoiceSolver.THOROUGH, grid.branchOf(start), start, scorer));
        return Stream.concat(climbed.stream(), peaks.stream().skip(leaders))
                .sorted(RecipeScore.BEST_FIRST)
                .toList();
    }

    /** The solutions of the scouting that deserve a thorough search, best first. */
    private static List<Recipe> promising(Grid grid, Scorer scorer, Progress progress) {
        List<RecipeScore> first = progress.part(0, 0.7)
                .map(grid.branches(), branch -> solve(ChoiceSolver.QUICK, branch, branch.middle(), scorer));
        // A limit leaves several peaks in a branch, and the highest tends to lie where the leader's does.
        Recipe leader = Collections.min(first, RecipeScore.BEST_FIRST).recipe();
        List<RecipeScore> peaks = progress
                .part(0.7, 1)
                .map(first, peak -> {
                    Branch branch = grid.branchOf(peak.recipe());
                    RecipeScore other = solve(ChoiceSolver.QUICK, branch, branch.like(leader, peak.recipe()), scorer);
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
     * A cheaper scouting, for many sites: the peak of every branch, best first. Only one branch of each feed and manure
     * is climbed from its middle, and the others start from where that one ended.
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
            Recipe leader =
                    solve(ChoiceSolver.QUICK, first, first.middle(), scout).recipe();
            branches.forEach(branch -> peaks.add(solve(
                    ChoiceSolver.QUICK,
                    branch,
                    branch.like(leader, branch.equals(first) ? leader : branch.middle()),
                    scout)));
        }
        peaks.sort(RecipeScore.BEST_FIRST);
        return peaks;
    }

    /**
     * A limit lays the best solutions along a ridge, so the neighbours of each leader are scored, until none is new.
     */
    private static List<RecipeScore> withRunnersUp(Grid grid, Scorer scorer) {
        Set<Recipe> explored = new HashSet<>();
        while (true) {
            List<RecipeScore> ranking = scorer.ranking();
            List<Recipe> fresh = ranking.stream()
                    .limit(Finals.OVERALL - 1)
                    .map(RecipeScore::recipe)
                    .filter(explored::add)
                    .toList();
            if (fresh.isEmpty()) {
                return ranking;
            }
            fresh.parallelStream().forEach(from -> solve(ChoiceSolver.ONE_STEP, grid.branchOf(from), from, scorer));
        }
    }

    /** The limits are the hard score, missing money the medium one, and the objective the soft one. */
    public static RecipeScore solve(ChoiceSolver solver, Branch branch, Recipe start, Scorer scorer) {
        List<Choice> choices = Choice.OF_A_RECIPE;
        Function<int[], Recipe> recipeAt = places -> branch.recipe(choice -> places[choices.indexOf(choice)]);
        int[] best = solver.solve(
                choices.stream()
                        .mapToInt(choice -> branch.values(choice).size())
                        .toArray(),
                choices.stream().mapToInt(choice -> branch.place(start, choice)).toArray(),
                recipeAt.andThen(scorer::score)
                        .andThen(score -> new ChoiceSolver.Merit(score.breach(), score.shortfall(), score.value())));
        return scorer.score(recipeAt.apply(best));
    }

    /** Feeding from the start and fertilising first are separate hills, and the scouting may have taken the lower. */
    private static void follow(RecipeScore leader, RecipeScore peak, Grid grid, Scorer scorer) {
        if (peak.value() >= leader.value() - NECK_AND_NECK * Math.abs(leader.value())) {
            Branch branch = grid.branchOf(peak.recipe());
            solve(ChoiceSolver.THOROUGH, branch, branch.like(leader.recipe(), peak.recipe()), scorer);
        }
    }
}
