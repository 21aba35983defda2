package org.pondplan.search.today;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pondplan.farm.choice.Choice;
import org.pondplan.farm.choice.Recipe;
import org.pondplan.search.Candidate;

/** A part of a plan that a farmer can change by itself. */
public enum Change {
    FINGERLINGS,
    DENSITY,
    PREDATOR,
    FEED,
    MANURE,
    FERTILISER,
    FIRST_HARVEST,
    /** The harvest day, and how often the ponds are stocked. */
    DATES;

    /** Amounts within this share of each other are the same to a farmer. */
    private static final double SAME = 0.03;

    static List<Change> between(Candidate from, Candidate to) {
        boolean redated = from.harvestDay() != to.harvestDay()
                || Math.abs(from.ledger().cyclesPerYear() / to.ledger().cyclesPerYear() - 1) > SAME;
        return Stream.of(values())
                .filter(change -> change == DATES ? redated : change.differs(from.recipe(), to.recipe()))
                .toList();
    }

    /** One recipe with these parts taken from another. */
    static Recipe apply(Collection<Change> changes, Recipe from, Recipe to) {
        Function<Change, Recipe> source = change -> changes.contains(change) ? to : from;
        Map<Choice, Double> values = new EnumMap<>(Choice.class);
        Choice.OF_A_RECIPE.forEach(
                choice -> values.put(choice, source.apply(of(choice)).get(choice)));
        return new Recipe(
                source.apply(FINGERLINGS).sex(),
                source.apply(PREDATOR).predator(),
                source.apply(FEED).feed(),
                source.apply(MANURE).manure(),
                values,
                source.apply(FERTILISER).fertilisers());
    }

    private boolean differs(Recipe from, Recipe to) {
        boolean kind = switch (this) {
            case FINGERLINGS -> from.sex() != to.sex();
            case PREDATOR -> from.predator() != to.predator();
            case FEED -> !Objects.equals(from.feed(), to.feed());
            case MANURE -> from.manure() != to.manure() && to.manureKgHaWeek() > 0;
            default -> false;
        };
        return kind
                || Choice.OF_A_RECIPE.stream()
                        .anyMatch(choice -> of(choice) == this
                                && Math.abs(from.get(choice) - to.get(choice)) > SAME * to.get(choice));
    }

    private static Change of(Choice choice) {
        return switch (choice.applies()) {
            case FED -> FEED;
            case HUNTED -> PREDATOR;
            case MANURED -> MANURE;
            case FERTILISED -> FERTILISER;
            case ALWAYS ->
                switch (choice) {
                    case STOCKING_WEIGHT_G -> FINGERLINGS;
                    case FERTILISING_STOP_DAY -> FERTILISER;
                    case FIRST_HARVEST_DAY, FIRST_HARVEST_PCT -> FIRST_HARVEST;
                    default -> DENSITY;
                };
        };
    }
}
