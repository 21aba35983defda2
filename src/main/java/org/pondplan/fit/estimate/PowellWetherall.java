package org.pondplan.fit.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.pondplan.farm.check.BadInputException;

/** Mean length above a cut-off L', less L', is a + b L'; L-infinity = -a / b and Z/K = -(1 + b) / b. */
final class PowellWetherall {
    private static final int REPLICATES = 500;
    private static final int FEWEST_FISH = 10;

    private PowellWetherall() {}

    /** {@code chosen} is the first and last class; if empty, the commonest class to the last well-filled one. */
    static void fit(Frequencies data, List<Integer> chosen, long seed, Result.Draft result) {
        double[] counts = data.pooled();
        int last = counts.length - 1;
        double above = counts[last];
        while (last > 0 && above < (chosen.isEmpty() ? FEWEST_FISH : Double.MIN_VALUE)) {
            above += counts[--last];
        }
        int mode = IntStream.range(0, counts.length).reduce(0, (a, b) -> counts[b] > counts[a] ? b : a);
        int from = chosen.isEmpty() ? mode : chosen.get(0) - 1;
        int to = chosen.isEmpty() ? last : chosen.get(1) - 1;
        if (from < 0 || to > last || to - from < 2) {
            String cause = data.file() + ": too few points for Powell-Wetherall in classes " + (from + 1) + " to "
                    + (to + 1) + "; --classes must take in at least 3 of the classes that have fish, counted from 1";
            if (!chosen.isEmpty()) {
                throw new BadInputException(cause);
            }
            result.caution(cause);
            return;
        }
        SimpleRegression line = line(data, counts, from, to);
        if (!(line.getSlope() < 0)) {
            result.caution("The Powell-Wetherall line does not fall, so it gives no L-infinity. Try other --classes");
            return;
        }
        RandomDataGenerator random = new RandomDataGenerator(new Well19937c(seed));
        DoubleUnaryOperator recount = n -> n > 0 ? (double) random.nextPoisson(n) : 0;
        List<SimpleRegression> again = Stream.generate(
                        () -> line(data, Arrays.stream(counts).map(recount).toArray(), from, to))
                .limit(REPLICATES)
                .filter(one -> one.getSlope() < 0)
                .toList();
        if (again.size() < REPLICATES * 0.975) {
            result.caution(
                    "The Powell-Wetherall line often fails to fall when fish are resampled; its limits are too narrow");
        }
        ToDoubleFunction<SimpleRegression> limit = one -> -one.getIntercept() / one.getSlope();
        ToDoubleFunction<SimpleRegression> ratio = one -> -(1 + one.getSlope()) / one.getSlope();
        double[] limits = again.stream().mapToDouble(limit).toArray();
        double[] ratios = again.stream().mapToDouble(ratio).toArray();
        result.method(
                        "powell_wetherall",
                        "Powell-Wetherall",
                        "Dates pooled, classes " + (from + 1) + " to " + (to + 1)
                                + " (de Graaf 2004, ch. 5). Errors and 95% limits from " + REPLICATES
                                + " Poisson resamples of the counts; they leave out the choice of classes.")
                .add(ParameterEstimate.resampled("l_infinity", "cm", limit.applyAsDouble(line), limits))
                .add(ParameterEstimate.resampled("z_over_k", "", ratio.applyAsDouble(line), ratios))
                .plain("r_squared", "", line.getRSquare())
                .plain("n", "fish", StatUtils.sum(counts));
        plot(data, line, from, to, result);
    }

    private static void plot(Frequencies data, SimpleRegression line, int from, int to, Result.Draft result) {
        double[] counts = data.pooled();
        double[] cutOffs = IntStream.range(0, counts.length)
                .mapToDouble(i -> cutOff(data, i))
                .toArray();
        result.plot(Plot.titled("Powell-Wetherall", "Cut-off length, cm", "Mean length less cut-off, cm")
                .with(Plot.dots("All classes", cutOffs, excess(data, counts)))
                .with(Plot.curve("Fitted", Arrays.copyOfRange(cutOffs, from, to + 1), line::predict)));
    }

    private static SimpleRegression line(Frequencies data, double[] counts, int from, int to) {
        double[] excess = excess(data, counts);
        SimpleRegression line = new SimpleRegression();
        IntStream.rangeClosed(from, to)
                .filter(i -> !Double.isNaN(excess[i]))
                .forEach(i -> line.addData(cutOff(data, i), excess[i]));
        return line;
    }

    private static double[] excess(Frequencies data, double[] counts) {
        double[] excess = new double[counts.length];
        double fish = 0;
        double length = 0;
        for (int i = counts.length - 1; i >= 0; i--) {
            fish += counts[i];
            length += counts[i] * data.midCm(i);
            excess[i] = length / fish - cutOff(data, i);
        }
        return excess;
    }

    private static double cutOff(Frequencies data, int index) {
        return data.midCm(index) - data.widthCm() / 2;
    }
}
