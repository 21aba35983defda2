package org.pondplan.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.pondplan.Examples;
import org.pondplan.economics.ledger.Ledger;
import org.pondplan.farm.Objective;
import org.pondplan.pond.Constants;
import org.pondplan.search.Plan;
import org.pondplan.search.SearchCheck;
import org.pondplan.search.sites.Assessor;

/** What the shorter search of {@code assess} gives up against that of {@code plan}, on the search's seeded farms. */
final class ShortlistBenchmark implements Benchmarks.Part {
    @Override
    public void run(Path folder) {
        List<SearchCheck.Case> cases = new ArrayList<>();
        for (int water = 1; water <= SearchBenchmark.WATERS; water++) {
            cases.addAll(SearchCheck.cases(water, SearchBenchmark.FARMS, Objective.EXPECTED_PROFIT));
        }
        Assessor assessor = new Assessor(Constants.bundled(), 1);
        DoubleSummaryStatistics lost = new DoubleSummaryStatistics();
        int sameVerdict = 0;
        for (SearchCheck.Case each : cases) {
            Plan full = Examples.plan(each.farm(), each.prices());
            Plan quick = assessor.assess(each.farm(), each.prices(), false).plan();
            Ledger best = full.closest().ledger();
            lost.accept((best.annualProfit() - quick.closest().ledger().annualProfit())
                    / best.budget().annualSales());
            sameVerdict += quick.verdict() == full.verdict() ? 1 : 0;
        }
        Benchmarks.print(
                "the same verdict on %d of %d; profit lost: %.2f%% of sales on average, %.2f%% at worst",
                sameVerdict, cases.size(), 100 * lost.getAverage(), 100 * lost.getMax());
    }
}
