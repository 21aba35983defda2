package org.pondplan.search.today;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pondplan.economics.Flows;
import org.pondplan.economics.ledger.Budget;
import org.pondplan.farm.Pond;
import org.pondplan.farm.check.Caution;
import org.pondplan.farm.crop.Practice;
import org.pondplan.pond.Range;
import org.pondplan.search.Candidate;
import org.pondplan.search.Finals;
import org.pondplan.search.Plan;
import org.pondplan.search.Recommendation;
import org.pondplan.search.Seeds;
import org.pondplan.search.Site;

/**
 * The way from what a farm does today to its best plan. Both are scored on the same farms, so a gain's range is that of
 * the difference on one farm.
 *
 * @param gain in a year's profit, which the steps add up to
 * @param worthwhile false if today's way is nearly as good, and then there are no steps
 */
public record Route(Recommendation today, Range gain, boolean worthwhile, List<Step> steps) {
    /** A gain under this share of the best plan's yearly sales is well inside the model's error. Assumed. */
    private static final double WORTHWHILE = 0.03;

    /** From one way of farming to the next. */
    public record Step(Candidate from, Candidate to) {
        public Range gain() {
            return Range.of(IntStream.range(0, to.farms().size())
                            .mapToDouble(farm -> to.farms().get(farm).annualProfit()
                                    - from.farms().get(farm).annualProfit()))
                    .withMean(to.annualProfit().mean() - from.annualProfit().mean());
        }

        public List<Change> changes() {
            return Change.between(from, to);
        }

        /** In the most cash that the ponds hold at once. Below zero, it is cash set free. */
        public double extraCash() {
            return to.ledger().workingCapital() - from.ledger().workingCapital();
        }
    }

    /** The plan with its route. Without {@code inSteps} the way is one step, which is much quicker to find. */
    public static Plan added(Plan plan, Practice practice, boolean inSteps) {
        Site site = plan.site();
        Seeds seeds = Seeds.from(plan.seed());
        Finals finals = new Finals(site, List.of(practice.crop().days()), seeds);
        Baseline baseline = Baseline.of(site, practice, finals);
        Candidate today = finals.judge(baseline.recipe(), baseline.rotation());
        Step whole = new Step(today, plan.closest());
        Budget budget = plan.closest().ledger().budget();
        double sales = budget.annualSales();
        boolean worthwhile = plan.best() != null && plan.grows() && whole.gain().mean() > WORTHWHILE * sales;
        List<Step> steps =
                !worthwhile ? List.of() : inSteps ? new Stages(finals, whole, sales).steps() : List.of(whole);
        List<Caution> cautions = new ArrayList<>(baseline.cautions());
        if (site.farm.ponds().stream().noneMatch(Pond::built)) {
            cautions.add(Caution.Note.PONDS_IN_USE);
        }
        return plan.withRoute(new Route(
                        Recommendation.withoutCharts(today, site, seeds.risk()), whole.gain(), worthwhile, steps))
                .withCautions(cautions);
    }

    /** The project's yearly flows less those without it. Year 0 is the extra working capital. */
    public Flows difference(Recommendation best) {
        Flows with = best.business().appraisal().project(false);
        Flows without = today.business().appraisal().project(false);
        return new Flows(IntStream.range(0, with.amounts().size())
                .mapToObj(year -> with.in(year) - without.in(year))
                .toList());
    }
}
