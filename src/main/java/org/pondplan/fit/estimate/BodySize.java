package org.pondplan.fit.estimate;

import java.util.List;
import java.util.stream.Stream;
import org.pondplan.farm.crop.Profile;

/** Weight, fecundity and maturity against length (de Graaf 2004, chapter 2), whichever the sample holds. */
public final class BodySize {
    private BodySize() {}

    public static Result of(Sample sample) {
        Result.Draft result = new Result.Draft();
        if (Stream.of("weight_g", "eggs", "mature").noneMatch(sample::has)) {
            throw sample.refusal("length_cm needs a column beside it: weight_g, eggs or mature");
        }
        if (sample.has("weight_g")) {
            Regression fit =
                    power(sample.filled("weight_g", result), "weight_g", "length_weight", "Length and weight", result);
            result.offer(Profile.Trait.WEIGHT_A, Math.exp(fit.coefficient(0)));
            result.offer(Profile.Trait.WEIGHT_B, fit.coefficient(1));
        }
        if (sample.has("eggs")) {
            power(sample.filled("eggs", result), "eggs", "fecundity", "Fecundity", result);
        }
        if (sample.has("mature")) {
            Maturity.fit(sample.filled("mature", result), result);
        }
        return result.finish();
    }

    /** y = a L^b, with L in cm. */
    private static Regression power(Sample sample, String column, String key, String title, Result.Draft result) {
        double[] lengths = sample.column("length_cm");
        Regression fit = Regression.withIntercept(
                sample,
                sample.logarithms(column, "Leave the cell empty for a fish that has none"),
                List.of(new Term("length_cm", sample.each(i -> Math.log(lengths[i])))));
        result.method(key, title, column + " = a L^b, with L in cm. Least squares on logarithms; 95% limits.")
                .add(fit.derive("a", "at 1 cm", b -> b[0]).exponential())
                .add(fit.derive("b", "", b -> b[1]))
                .plain("r_squared", "", fit.rSquared())
                .plain("n", "rows", sample.size());
        result.plot(Plot.titled(title, "Length, cm", column)
                .of(
                        lengths,
                        sample.column(column),
                        x -> Math.exp(fit.coefficient(0)) * Math.pow(x, fit.coefficient(1))));
        return fit;
    }
}
