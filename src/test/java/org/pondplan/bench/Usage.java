package org.pondplan.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The time and peak memory of one whole process. Memory is known on Linux only. */
record Usage(double seconds, double megabytes, String out) {
    static final Path LAUNCHER = Path.of("pondplan").toAbsolutePath();

    /** The median of so many runs of a Pondplan command. */
    static Usage of(int runs, Object... args) throws IOException, InterruptedException {
        List<Usage> all = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            all.add(once(Stream.concat(Stream.of(LAUNCHER), Arrays.stream(args))
                    .map(String::valueOf)
                    .toList()));
        }
        all.sort(Comparator.comparingDouble(Usage::seconds));
        return all.get(runs / 2);
    }

    static Usage once(List<String> command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("benchmark", ".txt");
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        double peak = Double.NaN;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            peak = peakMegabytes(process).orElse(peak);
        }
        Usage usage = new Usage((System.nanoTime() - start) / 1e9, peak, Files.readString(out));
        Files.delete(out);
        if (process.exitValue() != 0) {
            throw new IOException(command + " ended with " + process.exitValue());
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

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.1f s, %.0f MB", seconds, megabytes);
    }

    /** The launcher makes it in the background, after the first plan. */
    static void awaitClassArchive() throws IOException, InterruptedException {
        while (!inLauncherFolder(".making").isEmpty()) {
            Thread.sleep(500);
        }
    }

    static void forgetClassArchive() throws IOException {
        for (Path archive : inLauncherFolder(".jsa")) {
            Files.delete(archive);
        }
    }

    private static List<Path> inLauncherFolder(String ending) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("target", "launcher"))) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }
}
