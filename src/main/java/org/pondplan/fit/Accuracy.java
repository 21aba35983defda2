package org.pondplan.fit;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * How well a set of observations was predicted. In its means each station counts once. A figure that the set
 * cannot give is not a number.
 *
 * @param biasPct mean of the errors, as a percentage of the observations
 * @param meanErrorPct the same with their signs dropped
 * @param meanDifference mean absolute error in the observations' own unit
 * @param slope of predicted on observed, through the origin
 * @param insidePct observations between p10 and p90
 */
public record Accuracy(
        int n,
        double biasPct,
        double meanErrorPct,
        double meanDifference,
        double slope,
        double pearsonR,
        double insidePct) {

    public static Accuracy of(List<Comparison> comparisons) {
        SimpleRegression throughOrigin = new SimpleRegression(false);
        SimpleRegression line = new SimpleRegression();
        // Slopes and differences mean nothing across kilograms and grams.
        boolean oneUnit = comparisons.stream().map(Comparison::what).distinct().count() == 1;
        if (oneUnit) {
            for (Comparison comparison : comparisons) {
                throughOrigin.addData(
                        comparison.observed(), comparison.predicted().mean());
                line.addData(comparison.observed(), comparison.predicted().mean());
            }
        }
        return new Accuracy(
                comparisons.size(),
                mean(comparisons, Comparison::errorPct),
                mean(comparisons, one -> Math.abs(one.errorPct())),
                oneUnit ? mean(comparisons, one -> Math.abs(one.predicted().mean() - one.observed())) : Double.NaN,
                throughOrigin.getSlope(),
                comparisons.size() > 2 ? line.getR() : Double.NaN,
                mean(comparisons, one -> one.predicted().contains(one.observed()) ? 100 : 0));
    }

    static double mean(List<Comparison> comparisons, ToDoubleFunction<Comparison> value) {
        return meanOfStations(comparisons, one -> one.trial().station(), value);
    }

    /** The mean of each station's own mean, leaving out what is not a number. */
    static <T> double meanOfStations(List<T> items, Function<T, String> station, ToDoubleFunction<T> value) {
        Map<String, DoubleSummaryStatistics> stations = new TreeMap<>();
        for (T item : items) {
            double own = value.applyAsDouble(item);
            if (Double.isFinite(own)) {
                stations.computeIfAbsent(station.apply(item), name -> new DoubleSummaryStatistics())
                        .accept(own);
            }
        }
        return stations.values().stream()
                .mapToDouble(DoubleSummaryStatistics::getAverage)
                .average()
                .orElse(Double.NaN);
    }
}
