package org.pondplan.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pondplan.farm.BadInputException;
import org.pondplan.farm.PriceTable;
import org.pondplan.farm.Profile;
import org.pondplan.input.Bundled;
import org.pondplan.input.FarmFile;
import org.pondplan.input.FarmReader;
import org.pondplan.input.ProfileFile;
import org.pondplan.input.Source;
import org.pondplan.job.Setup;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The farm file named on the command line, and the files that it names in turn. */
final class FarmFiles {
    @Parameters(index = "0", paramLabel = "FARM", description = "The farm file: YAML, JSON or a workbook.")
    private Path farmPath;

    @Option(
            names = "--prices",
            paramLabel = "TABLE",
            description = "A price table, or a bundled one's name, instead of the farm's.")
    private @Nullable String table;

    private final List<Path> read = new ArrayList<>();

    FarmFile farm(Job job) {
        read.add(farmPath);
        return FarmReader.read(Source.of(farmPath), job::warn);
    }

    Setup setup(FarmFile file, Job job) {
        return Setup.of(file, profile(file, job), job::warn);
    }

    Optional<PriceTable> optionalPrices(FarmFile file, Job job) {
        String named = file.prices();
        if (table == null && named == null) {
            return file.holdsPrices()
                    ? Optional.of(Bundled.readPrices(Source.of(farmPath), job::warn))
                    : Optional.empty();
        }
        Source source = table != null
                ? source(table, Path.of(""), "--prices")
                : source(Objects.requireNonNull(named), folder(), file.place("prices") + ": prices");
        return Optional.of(Bundled.readPrices(source, job::warn));
    }

    PriceTable prices(FarmFile file, Job job) {
        return optionalPrices(file, job)
                .orElseThrow(() -> new BadInputException(
                        file.origin() + ": prices is missing; name a price table there, or with --prices"));
    }

    /** The profile that the farm file names, if any. */
    Profile profile(FarmFile file, Job job) {
        String name = file.profile();
        if (name == null) {
            return Profile.NONE;
        }
        String place = file.place("profile") + ": profile is \"" + name + "\"";
        try {
            Path path = folder().resolve(name.replace('\\', '/'));
            if (!Files.exists(path)) {
                throw new BadInputException(place + ", but there is no such file as " + path
                        + "; remove the line until calibrate has written it");
            }
            read.add(path);
            return ProfileFile.read(Source.of(path), job::warn).profile();
        } catch (InvalidPathException e) {
            throw new BadInputException(place + ", which cannot be the name of a file here", e);
        }
    }

    /** A further input, such as the records. */
    Source open(Path path) {
        read.add(path);
        return Source.of(path);
    }

    /** The files read so far, which no output may replace. */
    List<Path> inputs() {
        return List.copyOf(read);
    }

    private Path folder() {
        return Objects.requireNonNullElse(farmPath.getParent(), Path.of(""));
    }

    private Source source(String name, Path folder, String place) {
        return priceSource(name, folder, place, read::add);
    }

    /** A price table's file, or else the bundled table of that name. {@code opened} hears of a file. */
    static Source priceSource(String name, Path folder, String place, Consumer<Path> opened) {
        try {
            // A farm file written on Windows must open elsewhere too.
            Path path = folder.resolve(name.replace('\\', '/'));
            if (!Files.isRegularFile(path) && Bundled.COUNTRIES.contains(name)) {
                return Bundled.prices(name);
            }
            if (!Files.exists(path)) {
                throw new BadInputException(place + " is \"" + name + "\", but there is no such file as " + path
                        + "; give a file, or one of " + String.join(", ", Bundled.COUNTRIES));
            }
            opened.accept(path);
            return Source.of(path);
        } catch (InvalidPathException e) {
            throw new BadInputException(place + " is \"" + name + "\", which cannot be the name of a file here", e);
        }
    }
}
