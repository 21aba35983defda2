package org.pondplan.search.shortlist;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.key.Choice;
import org.pondplan.search.Score;
import org.pondplan.search.grid.Branch;

/** The best that has been found of a hill. */
record Peak(Branch hill, Score score) {
    static final Comparator<Peak> BEST_FIRST = Comparator.comparing(Peak::score, Score.BEST_FIRST);

    /** Where a climb from a recipe ends. */
    static Peak of(Branch hill, Recipe start, ChoiceSolver solver, Function<Recipe, Score> scoring) {
        List<Choice> choices = Choice.OF_A_RECIPE;
        Function<int[], Score> scoreAt =
                places -> scoring.apply(hill.recipe(choice -> places[choices.indexOf(choice)]));
        int[] top = solver.solve(
                choices.stream().mapToInt(choice -> hill.values(choice).size()).toArray(),
                choices.stream().mapToInt(choice -> hill.place(start, choice)).toArray(),
                scoreAt.andThen(score -> new ChoiceSolver.Merit(score.breach(), score.value())));
        return new Peak(hill, scoreAt.apply(top));
    }

    Recipe recipe() {
        return score.recipe();
    }
}
