package org.pondplan.fit.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pondplan.farm.check.BadInputException;
import org.pondplan.farm.check.Bounds;
import org.pondplan.farm.crop.Profile;

/** ELEFAN I (de Graaf 2004, chapter 5): the curve L = L-infinity (1 - exp(-K t)) that hits the most peaks. */
final class Elefan {
    private static final int LENGTH_STEPS = 60;
    private static final int K_STEPS = 200;
    private static final int BIRTH_STEPS = 48;
    private static final Bounds K_PER_YEAR = new Bounds(0.1, 10);
    private static final Bounds OF_LONGEST = new Bounds(0.7, 1.4);
    private static final double SHORTER_SHARE = 0.9;
    private static final int REPLICATES = 200;
    private static final int FEWEST_FOR_ERRORS = 4;

    private record Curve(double lInfinityCm, double kPerYear, double birth, double explained) {
        double phiPrime() {
            return GullandHolt.phiPrime(kPerYear, lInfinityCm);
        }
    }

    private final Frequencies data;
    private final int window;
    private final List<Peaks> dates;

    Elefan(Frequencies data, int window) {
        this.data = data;
        this.window = window;
        dates = data.catches().stream().map(one -> new Peaks(one, window)).toList();
    }

    void fit(double longestCm, OptionalDouble forcedCm, long seed, Result.Draft result) {
        double available = dates.stream().mapToDouble(Peaks::available).sum();
        if (!(available > 0)) {
            throw new BadInputException(data.file() + ": the counts have no peaks for ELEFAN to follow");
        }
        // Under an L-infinity that many fish have passed, every old cohort piles up in one peak and scores for nothing.
        Bounds lengths = new Bounds(
                Math.max(longestCm * OF_LONGEST.min(), data.lengthAtShare(SHORTER_SHARE)),
                longestCm * OF_LONGEST.max());
        double[] limits = forcedCm.isPresent()
                ? forcedCm.stream().toArray()
                : IntStream.rangeClosed(0, LENGTH_STEPS)
                        .mapToDouble(i -> step(lengths, i, LENGTH_STEPS))
                        .toArray();
        double[][] weights = weights(seed);
        Curve[] best = Arrays.stream(limits).parallel().mapToObj(limit -> search(limit, weights)).toList().stream()
                .reduce(Elefan::better)
                .orElseThrow();

        Curve curve = best[0];
        ParameterEstimate k = estimate("k", "per year", best, Curve::kPerYear);
        result.method(
                        "elefan",
                        "ELEFAN",
                        "The best of a grid of curves, with one cohort a year (de Graaf 2004, ch. 5). Errors and"
                                + " 95% limits from "
                                + REPLICATES + " bootstrap resamples of the dates, each searched anew.")
                .add(k)
                .add(
                        forcedCm.isPresent()
                                ? ParameterEstimate.plain("l_infinity", "cm, given", curve.lInfinityCm())
                                : estimate("l_infinity", "cm", best, Curve::lInfinityCm))
                .add(estimate("phi_prime", "", best, Curve::phiPrime))
                .plain("birth", "share of the year", curve.birth())
                .plain("esp_over_asp", "", curve.explained() / available)
                .plain("moving_average", "classes", window)
                .plain("n", "dates", dates.size());
        result.plot(plot(curve));
        boolean atEdge = curve.kPerYear() < K_PER_YEAR.min() * 1.001
                || curve.kPerYear() > K_PER_YEAR.max() * 0.999
                || (forcedCm.isEmpty()
                        && (curve.lInfinityCm() == limits[0] || curve.lInfinityCm() == limits[LENGTH_STEPS]));
        if (atEdge) {
            result.caution("The best ELEFAN curve is at the edge of the range searched, and is not to be relied on");
        } else if (dates.size() < FEWEST_FOR_ERRORS) {
            result.caution("ELEFAN needs " + FEWEST_FOR_ERRORS
                    + " dates for standard errors; with fewer it is not to be relied on");
        } else if (k.upper() > 3 * k.lower()) {
            result.caution(
                    "ELEFAN's limits for K are more than threefold apart: quite different curves fit about as well");
        } else {
            result.offer(Profile.Trait.K_PER_YEAR, curve.kPerYear());
            result.offer(Profile.Trait.L_INFINITY_CM, curve.lInfinityCm());
        }
    }

