package org.pondplan.search;

import static org.pondplan.language.Phrases.say;

import java.util.ArrayList;
import java.util.List;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Finance;
import org.pondplan.farm.Pond;
import org.pondplan.farm.Quantity;
import org.pondplan.farm.Year;

/** What a user should know before acting on a recommendation, beyond the gaps in the evidence. */
public final class Cautions {
    private static final double LARGE_SHARE = 0.25;

    private Cautions() {}

    public static List<String> of(Recommendation best, Site site, Grid grid) {
        Candidate chosen = best.candidate();
        List<String> cautions = new ArrayList<>(chosen.gaps(site.simulator.constants()));
        if (chosen.annualProfit().mean() > 0) {
            cautions.addAll(edges(chosen, grid));
        }
        Double cash = site.farm.limits().workingCapital();
        if (cash != null && chosen.workingCapital().p90() > 1.02 * cash) {
            cautions.add(say(
                    "If the fish grow fast they will eat more: one farm in ten would need"
                            + " {0}% more than the working capital allowed, or an earlier harvest.",
                    Math.round(100 * (chosen.workingCapital().p90() / cash - 1))));
        }
        double unsold =
                1 - best.business().budget().soldKg() / best.business().budget().harvestKg();
        if (unsold > LARGE_SHARE) {
            cautions.add(say("{0}% of the harvest is expected to be too small to sell.", Math.round(100 * unsold)));
        }
        if (chosen.annualProfit().mean() > 0
                && chosen.harvest().stocked().meanWeightG()
                        < 2 * chosen.recipe().stockingWeightG()) {
            cautions.add(say("This plan resells fingerlings that have hardly grown."
                    + " Check the prices of fingerlings and of small fish."));
        }
        cautions.addAll(financing(site.farm, best.business()));
        return cautions;
    }

    /** Those that a plan and a calendar have in common. */
    public static List<String> financing(Farm farm, BusinessPlan business) {
        List<String> cautions = new ArrayList<>();
        Finance finance = farm.finance();
        if (finance.borrowed() > 0 && finance.drawingsPerMonth() == null) {
            cautions.add(say("The loan test assumes that nothing is taken out of the farm. If the family"
                    + " lives on it, give finance.drawings_per_month."));
        }
        if (finance.grant() > business.moneyNeeded()) {
            cautions.add(say("The grant is more than the farm needs, and all of it counts in the net present value."));
        }
        if (finance.borrowed()
                > business.investment().total()
                        + BusinessPlan.START_UP_HARVESTS * business.ledger().workingCapital()) {
            cautions.add(say("The loans are more than the ponds, the equipment and two"
                    + " cycles cost. Their payments add to the money needed."));
        }
        if (business.accounts().funding().owed(finance.years() * Year.MONTHS) > 0) {
            cautions.add(say(
                    "A loan is still owed when the plan ends. The chance of a"
                            + " missed payment covers only the plan's {0} years.",
                    finance.years()));
        }
        if (farm.ponds().stream().anyMatch(Pond::built)) {
            cautions.add(say("Ponds that are already built count as no investment: the"
                    + " returns are those of using them, not of building them."));
            if (business.investment().builtPonds() == 0 && farm.operations().repairsPct() > 0) {
                cautions.add(say("Pond construction has no price, so repairs of the ponds are not counted. Add that"
                        + " price, or the repairs as a cost by the year."));
            }
        }
        return cautions;
    }

    /** A best value at the top of its range says that the range, and not the pond, decided it. */
    private static List<String> edges(Candidate chosen, Grid grid) {
        Branch branch = grid.branchOf(chosen.recipe());
        List<Quantity> atTop = new ArrayList<>();
        for (Quantity quantity :
                List.of(Quantity.TILAPIA_PER_M2, Quantity.PREDATOR_PER_HA, Quantity.MANURE_KG_HA_WEEK)) {
            List<Double> values = branch.values(quantity);
            if (values.size() > 1 && values.indexOf(chosen.recipe().get(quantity)) == values.size() - 1) {
                atTop.add(quantity);
            }
        }
        List<Integer> days = grid.harvestDays();
        if (days.size() > 1
                && chosen.rotation().crops().stream()
                        .anyMatch(crop -> crop.harvestDay() == days.get(days.size() - 1))) {
            atTop.add(Quantity.HARVEST_DAY);
        }
        return atTop.stream()
                .map(Cautions::words)
                .reduce((one, other) -> say("{0} and {1}", one, other))
                .map(names -> say("The best plan is at the top of the range searched for {0}.", names))
                .stream()
                .toList();
    }

    private static String words(Quantity quantity) {
        return switch (quantity) {
            case TILAPIA_PER_M2 -> say("stocking density");
            case PREDATOR_PER_HA -> say("predator density");
            case MANURE_KG_HA_WEEK -> say("the manure rate");
            case HARVEST_DAY -> say("the harvest day");
            default -> quantity.key();
        };
    }
}
