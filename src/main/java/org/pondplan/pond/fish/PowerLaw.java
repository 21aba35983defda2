package org.pondplan.pond.fish;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;

/**
 * {@code a * L^b} without {@code pow}, in loops that the JIT vectorises: a whole power of L, times a ratio of two
 * cubics for the fraction that is left. Within 0.15% of the exact value for fish of 0.7 to 120 cm.
 */
public final class PowerLaw {
    private static final int TERMS = 7;
    private static final double SHORTEST_CM = 0.6;
    private static final double LONGEST_CM = 120;

    /** With no fraction at all, the cubics could not be solved for. */
    private static final double LEAST_FRACTION = 1e-5;

    /** The whole power has one factor that is either L or 1: {@code odd * L + even}. */
    private final float odd;

    private final float even;

    private final float p0;
    private final float p1;
    private final float p2;
    private final float p3;
    private final float q1;
    private final float q2;
    private final float q3;

    public PowerLaw(double a, double b) {
        // The small shift keeps 2.99 near 3, where the ratio is nearly flat.
        int whole = (int) Math.floor(b + 0.05);
        if (whole != 3 && whole != 2 && whole != -1 && whole != -2) {
            throw new IllegalArgumentException("No form for the exponent " + b);
        }

        odd = whole == 3 || whole == -2 ? 1 : 0;
        even = 1 - odd;
        double fraction = Math.abs(b - whole) < LEAST_FRACTION ? LEAST_FRACTION : b - whole;
        double[][] terms = new double[TERMS][];
        double[] values = new double[TERMS];
        for (int i = 0; i < TERMS; i++) {
            // Chebyshev nodes on a log scale spread the relative error evenly.
            double position = (1 - Math.cos(Math.PI * (i + 0.5) / TERMS)) / 2;
            double x = SHORTEST_CM * Math.pow(LONGEST_CM / SHORTEST_CM, position);
            double y = Math.pow(x, fraction);
            terms[i] = new double[] {1, x, x * x, x * x * x, -y * x, -y * x * x, -y * x * x * x};
            values[i] = y;
        }
        RealVector c = new LUDecomposition(MatrixUtils.createRealMatrix(terms))
                .getSolver()
                .solve(new ArrayRealVector(values));
        p0 = (float) (a * c.getEntry(0));
        p1 = (float) (a * c.getEntry(1));
        p2 = (float) (a * c.getEntry(2));
        p3 = (float) (a * c.getEntry(3));
        q1 = (float) c.getEntry(4);
        q2 = (float) c.getEntry(5);
        q3 = (float) c.getEntry(6);
    }

    /** The law for a positive exponent. This and {@link #down} are apart so that a loop over either has no branch. */
    float up(float lengthCm) {
        return above(lengthCm) * (lengthCm * lengthCm * (odd * lengthCm + even)) / below(lengthCm);
    }

    /** The law for a negative exponent. */
    float down(float lengthCm) {
        return above(lengthCm) / (below(lengthCm) * (lengthCm * (odd * lengthCm + even)));
    }

    private float above(float x) {
        return p0 + x * (p1 + x * (p2 + x * p3));
    }

    private float below(float x) {
        return 1 + x * (q1 + x * (q2 + x * q3));
    }
}
