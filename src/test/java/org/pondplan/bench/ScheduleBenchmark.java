package org.pondplan.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pondplan.Examples;

/**
 * The six-pond example, and twenty ponds of different sizes over two years, with monthly temperatures and three shared
 * limits.
 */
final class ScheduleBenchmark implements Benchmarks.Part {
    @Override
    public void run(Path folder) throws Exception {
        Benchmarks.inPonds(
                "six ponds", 3, "schedule", "templates/six-ponds.yaml", "--out", folder.resolve("schedule.xlsx"));
        String ponds = IntStream.range(0, 20)
                .mapToObj(i -> "{area_m2: " + (500 + 75 * i) + "}")
                .collect(Collectors.joining(", ", "ponds: [", "]\n"));
        Path farm = Files.writeString(folder.resolve("twenty.yaml"), ponds + """
                water: {temperature_c: [24, 25, 27, 28, 29, 29, 28, 28, 28, 27, 26, 24]}
                schedule: {years: 2, market_kg_per_month: 2000, fingerlings_per_month: 15000, cash_ceiling: 8000}
                """);
        Benchmarks.print(
                "20 ponds over two years: %s",
                Usage.of(1, "schedule", farm, "--prices", Examples.PRICES, "--out", folder.resolve("schedule.xlsx")));
    }
}
