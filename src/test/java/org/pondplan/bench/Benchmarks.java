package org.pondplan.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.pondplan.Examples;

/** Runs the benchmarks named in its argument, or all. Speeds are set against the reference's in the same run. */
public final class Benchmarks {
    private static final Path REFERENCE = Path.of("../shared/reference/published_model.py");

    /** The fish-days in one run of the reference's benchmark pond, from its published results. */
    private static final double REFERENCE_FISH_DAYS = 6.9e6;

    private static final int KERNEL_ROUNDS = 3;
    private static final int SIMULATED_RUNS = 1000;

    /** One benchmark, which prints its figures and may write into the folder. */
    interface Part {
        void run(Path folder) throws Exception;
    }

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        Map<String, Part> parts = new LinkedHashMap<>();
        parts.put("kernel", folder -> kernel());
        parts.put("simulate", Benchmarks::simulate);
        parts.put("commands", new CommandBenchmark());
        parts.put("flags", new FlagBenchmark());
        parts.put("large", CommandBenchmark::large);
        parts.put("search", new SearchBenchmark());
        parts.put("cash", SearchBenchmark::shortOfCash);
        parts.put("page", new PageBenchmark());
        parts.put("reading", new ReadingBenchmark());
        parts.put("fit", new FitBenchmark());

        Path folder = Files.createDirectories(Path.of("target", "benchmark", "files"));
        Usage.of(1, "plan", Examples.FARM, "--out", folder.resolve("plan.xlsx"));
        for (String name : args[0].equals("all") ? parts.keySet() : List.of(args[0].split(","))) {
            System.out.println("\n" + name);
            parts.get(name).run(folder);
        }
    }

    static void print(String format, Object... values) {
        System.out.println("  " + String.format(Locale.ROOT, format, values));
    }

    static double referencePondSeconds() throws InterruptedException {
        return REFERENCE_FISH_DAYS / reference();
    }

    /** Fish-days a second, or not a number where the reference or Python with numpy is absent. */
    private static double reference() throws InterruptedException {
        try {
            double rate = Double.parseDouble(Usage.once(List.of("python3", REFERENCE.toString(), "--bench"))
                    .out()
                    .split(" ")[0]);
            print("reference: %.3g fish-days/s", rate);
            return rate;
        } catch (IOException e) {
            print("reference: not run (%s)", e.getMessage());
            return Double.NaN;
        }
    }

    /** Shared cores change speed from minute to minute, so the reference and the kernel take turns. */
    private static void kernel() throws Exception {
        Map<String, List<Double>> ratios = new LinkedHashMap<>();
        for (int round = 0; round < KERNEL_ROUNDS; round++) {
            double reference = reference();
            Map<String, Double> one = fishDaysPerSecond(1);
            Map<String, Double> two = fishDaysPerSecond(2);
            one.forEach((model, rate) -> {
                print("%s: %.3g fish-days/s", model, rate);
                ratios.computeIfAbsent(model + " over the reference", key -> new ArrayList<>())
                        .add(rate / reference);
                ratios.computeIfAbsent(model + ", two threads over one", key -> new ArrayList<>())
                        .add(two.get(model) / rate);
            });
        }
        ratios.forEach((name, all) -> {
            Collections.sort(all);
            print(
                    "%s: median %.2f, from %.2f to %.2f",
                    name, all.get(all.size() / 2), all.get(0), all.get(all.size() - 1));
        });
    }

    private static Map<String, Double> fishDaysPerSecond(int threads) throws RunnerException {
        Map<String, Double> rates = new TreeMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(Kernel.class.getName())
                        .threads(threads)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()) {
            rates.put(
                    result.getParams().getParam("model"),
                    result.getSecondaryResults().get("fishDays").getScore());
        }
        return rates;
    }

    private static Path pond(Path folder) throws IOException {
        return Files.writeString(folder.resolve("pond.yaml"), """
                ponds: [{area_m2: 2000}]
                water: {temperature_c: 25.5}
                choices: {tilapia_per_m2: 2.1, stocking_weight_g: 20.3, feed: bran, feeding_level: 1, harvest_day: 219}
                """);
    }

    /** The kernel's pond through the launcher, start-up included. */
    private static void simulate(Path folder) throws Exception {
        Path farm = pond(folder);
        double ponds = inPonds(
                SIMULATED_RUNS + " runs on one thread",
                3,
                "simulate",
                farm,
                "--model",
                "published",
                "--runs",
                SIMULATED_RUNS,
                "--threads",
                1);
        print("%.1f times the reference's fish-days a second", SIMULATED_RUNS / ponds);
    }

    /** Times a command in runs of the reference's pond, which is measured just before and just after. */
    private static double inPonds(String label, int runs, Object... args) throws Exception {
        double before = reference();
        Usage usage = Usage.of(runs, args);
        double ponds = usage.seconds() * (before + reference()) / 2 / REFERENCE_FISH_DAYS;
        print("%s: %s, or %.1f runs of the reference's pond", label, usage, ponds);
        return ponds;
    }
}
