package org.pondplan.search.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pondplan.economics.Family;
import org.pondplan.economics.FinanceCautions;
import org.pondplan.economics.Verdict;
import org.pondplan.economics.ledger.Budget;
import org.pondplan.economics.review.Review;
import org.pondplan.farm.Caution;
import org.pondplan.farm.Farm;
import org.pondplan.farm.key.Choice;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.farm.term.Item;
import org.pondplan.farm.term.Year;
import org.pondplan.search.Limit;
import org.pondplan.search.SearchMethod;
import org.pondplan.search.Site;
import org.pondplan.search.appraisal.Candidate;
import org.pondplan.search.grid.Grid;

/**
 * The answer for one farm.
 *
 * @param best null only when no candidate meets the limits
 * @param closest the best candidate, or else the one that comes nearest to meeting the limits
 * @param untested a better plan outside the trials, if the search met one
 * @param alternatives any fussier plan that earns more, then the best of each other kind that meets the limits
 * @param route the way from what the farm does today, if it has said
 * @param opinion not null when the plan is the user's own crop, and nothing was searched
 * @param review what lies behind its verdict, and what would change it
 */
public record Plan(
        Site site,
        @Nullable Recommendation best,
        Candidate closest,
        List<Candidate> alternatives,
        @Nullable Candidate untested,
        Binding binding,
        List<Caution> cautions,
        Search search,
        @Nullable Route route,
        @Nullable OwnPlanCheck opinion,
        Review review) {
    private static final double NOTABLE_SHARE = 0.02;

    /**
     * The limits that cost profit or that no candidate meets, whether a better plan could not be paid for, and the
     * profit a year that more cash would add.
     */
    public record Binding(List<Limit> limits, boolean funds, double costOfCash) {}

    /**
     * How it was found: {@code scored} recipes were simulated, out of so many candidates. None are when it is the
     * user's own.
     */
    public record Search(long seed, SearchMethod method, long scored, long candidates) {}

    static Plan of(
            Site site,
            Grid grid,
            Candidate closest,
            @Nullable Recommendation best,
            Map<Limit, Double> costs,
            Search search) {
        List<Caution> cautions = new ArrayList<>(grid.notOffered());
        Set<Limit> limits = new TreeSet<>(best == null ? closest.broken() : costs.keySet());
        limits.removeIf(limit -> !limit.firm());
        if (best != null) {
            cautions.addAll(Cautions.of(best, site, Cautions.edges(best.candidate(), grid)));
            if (search.scored() > 0 && search.candidates() > 1) {
                cautions.addAll(FinanceCautions.unpaid(best.business()));
            }
            Integer month = site.farm.operations().stockingMonth();
            if (month != null
                    && site.seasonal()
                    && month != Year.monthOfYear(best.candidate().ledger().startMonth())) {
                cautions.add(Caution.Note.STOCKING_MONTH_NOT_KEPT);
            }
            // A smallest saleable size also binds by leaving fish unsold that the price table has a grade for.
            Budget budget = best.business().budget();
            if (site.tariff.market(Item.TILAPIA).edgesG().get(0)
                            > site.prices.required(Item.TILAPIA).weightG()
                    && budget.soldKg() < (1 - NOTABLE_SHARE) * budget.harvestKg()) {
                limits.add(Limit.MIN_FISH_WEIGHT_G);
            }
        }
        Binding binding = new Binding(
                List.copyOf(limits),
                best != null && costs.containsKey(Limit.OWN_FUNDS),
                Limit.CASH.stream()
                        .mapToDouble(cash -> costs.getOrDefault(cash, 0.0))
                        .reduce(0, Math::max));
        return new Plan(
                site, best, closest, List.of(), null, binding, List.copyOf(cautions), search, null, null, Review.NONE);
    }

    /** The same plan with further cautions, such as those about its input files. */
    public Plan withCautions(List<Caution> more) {
        List<Caution> all =
                Stream.concat(more.stream(), cautions.stream()).distinct().toList();
        return new Plan(site, best, closest, alternatives, untested, binding, all, search, route, opinion, review);
    }

    Plan inFull(@Nullable Recommendation charted, List<Candidate> others, @Nullable Candidate beyond) {
        return new Plan(site, charted, closest, others, beyond, binding, cautions, search, route, opinion, review);
    }

    public Plan withRoute(Route other) {
        return new Plan(site, best, closest, alternatives, untested, binding, cautions, search, other, opinion, review);
    }

    public Plan withReview(Review other) {
        return new Plan(site, best, closest, alternatives, untested, binding, cautions, search, route, opinion, other);
    }

    /** Whether the user left nothing to choose, so that this plan is theirs and not the best. */
    public boolean own() {
        return search.scored() == 0
                || (search.candidates() == 1
                        && farm().choices()
                                .span(Choice.HARVEST_DAY)
                                .filter(days -> days.min() == days.max())
                                .isPresent());
    }

    public Farm farm() {
        return site.farm;
    }

    public PriceTable prices() {
        return site.prices;
    }

    public long seed() {
        return search.seed();
    }

    /** Whether the water is ever warm enough, and cool enough, for tilapia to grow. */
    public boolean grows() {
        return site.season.grows();
    }

    public Verdict verdict() {
        if (best == null || !grows() || !closest.broken().isEmpty()) {
            return Verdict.NOT_FEASIBLE;
        }
        return Verdict.after(best.failedTests()).inDoubt(inDoubt());
    }

    /** Whether it rests on a harvest that is hard to believe, past or hoped for. */
    public boolean inDoubt() {
        return harvestDoubted() || (opinion != null && opinion.doubtful());
    }

    public boolean harvestDoubted() {
        return Caution.cappedHarvest(cautions).isPresent();
    }

    /**
     * Whether a farm that is not feasible does well to stock its ponds all the same: they are dug, and the crops add to
     * what it has today, or else to empty ponds, once the wages that nobody pays are left out.
     */
    public boolean worthStocking() {
        if (best == null || !grows() || !closest.broken().isEmpty() || !farm().built()) {
            return false;
        }
        double without =
                route == null ? 0 : Family.margin(route.today().candidate().ledger());
        return Family.margin(closest.ledger()) > Math.max(0, without);
    }

    /** Whether an alternative earns more than the plan, but too little more for what it adds to do. */
    public boolean fussier(Candidate other) {
        return other.recipe().extras() > closest.recipe().extras()
                && other.score().earning() > closest.score().earning();
    }

    /** The closest plan, then the alternatives. */
    public List<Candidate> bestOfEachKind() {
        return Stream.concat(Stream.of(closest), alternatives.stream()).toList();
    }
}
