package org.pondplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pondplan.Examples;
import org.pondplan.Run;

/** The checkout's launcher, which builds what it runs. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    @Test
    void buildsAndPlansFromAnyDirectory(@TempDir Path folder) throws Exception {
        Run run = Run.process(
                folder, Path.of("pondplan").toAbsolutePath(), "plan", Examples.FARM.toAbsolutePath(), "--json");
        assertThat(run.json().get("verdict").asText()).isEqualTo("marginal");
        assertThat(folder.resolve("riverside-ponds-plan.xlsx")).isNotEmptyFile();
    }
}
