package org.pondplan.advice.today;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.key.Choice;
import org.pondplan.search.appraisal.Candidate;
import org.pondplan.search.plan.Route;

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

    /** Crops a year within this share of each other are the same to a farmer. */
    private static final double SAME = 0.03;

    /** Every part whose amounts differ. More fish or more days take more feed, even at the same feeding level. */
    public static List<Change> between(Candidate from, Candidate to) {
        boolean redated = from.harvestDay() != to.harvestDay()
                || Math.abs(from.ledger().cyclesPerYear() / to.ledger().cyclesPerYear() - 1) > SAME
                || (to.rotation().yearly() && !from.rotation().equals(to.rotation()));
        return Stream.of(values())
                .filter(change -> switch (change) {
                    case DATES -> redated;
                    case FEED ->
                        change.differs(from.recipe(), to.recipe())
                                || from.harvest().feedKg() != to.harvest().feedKg();
                    default -> change.differs(from.recipe(), to.recipe());
                })
                .toList();
    }

    public static List<Change> in(Route.Step step) {
        return between(step.from(), step.to());
    }

    /** One recipe with these parts taken from another. */
    public static Recipe apply(Collection<Change> changes, Recipe from, Recipe to) {
        Function<Change, Recipe> source = change -> changes.contains(change) ? to : from;
        Map<Choice, Double> values = new EnumMap<>(Choice.class);
        Choice.OF_A_RECIPE.forEach(
                choice -> values.put(choice, source.apply(of(choice)).get(choice)));
        boolean fertilised = changes.contains(MANURE) || changes.contains(FERTILISER);
        values.put(Choice.FERTILISING_STOP_DAY, (fertilised ? to : from).get(Choice.FERTILISING_STOP_DAY));
        return new Recipe(
                source.apply(FINGERLINGS).sex(),
                source.apply(PREDATOR).predator(),
                source.apply(FEED).feed(),
                source.apply(MANURE).manure(),
                values,
                source.apply(FERTILISER).fertilisers(),
                (fertilised ? to : from).primed());
    }

    private boolean differs(Recipe from, Recipe to) {
        boolean retimed = from.primed() != to.primed()
                || from.get(Choice.FERTILISING_STOP_DAY) != to.get(Choice.FERTILISING_STOP_DAY);
        boolean kind = switch (this) {
            case FINGERLINGS -> from.sex() != to.sex();
            case PREDATOR -> from.predator() != to.predator();
            case FEED -> !Objects.equals(from.feed(), to.feed());
            case MANURE -> to.manureKgHaWeek() > 0 && (retimed || from.manure() != to.manure());
            case FERTILISER ->
                to.get(Choice.FERTILISER_N_KG_HA_WEEK) > 0
                        && (retimed || !from.fertilisers().equals(to.fertilisers()));
            default -> false;
        };
        return kind
                || Choice.OF_A_RECIPE.stream()
                        .anyMatch(choice -> of(choice) == this
                                && choice != Choice.FERTILISING_STOP_DAY
                                && Math.abs(from.get(choice) - to.get(choice)) > 1e-9);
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
