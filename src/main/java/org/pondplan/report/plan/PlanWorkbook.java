package org.pondplan.report.plan;

import static org.pondplan.language.Text.say;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.pondplan.advice.running.RunningCrop;
import org.pondplan.fingerlings.Supply;
import org.pondplan.language.Language;
import org.pondplan.report.accounts.AccountsData;
import org.pondplan.report.accounts.AccountsSheet;
import org.pondplan.report.accounts.BudgetSheet;
import org.pondplan.report.accounts.CashFlowSheet;
import org.pondplan.report.accounts.FarmsSheet;
import org.pondplan.report.accounts.IndicatorsSheet;
import org.pondplan.report.accounts.InputsSheet;
import org.pondplan.report.accounts.InvestmentSheet;
import org.pondplan.report.accounts.LedgerSheet;
import org.pondplan.report.accounts.LoansSheet;
import org.pondplan.report.accounts.RiskSheet;
import org.pondplan.report.accounts.StatementSheets;
import org.pondplan.report.farmer.FarmerSheet;
import org.pondplan.report.farmer.Guides;
import org.pondplan.report.sheet.Book;
import org.pondplan.report.sheet.Chart;
import org.pondplan.report.sheet.Series;
import org.pondplan.report.words.Advice;
import org.pondplan.report.words.RouteAdvice;
import org.pondplan.search.plan.Plan;
import org.pondplan.search.plan.Recommendation;

/** The business plan: a pack for the farmer and the lender, and the working sheets behind it. */
public final class PlanWorkbook {
    private static final AtomicBoolean WARMED = new AtomicBoolean();

    private PlanWorkbook() {}

    /** Without {@code details}, the working sheets are hidden. */
    public static byte[] of(
            Plan plan, List<RunningCrop> running, List<Supply> fingerlings, boolean details, Language language) {
        Book book = new Book(plan.prices().sign(), language);
        Recommendation best = plan.best();
        if (best == null) {
            Advice advice = new Advice(plan);
            SummarySheet.refusal(book, plan.farm(), plan.prices(), plan.verdict(), advice.reason())
                    .heading(say("Limits"))
                    .paragraphs(advice.limits());
            InputsSheet.addPrices(book, plan.prices());
        } else {
            AccountsData data = AccountsData.of(plan, best);
            SummarySheet.add(book, plan, best, data);
            if (plan.route() != null) {
                WithAndWithoutSheet.add(book, new RouteAdvice(plan, plan.route()), best);
            }
            FarmerSheet.add(book, Guides.of(plan));
            LenderSheet.add(book, plan);
            InputsSheet.add(book, data);
            book.hiding(!details, () -> ProductionSheet.add(book, plan, best));
            addAccounts(book, data, plan.grows() && plan.closest().broken().isEmpty(), !details);
            book.hiding(
                    !details && fingerlings.stream().noneMatch(supply -> supply.cheaper() == Supply.Cheaper.MAKE),
                    () -> FingerlingsSheet.add(book, plan, fingerlings));
            book.hiding(!details, () -> {
                if (!plan.own()) {
                    AlternativesSheet.add(book, plan, best);
                }
                ChecksSheet.add(book, plan, best);
                LedgerSheet.add(book, data);
            });
        }
        RunningCropsSheet.add(book, running, plan.prices().sign());
        AboutSheet.add(book, plan);
        return book.toBytes();
    }

    /** The sheets that a plan and a calendar have in common, from the investment to the risk. */
    static void addAccounts(Book book, AccountsData data, boolean grows, boolean brief) {
        book.hiding(brief, () -> InvestmentSheet.add(book, data));
        BudgetSheet.add(book, data);
        AccountsSheet.add(book, data);
        book.hiding(brief, () -> {
            CashFlowSheet.add(book, data);
            LoansSheet.add(book, data);
            StatementSheets.add(book, data);
            IndicatorsSheet.add(book, data);
        });
        RiskSheet.add(book, data, grows);
        book.hiding(brief, () -> FarmsSheet.add(book, data));
    }

    /** POI takes a second to load. This does that once, in the background, while a search leaves a core idle. */
    public static void warmUp() {
        if (!WARMED.getAndSet(true)) {
            Thread loader = new Thread(PlanWorkbook::exercise, "warm-up");
            loader.setDaemon(true);
            loader.start();
        }
    }

    private static void exercise() {
        Book book = new Book("", Language.ENGLISH);
        book.page("Warm", 10, 10)
                .title("", "")
                .downFrozen(2, List.of(Series.fromZero("x", ""), Series.amount("y", "", "SUM([x])")))
                .charts(2, Chart.xy("x", "x", "y", new Chart.Trace("", "x", "y", Chart.BLUE)));
        book.toBytes();
    }
}
