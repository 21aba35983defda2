package org.pondplan.fit.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class MortalityByWeightTest {
    private static Sample sample(double[] weights, double[] rates) {
        return new Sample(
                "rates",
                List.of("weight_g", "mortality_per_year"),
                IntStream.range(0, weights.length)
                        .mapToObj(i -> new Sample.Observation("line " + i, "", j -> j == 0 ? weights[i] : rates[i]))
                        .toList(),
                List.of());
    }

    private static double[] rates(double[] weights, Random random) {
        return Arrays.stream(weights)
                .map(w -> 2.2 * Math.pow(w, -0.4) * Math.exp(0.5 * random.nextGaussian()))
                .toArray();
    }

    @Test
    void agreesWithListingEveryPair() {
        Random random = new Random(1);
        double[] weights = random.ints(80, 1, 40).mapToDouble(w -> w / 4.0).toArray();
        weights[0] = 1;
        double[] rates = rates(weights, random);
        DoubleStream.Builder slopes = DoubleStream.builder();
        DoubleStream.Builder levels = DoubleStream.builder();
        for (int i = 0; i < weights.length; i++) {
            for (int j = 0; j < i; j++) {
                if (weights[i] != weights[j]) {
                    double slope = Math.log(rates[i] / rates[j]) / Math.log(weights[i] / weights[j]);
                    slopes.add(slope);
                    levels.add(Math.log(rates[i]) - slope * Math.log(weights[i]));
                }
            }
        }
        List<ParameterEstimate> found =
                MortalityByWeight.of(sample(weights, rates)).methods().get(0).estimates();
        assertThat(Math.log(found.get(0).value()))
                .isCloseTo(StatUtils.percentile(levels.build().toArray(), 50), within(1e-9));
        assertThat(found.get(1).value())
                .isCloseTo(StatUtils.percentile(slopes.build().toArray(), 50), within(1e-9));
    }

    @Test
    void theLimitsHoldTheTruthAboutNineTimesInTen() {
        Random random = new Random(2);
        double[] truth = {2.2, -0.4};
        int[] held = new int[2];
        for (int trial = 0; trial < 500; trial++) {
            double[] weights = random.doubles(30, -1, 6).map(Math::exp).toArray();
            List<ParameterEstimate> found = MortalityByWeight.of(sample(weights, rates(weights, random)))
                    .methods()
                    .get(0)
                    .estimates();
            Arrays.setAll(
                    held,
                    i -> held[i]
                            + (found.get(i).lower() < truth[i]
                                            && truth[i] < found.get(i).upper()
                                    ? 1
                                    : 0));
        }
        assertThat(held[1]).isBetween(430, 475);
        assertThat(held[0]).isBetween(420, 485);
    }
}
