package org.pondplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pondplan.report.Version;

/** The release archive that the build has just made. */
public final class Release {
    private Release() {}

    /** Unpacks it in a folder, and returns its own folder there. */
    public static Path unpack(Path folder) throws IOException, InterruptedException {
        String name = "pondplan-" + Version.number();
        Path jarTool = Path.of(System.getProperty("java.home"), "bin", "jar");
        assertThat(Run.process(
                                folder,
                                jarTool,
                                "xf",
                                Path.of("target", name + ".zip").toAbsolutePath())
                        .exit())
                .isZero();
        assertThat(folder.resolve(name).resolve("pondplan").toFile().setExecutable(true))
                .isTrue();
        return folder.resolve(name);
    }

    /**
     * Has the launcher make its class archive, and waits. A stand-in for {@code nice} keeps other tests from starving
     * it.
     */
    public static void makeClassArchive(Path folder, String launcher) throws IOException, InterruptedException {
        Path nice = Files.writeString(
                Files.createDirectory(folder.resolve("eager")).resolve("nice"), "#!/bin/sh\nshift 2\nexec \"$@\"\n");
        assertThat(nice.toFile().setExecutable(true)).isTrue();
        Run run = Run.process(
                folder,
                "sh",
                "-c",
                "PATH=eager:$PATH " + launcher
                        + " plan --help && until [ -n \"$(find . -name '*.jsa')\" ]; do sleep 1; done");
        assertThat(run.exit()).as(run.err()).isZero();
    }
}
