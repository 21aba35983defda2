package org.pondplan.advice.review;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.economics.Futures;
import org.pondplan.economics.Verdict;
import org.pondplan.economics.ledger.Category;
import org.pondplan.economics.ledger.Ledger;
import org.pondplan.economics.review.Remedy;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Finance;
import org.pondplan.farm.check.Bounds;
import org.pondplan.search.Seeds;
import org.pondplan.search.Site;
import org.pondplan.search.appraisal.Appraiser;
import org.pondplan.search.appraisal.Candidate;
import org.pondplan.search.library.CropLibrary;
import org.pondplan.search.plan.Plan;

/** A plan whose recipe, dates and fish stay as they are while something else changes. That takes no new search. */
public final class HeldPlan {
    private static final double MOST_PER_MONEY_NEEDED = 3;
    private static final int SUMS_PER_MONEY_NEEDED = 50;

    /** Assumed: where a larger farm just outgrows its funds, a search can spare this share of the cash in the ponds. */
    private static final double SPARED_SHARE = 0.2;

    private record Case(Finance finance, Ledger ledger, List<Ledger> farms) {
        Case(Finance finance, Candidate candidate) {
            this(finance, candidate.ledger(), candidate.farms());
        }

        List<Verdict.Test> failed(BusinessPlan business) {
            return Verdict.failed(business, Candidate.around(ledger, farms, Ledger::annualProfit));
        }
    }

    private final Site site;
    private final Candidate candidate;
    private final long riskSeed;

    public HeldPlan(Plan plan) {
        this(plan.site(), plan.closest(), Seeds.from(plan.seed()).risk());
    }

    private HeldPlan(Site site, Candidate candidate, long riskSeed) {
        this.site = site;
        this.candidate = candidate;
        this.riskSeed = riskSeed;
    }

    /** Another plan's crops on this farm, at its prices. */
    HeldPlan holding(Plan other) {
        return new HeldPlan(site, booked(site, other.closest()), riskSeed);
    }

    /** The same recipe and dates, with the fish grown again in another model of the farm. */
    HeldPlan grownAt(Site other, CropLibrary library) {
        return new HeldPlan(
                other, Appraiser.quick(other, library).appraise(candidate.recipe(), candidate.rotation()), riskSeed);
    }

    /** Round sums of money to try, from one that the farm has. */
    public List<Double> sumsAbove(double given) {
        double needed = Math.max(1, expected(site.farm.finance()).moneyNeeded());
        double step = Math.pow(10, Math.floor(Math.log10(needed / SUMS_PER_MONEY_NEEDED)));
        return RoundSteps.evenly(given, Math.min(given + MOST_PER_MONEY_NEEDED * needed, Bounds.MONEY.max()), step);
    }

    /** The first of these values that brings the plan to a verdict, or null. */
    public @Nullable Double first(Remedy.Kind kind, List<Double> values, Verdict wanted) {
        if (kind == Remedy.Kind.FEED_PRICE && candidate.recipe().feed() == null) {
            return null;
        }
        DoublePredicate asExpected = value -> reaches(wanted, after(kind, value), false);
        DoublePredicate withChances = value -> reaches(wanted, after(kind, value), true);
        if (kind == Remedy.Kind.AREA_M2) {
            // A larger farm may also outgrow its funds, so no area is skipped.
            return values.stream()
                    .filter(value -> asExpected.test(value) && withChances.test(value))
                    .findFirst()
                    .orElse(null);
        }
        Double value = RoundSteps.first(values, asExpected);
        // The loan tests take a Monte Carlo run for each value tried, so they start where the other tests pass.
        return value == null || site.farm.finance().borrowed() == 0
                ? value
                : RoundSteps.first(values.subList(values.indexOf(value), values.size()), withChances);
    }

    List<Verdict.Test> failedTests() {
        return failed(new Case(site.farm.finance(), candidate), true);
    }

    Futures futures() {
        return new Futures(candidate.farms(), site.farm.finance().years(), riskSeed);
    }

    BusinessPlan expected(Finance finance) {
        return BusinessPlan.expected(finance, candidate.ledger());
    }

    private boolean reaches(Verdict wanted, @Nullable Case changed, boolean withChances) {
        return changed != null && Verdict.after(failed(changed, withChances)).atLeast(wanted);
    }

    private List<Verdict.Test> failed(Case changed, boolean withChances) {
        return changed.failed(
                withChances && changed.finance().borrowed() > 0
                        ? BusinessPlan.of(changed.finance(), changed.ledger(), changed.farms(), riskSeed)
                        : BusinessPlan.expected(changed.finance(), changed.ledger()));
    }

    /** Null if the plan then breaks a limit. */
    private @Nullable Case after(Remedy.Kind kind, double value) {
        Farm farm = kind.applied(site.farm, value);
        return switch (kind) {
            case FISH_PRICE -> repriced(Category.SALES, value);
            case FEED_PRICE -> repriced(Category.FEED, value);
            case GRANT, OWN_FUNDS -> new Case(farm.finance(), candidate);
            case AREA_M2 -> {
                Candidate larger = booked(new Site(farm, site.prices, site.simulator), candidate);
                Double own = farm.finance().ownFunds();
                Farm lenient = own == null
                        ? farm
                        : Remedy.Kind.OWN_FUNDS.applied(
                                farm, own + SPARED_SHARE * larger.ledger().workingCapital());
                yield larger.broken().isEmpty() ? new Case(lenient.finance(), larger) : null;
            }
        };
    }

    private Case repriced(Category category, double factor) {
        Stream<Ledger> farms = candidate.farms().stream().map(ledger -> ledger.times(category, factor));
        return new Case(site.farm.finance(), candidate.ledger().times(category, factor), farms.toList());
    }

    private static Candidate booked(Site at, Candidate grown) {
        return Candidate.of(at, grown.recipe(), grown.rotation(), grown.crops());
    }
}
