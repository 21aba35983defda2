package org.pondplan.search.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.pondplan.economics.Flows;
import org.pondplan.pond.Range;
import org.pondplan.search.appraisal.Candidate;

/**
 * The way from what a farm does today to its best plan. Both are scored on the same farms, so a gain's range is that of
 * the difference on one farm.
 *
 * @param gain in a year's profit, which the steps add up to
 * @param worthwhile false if today's way is nearly as good, and then there are no steps
 */
public record Route(Recommendation today, Range gain, boolean worthwhile, List<Step> steps) {

    /** From one way of farming to the next. */
    public record Step(Candidate from, Candidate to) {
        public Range gain() {
            Range each = Range.of(IntStream.range(0, to.farms().size())
                    .mapToDouble(farm -> to.farms().get(farm).annualProfit()
                            - from.farms().get(farm).annualProfit()));
            double mean = to.annualProfit().mean() - from.annualProfit().mean();
            // The mean farm buys other whole bags than most farms do, so its gain can lie outside theirs.
            return new Range(mean, Math.min(mean, each.p10()), Math.max(mean, each.p90()));
        }

        /** In the most cash that the ponds hold at once. Below zero, it is cash set free. */
        public double extraCash() {
            return to.ledger().workingCapital() - from.ledger().workingCapital();
        }
    }

    /** The project's yearly flows less those without it. Year 0 is the extra working capital. */
    public Flows difference(Recommendation best) {
        Flows with = best.business().appraisal().project(false);
        Flows without = today.business().appraisal().project(false);
        return Flows.of(with.amounts().size() - 1, year -> with.in(year) - without.in(year));
    }
}
