package org.pondplan.advice.review;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.economics.Verdict;
import org.pondplan.economics.review.Cause;
import org.pondplan.economics.review.Proof;
import org.pondplan.economics.review.Remedy;
import org.pondplan.economics.review.Review;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Loan;
import org.pondplan.farm.Pond;
import org.pondplan.farm.Water;
import org.pondplan.farm.key.FarmKey;
import org.pondplan.farm.term.Year;
import org.pondplan.pond.Constant;
import org.pondplan.pond.Constants;
import org.pondplan.search.Site;
import org.pondplan.search.plan.Plan;
import org.pondplan.search.plan.Recommendation;

/**
 * Reviews a plan's verdict. Each figure is first sought on the {@link HeldPlan}, and is then confirmed by planning the
 * changed farm afresh, just as its user would. A search may choose another plan there, which need not pass.
 */
public final class Reviewer {
    /** So many times a figure that is not confirmed is sought again, on the plan that was chosen instead. */
    static final int MOST_TRIES = 4;

    /**
     * Assumed: water is wrong if its six best months average under or over these. Fish grow at about half their pace
     * there.
     */
    private static final double COLD_C = 22.5;

    private static final double HOT_C = 33;
    private static final double PRICE_STEP = 0.05;
    /**
     * A better price draws a bolder plan, whose bad case needs more. So the multiple that the held plan needs is raised
     * to this power, which was fitted so that the first search confirms it on about 7 random farms in 10.
     */
    private static final double BOLDER = 1.35;

    /** Assumed: a larger change is no remedy that anyone could bring about. */
    private static final double MOST_FISH_PRICE = 5;

    private static final double LEAST_FEED_PRICE = 0.5;
    private static final double MOST_AREA = 20;

    private final Plan plan;
    private final Function<Site, Plan> planning;

    /** {@code planning} plans a changed farm in the way that this one was planned. */
    public Reviewer(Plan plan, Function<Site, Plan> planning) {
        this.plan = plan;
        this.planning = planning;
    }

    /** All that can be said without trying anything. */
    public static Review causeAlone(Plan plan) {
        Cause cause = cause(plan);
        // A thin margin can be told from an unproven farm only by trying a first crop.
        return new Review(cause == Cause.THIN_MARGIN ? null : cause, null, List.of(), null);
    }

    /** {@code learns} is whether a first harvest would teach the model anything new. */
    public Review review(boolean learns) {
        Cause cause = cause(plan);
        if (cause == Cause.LIMITS || !plan.grows()) {
            return new Review(cause, null, List.of(), SafeLoan.none(plan));
        }
        ForkJoinTask<Loan> loan =
                ForkJoinTask.adapt(() -> new SafeLoan(plan, planning).largest()).fork();
        ForkJoinTask<List<Remedy>> remedies = ForkJoinTask.adapt(
                        () -> cause == null || cause.ofWater() ? List.<Remedy>of() : remedies())
                .fork();
        if (!learns || plan.verdict() != Verdict.MARGINAL) {
            return new Review(cause, null, remedies.join(), loan.join());
        }
        FirstCrop first = new FirstCrop(plan, planning);
        List<Verdict.Test> left = first.failedIfAsExpected();
        Proof proof = left.isEmpty() ? first.proof() : null;
        // What a known farm would still fail is the cause, and not what the first crop would mend.
        Cause deeper = proof != null
                ? Cause.UNPROVEN
                : !left.isEmpty() && Verdict.after(left) == Verdict.MARGINAL ? Cause.of(left) : cause;
        return new Review(deeper, proof, remedies.join(), loan.join());
    }

    private static @Nullable Cause cause(Plan plan) {
        Recommendation best = plan.best();
        Cause water = wrongWater(plan.farm().water(), plan.site().constants());
        if (!plan.grows()) {
            return water;
        }
        if (best == null || !plan.closest().broken().isEmpty()) {
            return Cause.LIMITS;
        }
        List<Verdict.Test> failed = best.failedTests();
        if (failed.isEmpty()) {
            return plan.verdict() == Verdict.FEASIBLE ? null : Cause.DOUBTED_HARVEST;
        }
        Cause cause = Cause.of(failed);
        return water != null && (cause == Cause.LOSS || cause == Cause.LOW_RETURN) ? water : cause;
    }

