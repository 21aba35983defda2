package org.pondplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pondplan.Run;

/** The checkout's launcher, which builds what it runs. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    @Test
    void buildsAndPlansFromAnyDirectory(@TempDir Path folder) throws Exception {
        Run run = Run.process(
                folder,
                Path.of("pondplan").toAbsolutePath(),
                "plan",
                Path.of("src/test/resources/cases/files/farm.yaml").toAbsolutePath(),
                "--json");
        assertThat(run.json().at("/best/harvest_day").asInt()).isEqualTo(180);
        assertThat(folder.resolve("case-farm-plan.xlsx")).isNotEmptyFile();
    }
}
