package org.pondplan.search.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.optaplanner.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import org.optaplanner.core.api.solver.SolutionManager;
import org.optaplanner.core.api.solver.SolverFactory;
import org.pondplan.search.Progress;

/** Finds which limits hold a calendar back. */
final class Obstacles {

    /** A smaller gain than this share of the crops' profit is within the search's own noise. */
    private static final double NOTABLE_SHARE = 0.01;

    private Obstacles() {}

    /**
     * Searches again without each limit in turn, from the calendar that was found. Overlap, the first rule, cannot be
     * lifted, so its search is the control: it shows what searching longer gains by itself.
     */
    static List<Schedule.Binding> binding(Calendar best, long seed, Progress progress) {
        List<Rule> rules = Arrays.stream(Rule.values())
                .filter(rule -> best.monthly().has(rule) && best.profit() > 0)
                .toList();
        List<Calendar> freer = progress.map(
                rules,
                rule -> CalendarSearch.improve(best.under(best.monthly().without(rule)), CalendarSearch.SHORT, seed));
        return IntStream.range(1, rules.size())
                .filter(i -> breaks(freer.get(i), best.monthly(), rules.get(i)))
                .mapToObj(i -> new Schedule.Binding(
                        rules.get(i), freer.get(i).yearlyMargin() - freer.get(0).yearlyMargin()))
                .filter(binding -> binding.gain() > NOTABLE_SHARE * Math.abs(best.yearlyMargin()))
                .sorted(Comparator.comparingDouble(Schedule.Binding::gain).reversed())
                .toList();
    }

    private static boolean breaks(Calendar calendar, MonthlyLimits monthly, Rule rule) {
        return SolutionManager.<Calendar, HardMediumSoftLongScore>create(SolverFactory.create(CalendarSearch.model()))
                .explain(calendar.under(monthly))
                .getConstraintMatchTotalMap()
                .values()
                .stream()
                .anyMatch(total ->
                        total.getConstraintName().startsWith(rule.key()) && total.getConstraintMatchCount() > 0);
    }

    /** For a calendar that stays empty: the limits broken by the paying cycles that break fewest. */
    static List<Schedule.Block> blocking(Calendar empty) {
        record Refused(Option option, List<Rule> broken) {}
        List<Refused> all = empty.slots.stream()
                .flatMap(slot -> slot.options.stream()
                        .map(option -> new Refused(option, empty.monthly().broken(slot.month, option))))
                .toList();
        // Running off the end of the calendar is the reason only when every cycle does.
        List<Refused> inside = all.stream()
                .filter(refused -> !refused.broken().contains(Rule.NO_OVERLAP))
                .toList();
        List<Refused> cycles = inside.isEmpty() ? all : inside;
        List<Rule> fewest = cycles.stream()
                .map(Refused::broken)
                .min(Comparator.comparingInt(List::size))
                .orElse(List.of());
        boolean alone = fewest.size() == 1;
        List<Schedule.Block> blocks = new ArrayList<>();
        for (Rule rule : Rule.values()) {
            List<Option> kept = cycles.stream()
                    .filter(refused ->
                            refused.broken().contains(rule) && refused.broken().equals(alone ? List.of(rule) : fewest))
                    .map(Refused::option)
                    .toList();
            if (!kept.isEmpty()) {
                OptionalDouble needed = Rule.SHARED.contains(rule)
                        ? kept.stream()
                                .mapToDouble(option ->
                                        Math.max(option.load(rule, 0), option.load(rule, option.months - 1)) / 1000.0)
                                .min()
                        : OptionalDouble.empty();
                blocks.add(new Schedule.Block(rule, alone, needed));
            }
        }
        return blocks;
    }
}
