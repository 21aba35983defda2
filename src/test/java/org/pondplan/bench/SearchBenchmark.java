package org.pondplan.bench;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.pondplan.farm.term.Objective;
import org.pondplan.search.SearchCheck;
import org.pondplan.search.ShortOfCash;

/** The solver against scoring every candidate, on twenty seeded farms, and on four for each of the other objectives. */
final class SearchBenchmark implements Benchmarks.Part {
    @Override
    public void run(Path folder) {
        for (Objective objective : Objective.values()) {
            List<Double> gaps = IntStream.rangeClosed(1, objective == Objective.EXPECTED_PROFIT ? 20 : 4)
                    .mapToObj(number -> SearchCheck.gap(SearchCheck.site(number, objective)))
                    .toList();
            Benchmarks.print(
                    "%s: %d of %d within 0.5%% of sales; the worst is %.2f%% short",
                    objective.key(),
                    gaps.stream().filter(gap -> gap <= 0.005).count(),
                    gaps.size(),
                    100 * Collections.max(gaps));
        }
    }

    /**
     * No search can score every crop that is sold in parts, so each farm is set against itself with one choice fixed.
     */
    static void shortOfCash(Path folder) {
        List<Double> gains = IntStream.rangeClosed(201, 290)
                .mapToObj(ShortOfCash::seeded)
                .map(farm -> farm.gainFromFixing(farm.narrowings()))
                .sorted()
                .toList();
        Benchmarks.print(
                "%d of %d within 0.5%% of sales; the others are short by %s",
                gains.stream().filter(gain -> gain <= 0.005).count(),
                gains.size(),
                gains.stream()
                        .filter(gain -> gain > 0.005)
                        .map(gain -> Math.rint(1000 * gain) / 10 + "%")
                        .toList());
    }
}
