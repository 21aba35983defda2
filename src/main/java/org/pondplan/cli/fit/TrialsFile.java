package org.pondplan.cli.fit;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pondplan.cli.RunOptions;
import org.pondplan.farm.crop.Trial;
import org.pondplan.input.Bundled;
import org.pondplan.input.Source;
import org.pondplan.input.TrialReader;
import picocli.CommandLine.Parameters;

/** The trials named on the command line, or else the bundled ones. */
final class TrialsFile {
    @Parameters(arity = "0..1", paramLabel = "TRIALS", description = "A table of trials (default: the bundled ones).")
    private @Nullable Path path;

    List<Trial> read(RunOptions job) {
        return path == null ? Bundled.trials() : TrialReader.read(Source.of(path), job.warnings());
    }

    List<Path> inputs() {
        return path == null ? List.of() : List.of(path);
    }
}
