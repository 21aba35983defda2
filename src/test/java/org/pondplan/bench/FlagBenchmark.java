package org.pondplan.bench;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import org.pondplan.Examples;

/** Each of the launcher's options for Java, in turn with the same command on Java's own setting. */
final class FlagBenchmark implements Benchmarks.Part {
    private static final int ROUNDS = 3;

    @Override
    public void run(Path folder) throws Exception {
        Path out = folder.resolve("out.xlsx");
        List<Object> plan = List.of("plan", "templates/philippines.yaml", "--out", out);
        List<Object> calendar = List.of("schedule", "templates/six-ponds.yaml", "--out", out);

        List<Object> sites =
                List.of("assess", Examples.FARM, CommandBenchmark.sites(folder, 60), "--scale-with-area", "--out", out);
        // Java starts with a 64th of the machine's memory, and a third of that is for new objects.
        long heap =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize() / 64;

        compare("the quick compiler alone", "-XX:TieredStopAtLevel=4", plan);
        compare("the quick compiler alone", "-XX:TieredStopAtLevel=4", calendar);
        compare("less inlining", "-XX:FreqInlineSize=325", sites);
        compare("the serial collector", "-XX:-UseSerialGC -XX:+UseG1GC", plan);
        compare("a small heap to start with", "-Xms" + (heap >> 20) + "m -Xmn" + (heap >> 20) / 3 + "m", plan);
        compare(
                "classes kept ready parsed",
                "-XX:SharedArchiveFile=" + Path.of(System.getProperty("java.home"), "lib", "server", "classes.jsa"),
                plan);
    }

    private static void compare(String label, String undoing, List<Object> args) throws Exception {
        Benchmarks.print(
                "%s, in %s: %s",
                label,
                args.get(0),
                Usage.inTurn(
                        ROUNDS,
                        () -> Usage.through(Usage.LAUNCHER, "", args),
                        () -> Usage.through(Usage.LAUNCHER, undoing, args)));
    }
}