    private static @Nullable Cause wrongWater(Water water, Constants constants) {
        double[] rising = water.temperatureC().stream()
                .mapToDouble(celsius -> celsius)
                .sorted()
                .toArray();
        int half = Year.MONTHS / 2;
        if (StatUtils.mean(rising, 0, half) > HOT_C) {
            return Cause.HOT_WATER;
        }
        if (StatUtils.mean(rising, half, half) < COLD_C) {
            return Cause.COLD_WATER;
        }
        return water.salinityPpt() > constants.get(Constant.SALT_HARMLESS_PPT) ? Cause.SALT_WATER : null;
    }

    /** Each reaches the next better verdict. Nothing makes a farm feasible while its harvest is in doubt. */
    private List<Remedy> remedies() {
        Verdict wanted = plan.verdict() == Verdict.MARGINAL ? Verdict.FEASIBLE : Verdict.MARGINAL;
        return !wanted.inDoubt(plan.inDoubt()).atLeast(wanted)
                ? List.of()
                : Stream.of(Remedy.Kind.values())
                        .parallel()
                        .flatMap(kind -> remedy(kind, wanted).stream())
                        .toList();
    }

    private Optional<Remedy> remedy(Remedy.Kind kind, Verdict wanted) {
        Site site = plan.site();
        HeldPlan held = new HeldPlan(plan);
        List<Double> values = values(kind, held);
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            Double least = held.first(kind, values, wanted);
            if (least == null) {
                break;
            }

            boolean bolder = kind == Remedy.Kind.FISH_PRICE && wanted == Verdict.FEASIBLE;
            double value = bolder ? bolder(least, values) : least;
            Plan again = planning.apply(
                    new Site(kind.applied(site.farm, value), kind.applied(site.prices, value), site.simulator));
            Verdict verdict = again.verdict().inDoubt(plan.inDoubt());
            if (verdict.atLeast(wanted)) {
                return Optional.of(new Remedy(kind, value, verdict));
            }
            held = held.holding(again);
            values = RoundSteps.after(value, values);
        }
        return Optional.empty();
    }

    /** {@code rising} are the prices that are left to try, after the one at which the held plan was chosen. */
    private static double bolder(double least, List<Double> rising) {
        double chosenAt = rising.get(0) - PRICE_STEP;
        double wanted = chosenAt * Math.pow(least / chosenAt, BOLDER);
        return Collections.min(rising, Comparator.comparingDouble(price -> Math.abs(price - wanted)));
    }

    private List<Double> values(Remedy.Kind kind, HeldPlan held) {
        Farm farm = plan.farm();
        BusinessPlan business = held.expected(farm.finance());
        double largestPond =
                farm.ponds().stream().mapToDouble(Pond::areaM2).max().orElseThrow();
        double mostArea = Math.min(MOST_AREA, FarmKey.POND_AREA.bounds().max() / largestPond);
        return switch (kind) {
            case FISH_PRICE -> RoundSteps.evenly(1 + PRICE_STEP, MOST_FISH_PRICE, PRICE_STEP);
            case FEED_PRICE -> RoundSteps.evenly(1 - PRICE_STEP, LEAST_FEED_PRICE, PRICE_STEP);
            case GRANT ->
                RoundSteps.rising(
                        Math.max(farm.finance().grant(), business.moneyNeeded() / 100), business.moneyNeeded());
            case OWN_FUNDS ->
                RoundSteps.rising(
                        Math.max(business.ownFunds(), business.moneyNeeded() / 100),
                        2 * Math.max(business.moneyNeeded(), business.ownFunds()));
            // Ponds that are dug cannot be made larger for nothing, and a current crop is that of the ponds as they
            // are.
            case AREA_M2 ->
                farm.ponds().stream().anyMatch(Pond::built) || farm.current() != null
                        ? List.of()
                        : RoundSteps.rising(farm.areaM2(), mostArea * farm.areaM2());
        };
    }
}
