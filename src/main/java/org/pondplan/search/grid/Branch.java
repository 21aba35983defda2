package org.pondplan.search.grid;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.key.Choice;
import org.pondplan.farm.key.Feed;
import org.pondplan.farm.term.Item;

/**
 * The candidates that share a sex, a predator, a feed and a manure. Within a branch, neighbours give similar profits.
 *
 * @param axes the values that are tried for each choice of a recipe, in rising order
 */
public record Branch(Recipe.Kind kind, @Nullable Feed feed, Item manure, Map<Choice, List<Double>> axes) {
    public List<Double> values(Choice choice) {
        return Objects.requireNonNull(axes.get(choice));
    }

    /** The recipe that has the value at this place on each axis. */
    public Recipe recipe(ToIntFunction<Choice> place) {
        Map<Choice, Double> values = new EnumMap<>(Choice.class);
        axes.forEach((choice, axis) -> values.put(choice, axis.get(place.applyAsInt(choice))));
        return new Recipe(kind.sex(), kind.predator(), feed, manure, values);
    }

    /** A choice that a recipe has no use for is at the start of its axis. */
    public int place(Recipe recipe, Choice choice) {
        return Math.max(0, values(choice).indexOf(recipe.get(choice)));
    }

    /** A recipe of this branch, moved to another's density, and to its feeding and manure where they compare. */
    public Recipe like(Recipe other, Recipe own) {
        return recipe(choice -> {
            boolean compares = choice.applies() != Choice.Applies.HUNTED
                    && choice.steps() != Choice.Steps.PRICED_SIZES
                    && (choice != Choice.FEEDING_LEVEL || Objects.equals(feed, other.feed()))
                    && values(choice).contains(other.get(choice));
            return place(compares ? other : own, choice);
        });
    }

    public Branch with(Choice choice, List<Double> axis) {
        Map<Choice, List<Double>> changed = new EnumMap<>(axes);
        changed.put(choice, axis);
        return new Branch(kind, feed, manure, changed);
    }

    /** Its parts that do and do not use a choice. The score jumps between them, so no climb should have to cross. */
    Stream<Branch> split(Choice choice) {
        Map<Boolean, List<Double>> used =
                values(choice).stream().collect(Collectors.partitioningBy(value -> value > 0));
        return used.values().stream().filter(values -> !values.isEmpty()).map(values -> with(choice, values));
    }

    /** What a recipe gives the fish, without the amounts. All those of a hill give the same. */
    public static List<Object> foodOf(Recipe recipe) {
        return List.of(
                Optional.ofNullable(recipe.feed()),
                recipe.inEffect().manure(),
                recipe.manureKgHaWeek() > 0,
                recipe.get(Choice.FERTILISER_N_KG_HA_WEEK) > 0);
    }

    public List<Object> food() {
        return foodOf(middle());
    }

    public Recipe middle() {
        return recipe(choice -> (values(choice).size() - 1) / 2);
    }

    public long size() {
        return axes.values().stream().mapToLong(List::size).reduce(1, Math::multiplyExact);
    }

    /** The candidate with this number, from 0 to the size. */
    public Recipe nth(long number) {
        long[] rest = {number};
        return recipe(choice -> {
            int place = (int) (rest[0] % values(choice).size());
            rest[0] /= values(choice).size();
            return place;
        });
    }
}
