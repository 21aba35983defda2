package org.pondplan.fit.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;

/** Least squares by QR decomposition. The first term is the intercept, or what stands in its place. */
final class Regression {
    /** The share of a term's length that must lie outside the earlier terms. */
    private static final double INDEPENDENT = 1e-7;

    private final List<Term> terms;
    private final double[] observed;
    private final double[] fitted;
    private final double[] coefficients;
    private final RealMatrix covariance;
    private final double residualSquares;

    Regression(Sample sample, double[] observed, List<Term> terms) {
        int count = terms.size();
        sample.requireRows(count + 1, "a fit of " + count + " coefficient(s) with standard errors");
        this.terms = terms;
        this.observed = observed;
        RealMatrix design = new Array2DRowRealMatrix(observed.length, count);
        double[] scale = new double[count];
        for (int j = 0; j < count; j++) {
            RealVector column = new ArrayRealVector(terms.get(j).values());
            scale[j] = column.getNorm() > 0 ? 1 / column.getNorm() : 1;
            design.setColumnVector(j, column.mapMultiply(scale[j]));
        }
        QRDecomposition qr = new QRDecomposition(design);
        RealMatrix r = qr.getR().getSubMatrix(0, count - 1, 0, count - 1);
        refuseCollinear(sample, r, terms);
        RealVector scaled = qr.getSolver().solve(new ArrayRealVector(observed));
        fitted = design.operate(scaled).toArray();
        coefficients = scaled.ebeMultiply(new ArrayRealVector(scale)).toArray();
        residualSquares = Math.pow(new ArrayRealVector(observed).getDistance(new ArrayRealVector(fitted)), 2);
        RealMatrix inverse = MatrixUtils.createRealDiagonalMatrix(scale).multiply(MatrixUtils.inverse(r));
        covariance = inverse.multiply(inverse.transpose()).scalarMultiply(residualSquares / (observed.length - count));
    }

    static Regression withIntercept(Sample sample, double[] observed, List<Term> terms) {
        return new Regression(
                sample,
                observed,
                Stream.concat(Stream.of(new Term("intercept", sample.each(i -> 1))), terms.stream())
                        .toList());
    }

    private static void refuseCollinear(Sample sample, RealMatrix r, List<Term> terms) {
        for (int j = 1; j < terms.size(); j++) {
            if (Math.abs(r.getEntry(j, j)) < INDEPENDENT) {
                double[] weights = MatrixUtils.inverse(r.getSubMatrix(0, j - 1, 0, j - 1))
                        .operate(Arrays.copyOf(r.getColumn(j), j));
                List<String> partners = IntStream.range(1, j)
                        .filter(i -> Math.abs(weights[i]) > 1e-6)
                        .mapToObj(i -> terms.get(i).name())
                        .toList();
                throw sample.refusal(terms.get(j).name()
                        + (partners.isEmpty()
                                ? " is the same in every row, so its effect cannot be estimated"
                                : " is collinear with " + String.join(" and ", partners)
                                        + ", so their effects cannot be told apart. Leave one out"));
            }
        }
    }

    double coefficient(int term) {
        return coefficients[term];
    }

    double fitted(int row) {
        return fitted[row];
    }

    int freedom() {
        return observed.length - terms.size();
    }

    /** About the mean, also for a fit through the origin, so that all methods can be compared. */
    double rSquared() {
        return 1 - residualSquares / (StatUtils.variance(observed) * (observed.length - 1));
    }

    /** Any function of the coefficients, with its standard error by the delta method. */
    ParameterEstimate derive(String key, String unit, ToDoubleFunction<double[]> function) {
        RealVector gradient = new ArrayRealVector(coefficients.length);
        for (int j = 0; j < coefficients.length; j++) {
            double step = 1e-6 * Math.max(Math.abs(coefficients[j]), Math.sqrt(covariance.getEntry(j, j))) + 1e-100;
            double[] up = coefficients.clone();
            double[] down = coefficients.clone();
            up[j] += step;
            down[j] -= step;
            gradient.setEntry(j, (function.applyAsDouble(up) - function.applyAsDouble(down)) / (2 * step));
        }
        double error = Math.sqrt(Math.max(0, gradient.dotProduct(covariance.operate(gradient))));
        return ParameterEstimate.student(key, unit, function.applyAsDouble(coefficients), error, freedom());
    }

    /** The coefficients; their beta coefficients, b sd(x) / sd(y), where there are several; R2 and n. */
    List<ParameterEstimate> summary() {
        List<ParameterEstimate> all = new ArrayList<>();
        IntStream.range(0, terms.size())
                .forEach(j -> all.add(
                        derive(j == 0 ? "intercept" : "b_" + terms.get(j).name(), "", b -> b[j])));
        List<Integer> varying = IntStream.range(0, terms.size())
                .filter(j -> !terms.get(j).constant())
                .boxed()
                .toList();
        if (varying.size() > 1) {
            for (int j : varying) {
                double ratio = Math.sqrt(StatUtils.variance(terms.get(j).values()) / StatUtils.variance(observed));
                all.add(derive("beta_" + terms.get(j).name(), "", b -> b[j] * ratio));
            }
        }
        if (!varying.isEmpty()) {
            all.add(ParameterEstimate.plain("r_squared", "", rSquared()));
        }
        all.add(ParameterEstimate.plain("n", "rows", observed.length));
        return all;
    }

    Plot plot(String title, String quantity) {
        return Plot.titled(title, "Fitted " + quantity, "Observed " + quantity).of(fitted, observed, x -> x);
    }
}