    /** How often each date is drawn in each resample; the first is the data as they are. */
    private double[][] weights(long seed) {
        Random random = new Random(seed);
        double[][] weights = new double[dates.size()][REPLICATES + 1];
        for (double[] date : weights) {
            date[0] = 1;
            for (int r = 1; r <= REPLICATES; r++) {
                weights[random.nextInt(dates.size())][r]++;
            }
        }
        return weights;
    }

    /** The best curve of one L-infinity for each resample. */
    private Curve[] search(double limit, double[][] weights) {
        Curve[] best = new Curve[REPLICATES + 1];
        Arrays.fill(best, new Curve(limit, K_PER_YEAR.min(), 0, Double.NEGATIVE_INFINITY));
        double[] sums = new double[best.length];
        for (int i = 0; i <= K_STEPS; i++) {
            double k = step(K_PER_YEAR, i, K_STEPS);
            double shrink = Math.exp(-k);
            for (int j = 0; j < BIRTH_STEPS; j++) {
                double birth = (double) j / BIRTH_STEPS;
                Arrays.fill(sums, 0);
                for (int d = 0; d < weights.length; d++) {
                    add(sums, dates.get(d).explained(data, limit, k, shrink, birth), weights[d]);
                }
                for (int r = 0; r < sums.length; r++) {
                    if (sums[r] > best[r].explained()) {
                        best[r] = new Curve(limit, k, birth, sums[r]);
                    }
                }
            }
        }
        return best;
    }

    private static void add(double[] sums, double score, double[] weights) {
        for (int r = 0; r < sums.length; r++) {
            sums[r] += score * weights[r];
        }
    }

    private static Curve[] better(Curve[] one, Curve[] other) {
        return IntStream.range(0, one.length)
                .mapToObj(r -> other[r].explained() > one[r].explained() ? other[r] : one[r])
                .toArray(Curve[]::new);
    }

    private static double step(Bounds range, int index, int steps) {
        return range.min() * Math.pow(range.max() / range.min(), (double) index / steps);
    }

    private ParameterEstimate estimate(String key, String unit, Curve[] best, ToDoubleFunction<Curve> figure) {
        double value = figure.applyAsDouble(best[0]);
        double[] replicates = Arrays.stream(best).skip(1).mapToDouble(figure).toArray();
        return dates.size() < FEWEST_FOR_ERRORS
                ? ParameterEstimate.plain(key, unit, value)
                : ParameterEstimate.resampled(key, unit, value, replicates);
    }

    private Plot plot(Curve curve) {
        int classes = data.classes();
        int[] peaks = IntStream.range(0, dates.size() * classes)
                .filter(i -> dates.get(i / classes).point(i % classes) > 0)
                .toArray();
        List<Plot.Trace> traces = new ArrayList<>(List.of(new Plot.Trace(
                "Peaks",
                false,
                peaks.length,
                i -> 12 * dates.get(peaks[i] / classes).timeOfYear(),
                i -> data.midCm(peaks[i] % classes))));
        for (int year = 0; year <= Math.min(6, Math.ceil(3 / curve.kPerYear())); year++) {
            double age = year - curve.birth();
            traces.add(Plot.curve(
                    "Age " + year,
                    new double[] {Math.max(0, -12 * age), 12},
                    month -> -curve.lInfinityCm() * Math.expm1(-curve.kPerYear() * (age + month / 12))));
        }
        return new Plot("ELEFAN", "Months from 1 January", "Length, cm", traces);
    }
}
