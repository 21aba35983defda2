package org.pondplan.pond;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * How one farm differs from the average farm, as multiples of 1.
 *
 * @param growth on potential growth and on natural food
 * @param mortality on the deaths by size, crowding and lack of oxygen
 * @param recruitment on the number of fry, and on the food that they have to themselves
 * @param predation on the predators' rate of attack
 */
public record FarmFactors(double growth, double mortality, double recruitment, double predation) {
    public static final FarmFactors AVERAGE = new FarmFactors(1, 1, 1, 1);

    /** The farm at these standard normal scores of the spread between farms. */
    public static FarmFactors at(Constants c, double growth, double mortality, double recruitment, double predation) {
        return new FarmFactors(
                c.get(Constant.FARM_GROWTH) * NormalScores.factor(growth, c.get(Constant.FARM_GROWTH_SD)),
                c.get(Constant.FARM_MORTALITY) * NormalScores.factor(mortality, c.get(Constant.FARM_MORTALITY_SD)),
                c.get(Constant.FARM_RECRUITMENT)
                        * NormalScores.factor(recruitment, c.get(Constant.FARM_RECRUITMENT_SD)),
                c.get(Constant.FARM_PREDATION) * NormalScores.factor(predation, c.get(Constant.FARM_PREDATION_SD)));
    }

    /** The mean farm: {@link #AVERAGE}, unless the constants carry a profile. */
    public static FarmFactors centre(Constants c) {
        return new FarmFactors(
                c.get(Constant.FARM_GROWTH),
                c.get(Constant.FARM_MORTALITY),
                c.get(Constant.FARM_RECRUITMENT),
                c.get(Constant.FARM_PREDATION));
    }

    public FarmFactors with(Factor factor, double value) {
        return new FarmFactors(
                factor == Factor.GROWTH ? value : growth,
                factor == Factor.MORTALITY ? value : mortality,
                factor == Factor.RECRUITMENT ? value : recruitment,
                factor == Factor.PREDATION ? value : predation);
    }

    /** {@code n} farms that cover the spread evenly. */
    public static List<FarmFactors> draw(Constants constants, int n, SplittableRandom random) {
        double[] growth = NormalScores.shuffled(n, random);
        double[] mortality = NormalScores.shuffled(n, random);
        double[] recruitment = NormalScores.shuffled(n, random);
        double[] predation = NormalScores.shuffled(n, random);
        return IntStream.range(0, n)
                .mapToObj(i -> at(constants, growth[i], mortality[i], recruitment[i], predation[i]))
                .toList();
    }
}
