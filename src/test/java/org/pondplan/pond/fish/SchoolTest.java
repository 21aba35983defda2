package org.pondplan.pond.fish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pondplan.farm.check.BadInputException;

/** The tuned loops against the plain equations. */
class SchoolTest {
    private static final Species TILAPIA = new Species(0.0152, 3.077, 0.8, new PowerLaw(3.51 / 365, -0.931));

    @ParameterizedTest
    @ValueSource(doubles = {3.077, 3, 2.99, 3.008, 2.4616, 2.392, -0.897, -0.931, -1.142, -1.175, -1.314, -1.418})
    void aPowerLawIsCloseToPow(double exponent) {
        PowerLaw law = new PowerLaw(2, exponent);
        for (float length = 0.7f; length < 90; length *= 1.05f) {
            assertThat((double) (exponent > 0 ? law.up(length) : law.down(length)))
                    .isCloseTo(2 * Math.pow(length, exponent), withinPercentage(0.5));
        }
    }

    @Test
    void growthIsVonBertalanffy() {
        School school = new CountedSchool(TILAPIA, 0, new SplittableRandom(1));
        school.stock(1000, 10, 0);
        double length = 10;
        for (int day = 0; day < 200; day++) {
            school.grow(1.73 / 365, 32.5);
            length += 1.73 / 365 * (32.5 - length);
        }
        double weight = 0.0152 * Math.pow(length, 3.077);
        assertThat(school.biomassG()).isCloseTo(1000 * weight, withinPercentage(0.1));
        assertThat(school.metabolicWeight()).isCloseTo(1000 * Math.pow(weight, 0.8), withinPercentage(0.1));
    }

    @Test
    void randomBlowsGiveExponentialDecayAndFairCauses() {
        School school = new CountedSchool(TILAPIA, 0, new SplittableRandom(1));
        school.stock(200_000, 10, 0);
        school.expose(length -> 1, 100);
        Losses losses = new Losses();
        for (int day = 0; day < 100; day++) {
            school.die(1, 0.002, 0.004, losses);
        }
        double rate = 3.51 / 365 * Math.pow(10, -0.931) + 0.002 + 0.004;
        assertThat(school.count()).isCloseTo(200_000 * Math.exp(-100 * rate), withinPercentage(0.7));
        assertThat(losses.eaten() / (losses.eaten() + losses.died())).isCloseTo(0.004 / rate, within(0.01));
    }

    @Test
    void smallAndLargeFishInOneSchoolEachDieAtTheirOwnRateHoweverHigh() {
        School school = new CountedSchool(TILAPIA, 0, new SplittableRandom(1));
        school.stock(200_000, 20, 0);
        school.stock(200_000, 0.8, 0);
        school.die(100, 0.1, 0, new Losses());
        DoubleUnaryOperator left = cm -> 200_000 * Math.exp(-100 * 3.51 / 365 * Math.pow(cm, -0.931) - 0.1);
        assertThat(school.countFrom(10)).isCloseTo(left.applyAsDouble(20), withinPercentage(0.5));
        assertThat(school.count() - school.countFrom(10)).isCloseTo(left.applyAsDouble(0.8), withinPercentage(1.5));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 3071, 3072, 4097, 100_003})
    void aLongSumIsThePlainOne(int n) {
        float[] values = new float[n + 7];
        SplittableRandom random = new SplittableRandom(n);
        double plain = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = random.nextFloat(500);
            plain += i < n ? values[i] : 0;
        }
        assertThat(new Adder().sum(values, n)).isCloseTo(plain, within(1e-5 * plain));
    }

    @Test
    void aSampleGrowsDiesAndIsGradedAsEveryFishIs() {
        School counted = new CountedSchool(TILAPIA, 0, new SplittableRandom(1));
        School sampled = new SampledSchool(TILAPIA, 0, new double[] {0, 0, 0, 0}, new SplittableRandom(1));
        List<double[]> results = new ArrayList<>();
        for (School school : List.of(counted, sampled)) {
            school.stock(200_000, 10, 0);
            Losses losses = new Losses();
            for (int day = 0; day < 60; day++) {
                school.grow(1.73 / 365, 32.5);
                school.expose(length -> 0.5f, 100);
                school.die(1.5, 0.002, 0.006, losses);
            }
            double[] counts = new double[2];
            double[] grams = new double[2];
            school.tallyFrom(new double[] {30, 300}, 0, counts, grams);
            results.add(new double[] {
                school.count(),
                school.biomassG(),
                school.metabolicWeight(),
                school.countFrom(12),
                losses.died(),
                losses.eatenG(),
                counts[0],
                grams[0],
                counts[1]
            });
        }
        for (int i = 0; i < results.get(0).length; i++) {
            assertThat(results.get(1)[i]).as("figure %d", i).isCloseTo(results.get(0)[i], withinPercentage(1.5));
        }
    }

    @Test
    void tooManyFishToFollowAreRefused() {
        assertThatThrownBy(() -> new CountedSchool(TILAPIA, 0, new SplittableRandom(1)).hatch(3e6, 1, 0.8))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("2000000 fish");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 3, 41.7, 900})
    void birthsArePoisson(double mean) {
        SplittableRandom random = new SplittableRandom(1);
        int[] births = IntStream.generate(() -> Poisson.count(mean, random))
                .limit(100_000)
                .toArray();
        PoissonDistribution exact = new PoissonDistribution(mean);
        for (double share : new double[] {0.02, 0.3, 0.5, 0.9, 0.995}) {
            int count = exact.inverseCumulativeProbability(share);
            assertThat(Arrays.stream(births).filter(born -> born <= count).count() / 1e5)
                    .isCloseTo(exact.cumulativeProbability(count), within(0.005));
        }
    }
}
