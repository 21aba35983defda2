package org.pondplan.search;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pondplan.farm.Crop;
import org.pondplan.farm.Feed;
import org.pondplan.farm.Quantity;
import org.pondplan.farm.Recipe;

/** The candidates that share a sex, a predator and a feed. Within a branch, neighbours give similar profits. */
public record Branch(Recipe.Kind kind, @Nullable Feed feed, List<List<Double>> axes) {
    /** The choice on each axis. */
    public static final List<Quantity> AXES = List.of(
            Quantity.TILAPIA_PER_M2,
            Quantity.FEEDING_LEVEL,
            Quantity.MANURE_KG_HA_WEEK,
            Quantity.PREDATOR_PER_HA,
            Quantity.STOCKING_WEIGHT_G,
            Quantity.PREDATOR_WEIGHT_G);

    public List<Double> values(Quantity quantity) {
        return axes.get(AXES.indexOf(quantity));
    }

    public Recipe recipe(int[] notches) {
        double[] value = new double[notches.length];
        Arrays.setAll(value, axis -> axes.get(axis).get(notches[axis]));
        return new Recipe(
                kind.sex(),
                value[0],
                value[4],
                new Crop.Predators(kind.predator(), value[3], value[5]),
                feed,
                value[1],
                value[2]);
    }

    public int[] notches(Recipe recipe) {
        return IntStream.range(0, axes.size())
                .map(axis -> axes.get(axis).indexOf(recipe.get(AXES.get(axis))))
                .toArray();
    }

    /** A recipe of this branch, moved to another's density, and to its feeding and manure where they compare. */
    Recipe like(Recipe other, Recipe own) {
        int[] notches = notches(own);
        int[] wanted = notches(other);
        for (Quantity quantity : List.of(Quantity.TILAPIA_PER_M2, Quantity.FEEDING_LEVEL, Quantity.MANURE_KG_HA_WEEK)) {
            if (quantity != Quantity.FEEDING_LEVEL || Objects.equals(feed, other.feed())) {
                notches[AXES.indexOf(quantity)] = wanted[AXES.indexOf(quantity)];
            }
        }
        return recipe(notches);
    }

    Recipe middle() {
        return recipe(axes.stream().mapToInt(values -> (values.size() - 1) / 2).toArray());
    }

    long size() {
        return axes.stream().mapToLong(List::size).reduce(1, Math::multiplyExact);
    }

    /** The candidate with this number, from 0 to the size. */
    Recipe nth(long number) {
        int[] notches = new int[axes.size()];
        long rest = number;
        for (int axis = 0; axis < notches.length; axis++) {
            notches[axis] = (int) (rest % axes.get(axis).size());
            rest /= axes.get(axis).size();
        }
        return recipe(notches);
    }
}
