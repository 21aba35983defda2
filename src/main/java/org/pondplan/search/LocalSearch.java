package org.pondplan.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.heuristic.selector.common.SelectionCacheType;
import org.optaplanner.core.config.heuristic.selector.common.SelectionOrder;
import org.optaplanner.core.config.heuristic.selector.move.factory.MoveListFactoryConfig;
import org.optaplanner.core.config.localsearch.LocalSearchPhaseConfig;
import org.optaplanner.core.config.localsearch.decider.acceptor.AcceptorType;
import org.optaplanner.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import org.optaplanner.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import org.optaplanner.core.config.localsearch.decider.forager.LocalSearchPickEarlyType;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;
import org.pondplan.farm.Recipe;

/**
 * Climbs every branch quickly, twice, then the promising thoroughly. Each climb is one single-threaded solver that
 * stops on a count of steps, so the result does not depend on time or threads.
 */
public final class LocalSearch {
    /** A branch is promising within this share of the best of all. The best of each kind is always climbed again. */
    private static final double PROMISING = 0.15;

    private static final SolverFactory<Dials> SOLVERS = SolverFactory.create(new SolverConfig()
            .withSolutionClass(Dials.class)
            .withEntityClasses(Dial.class)
            .withEasyScoreCalculatorClass(Dials.Simulated.class)
            .withPhases(climbing()));

    /**
     * Solvers side by side make Micrometer warn of a gauge that nothing reads. A logger keeps its level only while
     * held.
     */
    private static final Logger METRICS = Logger.getLogger("io.micrometer");

    static {
        METRICS.setLevel(Level.SEVERE);
    }

    private LocalSearch() {}

    private static LocalSearchPhaseConfig climbing() {
        LocalSearchPhaseConfig phase = new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(new MoveListFactoryConfig()
                        .withMoveListFactoryClass(Nudges.class)
                        .withCacheType(SelectionCacheType.PHASE)
                        .withSelectionOrder(SelectionOrder.ORIGINAL))
                .withAcceptorConfig(
                        new LocalSearchAcceptorConfig().withAcceptorTypeList(List.of(AcceptorType.HILL_CLIMBING)))
                .withForagerConfig(new LocalSearchForagerConfig()
                        .withPickEarlyType(LocalSearchPickEarlyType.FIRST_LAST_STEP_SCORE_IMPROVING));
        phase.setTerminationConfig(new TerminationConfig().withUnimprovedStepCountLimit(1));
        return phase;
    }

    /** {@code scout} scores the quick climbs, and may be the {@code scorer} itself. */
    public static void explore(Grid grid, Scorer scout, Scorer scorer, Progress progress) {
        progress.part(0.5, 1)
                .map(
                        promising(grid, scout, progress.part(0, 0.5)),
                        start -> climb(grid.branchOf(start), start, scorer, true));
    }

    /** The peaks of the quick climbs that deserve a thorough one, best first. */
    public static List<Recipe> promising(Grid grid, Scorer scorer, Progress progress) {
        List<Standing> first =
                progress.part(0, 0.7).map(grid.branches(), branch -> climb(branch, branch.middle(), scorer, false));
        // A limit leaves several peaks in a branch, and the highest tends to lie where the leader's does.
        Recipe leader = Collections.min(first, Standing.BEST_FIRST).recipe();
        List<Standing> peaks = progress
                .part(0.7, 1)
                .map(first, peak -> {
                    Branch branch = grid.branchOf(peak.recipe());
                    return Collections.min(
                            List.of(peak, climb(branch, branch.like(leader, peak.recipe()), scorer, false)),
                            Standing.BEST_FIRST);
                })
                .stream()
                .sorted(Standing.BEST_FIRST)
                .toList();
        Standing best = peaks.get(0);
        Set<Recipe.Kind> kinds = new HashSet<>();
        List<Recipe> promising = new ArrayList<>();
        for (Standing peak : peaks) {
            if (kinds.add(peak.recipe().kind())
                    || !best.feasible()
                    || peak.value() >= best.value() - PROMISING * Math.abs(best.value())) {
                promising.add(peak.recipe());
            }
        }
        return promising;
    }

    public static Standing climb(Branch branch, Recipe start, Scorer scorer, boolean thorough) {
        return branch.size() == 1
                ? scorer.score(start)
                : SOLVERS.buildSolver()
                        .solve(new Dials(branch, start, scorer, thorough))
                        .standing();
    }
}
