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

/** Whole commands through the launcher, in turn with those of release 2, on release 2's templates. */
final class CommandBenchmark implements Benchmarks.Part {
    private static final String RELEASE_2 = "9f00258";
    private static final int ROUNDS = 5;

    @Override
    public void run(Path folder) throws Exception {
        Path old = Files.createDirectories(folder.resolve("release-2")).toAbsolutePath();
        if (!Files.exists(old.resolve("pondplan"))) {
            Usage.once(List.of(
                    "sh",
                    "-c",
                    "git archive " + RELEASE_2
                            + " | tar -x -C \"$0\" && cd \"$0\" && ./pondplan plan templates/kenya.yaml"
                            + " && while [ -e target/launcher/*.making ]; do sleep 1; done",
                    old.toString()));
        }
        Path out = folder.resolve("out.xlsx");
        compare(old, "the Philippine plan", "plan", old.resolve("templates/philippines.yaml"), "--out", out);
        compare(old, "the six-pond calendar", "schedule", old.resolve("templates/six-ponds.yaml"), "--out", out);
        compare(
                old,
                "60 sites",
                "assess",
                Examples.FARM,
                sites(folder, 60),
                "--scale-with-area",
                "--budget",
                120_000,
                "--out",
                out);
    }

    /** Larger jobs, by themselves. */
    static void large(Path folder) throws Exception {
        Path out = folder.resolve("out.xlsx");
        String ponds = IntStream.range(0, 20)
                .mapToObj(i -> "{area_m2: " + (500 + 75 * i) + "}")
                .collect(Collectors.joining(", ", "ponds: [", "]\n"));
        Path farm = Files.writeString(folder.resolve("twenty.yaml"), ponds + """
          water: {temperature_c: [24, 25, 27, 28, 29, 29, 28, 28, 28, 27, 26, 24]}
          schedule: {years: 2, market_kg_per_month: 2000, fingerlings_per_month: 15000, cash_ceiling: 8000}
          """);
        Benchmarks.print(
                "20 ponds over two years: %s",
                Usage.of(1, "schedule", farm, "--prices", Examples.PRICES, "--out", out));
        Benchmarks.print(
                "1,000 sites: %s",
                Usage.of(1, "assess", Examples.FARM, sites(folder, 1000), "--scale-with-area", "--out", out));
    }

    private static void compare(Path old, String label, Object... args) throws Exception {
        Benchmarks.print(
                "%s: %s",
                label,
                Usage.inTurn(
                        ROUNDS,
                        () -> Usage.through(Usage.LAUNCHER, args),
                        () -> Usage.through(old.resolve("pondplan"), args)));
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
