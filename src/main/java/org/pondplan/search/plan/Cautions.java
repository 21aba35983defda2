package org.pondplan.search.plan;

import java.util.ArrayList;
import java.util.List;
import org.pondplan.economics.FinanceCautions;
import org.pondplan.farm.Caution;
import org.pondplan.farm.key.Choice;
import org.pondplan.search.Site;
import org.pondplan.search.appraisal.Candidate;
import org.pondplan.search.grid.Branch;
import org.pondplan.search.grid.Grid;

/** What a user should know before acting on a recommendation, beyond the gaps in the evidence. */
public final class Cautions {
    private static final double LARGE_SHARE = 0.25;

    private Cautions() {}

    /** {@code edges} matter only to a plan that pays. */
    public static List<Caution> of(Recommendation best, Site site, List<Caution> edges) {
        Candidate chosen = best.candidate();
        List<Caution> cautions = new ArrayList<>(chosen.gaps(site.simulator.constants()));
        if (chosen.annualProfit().mean() > 0) {
            cautions.addAll(edges);
        }
        Double cash = site.farm.limits().workingCapital();
        if (cash != null && chosen.workingCapital().p90() > 1.02 * cash) {
            cautions.add(new Caution.CashOverrun(chosen.workingCapital().p90() / cash - 1));
        }
        double unsold =
                1 - best.business().budget().soldKg() / best.business().budget().harvestKg();
        if (unsold > LARGE_SHARE) {
            cautions.add(new Caution.TooSmallToSell(unsold));
        }
        if (chosen.annualProfit().mean() > 0
                && chosen.harvest().stocked().meanWeightG()
                        < 2 * chosen.recipe().stockingWeightG()) {
            cautions.add(Caution.Note.RESELLS_FINGERLINGS);
        }
        cautions.addAll(FinanceCautions.of(site.farm, best.business()));
        return cautions;
    }

    /** A best value at the top of its range says that the range, and not the pond, decided it. */
    static List<Caution> edges(Candidate chosen, Grid grid) {
        Branch branch = grid.branchOf(chosen.recipe());
        List<Choice> atTop = new ArrayList<>();
        for (Choice choice : Choice.OF_A_RECIPE) {
            // The full ration and the largest fingerling are ends in themselves, and dates have few steps.
            if (choice == Choice.FEEDING_LEVEL
                    || choice == Choice.FIRST_HARVEST_PCT
                    || choice.steps() == Choice.Steps.MONTHS
                    || choice.steps() == Choice.Steps.PRICED_SIZES) {
                continue;
            }
            List<Double> values = branch.values(choice);
            if (values.size() > 1 && values.indexOf(chosen.recipe().get(choice)) == values.size() - 1) {
                atTop.add(choice);
            }
        }
        List<Integer> days = grid.harvestDays();
        if (days.size() > 1
                && chosen.rotation().crops().stream()
                        .anyMatch(crop -> crop.harvestDay() == days.get(days.size() - 1))) {
            atTop.add(Choice.HARVEST_DAY);
        }
        return atTop.isEmpty() ? List.of() : List.of(new Caution.TopOfRange(atTop));
    }
}
