package org.pondplan.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Minimises misfits that come from a simulation, plus a normal prior around the start, by damped and reweighted
 * Gauss-Newton steps. A large misfit counts by its size and not by its square, so one odd trial cannot steer the fit.
 *
 * <p>Whole days put small jumps into a simulation, which stall a general-purpose optimiser. So slopes are taken over a
 * wide step, and each round tries a spread of dampings and goes on from the best, even if that is
 * a little worse than where it stood.
 */
final class RobustFit {
    /** Below this misfit the loss is a square, and above it a straight line. */
    private static final double KNEE = 0.25;

    /** One for each round. Slopes taken upwards and downwards in turn cost half as much as central ones. */
    private static final double[] SLOPE_STEPS = {0.3, -0.3, 0.3, -0.3, 0.2, -0.2, 0.2, -0.2, 0.1, -0.1};

    private static final double[] DAMPINGS = {0, 4, 20, 100, 500};

    private static final int REWEIGHTINGS = 8;

    private record Attempt(RealVector point, RealVector misfits, double loss) {}

    private final UnaryOperator<double[]> misfits;
    private final RealVector start;
    private final double priorPrecision;

    /** The parameters should be scaled so that 1 is a large change. */
    RobustFit(UnaryOperator<double[]> misfits, double[] start, double priorSd) {
        this.misfits = misfits;
        this.start = new ArrayRealVector(start);
        this.priorPrecision = 1 / (priorSd * priorSd);
    }

    double[] solve() {
        Attempt best = evaluate(start);
        Attempt at = best;
        for (double step : SLOPE_STEPS) {
            at = improve(at, step);
            best = at.loss() < best.loss() ? at : best;
        }
        return best.point().toArray();
    }

    private Attempt improve(Attempt from, double step) {
        RealMatrix slopes = slopes(from, step);
        return Arrays.stream(DAMPINGS)
                .parallel()
                .mapToObj(damping -> evaluate(from.point().add(move(from, slopes, damping))))
                .min(Comparator.comparingDouble(Attempt::loss))
                .orElseThrow();
    }

    /** The best move if the misfits were linear in the parameters. */
    private RealVector move(Attempt from, RealMatrix slopes, double damping) {
        int size = start.getDimension();
        RealMatrix stiffness = MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(priorPrecision + damping);
        RealVector pull = from.point().subtract(start).mapMultiply(priorPrecision);
        RealVector move = new ArrayRealVector(size);
        for (int i = 0; i < REWEIGHTINGS; i++) {
            RealVector weights = from.misfits().add(slopes.operate(move)).map(misfit -> 1 / Math.hypot(KNEE, misfit));
            RealMatrix weighted = slopes.transpose();
            for (int row = 0; row < size; row++) {
                weighted.setRowVector(row, weighted.getRowVector(row).ebeMultiply(weights));
            }
            move = new QRDecomposition(weighted.multiply(slopes).add(stiffness))
                    .getSolver()
                    .solve(weighted.operate(from.misfits()).add(pull).mapMultiply(-1));
        }
        return move;
    }

    private RealMatrix slopes(Attempt from, double step) {
        RealVector point = from.point();
        double[][] byParameter = IntStream.range(0, point.getDimension())
                .parallel()
                .mapToObj(i -> {
                    RealVector nudge = new ArrayRealVector(point.getDimension());
                    nudge.setEntry(i, step);
                    RealVector rise = evaluate(point.add(nudge)).misfits().subtract(from.misfits());
                    return rise.mapDivide(step).toArray();
                })
                .toArray(double[][]::new);
        return new Array2DRowRealMatrix(byParameter).transpose();
    }

    private Attempt evaluate(RealVector point) {
        RealVector values = new ArrayRealVector(misfits.apply(point.toArray()));
        RealVector away = point.subtract(start);
        double loss = values.map(misfit -> Math.hypot(KNEE, misfit) - KNEE).getL1Norm()
                + priorPrecision * away.dotProduct(away) / 2;
        return new Attempt(point, values, loss);
    }
}
