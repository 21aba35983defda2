package org.pondplan.search.schedule;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.optaplanner.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import org.optaplanner.core.api.score.stream.Constraint;
import org.optaplanner.core.api.score.stream.ConstraintCollectors;
import org.optaplanner.core.api.score.stream.ConstraintFactory;
import org.optaplanner.core.api.score.stream.ConstraintProvider;
import org.pondplan.farm.term.Year;
import org.pondplan.search.Limit;

/**
 * The score of a calendar. The hard level counts breaches of the {@link Limit}s, the medium level is what the crops are
 * worth in hundredths of the currency, and the soft level is how unevenly the sales are spread.
 */
public final class CalendarConstraints implements ConstraintProvider {

    /** The square of a month's share of the sales is counted in so many parts. */
    private static final double PARTS = 1e6;

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        Stream<Constraint> limits = Limit.ALL.stream()
                .map(limit -> Limit.SHARED.contains(limit) ? shared(factory, limit) : own(factory, limit));
        return Stream.concat(
                        limits,
                        Stream.of(noOverlap(factory), profit(factory), earlyStart(factory), steadyIncome(factory)))
                .toArray(Constraint[]::new);
    }

    /** A pond dries after each harvest, before its next crop. That of its last crop is its first. */
    private static Constraint noOverlap(ConstraintFactory factory) {
        return factory.forEach(CalendarSolution.PondRun.class)
                .filter(pond -> {
                    List<CalendarSolution.Placed> crops = pond.crops.all();
                    return IntStream.range(0, crops.size())
                            .anyMatch(i ->
                                    crops.get(i).week() + crops.get(i).option().weeks()
                                            > (i + 1 < crops.size()
                                                    ? crops.get(i + 1).week()
                                                    : crops.get(0).week() + pond.terms.weeks()));
                })
                .penalize(HardMediumSoftLongScore.ONE_HARD)
                .asConstraint("no_overlap");
    }

    /** Each crop keeps this limit by itself. */
    private static Constraint own(ConstraintFactory factory, Limit limit) {
        return factory.forEach(CalendarSolution.PondRun.class)
                .filter(pond -> pond.terms.allowance.holds(limit)
                        && pond.crops.all().stream()
                                .anyMatch(crop -> pond.terms
                                        .menu
                                        .broken(crop.option(), pond.terms.allowance)
                                        .contains(limit)))
                .penalize(HardMediumSoftLongScore.ONE_HARD)
                .asConstraint(limit.key());
    }

    /** In no week or month do the ponds together take more than this limit allows. */
    private static Constraint shared(ConstraintFactory factory, Limit limit) {
        return factory.forEach(CalendarSolution.PondRun.class)
                .filter(pond -> pond.terms.allowance.holds(limit))
                .groupBy(ConstraintCollectors.toList())
                .filter(ponds -> ponds.get(0).terms.after(ponds.stream()).overdrawn(limit) > 0)
                .penalize(HardMediumSoftLongScore.ONE_HARD)
                .asConstraint(limit.key());
    }

    /** Each crop earns its sales less its own costs, and less what its extras must earn. */
    private static Constraint profit(ConstraintFactory factory) {
        return factory.forEach(CalendarSolution.PondRun.class)
                .rewardLong(HardMediumSoftLongScore.ONE_MEDIUM, pond -> Math.round(100 * pond.sum(MenuCrop::worth)))
                .asConstraint("profit");
    }

    /**
     * A pond earns nothing until its first stocking. That is lost once, and is spread over the years of the business
     * plan.
     */
    private static Constraint earlyStart(ConstraintFactory factory) {
        return factory.forEach(CalendarSolution.PondRun.class)
                .filter(pond -> !pond.crops.all().isEmpty())
                .penalizeLong(
                        HardMediumSoftLongScore.ONE_MEDIUM,
                        pond -> Math.round(100
                                * pond.sum(MenuCrop::worth)
                                * pond.crops.all().get(0).week()
                                / pond.terms.menu.weeks.perYear()
                                / pond.terms.menu.site.farm.finance().years()))
                .asConstraint("early_start");
    }

    /** Of calendars that earn the same, the one whose sales are spread most evenly over the months wins. */
    private static Constraint steadyIncome(ConstraintFactory factory) {
        return factory.forEach(CalendarSolution.PondRun.class)
                .groupBy(ConstraintCollectors.toList())
                .penalizeLong(HardMediumSoftLongScore.ONE_SOFT, CalendarConstraints::unevenness)
                .asConstraint("steady_income");
    }

    private static long unevenness(List<CalendarSolution.PondRun> ponds) {
        double[] sales = new double[ponds.get(0).terms.years * Year.MONTHS];
        for (CalendarSolution.PondRun pond : ponds) {
            for (CalendarSolution.Placed crop : pond.crops.all()) {
                sales[Year.monthOf(crop.stockedOn() + crop.option().harvestDay()) % sales.length] +=
                        pond.share * crop.option().sales();
            }
        }
        double all = StatUtils.sum(sales);
        return all > 0 ? Math.round(PARTS * StatUtils.sumSq(sales) / (all * all)) : 0;
    }
}
