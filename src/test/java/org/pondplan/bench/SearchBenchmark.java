package org.pondplan.bench;

import java.nio.file.Path;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.pondplan.farm.Objective;
import org.pondplan.search.SearchCheck;

/**
 * The solver against the exhaustive search, on three farms and price tables in each of ten waters, and in two for the
 * other objectives.
 */
final class SearchBenchmark implements Benchmarks.Part {
    static final int WATERS = 10;
    static final int FARMS = 3;
    private static final double NEAR = 0.005;

    @Override
    public void run(Path folder) {
        for (Objective objective : Objective.values()) {
            Benchmarks.print("%s", objective.key());
            check(objective, objective == Objective.EXPECTED_PROFIT ? WATERS : 2);
        }
    }

    private static void check(Objective objective, int waters) {
        List<SearchCheck.Gap> gaps = IntStream.rangeClosed(1, waters)
                .boxed()
                .flatMap(water -> SearchCheck.inWater(water, FARMS, objective).stream())
                .toList();
        shortfalls(
                "on the search's seeds",
                gaps.stream().map(SearchCheck.Gap::inSearch).toList());
        shortfalls("as reported", gaps.stream().map(SearchCheck.Gap::asReported).toList());
        DoubleSummaryStatistics effort =
                gaps.stream().mapToDouble(SearchCheck.Gap::effort).summaryStatistics();
        DoubleSummaryStatistics size =
                gaps.stream().mapToDouble(SearchCheck.Gap::candidates).summaryStatistics();
        Benchmarks.print(
                "simulations: %.1f%% of the exhaustive search's on average, %.1f%% at most, of %.0f to %.0f candidates",
                100 * effort.getAverage(), 100 * effort.getMax(), size.getMin(), size.getMax());
    }

    private static void shortfalls(String label, List<Double> shares) {
        Benchmarks.print(
                "%s: %d of %d within 0.5%%, %d with no shortfall; the worst is %.2f%% short",
                label,
                shares.stream().filter(share -> share <= NEAR).count(),
                shares.size(),
                shares.stream().filter(share -> share <= 0).count(),
                100 * Collections.max(shares));
    }
}
