package org.pondplan.report.plan;

import java.util.List;
import org.pondplan.fingerlings.Supply;
import org.pondplan.language.Language;
import org.pondplan.report.accounts.Basis;
import org.pondplan.report.accounts.BudgetSheet;
import org.pondplan.report.accounts.CashFlowSheet;
import org.pondplan.report.accounts.IndicatorsSheet;
import org.pondplan.report.accounts.InputsSheet;
import org.pondplan.report.accounts.InvestmentSheet;
import org.pondplan.report.accounts.LedgerSheet;
import org.pondplan.report.accounts.LoansSheet;
import org.pondplan.report.accounts.RiskSheet;
import org.pondplan.report.accounts.StatementSheets;
import org.pondplan.report.sheet.Book;
import org.pondplan.report.sheet.Chart;
import org.pondplan.report.sheet.Series;
import org.pondplan.report.words.RouteAdvice;
import org.pondplan.search.Plan;
import org.pondplan.search.Recommendation;
import org.pondplan.search.running.RunningCrop;

/** The business plan, with its sheets in reading order. */
public final class PlanWorkbook {
    private PlanWorkbook() {}

    public static byte[] of(Plan plan, List<RunningCrop> running, List<Supply> fingerlings, Language language) {
        Book book = new Book(plan.prices().currency(), language);
        Recommendation best = plan.best();
        if (best == null) {
            SummarySheet.addRefusal(book, plan);
            InputsSheet.addPrices(book, plan.prices());
        } else {
            Basis basis = Basis.of(plan, best);
            SummarySheet.add(book, plan, best);
            if (plan.route() != null) {
                WithAndWithoutSheet.add(book, new RouteAdvice(plan, plan.route()), best);
            }
            if (plan.opinion() != null) {
                OwnFiguresSheet.add(book, plan, plan.opinion());
            }
            InputsSheet.add(book, basis);
            ProductionSheet.add(book, plan, best);
            addAccounts(book, basis, plan.grows() && plan.closest().broken().isEmpty());
            if (!plan.own()) {
                AlternativesSheet.add(book, plan, best);
            }
            FingerlingsSheet.add(book, plan, fingerlings);
            ChecksSheet.add(book, plan, best);
            LedgerSheet.add(book, basis);
        }
        RunningCropsSheet.add(book, running, plan.prices().currency());
        AboutSheet.add(book, plan);
        return book.toBytes();
    }

    /** The sheets that a plan and a calendar have in common, from the investment to the risk. */
    static void addAccounts(Book book, Basis basis, boolean grows) {
        InvestmentSheet.add(book, basis);
        BudgetSheet.add(book, basis);
        CashFlowSheet.add(book, basis);
        LoansSheet.add(book, basis);
        StatementSheets.add(book, basis);
        IndicatorsSheet.add(book, basis);
        RiskSheet.add(book, basis, grows);
    }

    /** Loads and exercises POI, which takes seconds when cold. Call it beside the search. */
    public static void warmUp() {
        Book book = new Book("", Language.ENGLISH);
        book.page("Warm", 10, 10)
                .title("", "")
                .down(2, List.of(Series.counter("x", ""), Series.amount("y", "", "SUM([x])")), true)
                .charts(2, new Chart(Chart.Kind.XY, "x", "x", "y", List.of(new Chart.Trace("", "x", "y", Chart.BLUE))));
        book.toBytes();
    }
}
