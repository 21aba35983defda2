package org.pondplan.search.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.pondplan.search.Allowance;
import org.pondplan.search.Limit;
import org.pondplan.search.Score;
import org.pondplan.search.shortlist.Shortlist;

/** Finds which limits hold a calendar back. */
final class Obstacles {
    /** A smaller gain than this share of the crops' margin is within the search's own noise. */
    private static final double NOTABLE_SHARE = 0.01;

    private static final Comparator<Schedule.Binding> DEAREST_FIRST =
            Comparator.comparingDouble(binding -> -binding.gain());

    private Obstacles() {}

    /**
     * Searches on without each limit in turn; a search with them all shows what going on gains by itself. Where one
     * limit alone keeps out the best plan, which is {@code free}, it costs at least what that plan earns over this
     * {@code profit}.
     */
    static List<Schedule.Binding> binding(CalendarSolution best, Score free, double profit, long seed) {
        Allowance allowance = best.terms().allowance;
        List<Limit> limits = allowance.held().stream()
                .filter(limit -> limit != Limit.EVIDENCE && limit != Limit.MANURE_KG_WEEK)
                .toList();
        List<CalendarSolution> freer =
                Stream.concat(limits.stream().map(Set::of), Stream.of(Set.<Limit>of())).toList().parallelStream()
                        .map(lifted -> CalendarSearch.improve(
                                best.under(allowance.without(lifted)), CalendarSearch.SHORT, seed))
                        .toList();
        double control = freer.get(limits.size()).yearly(MenuCrop::margin);
        return IntStream.range(0, limits.size())
                .mapToObj(i -> {
                    double margin = freer.get(i).yearly(MenuCrop::margin);
                    double searched =
                            freer.get(i).under(allowance).yearly(MenuCrop::margin) < margin ? margin - control : 0;
                    double planned =
                            free.excesses().keySet().equals(Set.of(limits.get(i))) ? free.profit() - profit : 0;
                    return new Schedule.Binding(limits.get(i), Math.max(searched, planned));
                })
                .filter(binding -> binding.gain() > NOTABLE_SHARE * control)
                .sorted(DEAREST_FIRST)
                .toList();
    }

    /** Those that hold back a calendar whose ponds move together. */
    static List<Schedule.Binding> binding(Shortlist shortlist) {
        return shortlist.binding().entrySet().stream()
                .map(each -> new Schedule.Binding(each.getKey(), each.getValue()))
                .filter(binding ->
                        binding.gain() > Shortlist.NOTABLE * shortlist.best().sales())
                .sorted(DEAREST_FIRST)
                .toList();
    }

    /**
     * For a calendar that stays empty: the limits broken by the paying crops that break fewest, in the smallest pond.
     */
    static List<Schedule.Block> blocking(CalendarSolution empty) {
        record Refused(MenuCrop option, List<Limit> broken) {}
        CalendarSolution.Terms terms = empty.terms();
        Menu menu = terms.menu;
        double share =
                empty.ponds.stream().mapToDouble(pond -> pond.share).min().orElseThrow();
        List<Refused> crops = IntStream.range(0, menu.weeks.perYear())
                .boxed()
                .flatMap(week -> menu.in(week).stream())
                .filter(crop -> crop.weeks() <= terms.weeks())
                .map(crop -> new Refused(
                        crop,
                        Stream.concat(
                                        menu.broken(crop, terms.allowance).stream(),
                                        menu.shared.stream()
                                                .filter(limit ->
                                                        !terms.whole.fits(menu.shared.indexOf(limit), crop, share, 0)))
                                .sorted()
                                .toList()))
                .toList();
        List<Limit> fewest = crops.stream()
                .map(Refused::broken)
                .min(Comparator.comparingInt(List::size))
                .orElse(List.of());
        boolean alone = fewest.size() == 1;
        List<Schedule.Block> blocks = new ArrayList<>();
        for (Limit limit : Limit.ALL) {
            List<MenuCrop> kept = crops.stream()
                    .filter(crop ->
                            crop.broken().contains(limit) && crop.broken().equals(alone ? List.of(limit) : fewest))
                    .map(Refused::option)
                    .toList();
            if (!kept.isEmpty()) {
                OptionalDouble needed = menu.shared.contains(limit)
                        ? kept.stream()
                                .mapToDouble(crop -> share
                                        * StatUtils.max(crop.loads()
                                                .get(menu.shared.indexOf(limit))
                                                .amounts()))
                                .min()
                        : OptionalDouble.empty();
                blocks.add(new Schedule.Block(limit, alone, needed));
            }
        }
        return blocks;
    }
}
