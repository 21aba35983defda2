package org.pondplan.search.seasons;

import java.util.Arrays;
import java.util.List;
import org.pondplan.economics.ledger.Budget;
import org.pondplan.farm.Year;
import org.pondplan.search.Candidate;
import org.pondplan.search.Finals;
import org.pondplan.search.Plan;
import org.pondplan.search.Seeds;
import org.pondplan.search.Site;

/** What a plan's coming crops lose, on the whole farm, when the ponds are not free for them until later. */
public final class NextCrops {
    private NextCrops() {}

    /** The loss for each day that a harvest is put off, from none up to {@code mostDays}. */
    public static double[] lossByDelay(Plan plan, Site site, List<Integer> harvestDays, int today, int mostDays) {
        double[] loss = new double[mostDays + 1];
        if (plan.best() == null) {
            return loss;
        }
        Candidate best = plan.closest();
        if (site.seasonal()) {
            double[] worth = new Finals(site, harvestDays, Seeds.from(plan.seed()))
                    .rotations(best.recipe(), harvestDays)
                    .worthOfFreePonds(today + site.farm.operations().idleDays(), loss.length);
            Arrays.setAll(loss, days -> worth[0] - worth[days]);
        } else {
            // Rent and repairs run on whatever the pond holds, so it is the margin that is lost and not just the
            // profit.
            double daily = Math.max(0, best.ledger().annualMargin()) / Year.DAYS;
            Arrays.setAll(loss, days -> daily * days);
        }
        return loss;
    }

    /** What the plan itself may give up for the sake of a calendar that is easy to follow, all of it in one crop. */
    public static double negligible(Plan plan) {
        Budget budget = plan.closest().ledger().budget();
        double years =
                Math.max(1, Math.min(2, (double) plan.closest().rotation().days() / Year.DAYS));
        return RotationSearch.NEARLY * budget.annualSales() * years;
    }
}
