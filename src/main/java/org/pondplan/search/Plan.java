package org.pondplan.search;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pondplan.economics.Verdict;
import org.pondplan.farm.Farm;
import org.pondplan.farm.check.Caution;
import org.pondplan.farm.price.PriceTable;

/**
 * The answer for one farm.
 *
 * @param best null only when no candidate meets the limits
 * @param closest the best candidate, or else the one that comes nearest to meeting the limits
 * @param alternatives the best plan of each other kind that meets the limits, best first
 * @param binding the limits that cost profit, or that no candidate meets
 * @param fundsBind whether a better plan could not be paid for
 * @param seasonal whether it matters when a crop is stocked
 * @param grows whether the water is ever warm enough, and cool enough, for tilapia to grow
 * @param scored how many recipes the search simulated, out of {@code gridSize}
 */
public record Plan(
        Farm farm,
        PriceTable prices,
        @Nullable Recommendation best,
        Candidate closest,
        List<Candidate> alternatives,
        List<Limit> binding,
        boolean fundsBind,
        boolean seasonal,
        boolean grows,
        List<Caution> cautions,
        long seed,
        SearchMethod method,
        int scored,
        long gridSize) {

    /** The same plan with further cautions, such as those about its input files. */
    public Plan withCautions(List<Caution> more) {
        List<Caution> all = Stream.concat(more.stream(), cautions.stream()).toList();
        return new Plan(
                farm,
                prices,
                best,
                closest,
                alternatives,
                binding,
                fundsBind,
                seasonal,
                grows,
                all,
                seed,
                method,
                scored,
                gridSize);
    }

    public Verdict verdict() {
        return best == null || !grows ? Verdict.NOT_FEASIBLE : Verdict.after(best.failedTests());
    }
}
