package org.pondplan.report;

import static org.pondplan.language.Text.say;

import java.util.OptionalDouble;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.economics.ledger.Budget;
import org.pondplan.farm.Finance;
import org.pondplan.language.Numbers;
import org.pondplan.language.Text;
import org.pondplan.report.words.Figures;

/** The rows on the money that the terminal shows for both a plan and a calendar. */
public final class MoneyRows {
    private MoneyRows() {}

    /** The investment, the money needed, the return and the break-even point. */
    public static Columns add(Columns table, BusinessPlan business, String currency, Text breakEvenHarvest) {
        Finance finance = business.finance();
        OptionalDouble irr = business.appraisal().project(true).irr();
        Budget budget = business.budget();
        table.add(
                        say("Ponds and equipment"),
                        Figures.money(business.investment().total(), currency),
                        "")
                .add(say("Money needed in all"), Figures.money(business.moneyNeeded(), currency), "")
                .add(
                        say("Net present value"),
                        Figures.money(business.appraisal().npv(), currency),
                        irr.isPresent()
                                ? say("over {0} years; IRR {1}", finance.years(), irr(finance, irr.getAsDouble()))
                                : say("over {0} years", finance.years()));
        if (finance.inflationPct() != 0) {
            table.add(
                    say("Discount rate"),
                    Numbers.percent(Numbers.plain(finance.discountPct())),
                    say(
                            "{0} above inflation",
                            Numbers.percent(
                                    Figures.decimals(100 * business.appraisal().rate(), 1))));
        }
        if (Double.isFinite(budget.breakEvenHarvestKg())) {
            table.add(
                            say("Break-even price"),
                            Text.of(Figures.rough(budget.breakEvenPrice()), " ", currency),
                            say("a kg, against {0} expected", Figures.rough(budget.grossSales() / budget.soldKg())))
                    .add(
                            breakEvenHarvest,
                            Text.of(Figures.rough(budget.breakEvenHarvestKg()), " kg"),
                            say("against {0} expected", Figures.rough(budget.harvestKg())));
        }
        return finance.borrowed() > 0
                ? table.add(
                                say("Debt cover, lowest year"),
                                Figures.decimals(business.appraisal().lowestDebtCover(), 2),
                                "")
                        .add(
                                say("Chance of a missed loan payment"),
                                Figures.percent(business.risk().missedPayment()),
                                "")
                : table;
    }

    private static Text irr(Finance finance, double real) {
        return finance.inflationPct() == 0
                ? Figures.percent(real)
                : say("{0}, or {1} above inflation", Figures.percent(finance.nominal(real)), Figures.percent(real));
    }
}
