package org.pondplan.search.sites;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pondplan.economics.Budget;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.economics.Heading;
import org.pondplan.economics.Line;
import org.pondplan.economics.Verdict;
import org.pondplan.farm.Bounds;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Finance;
import org.pondplan.farm.Price;
import org.pondplan.pond.Range;
import org.pondplan.search.Candidate;
import org.pondplan.search.Recommendation;

/** A plan whose fish stay as simulated while one price, or the grant, moves in steps until a verdict is reached. */
final class HeldPlan {
    private static final double STEPS_PER_UNIT = 100;
    private static final int MOST_FISH_STEPS = 900;
    private static final int MOST_FEED_STEPS = 100;
    private static final double MOST_GRANT_PER_MONEY_NEEDED = 3;

    /** The loan test takes a Monte Carlo run for each value tried, so it moves this many steps at once. */
    private static final int LOAN_STRIDE = 5;

    private record Case(Farm farm, Budget budget, List<Budget> farms) {}

    private final Farm farm;
    private final Candidate candidate;
    private final BusinessPlan business;
    private final long riskSeed;

    HeldPlan(Farm farm, Recommendation best, long riskSeed) {
        this.farm = farm;
        candidate = best.candidate();
        business = best.business();
        this.riskSeed = riskSeed;
    }

    Thresholds thresholds(Verdict wanted) {
        double needed = Math.max(1, business.moneyNeeded());
        double grantStep = Math.pow(10, Math.floor(Math.log10(needed / 50)));
        double grant = farm.finance().grant();
        double room = Math.min(MOST_GRANT_PER_MONEY_NEEDED * needed, Bounds.MONEY.max() - grant);
        Integer fish = fewest(wanted, MOST_FISH_STEPS, n -> repriced(Heading.SALES, 1 + n / STEPS_PER_UNIT));
        Integer feed = candidate.recipe().feed() == null
                ? null
                : fewest(wanted, MOST_FEED_STEPS, n -> repriced(Heading.FEED, 1 - n / STEPS_PER_UNIT));
        Integer gift = fewest(wanted, (int) (room / grantStep), n -> granted(grant + n * grantStep));
        return new Thresholds(
                fish == null ? null : fish / STEPS_PER_UNIT,
                feed == null ? null : -feed / STEPS_PER_UNIT,
                gift == null ? null : grant + gift * grantStep);
    }

    /** A number of steps that is returned has been tried, and passes. */
    private @Nullable Integer fewest(Verdict wanted, int most, IntFunction<Case> after) {
        Integer steps = first(most, n -> reaches(wanted, after.apply(n)));
        boolean borrows = farm.finance().loans().stream().anyMatch(loan -> loan.amount() > 0);
        if (steps == null || wanted != Verdict.FEASIBLE || !borrows) {
            return steps;
        }
        IntUnaryOperator further = strides -> Math.min(most, steps + strides * LOAN_STRIDE);
        IntPredicate passes = strides -> passesAll(after.apply(further.applyAsInt(strides)));
        Integer strides = first((most - steps + LOAN_STRIDE - 1) / LOAN_STRIDE, passes);
        return strides == null ? null : further.applyAsInt(strides);
    }

    /** The first number from 0 to {@code most} that passes, by widening leaps and then by halves. */
    private static @Nullable Integer first(int most, IntPredicate passes) {
        int failed = -1;
        int tried = 0;
        while (!passes.test(tried)) {
            if (tried == most) {
                return null;
            }
            failed = tried;
            tried = Math.min(most, 3 * tried + 2);
        }
        while (tried - failed > 1) {
            int middle = (tried + failed) / 2;
            if (passes.test(middle)) {
                tried = middle;
            } else {
                failed = middle;
            }
        }
        return tried;
    }

    private boolean reaches(Verdict wanted, Case changed) {
        BusinessPlan plan =
                BusinessPlan.expected(changed.farm(), business.investment(), changed.budget(), business.timeline());
        Verdict verdict = Verdict.after(Verdict.failed(plan, profit(changed)));
        return verdict == wanted || verdict == Verdict.FEASIBLE;
    }

    private boolean passesAll(Case changed) {
        BusinessPlan plan = BusinessPlan.of(
                changed.farm(),
                business.investment(),
                changed.budget(),
                changed.farms(),
                business.timeline(),
                riskSeed);
        return Verdict.failed(plan, profit(changed)).isEmpty();
    }

    private static Range profit(Case changed) {
        return Candidate.around(changed.budget(), changed.farms(), Budget::annualProfit);
    }

    private Case repriced(Heading heading, double factor) {
        IdentityHashMap<Price, Price> prices = new IdentityHashMap<>();
        candidate
                .budget()
                .under(heading)
                .forEach(line -> prices.put(line.price(), line.price().times(factor)));
        UnaryOperator<Line> reprice = line -> line.heading() != heading
                ? line
                : new Line(
                        heading,
                        line.label(),
                        Objects.requireNonNull(prices.get(line.price())),
                        line.quantity(),
                        line.units(),
                        line.unitPrice() * factor,
                        line.timing(),
                        line.cashShare(),
                        line.daysTied());
        UnaryOperator<Budget> change = budget ->
                new Budget(budget.lines().stream().map(reprice).toList(), budget.overheads(), budget.cyclesPerYear());
        return new Case(
                farm,
                change.apply(candidate.budget()),
                candidate.farms().stream().map(change).toList());
    }

    private Case granted(double grant) {
        Finance old = farm.finance();
        Finance finance = new Finance(
                old.interestPct(),
                old.discountPct(),
                old.taxPct(),
                old.years(),
                old.pondLifeYears(),
                old.equipment(),
                grant,
                old.ownFunds(),
                old.investmentLoan(),
                old.workingCapitalLoan());
        return new Case(farm.withFinance(finance), candidate.budget(), candidate.farms());
    }
}
