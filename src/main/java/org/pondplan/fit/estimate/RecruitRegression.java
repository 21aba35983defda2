package org.pondplan.fit.estimate;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.pondplan.farm.check.Bounds;

/** Recruits as a power of parents and of predators (Hopkins et al. 1982), in the units of the file. */
public final class RecruitRegression {
    private static final String NONE =
            "Hopkins et al. put in the least that could have been found (1 kg of recruits a hectare)";

    private RecruitRegression() {}

    /** With a target, the predators needed are given at {@code parents}, or else at the geometric mean of the rows. */
    public static Result of(Sample sample, OptionalDouble target, OptionalDouble parents) {
        Result.Draft result = new Result.Draft();
        double[] recruits = sample.logarithms("recruits", NONE);
        Regression fit = compare(sample, recruits, "parents", "predators", "numbers", result);
        if (sample.has("parent_biomass") && sample.has("predator_biomass")) {
            compare(sample, recruits, "parent_biomass", "predator_biomass", "biomass", result);
        } else if (sample.has("parent_biomass") || sample.has("predator_biomass")) {
            result.caution("The fit by biomass needs both parent_biomass and predator_biomass, and was not made");
        }
        Listing rows = result.table("Ponds", sample)
                .column("recruits", i -> Math.exp(recruits[i]))
                .column("fitted_recruits", i -> Math.exp(fit.fitted(i)));
        if (sample.has("fry") && sample.has("days")) {
            double[] counted = sample.column("recruits");
            double[] fry = sample.column("fry");
            double[] days = sample.column("days");
            sample.refuse(
                    i -> counted[i] > fry[i],
                    i -> "recruits is " + Bounds.plain(counted[i]) + ", more than the " + Bounds.plain(fry[i])
                            + " fry they came from. Give both in the same unit");
            rows.column("daily_mortality_pct", i -> dailyLossPct(counted[i] / fry[i], days[i]));
        } else if (sample.has("fry") || sample.has("days")) {
            result.caution("Daily mortality needs both fry and days, and was not worked out");
        }

        target.ifPresent(wanted -> needed(sample, fit, wanted, parents, result));
        return result.finish();
    }

    /** Equation 1: 100 (1 - exp(ln(recruits / fry) / days)). */
    static double dailyLossPct(double survival, double days) {
        return -100 * Math.expm1(Math.log(survival) / days);
    }

    private static Regression compare(
            Sample sample, double[] recruits, String parent, String predator, String by, Result.Draft result) {
        String advice = "The power model holds only for ponds with both parents and predators";
        double[] parents = sample.logarithms(parent, advice);
        double[] predators = sample.logarithms(predator, advice);
        Regression full = Regression.withIntercept(
                sample, recruits, List.of(new Term("ln_parents", parents), new Term("ln_predators", predators)));
        Regression ratio = Regression.withIntercept(
                sample, recruits, List.of(new Term("ln_ratio", sample.each(i -> predators[i] - parents[i]))));
        if (!Double.isFinite(full.rSquared())) {
            throw sample.refusal("recruits is the same in every row, so there is nothing to explain");
        }
        // Equation 2, with one predictor more in the full model.
        double f = Math.max(0, full.rSquared() - ratio.rSquared()) * full.freedom() / (1 - full.rSquared());
        double p = Double.isFinite(f) ? 1 - new FDistribution(1, full.freedom()).cumulativeProbability(f) : Double.NaN;
        result.method(
                        by,
                        "Recruits, by " + by,
                        "ln recruits on ln " + parent + " and ln " + predator
                                + " (Hopkins et al. 1982). Least squares; 95% limits.")
                .addAll(full.summary());
        result.method(
                        by + "_ratio",
                        "The ratio model, by " + by,
                        "ln recruits on ln(" + predator + " / " + parent
                                + "). A p below 0.05 in the F test says that the ratio alone is not enough.")
                .addAll(ratio.summary())
                .plain("f", "1 and " + full.freedom() + " d.f.", f)
                .plain("p", "", p);
        result.plot(full.plot("Recruits, by " + by, "ln recruits"));
        return full;
    }

    private static void needed(
            Sample sample, Regression fit, double target, OptionalDouble given, Result.Draft result) {
        if (!(fit.derive("", "", b -> b[2]).upper() < 0)) {
            throw sample.refusal(
                    "more predators do not clearly mean fewer recruits here, so no density can be given for --target");
        }
        double[] stocked = sample.column("parents");
        double parents = given.orElse(StatUtils.geometricMean(stocked));
        ParameterEstimate needed = fit.derive(
                        "predators", "as in the file", b -> (Math.log(target) - b[0] - b[1] * Math.log(parents)) / b[2])
                .exponential();
        result.method(
                        "target",
                        "Predators needed",
                        "The fit by numbers, solved for predators; delta method, 95% limits. It is for the median"
                                + " pond: half will have more recruits.")
                .add(needed)
                .plain("recruits", "target", target)
                .plain("parents", given.isPresent() ? "given" : "geometric mean", parents);
        if (outside(needed.value(), sample.column("predators")) || outside(parents, stocked)) {
            result.caution(
                    "The predators needed, or the parents, lie outside the densities tried; this is an extrapolation");
        }
    }

    private static boolean outside(double value, double[] tried) {
        return value < StatUtils.min(tried) || value > StatUtils.max(tried);
    }
}
