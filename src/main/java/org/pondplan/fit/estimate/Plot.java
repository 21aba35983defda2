package org.pondplan.fit.estimate;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** Observations and what was fitted to them. */
public record Plot(String title, String xTitle, String yTitle, List<Trace> traces) {
    private static final int CURVE_STEPS = 40;

    /** Points, or a line through them. */
    public record Trace(String label, boolean line, int size, IntToDoubleFunction x, IntToDoubleFunction y) {}

    static Trace dots(String label, double[] x, double[] y) {
        return new Trace(label, false, x.length, i -> x[i], i -> y[i]);
    }

    /** A curve over the range of {@code x}. */
    static Trace curve(String label, double[] x, DoubleUnaryOperator y) {
        double from = StatUtils.min(x);
        double step = (StatUtils.max(x) - from) / CURVE_STEPS;
        return new Trace(label, true, CURVE_STEPS + 1, i -> from + i * step, i -> y.applyAsDouble(from + i * step));
    }

    /** A plot with nothing on it yet. */
    static Plot titled(String title, String xTitle, String yTitle) {
        return new Plot(title, xTitle, yTitle, List.of());
    }

    Plot with(Trace trace) {
        return new Plot(
                title,
                xTitle,
                yTitle,
                Stream.concat(traces.stream(), Stream.of(trace)).toList());
    }

    Plot of(double[] x, double[] y, DoubleUnaryOperator fitted) {
        return with(dots("Observed", x, y)).with(curve("Fitted", x, fitted));
    }
}
