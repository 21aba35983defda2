package org.pondplan.search.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.score.stream.ConstraintStreamImplType;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import org.optaplanner.core.config.localsearch.LocalSearchPhaseConfig;
import org.optaplanner.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import org.optaplanner.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;

/** Runs the solver on one thread for a set count of scores, so that the result does not depend on the machine. */
final class CalendarSearch {
    static final double SHORT = 0.15;

    private static final int SCORES = 3000;
    private static final int SCORES_PER_POND = 800;

    /** Late acceptance looks back over this share of the search. */
    private static final double MEMORY = 0.002;

    private CalendarSearch() {}

    static SolverConfig model() {
        return new SolverConfig()
                .withSolutionClass(Calendar.class)
                .withEntityClasses(Slot.class)
                .withConstraintProviderClass(CalendarConstraints.class)
                .withConstraintStreamImplType(ConstraintStreamImplType.BAVET);
    }

    /** A long search, which wanders, then a short one, which climbs from its best. */
    static Calendar solve(Calendar start, long seed) {
        return improve(improve(start, 1, seed), SHORT, seed + 1);
    }

    /** A calendar at least as good as {@code start}, which must meet the limits. A full search has an effort of 1. */
    static Calendar improve(Calendar start, double effort, long seed) {
        long scores = Math.round(effort * (SCORES + SCORES_PER_POND * start.ponds()));
        LocalSearchPhaseConfig phase = new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(Replans.class))
                .withAcceptorConfig(new LocalSearchAcceptorConfig().withLateAcceptanceSize(1 + (int) (MEMORY * scores)))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
        phase.setTerminationConfig(new TerminationConfig().withScoreCalculationCountLimit(scores));
        return SolverFactory.<Calendar>create(model().withRandomSeed(seed).withPhases(phase))
                .buildSolver()
                .solve(start);
    }

    /** The best calendar in which all the ponds are stocked alike and harvested together. It is exact. */
    static Calendar allAtOnce(Calendar empty) {
        MonthlyLimits monthly = empty.monthly();
        Calendar merged = new Calendar(
                monthly,
                1,
                (pond, month) -> empty.slot(0, month).options.stream()
                        .map(option -> inEveryPond(empty, month, option))
                        .filter(crops -> crops.size() == empty.ponds())
                        .map(CalendarSearch::together)
                        .toList());
        @Nullable Option[] chosen = new Sequences(merged).fill(0, new SpareCapacity(monthly), Sequences.Worth.PROFIT);
        Calendar calendar = empty.under(monthly);
        for (int month = 0; month < chosen.length; month++) {
            Option option = chosen[month];
            List<Option> crops = option == null ? List.of() : inEveryPond(empty, month, option);
            for (int pond = 0; pond < crops.size(); pond++) {
                calendar.slot(pond, month).option = crops.get(pond);
            }
        }
        return calendar;
    }

    private static List<Option> inEveryPond(Calendar calendar, int month, Option like) {
        return IntStream.range(0, calendar.ponds())
                .boxed()
                .flatMap(pond -> calendar.slot(pond, month).options.stream()
                        .filter(option -> option.harvestDay == like.harvestDay && option.recipe.equals(like.recipe))
                        .limit(1))
                .toList();
    }

    private static Option together(List<Option> crops) {
        Option first = crops.get(0);
        double profit = crops.stream().mapToLong(crop -> crop.profit).sum() / 100.0;
        Option all = new Option(
                first.recipe,
                first.harvestDay,
                profit,
                first.outcome,
                new double[first.months],
                new double[first.months]);
        for (Rule rule : Rule.SHARED) {
            Arrays.setAll(
                    all.loads[Rule.SHARED.indexOf(rule)],
                    age -> crops.stream()
                            .mapToLong(crop -> crop.load(rule, age))
                            .sum());
        }
        return all;
    }
}
