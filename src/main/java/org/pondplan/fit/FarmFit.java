package org.pondplan.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.pondplan.farm.check.Bounds;
import org.pondplan.farm.crop.Observation;
import org.pondplan.farm.crop.Profile;
import org.pondplan.farm.crop.RecordedCrop;
import org.pondplan.pond.Constants;
import org.pondplan.pond.Factor;
import org.pondplan.pond.FarmFactors;

/**
 * A farm's own factors: the most probable, given its records and the spread between farms. Each cycle has a deviation
 * of its own that all its samples share, so many samples of one cycle still count as one cycle.
 *
 * @param profile only the factors on which the records say something
 */
public record FarmFit(Profile profile, List<Point> points, int cycles) {
    /** Assumed: a factor is learnt once the records remove a twentieth of its variance. */
    private static final double LEARNT = 0.95;

    /** An observation, with the model's value before and after calibration. */
    public record Point(RecordedCrop crop, Observation seen, double before, double after) {}

    /**
     * Fits the crops that have observations.
     *
     * @param prior its centres and spreads are the prior
     * @param before what the fit is compared with
     */
    public static FarmFit of(Constants prior, Constants before, List<RecordedCrop> records, long seed) {
        List<RecordedCrop> crops =
                records.stream().filter(crop -> !crop.observations().isEmpty()).toList();
        crops.forEach(RecordedCrop::requireGrowth);
        boolean recruitsSeen = crops.stream()
                .flatMap(crop -> crop.observations().stream())
                .anyMatch(seen -> seen.group() == Observation.Group.RECRUITS);
        Stream<CropFit> fits = crops.parallelStream().map(crop -> CropFit.of(prior, crop, seed));
        Profile profile = estimate(prior, recruitsSeen, fits.toList());
        profile.requireBelievableGrowth();
        Constants after = prior.with(profile);
        List<Point> points = new ArrayList<>();
        for (RecordedCrop crop : crops) {
            double[] was = CropFit.predict(before, crop, FarmFactors.centre(before), seed);
            double[] now = CropFit.predict(after, crop, FarmFactors.centre(after), seed);
            for (int i = 0; i < was.length; i++) {
                points.add(new Point(crop, crop.observations().get(i), was[i], now[i]));
            }
        }
        return new FarmFit(profile, List.copyOf(points), crops.size());
    }

    /** The mean error in the stocked tilapia's weights, in percent; not a number if none was weighed. */
    public double weightErrorPct(ToDoubleFunction<Point> model) {
        return points.stream()
                .filter(point -> point.seen().kind() == Observation.Kind.WEIGHT_G
                        && point.seen().group().stockedTilapia())
                .mapToDouble(point ->
                        100 * Math.abs(model.applyAsDouble(point) / point.seen().value() - 1))
                .average()
                .orElse(Double.NaN);
    }

    static Profile estimate(Constants c, boolean recruitsSeen, List<CropFit> fits) {
        return estimate(c, recruitsSeen, fits, factor -> c.get(factor.spread()), factor -> c.get(factor.cycleSpread()));
    }

    /**
     * The next crop of a group whose level has the spread {@code between}, and whose crops vary about it by {@code
     * within}.
     */
    static Profile estimate(
            Constants c,
            boolean recruitsSeen,
            List<CropFit> fits,
            ToDoubleFunction<Factor> between,
            ToDoubleFunction<Factor> within) {
        RealMatrix cycle = diagonal(factor -> Math.pow(within.applyAsDouble(factor), 2));
        RealMatrix information = diagonal(factor -> Math.pow(between.applyAsDouble(factor), -2));
        // A centre is the mean of a log-normal, which lies half a variance above the mean of the logarithm.
        RealVector pull = information.operate(new ArrayRealVector(each(
                factor -> Math.log(c.get(factor.centre())) - Math.pow(c.get(factor.spread()), 2) / 2)));
        for (CropFit fit : fits) {
            RealMatrix discount = MatrixUtils.inverse(
                    diagonal(factor -> 1).add(fit.information().multiply(cycle)));
            information = information.add(discount.multiply(fit.information()));
            pull = pull.add(discount.operate(fit.pull()));
        }
        RealMatrix covariance = MatrixUtils.inverse(information);
        RealVector logs = covariance.operate(pull);
        Map<Profile.Trait, Double> traits = new EnumMap<>(Profile.Trait.class);
        for (int i = 0; i < logs.getDimension(); i++) {
            Factor factor = List.of(Factor.values()).get(i);
            double spread = c.get(factor.spread());
            // The parents' growth alone is too faint a trace of their young.
            boolean seen = recruitsSeen || factor == Factor.GROWTH || factor == Factor.MORTALITY;
            if (seen && covariance.getEntry(i, i) < LEARNT * Math.pow(between.applyAsDouble(factor), 2)) {
                double sd = Math.min(spread, Math.sqrt(covariance.getEntry(i, i) + cycle.getEntry(i, i)));
                Bounds bounds = factor.trait().bounds();
                double mean = Math.exp(logs.getEntry(i) + sd * sd / 2);
                traits.put(factor.trait(), rounded(bounds.nearest(mean)));
                traits.put(factor.sdTrait(), rounded(sd));
            }
        }
        return new Profile(traits);
    }

    private static double rounded(double value) {
        return Math.rint(value * 1000) / 1000;
    }

    static RealMatrix diagonal(ToDoubleFunction<Factor> entry) {
        return MatrixUtils.createRealDiagonalMatrix(each(entry));
    }

    private static double[] each(ToDoubleFunction<Factor> entry) {
        return Arrays.stream(Factor.values()).mapToDouble(entry).toArray();
    }
}
