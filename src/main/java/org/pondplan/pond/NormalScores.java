package org.pondplan.pond;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.special.Erf;

/** Evenly spaced quantiles of the standard normal distribution, which stand in for random draws. */
public final class NormalScores {
    /** The score that one value in ten lies above. */
    public static final double P90 = 1.2815515655446004;

    private static final int MOST_KEPT = 100;
    private static final Map<Integer, double[]> KEPT = new ConcurrentHashMap<>();

    private NormalScores() {}

    /** {@code n} rising scores with a mean of 0 and, from two up, a variance of exactly 1. */
    public static double[] of(int n) {
        return n > MOST_KEPT
                ? compute(n)
                : KEPT.computeIfAbsent(n, NormalScores::compute).clone();
    }

    private static double[] compute(int n) {
        double[] scores = new double[n];
        double squares = 0;
        for (int i = 0; i < n; i++) {
            scores[i] = Erf.erfInv((2 * i + 1.0) / n - 1);
            squares += scores[i] * scores[i];
        }
        for (int i = 0; i < n && squares > 0; i++) {
            scores[i] /= Math.sqrt(squares / n);
        }
        return scores;
    }

    /** The same scores in random order: one column of a Latin hypercube. */
    public static double[] shuffled(int n, SplittableRandom random) {
        double[] scores = of(n);
        for (int i = n - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            double kept = scores[i];
            scores[i] = scores[other];
            scores[other] = kept;
        }
        return scores;
    }

    /** A log-normal factor with a mean of 1. */
    public static double factor(double score, double logSd) {
        return Math.exp(logSd * score - logSd * logSd / 2);
    }
}
