package org.pondplan.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pondplan.economics.Verdict;
import org.pondplan.economics.ledger.Budget;
import org.pondplan.farm.Farm;
import org.pondplan.farm.check.Caution;
import org.pondplan.farm.price.Item;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.search.grid.Grid;

/**
 * The answer for one farm.
 *
 * @param best null only when no candidate meets the limits
 * @param closest the best candidate, or else the one that comes nearest to meeting the limits
 * @param untested a better plan outside the trials, if the search met one
 * @param alternatives the best plan of each other kind that meets the limits, best first
 */
public record Plan(
        Site site,
        @Nullable Recommendation best,
        Candidate closest,
        List<Candidate> alternatives,
        @Nullable Candidate untested,
        Binding binding,
        List<Caution> cautions,
        Search search) {
    private static final double NOTABLE_SHARE = 0.02;

    /** The limits that cost profit or that no candidate meets, and whether a better plan could not be paid for. */
    public record Binding(List<Limit> limits, boolean funds) {}

    /** How it was found: {@code scored} recipes were simulated, out of so many candidates. */
    public record Search(long seed, SearchMethod method, long scored, long candidates) {}

    public static Plan of(
            Site site,
            Grid grid,
            Candidate closest,
            @Nullable Recommendation best,
            List<Candidate> alternatives,
            Binding ruledOutBetter,
            Search search) {
        List<Caution> cautions = new ArrayList<>(grid.notOffered());
        Set<Limit> limits = new TreeSet<>(best == null ? closest.broken() : ruledOutBetter.limits());
        limits.remove(Limit.EVIDENCE);
        if (best != null) {
            cautions.addAll(Cautions.of(best, site, grid));
            // A smallest saleable size also binds by leaving fish unsold that the price table has a grade for.
            Budget budget = best.business().budget();
            if (site.tariff.market(Item.TILAPIA).edgesG().get(0)
                            > site.prices.required(Item.TILAPIA).weightG()
                    && budget.soldKg() < (1 - NOTABLE_SHARE) * budget.harvestKg()) {
                limits.add(Limit.MIN_FISH_WEIGHT_G);
            }
        }
        Binding binding = new Binding(List.copyOf(limits), best != null && ruledOutBetter.funds());
        return new Plan(site, best, closest, alternatives, null, binding, List.copyOf(cautions), search);
    }

    /** The same plan with further cautions, such as those about its input files. */
    public Plan withCautions(List<Caution> more) {
        List<Caution> all = Stream.concat(more.stream(), cautions.stream()).toList();
        return new Plan(site, best, closest, alternatives, untested, binding, all, search);
    }

    Plan withUntested(@Nullable Candidate other) {
        return new Plan(site, best, closest, alternatives, other, binding, cautions, search);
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
        return best == null || !grows() ? Verdict.NOT_FEASIBLE : Verdict.after(best.failedTests());
    }

    /** The closest plan, then the alternatives. */
    public List<Candidate> bestOfEachKind() {
        return Stream.concat(Stream.of(closest), alternatives.stream()).toList();
    }
}
