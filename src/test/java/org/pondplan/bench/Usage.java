package org.pondplan.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The time and peak memory of one whole process. Memory is known on Linux only. */
record Usage(double seconds, double megabytes, String out) {
    static final Path LAUNCHER = Path.of("pondplan").toAbsolutePath();

    /** The median of so many runs of a Pondplan command. */
    static Usage of(int runs, Object... args) throws IOException, InterruptedException {
        List<Usage> all = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            all.add(through(LAUNCHER, args));
        }
        return median(all);
    }

    static Usage through(Path launcher, Object... args) throws IOException, InterruptedException {
        return through(launcher, "", List.of(args));
    }

    /** With further options for Java. */
    static Usage through(Path launcher, String options, List<Object> args) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(Stream.concat(Stream.of(launcher), args.stream())
                .map(String::valueOf)
                .toList());
        command.environment().put("PONDPLAN_JAVA_OPTS", options);
        return once(command);
    }

    /** Two commands in turn, since shared cores change speed from minute to minute: the first against the second. */
    static String inTurn(int rounds, Callable<Usage> one, Callable<Usage> other) throws Exception {
        List<Usage> ones = new ArrayList<>();
        List<Usage> others = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            ones.add(one.call());
            others.add(other.call());
        }
        return median(ones).against(median(others));
    }

    private static Usage median(List<Usage> runs) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(Usage::seconds))
                .toList()
                .get(runs.size() / 2);
    }

    static Usage once(List<String> command) throws IOException, InterruptedException {
        return once(new ProcessBuilder(command));
    }

    private static Usage once(ProcessBuilder command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("benchmark", ".txt");
        long start = System.nanoTime();
        Process process = command.redirectOutput(out.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        double peak = Double.NaN;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            peak = peakMegabytes(process).orElse(peak);
        }
        Usage usage = new Usage((System.nanoTime() - start) / 1e9, peak, Files.readString(out));
        Files.delete(out);
        if (process.exitValue() != 0) {
            throw new IOException(command.command() + " ended with " + process.exitValue());
        }
        return usage;
    }

    static Optional<Double> peakMegabytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .map(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                    .findFirst();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private String against(Usage other) {
        return String.format(
                Locale.ROOT,
                "%s against %s, or %.2f of the time and %.2f of the memory",
                this,
                other,
                seconds / other.seconds,
                megabytes / other.megabytes);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.1f s, %.0f MB", seconds, megabytes);
    }
}
