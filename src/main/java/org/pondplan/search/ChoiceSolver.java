package org.pondplan.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleToLongFunction;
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
import org.optaplanner.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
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
    /** Climbs one choice at a time. */
    QUICK,
    /** Also changes two at once: more fish want more food, and leave less cash for it. */
    THOROUGH,
    /** Simulated annealing on up to three at once, which finds the higher peaks that a limit leaves nearby. */
    ANNEALING,
    /** Takes the best of the thorough moves, once. */
    ONE_STEP;

    /** Annealing starts by accepting losses of about this share of the objective. */
    private static final double TEMPERATURE = 0.004;

    /** While annealing, the soft score counts so many steps in the objective at the start. */
    private static final double STEPS = 1e10;

    /** The difference of two such scores still fits a long. */
    private static final double MOST_STEPS = 1e18;

    private static final long MOVES_PER_PAIR = 80;

    private static final Map<List<Object>, SolverFactory<Solution>> SOLVERS = new ConcurrentHashMap<>();

    /** Parallel solvers make Micrometer warn of an unused gauge. A logger keeps its level only while it is held. */
    private static final Logger METRICS = Logger.getLogger("io.micrometer");

    static {
        METRICS.setLevel(Level.SEVERE);
    }

    /** How good a solution is. The first two are 0 or more, and count first. */
    record Merit(double breach, double shortfall, double value) {}

    /** The best solution from a start, as a place on each axis. {@code sizes} are the lengths of the axes. */
    int[] solve(int[] sizes, int[] start, Function<int[], Merit> scoring) {
        long free = Arrays.stream(sizes).filter(size -> size > 1).count();
        if (free == 0 || (this == ANNEALING && free == 1)) {
            return start;
        }
        Solution problem = new Solution();
        problem.scoring = scoring;
        problem.soft = this == ANNEALING ? inStepsOf(scoring.apply(start).value()) : ChoiceSolver::inOrder;
        for (int i = 0; i < sizes.length; i++) {
            Variable variable = new Variable();
            variable.places = IntStream.range(0, sizes[i]).boxed().toList();
            variable.place = start[i];
            problem.variables.add(variable);
        }
        long moves = this == ANNEALING ? MOVES_PER_PAIR * free * (free - 1) / 2 : 0;
        return SOLVERS.computeIfAbsent(List.of(this, moves), key -> SolverFactory.create(config(moves)))
                .buildSolver()
                .solve(problem)
                .places();
    }

    /** Annealing weighs how much is lost, so its scores keep their proportions. */
    private static DoubleToLongFunction inStepsOf(double start) {
        double scale = STEPS / Math.max(Math.abs(start), 1e-9);
        return value -> Math.round(Math.max(-MOST_STEPS, Math.min(MOST_STEPS, value * scale)));
    }

    /** A climb needs only the order, at any size. The bits of a number that is not negative rise with it. */
    private static long inOrder(double value) {
        long bits = Double.doubleToLongBits(Math.abs(value));
        return value < 0 ? -bits : bits;
    }

    @SuppressWarnings("rawtypes") // OptaPlanner's own lists are raw.
    private SolverConfig config(long annealingMoves) {
        List<MoveSelectorConfig> moves = new ArrayList<>(List.of(change(Leap.class), change(Step.class)));
        if (this != QUICK) {
            moves.addAll(List.of(stepAnd(change(Step.class)), stepAnd(change(Stride.class)), change(Stride.class)));
        }
        LocalSearchPhaseConfig phase = new LocalSearchPhaseConfig();
        TerminationConfig end = new TerminationConfig();
        if (this == ANNEALING) {
            moves.add(stepAnd(stepAnd(change(Step.class))));
            phase.withMoveSelectorConfig(new UnionMoveSelectorConfig(moves))
                    .withAcceptorConfig(new LocalSearchAcceptorConfig()
                            .withSimulatedAnnealingStartingTemperature(
                                    "0hard/0medium/" + Math.round(TEMPERATURE * STEPS) + "soft"))
                    .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1))
                    .setTerminationConfig(end.withScoreCalculationCountLimit(annealingMoves));
        } else {
            phase.withMoveSelectorConfig(new UnionMoveSelectorConfig(moves).withSelectionOrder(SelectionOrder.ORIGINAL))
                    .withAcceptorConfig(
                            new LocalSearchAcceptorConfig().withAcceptorTypeList(List.of(AcceptorType.HILL_CLIMBING)))
                    .withForagerConfig(new LocalSearchForagerConfig()
                            .withPickEarlyType(
                                    this == ONE_STEP
                                            ? LocalSearchPickEarlyType.NEVER
                                            : LocalSearchPickEarlyType.FIRST_LAST_STEP_SCORE_IMPROVING))
                    .setTerminationConfig(
                            this == ONE_STEP ? end.withStepCountLimit(1) : end.withUnimprovedStepCountLimit(1));
        }
        return new SolverConfig()
                .withSolutionClass(Solution.class)
                .withEntityClasses(Variable.class)
                .withEasyScoreCalculatorClass(Scoring.class)
                .withPhases(phase);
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
        HardMediumSoftLongScore score;

        Function<int[], Merit> scoring = places -> new Merit(0, 0, 0);
        DoubleToLongFunction soft = ChoiceSolver::inOrder;

        int[] places() {
            return variables.stream().mapToInt(variable -> variable.place).toArray();
        }
    }

    public static final class Scoring implements EasyScoreCalculator<Solution, HardMediumSoftLongScore> {
        @Override
        public HardMediumSoftLongScore calculateScore(Solution solution) {
            Merit merit = solution.scoring.apply(solution.places());
            return HardMediumSoftLongScore.of(
                    -inOrder(merit.breach()), -inOrder(merit.shortfall()), solution.soft.applyAsLong(merit.value()));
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
