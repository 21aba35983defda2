package org.pondplan.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChoiceSolverTest {
    private static final int CHOICES = 12;
    private static final int VALUES = 9;

    /**
     * Inputs with falling returns share one purse. Dynamic programming gives the true best of the 282 billion
     * candidates.
     */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void aDozenChoicesUnderALimitComeWithinHalfAPercent(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] worth = random.doubles(CHOICES, 5, 20).toArray();
        int[] cost = random.ints(CHOICES, 1, 4).toArray();
        int purse = 3 * IntStream.of(cost).sum();
        double[] best = new double[purse + 1];
        for (int i = 0; i < CHOICES; i++) {
            for (int cash = purse; cash >= 0; cash--) {
                for (int amount = 1; amount < VALUES && amount * cost[i] <= cash; amount++) {
                    best[cash] = Math.max(best[cash], best[cash - amount * cost[i]] + worth[i] * Math.log1p(amount));
                }
            }
        }
        Set<String> tried = new HashSet<>();
        Function<int[], ChoiceSolver.Merit> scoring = at -> {
            tried.add(Arrays.toString(at));
            int over = IntStream.range(0, CHOICES).map(i -> at[i] * cost[i]).sum() - purse;
            double profit = IntStream.range(0, CHOICES)
                    .mapToDouble(i -> worth[i] * Math.log1p(at[i]))
                    .sum();
            return new ChoiceSolver.Merit(Math.max(0, over), 0, profit);
        };
        int[] sizes = IntStream.generate(() -> VALUES).limit(CHOICES).toArray();
        int[] middle = IntStream.of(sizes).map(size -> size / 2).toArray();

        ChoiceSolver.Merit found = scoring.apply(
                ChoiceSolver.ANNEALING.solve(sizes, ChoiceSolver.THOROUGH.solve(sizes, middle, scoring), scoring));
        assertThat(found.breach()).isZero();
        assertThat(found.value()).isBetween(0.995 * best[purse], best[purse] + 1e-9);
        assertThat(tried).hasSizeLessThan(12_000);
    }

    /** Under return on capital, a loss is in money and a gain is a ratio. */
    @ParameterizedTest
    @CsvSource({"-1e10, 0.01", "0, 1000"})
    void aClimbReachesTheTopWhateverTheSizeOfItsStart(double start, double rise) {
        assertThat(ChoiceSolver.QUICK.solve(
                        new int[] {12},
                        new int[] {0},
                        at -> new ChoiceSolver.Merit(0, 0, at[0] == 0 ? start : rise * at[0])))
                .containsExactly(11);
    }
}
