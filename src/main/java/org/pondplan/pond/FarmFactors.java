package org.pondplan.pond;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How one farm differs from the average station, as multiples of 1.
 *
 * @param growth on how fast its fish can grow, and on what they make of feed
 * @param naturalFood on the food that its water grows, below a ceiling that is the same everywhere
 * @param mortality on the deaths by size, crowding and lack of oxygen
 * @param recruitment on the number of fry, and on the food that they have to themselves
 * @param predation on the predators' rate of attack
 */
public record FarmFactors(double growth, double naturalFood, double mortality, double recruitment, double predation) {
    public static final FarmFactors AVERAGE = of(factor -> 1);

    /**
     * Normal scores in the order of {@link Factor}. Growth and natural food do not go together, nor do recruitment and
     * predation.
     */
    private static final double[][] CORNERS = {
        {1, 1, 0, 1, 1}, {1, -1, 0, -1, 1}, {-1, 1, 0, -1, -1}, {-1, -1, 0, 1, -1}
    };

    public static FarmFactors of(ToDoubleFunction<Factor> value) {
        return new FarmFactors(
                value.applyAsDouble(Factor.GROWTH),
                value.applyAsDouble(Factor.NATURAL_FOOD),
                value.applyAsDouble(Factor.MORTALITY),
                value.applyAsDouble(Factor.RECRUITMENT),
                value.applyAsDouble(Factor.PREDATION));
    }

    /** The mean farm: {@link #AVERAGE}, unless the constants carry an experience or a profile. */
    public static FarmFactors centre(Constants c) {
        return of(factor -> c.get(factor.centre()));
    }

    /** The farm at these independent standard normal scores of the spread between farms. */
    public static FarmFactors at(Constants c, ToDoubleFunction<Factor> score) {
        double together = c.get(Constant.FARM_GROWTH_FOOD_CORRELATION);
        double food = together * score.applyAsDouble(Factor.GROWTH)
                + Math.sqrt(1 - together * together) * score.applyAsDouble(Factor.NATURAL_FOOD);
        return of(factor -> c.get(factor.centre())
                * NormalScores.factor(
                        factor == Factor.NATURAL_FOOD ? food : score.applyAsDouble(factor), c.get(factor.spread())));
    }

    /** Four farms whose mean stands for that of all farms, which is not the average farm's harvest. */
    public static List<FarmFactors> corners(Constants c) {
        return withUsualDeaths(c, CORNERS);
    }

    /**
     * Four farms that differ in each of growth and natural food. A sale has steps by size, which two levels would not
     * even out.
     */
    public static List<FarmFactors> four(Constants c) {
        double[] s = {Math.sqrt(0.2), Math.sqrt(1.8)};
        return withUsualDeaths(c, new double[][] {
            {s[1], s[0], 0, 1, 1}, {s[0], -s[1], 0, -1, 1}, {-s[0], s[1], 0, -1, -1}, {-s[1], -s[0], 0, 1, -1}
        });
    }

    /** Eight farms that cover the spread evenly, with no two factors going together but deaths and predation. */
    public static List<FarmFactors> eight(Constants constants) {
        double[] s = Arrays.copyOfRange(NormalScores.of(8), 4, 8);
        // The orthogonal Latin hypercube of Ye (1998, Journal of the American Statistical Association 93:1430).
        double[][] half = {
            {s[0], -s[1], -s[3], s[2], -s[3]},
            {s[1], s[0], -s[2], -s[3], -s[2]},
            {s[2], -s[3], s[1], -s[0], s[1]},
            {s[3], s[2], s[0], s[1], s[0]}
        };
        return Stream.of(1, -1)
                .flatMap(sign -> Stream.of(half).map(row -> at(constants, factor -> sign * row[factor.index()])))
                .toList();
    }

    /** {@code n} farms that cover the spread evenly. */
    public static List<FarmFactors> draw(Constants constants, int n, SplittableRandom random) {
        Map<Factor, double[]> scores = new EnumMap<>(Factor.class);
        Factor.ALL.forEach(factor -> scores.put(factor, NormalScores.shuffled(n, random)));
        return IntStream.range(0, n)
                .mapToObj(i -> at(constants, factor -> Objects.requireNonNull(scores.get(factor))[i]))
                .toList();
    }

    public double get(Factor factor) {
        return switch (factor) {
            case GROWTH -> growth;
            case NATURAL_FOOD -> naturalFood;
            case MORTALITY -> mortality;
            case RECRUITMENT -> recruitment;
            case PREDATION -> predation;
        };
    }

    public FarmFactors with(Factor changed, double value) {
        return of(factor -> factor == changed ? value : get(factor));
    }

    private static List<FarmFactors> withUsualDeaths(Constants c, double[][] design) {
        return Stream.of(design)
                .map(scores ->
                        at(c, factor -> scores[factor.index()]).with(Factor.MORTALITY, c.get(Constant.FARM_MORTALITY)))
                .toList();
    }
}
