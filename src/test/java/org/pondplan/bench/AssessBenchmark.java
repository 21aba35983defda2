package org.pondplan.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pondplan.Examples;

/** 60 and 1,000 sites, each with its own area, price table and temperatures, as whole processes. */
final class AssessBenchmark implements Benchmarks.Part {
    @Override
    public void run(Path folder) throws Exception {
        double few = measure(folder, 60);
        Benchmarks.print("a site among 1,000 takes %.2f times as long", measure(folder, 1000) / 1000 / (few / 60));
    }

    private static double measure(Path folder, int count) throws Exception {
        Path workbook = folder.resolve("assess.xlsx");
        Files.deleteIfExists(folder.resolve("assess.xlsx.journal"));
        return Benchmarks.inPonds(
                count + " sites",
                1,
                "assess",
                Examples.FARM,
                sites(folder, count),
                "--scale-with-area",
                "--budget",
                2000 * count,
                "--out",
                workbook);
    }

    /** Every price moves by itself, up to 30% either way, and one site in three has seasons. */
    static Path sites(Path folder, int count) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        Path tables = Files.createDirectories(folder.resolve("site-prices"));
        List<String> prices = Files.readAllLines(Examples.PRICES);
        int column = List.of(prices.get(0).split(",", -1)).indexOf("price");
        List<String> rows = new ArrayList<>(List.of("site,area_m2,temperature_c,prices"));
        for (int site = 1; site <= count; site++) {
            List<String> table = new ArrayList<>(prices.subList(0, 1));
            for (String line : prices.subList(1, prices.size())) {
                String[] cells = line.split(",", -1);
                double price = Double.parseDouble(cells[column]) * random.nextDouble(0.7, 1.3);
                cells[column] = String.format(Locale.ROOT, "%.4f", price);
                table.add(String.join(",", cells));
            }
            Files.write(tables.resolve(site + ".csv"), table);
            rows.add("Site " + site + "," + random.nextInt(200, 20_000) + "," + temperatures(random, site % 3 == 0)
                    + ",site-prices/" + site + ".csv");
        }
        return Files.write(folder.resolve("sites.csv"), rows);
    }

    private static String temperatures(SplittableRandom random, boolean seasonal) {
        double mean = random.nextDouble(20, 31);
        double swing = seasonal ? random.nextDouble(1, 6) : 0;
        double peak = random.nextDouble(12);
        return IntStream.range(0, seasonal ? 12 : 1)
                .mapToObj(month ->
                        String.format(Locale.ROOT, "%.1f", mean + swing * Math.cos((month - peak) * Math.PI / 6)))
                .collect(Collectors.joining(" "));
    }
}
