package org.pondplan.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.score.buildin.hardmediumsoftbigdecimal.HardMediumSoftBigDecimalScore;
import org.optaplanner.core.api.score.calculator.EasyScoreCalculator;
import org.pondplan.farm.Choice;
import org.pondplan.farm.Recipe;

/** A candidate in one branch, as the solver sees it. Public only because the solver needs it to be. */
@PlanningSolution
public final class Dials {
    @PlanningEntityCollectionProperty
    private List<Dial> dials = List.of();

    @PlanningScore
    @SuppressWarnings("UnusedVariable") // The solver reads and writes it.
    private @Nullable HardMediumSoftBigDecimalScore score;

    private @Nullable Function<int[], Standing> scoring;
    private boolean thorough;

    public Dials() {}

    Dials(Branch branch, Recipe start, Scorer scorer, boolean thorough) {
        dials = Choice.OF_A_RECIPE.stream()
                .map(choice -> new Dial(branch.values(choice).size(), branch.place(start, choice)))
                .collect(Collectors.toCollection(ArrayList::new));
        scoring = position -> scorer.score(branch.recipe(choice -> position[Choice.OF_A_RECIPE.indexOf(choice)]));
        this.thorough = thorough;
    }

    List<Dial> dials() {
        return dials;
    }

    boolean thorough() {
        return thorough;
    }

    Standing standing() {
        return Objects.requireNonNull(scoring)
                .apply(dials.stream().mapToInt(Dial::notch).toArray());
    }

    /** The limits are the hard score, missing money the medium one and the objective the soft one. */
    public static final class Simulated implements EasyScoreCalculator<Dials, HardMediumSoftBigDecimalScore> {
        @Override
        public HardMediumSoftBigDecimalScore calculateScore(Dials candidate) {
            Standing standing = candidate.standing();
            return HardMediumSoftBigDecimalScore.of(
                    BigDecimal.valueOf(-standing.breach()),
                    BigDecimal.valueOf(-standing.shortfall()),
                    BigDecimal.valueOf(standing.value()));
        }
    }
}
