package org.pondplan.search.shortlist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.domain.variable.PlanningVariable;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import org.optaplanner.core.api.score.calculator.EasyScoreCalculator;
import org.optaplanner.core.api.score.director.ScoreDirector;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.heuristic.selector.common.SelectionOrder;
import org.optaplanner.core.config.heuristic.selector.move.MoveSelectorConfig;
import org.optaplanner.core.config.heuristic.selector.move.composite.CartesianProductMoveSelectorConfig;
import org.optaplanner.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import org.optaplanner.core.config.heuristic.selector.move.generic.ChangeMoveSelectorConfig;
import org.optaplanner.core.config.localsearch.LocalSearchPhaseConfig;
import org.optaplanner.core.config.localsearch.decider.acceptor.AcceptorType;
import org.optaplanner.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import org.optaplanner.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import org.optaplanner.core.config.localsearch.decider.forager.LocalSearchPickEarlyType;
import org.optaplanner.core.config.phase.PhaseConfig;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;
import org.optaplanner.core.impl.heuristic.selector.common.decorator.SelectionFilter;
import org.optaplanner.core.impl.heuristic.selector.move.generic.ChangeMove;

/**
 * OptaPlanner over any number of choices, each a planning variable. It runs on one thread and stops on a count of
 * steps, so the result does not depend on time or threads. The nested classes are public only because the solver needs
 * them to be.
 */
public enum ChoiceSolver {
    /** Changes one choice at a time: in leaps for as long as they gain, and then in steps. */
    FROM_AFAR,
    /** In steps alone. */
    QUICK,
    /** Also changes two at once: more fish want more food, and leave less cash for it. */
    THOROUGH;

    private static final Map<ChoiceSolver, SolverFactory<Solution>> SOLVERS = new ConcurrentHashMap<>();

    /** Parallel solvers make Micrometer warn of an unused gauge. A logger keeps its level only while it is held. */
    private static final Logger METRICS = Logger.getLogger("io.micrometer");

    static {
        METRICS.setLevel(Level.SEVERE);
    }

    /** How good a solution is. The breach is 0 or more, and counts first. */
    record Merit(double breach, double value) {}

    /** The best solution from a start, as a place on each axis. {@code sizes} are the lengths of the axes. */
    int[] solve(int[] sizes, int[] start, Function<int[], Merit> scoring) {
        if (Arrays.stream(sizes).allMatch(size -> size == 1)) {
            return start;
        }
        Solution problem = new Solution();
        problem.scoring = scoring;

        for (int i = 0; i < sizes.length; i++) {
            Variable variable = new Variable();
            variable.places = IntStream.range(0, sizes[i]).boxed().toList();
            variable.place = start[i];
            problem.variables.add(variable);
        }
        return SOLVERS.computeIfAbsent(this, key -> SolverFactory.create(config()))
                .buildSolver()
                .solve(problem)
                .places();
    }

    /** A climb needs only the order, at any size. The bits of a number that is not negative rise with it. */
    private static long inOrder(double value) {
        long bits = Double.doubleToLongBits(Math.abs(value));
        return value < 0 ? -bits : bits;
    }

    @SuppressWarnings("rawtypes") // OptaPlanner's own lists are raw.
    private SolverConfig config() {
        List<PhaseConfig> phases = switch (this) {
            case FROM_AFAR -> List.of(climb(change(Leap.class)), climb(change(Step.class)));
            case QUICK -> List.of(climb(change(Step.class)));
            case THOROUGH ->
                List.of(climb(
                        change(Step.class),
                        change(Leap.class),
                        stepAnd(change(Step.class)),
                        stepAnd(change(Stride.class)),
                        change(Stride.class)));
        };
        return new SolverConfig()
                .withSolutionClass(Solution.class)
                .withEntityClasses(Variable.class)
                .withEasyScoreCalculatorClass(Scoring.class)
                .withPhaseList(phases);
    }

    /** Takes the first move that gains, until none does. So the likeliest moves come first. */
    private static LocalSearchPhaseConfig climb(MoveSelectorConfig<?>... moves) {
        LocalSearchPhaseConfig phase = new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(
                        new UnionMoveSelectorConfig(List.of(moves)).withSelectionOrder(SelectionOrder.ORIGINAL))
                .withAcceptorConfig(
                        new LocalSearchAcceptorConfig().withAcceptorTypeList(List.of(AcceptorType.HILL_CLIMBING)))
                .withForagerConfig(new LocalSearchForagerConfig()
                        .withPickEarlyType(LocalSearchPickEarlyType.FIRST_LAST_STEP_SCORE_IMPROVING));
        phase.setTerminationConfig(new TerminationConfig().withUnimprovedStepCountLimit(1));
        return phase;
    }

    private static CartesianProductMoveSelectorConfig stepAnd(MoveSelectorConfig<?> other) {
        return new CartesianProductMoveSelectorConfig(List.of(other, change(Step.class)));
    }

    private static ChangeMoveSelectorConfig change(Class<? extends Distance> filter) {
        return new ChangeMoveSelectorConfig().withFilterClass(filter);
    }

    @PlanningEntity
    public static final class Variable {
        @ValueRangeProvider
        List<Integer> places = List.of();

        @PlanningVariable
        Integer place = 0;
    }

    @PlanningSolution
    public static final class Solution {
        @PlanningEntityCollectionProperty
        List<Variable> variables = new ArrayList<>();

        @PlanningScore
        @Nullable
        HardSoftLongScore score;

        Function<int[], Merit> scoring = places -> new Merit(0, 0);

        int[] places() {
            return variables.stream().mapToInt(variable -> variable.place).toArray();
        }
    }

    public static final class Scoring implements EasyScoreCalculator<Solution, HardSoftLongScore> {
        @Override
        public HardSoftLongScore calculateScore(Solution solution) {
            Merit merit = solution.scoring.apply(solution.places());
            return HardSoftLongScore.of(-inOrder(merit.breach()), inOrder(merit.value()));
        }
    }

    /** Lets through the changes that move a choice by so many places. */
    public abstract static class Distance implements SelectionFilter<Solution, ChangeMove<Solution>> {
        abstract boolean allows(int places);

        @Override
        public boolean accept(ScoreDirector<Solution> director, ChangeMove<Solution> move) {
            return allows(Math.abs((Integer) move.getToPlanningValue() - ((Variable) move.getEntity()).place));
        }
    }

    public static final class Step extends Distance {
        @Override
        boolean allows(int places) {
            return places == 1;
        }
    }

    public static final class Stride extends Distance {
        @Override
        boolean allows(int places) {
            return places == 2;
        }
    }

    public static final class Leap extends Distance {
        @Override
        boolean allows(int places) {
            return places == 3;
        }
    }
}
