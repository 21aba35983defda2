package org.pondplan.search.schedule;

import java.util.ArrayList;
import java.util.List;
import org.optaplanner.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import org.optaplanner.core.api.score.stream.Constraint;
import org.optaplanner.core.api.score.stream.ConstraintCollectors;
import org.optaplanner.core.api.score.stream.ConstraintFactory;
import org.optaplanner.core.api.score.stream.ConstraintProvider;
import org.optaplanner.core.api.score.stream.Joiners;

/**
 * The score of a calendar. The hard level counts breaches of the {@link Rule}s, the medium level is profit in
 * hundredths of the currency, and the soft level is the sum of the squares of each month's sales.
 */
public final class CalendarConstraints implements ConstraintProvider {
    static final String PROFIT = "profit";
    static final String STEADY_INCOME = "steady_income";

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        List<Constraint> all = new ArrayList<>(List.of(noOverlap(factory), dryingDays(factory)));
        Rule.SHARED.forEach(rule -> all.add(shared(factory, rule)));
        List.of(Rule.DRY_MONTHS, Rule.MIN_FISH_WEIGHT_G, Rule.LATEST_HARVEST_DAY)
                .forEach(rule -> all.add(alone(factory, rule, "")));
        List.of(Rule.NO_OVERLAP, Rule.DRYING_DAYS).forEach(rule -> all.add(alone(factory, rule, "_at_the_end")));
        all.addAll(List.of(profit(factory), steadyIncome(factory)));
        return all.toArray(Constraint[]::new);
    }

    private static Constraint noOverlap(ConstraintFactory factory) {
        return factory.forEach(Slot.class)
                .join(Slot.class, Joiners.equal((Slot slot) -> slot.pond))
                .filter((first, next) -> next.month > first.month && next.month <= first.harvestMonth())
                .penalize(HardMediumSoftLongScore.ONE_HARD)
                .asConstraint(Rule.NO_OVERLAP.key());
    }

    private static Constraint dryingDays(ConstraintFactory factory) {
        return factory.forEach(Slot.class)
                .join(Slot.class, Joiners.equal((Slot slot) -> slot.pond))
                .filter((first, next) -> next.month > first.harvestMonth()
                        && next.month < first.month + first.monthly.monthsTaken(first.month, first.crop()))
                .penalize(HardMediumSoftLongScore.ONE_HARD)
                .asConstraint(Rule.DRYING_DAYS.key());
    }

    private static Constraint alone(ConstraintFactory factory, Rule rule, String suffix) {
        return factory.forEach(Slot.class)
                .filter(slot -> slot.monthly.breaks(rule, slot.month, slot.crop()))
                .penalize(HardMediumSoftLongScore.ONE_HARD)
                .asConstraint(rule.key() + suffix);
    }

    private static Constraint shared(ConstraintFactory factory, Rule rule) {
        return factory.forEach(Slot.class)
                .filter(slot -> slot.monthly.has(rule))
                .join(
                        Calendar.Month.class,
                        Joiners.filtering(
                                (slot, month) -> month.number() >= slot.month && month.number() <= slot.harvestMonth()))
                .groupBy(
                        (slot, month) -> month,
                        ConstraintCollectors.sumLong((Slot slot, Calendar.Month month) ->
                                slot.crop().load(rule, month.number() - slot.month)))
                .filter((month, load) -> load > month.monthly().capacity(rule, month.number()))
                .penalize(HardMediumSoftLongScore.ONE_HARD)
                .asConstraint(rule.key());
    }

    /** Each crop earns its sales less its own costs, at the prices and temperatures of its months. */
    private static Constraint profit(ConstraintFactory factory) {
        return factory.forEach(Slot.class)
                .rewardLong(HardMediumSoftLongScore.ONE_MEDIUM, slot -> slot.crop().profit)
                .asConstraint(PROFIT);
    }

    /** Of calendars that earn the same, the one whose sales are spread most evenly over the months wins. */
    private static Constraint steadyIncome(ConstraintFactory factory) {
        return factory.forEach(Slot.class)
                .join(Calendar.Month.class, Joiners.equal(Slot::harvestMonth, Calendar.Month::number))
                .groupBy(
                        (slot, month) -> month,
                        ConstraintCollectors.sumLong((Slot slot, Calendar.Month month) ->
                                Math.round(slot.crop().outcome.sales() / month.salesStep())))
                .penalizeLong(HardMediumSoftLongScore.ONE_SOFT, (month, sales) -> sales * sales)
                .asConstraint(STEADY_INCOME);
    }
}
