package org.pondplan.report.words;

import static org.pondplan.language.Text.say;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.economics.Verdict;
import org.pondplan.economics.ledger.Budget;
import org.pondplan.farm.Caution;
import org.pondplan.farm.Finance;
import org.pondplan.language.Text;
import org.pondplan.pond.Range;
import org.pondplan.report.format.Columns;
import org.pondplan.search.appraisal.Candidate;
import org.pondplan.search.plan.Plan;
import org.pondplan.search.plan.Recommendation;
import org.pondplan.search.plan.Route;

/** The answer in one screen, the same on the page and in the terminal. */
public record Brief(Plan plan) {
    public static final int MOST_CAUTIONS = 3;

    /** What more cash would add is a rough estimate, so less than this share of the sales is not worth saying. */
    private static final double NOTABLE_SHARE = 0.05;

    /** A figure with its label, and a note that may be empty. */
    public record Line(Text label, Text figure, Text note) {
        public static Columns table(List<Line> lines) {
            return Columns.of(lines.stream()
                            .map(line -> List.of(line.label, line.figure, line.note))
                            .toList())
                    .withWordsIn(2);
        }
    }

    /** A label, and its figure today and under the plan; none if the farm has not said what it does. */
    public List<List<Text>> today() {
        Route route = plan.route();
        if (route == null) {
            return List.of();
        }
        Candidate today = route.today().candidate();
        return new RouteAdvice(plan, route)
                .mainFigures().stream()
                        .map(figure -> List.of(
                                figure.label(),
                                Figures.amount(figure.of().applyAsDouble(today)),
                                Figures.amount(figure.of().applyAsDouble(plan.closest()))))
                        .toList();
    }

    /** What stands over the steps. */
    public Text heading() {
        return plan.route() != null
                ? new RouteAdvice(plan, plan.route()).gist()
                : plan.best() == null ? Text.NONE : new Advice(plan).titleWithArea();
    }

    /** From today's way if that is known, or else through a crop. */
    public List<Advice.Step> steps() {
        if (plan.route() != null) {
            return new RouteAdvice(plan, plan.route()).steps();
        }
        return plan.best() == null ? List.of() : new Advice(plan).steps(plan.best());
    }

    /** Why today's harvest is not the one that the user gave; empty if there is no such gap. */
    public Text recall() {
        return plan.route() == null ? Text.NONE : new RouteAdvice(plan, plan.route()).recall();
    }

    /** Sales less costs is the profit as shown, so all three are rounded alike. */
    public List<Line> money() {
        Recommendation best = plan.best();
        if (best == null) {
            return List.of();
        }
        Budget budget = best.business().budget();
        Range profit = best.candidate().annualProfit();
        double step = Math.max(1, Math.pow(10, Math.floor(Math.log10(Math.abs(profit.mean()))) - 1));
        double sales = step * Math.rint(budget.annualSales() / step);
        double gain = step * Math.rint(profit.mean() / step);
        String sign = plan.prices().sign();
        DoubleFunction<Text> money = amount -> Text.of(Figures.whole(amount), " ", sign);
        List<Line> lines = new ArrayList<>(List.of(
                new Line(say("Sales a year"), money.apply(sales), expectation()),
                new Line(
                        say("Costs a year"),
                        money.apply(sales - gain),
                        budget.imputed() > 0 ? say("with the family's own work and land") : Text.NONE),
                new Line(say("Profit a year"), money.apply(gain), say("{0}, 8 times in 10", Figures.range(profit)))));
        if (Double.isFinite(budget.breakEvenPrice())) {
            lines.add(new Line(
                    say("Break-even price"),
                    Text.of(Figures.about(budget.breakEvenPrice()), " ", sign),
                    say(
                            "a kg covers the costs; {0} is expected",
                            Figures.about(budget.grossSales() / budget.soldKg()))));
        }
        lines.add(new Line(
                say("Money needed to start"),
                Figures.money(best.business().moneyNeeded(), sign),
                Stream.of(reserve(best.business()), moreCash())
                        .filter(note -> !note.isEmpty())
                        .collect(Text.joining(Figures.semicolon()))));
        return lines;
    }

    /** Why a farm that can pay for its plan is said to need more than it has. */
    private static Text reserve(BusinessPlan business) {
        Finance finance = business.finance();
        boolean lacks = business.moneyNeeded() > 1.001 * (business.ownFunds() + finance.grant() + finance.borrowed());
        return lacks && business.canBePaidFor() ? say("with a reserve that your funds do not cover") : Text.NONE;
    }

    /** What a shortage of cash costs, if that is notable and a plan with more would pay. */
    private Text moreCash() {
        double gain = plan.binding().costOfCash();
        return shortOfCash() && gain > 0 && plan.closest().score().profit() + gain > 0
                ? say("more cash could add about {0} a year", Figures.amount(gain))
                : Text.NONE;
    }

    private boolean shortOfCash() {
        return plan.binding().costOfCash()
                        > NOTABLE_SHARE * plan.closest().score().sales()
                || plan.cautions().contains(Caution.Note.SMALLER_PLAN_NEEDS_LESS);
    }

    /** What the farmer's experience is taken to bring, where the harvest rests on nothing else. */
    private Text expectation() {
        return plan.cautions().stream()
                .filter(caution -> caution instanceof Caution.ExperienceAssumed && plan.opinion() == null)
                .map(farmer -> say(
                        "on {0} of a research station's harvest",
                        Figures.percent(((Caution.ExperienceAssumed) farmer).shareOfStation())))
                .findFirst()
                .orElse(Text.NONE);
    }

    /** What cannot be left for later: the model's opinion of the user's own plan, or what the limits do to it. */
    public List<Text> notes() {
        List<Text> notes = new ArrayList<>(
                plan.opinion() == null
                        ? List.of()
                        : OwnPlanAdvice.model(plan.opinion(), plan.prices().sign()));
        if (!plan.closest().broken().isEmpty()) {
            notes.addAll(new Advice(plan).limits());
        } else if (plan.verdict() == Verdict.NOT_FEASIBLE && plan.farm().ponds().size() > 1 && shortOfCash()) {
            notes.add(say("This plan stocks every pond. With so little cash,"
                    + " fewer ponds may do better: plan again with only one."));
        }
        return notes;
    }
}
