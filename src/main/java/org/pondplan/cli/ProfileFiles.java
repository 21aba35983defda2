package org.pondplan.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.pondplan.farm.BadInputException;
import org.pondplan.farm.Profile;
import org.pondplan.input.ProfileFile;
import org.pondplan.input.Source;
import org.pondplan.job.ProfileText;

/** Creates and updates profiles. */
final class ProfileFiles {
    private ProfileFiles() {}

    /** Sets these traits, noting their source, and keeps the others. A file that is not a profile is refused. */
    static void merge(Path file, Map<Profile.Trait, Double> traits, String source, Job job) {
        OutputFile output = OutputFile.at(file, file.toString().endsWith(".yml") ? ".yml" : ".yaml", List.of());
        output.write(ProfileText.merged(existing(file, job), traits, source).getBytes(StandardCharsets.UTF_8));
    }

    private static ProfileFile existing(Path file, Job job) {
        try {
            return Files.exists(file) ? ProfileFile.read(Source.of(file), job.warnings()) : ProfileFile.EMPTY;
        } catch (BadInputException e) {
            throw new BadInputException(
                    file + ": this file cannot be read as a profile, and is not overwritten; give another name.\n"
                            + e.getMessage(),
                    e);
        }
    }
}
