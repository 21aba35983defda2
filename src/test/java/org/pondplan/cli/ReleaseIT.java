package org.pondplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pondplan.Examples;
import org.pondplan.Outside;
import org.pondplan.Release;
import org.pondplan.Run;
import org.pondplan.report.Version;
import org.pondplan.report.Workbooks;

/** The release archive, unpacked and run as whole processes. The shell makes the paths, whatever this JVM's locale. */
@DisabledOnOs(OS.WINDOWS)
class ReleaseIT {
    private static final String PLAN = "./link plan farm.yaml --json --out plan.xlsx";

    /** The modules of a plain Java runtime: no compiler, and no other tool. */
    private static final String RUNTIME =
            "--limit-modules java.se,jdk.unsupported,jdk.localedata,jdk.charsets,jdk.zipfs";

    @TempDir
    static Path folder;

    private static Run first;
    private static byte[] workbook;

    @BeforeAll
    static void unpackAndPlan() throws Exception {
        Path name = Release.unpack(folder).getFileName();
        Files.copy(Examples.PRICES, folder.resolve("prices.csv"));
        Files.writeString(folder.resolve("farm.yaml"), """
                name: Iringa Îlot
                prices: prices.csv
                ponds: [{area_m2: 1250.5}]
                water: {temperature_c: [24, 25, 27, 28, 29, 29, 28, 28, 28, 27, 26, 24]}
                choices: {sex: MIXED, predator: CATFISH, predator_per_ha: 2000, feed: bran, feeding_level: 0.6,
                  tilapia_per_m2: [1.5, 2], predator_weight_g: 40, feed_start_day: 0, fertilising_stop_day: 0,
                  manure_kg_ha_week: 500, harvest_day: [150, 180, 210]}
                """);
        shell("mv " + name + " 'mes étangs 2026' && ln -s mes*/pondplan link");
        first = shell("LC_ALL=C " + PLAN);
        workbook = Files.readAllBytes(folder.resolve("plan.xlsx"));
    }

    @AfterAll
    static void removeWhatThisLocaleMayNotName() throws Exception {
        shell("rm -rf mes*");
    }

    @Test
    void plansFromAPathWithSpacesAndAccents() throws Exception {
        assertThat(first.json().get("farm").asText()).isEqualTo("Iringa Îlot");
        assertThat(first.err()).doesNotContain("SLF4J", "Log4j", "WARNING", "Building");
        shell("./link plan none-é.yaml").refused("none-é.yaml");
        assertThat(shell("ls mes* mes*/templates mes*/price-tables").out())
                .contains("pondplan.cmd", "kenya.yaml", "kenya.csv", "docs", ".jsa");
        assertThat(shell("cat mes*/licences/THIRD-PARTY.txt mes*/licences/poi/META-INF/NOTICE")
                        .out())
                .contains("optaplanner-core", "SODS", "Apache POI", "This product includes software");
    }

    @Test
    void takesTheFirstJavaThatIsNewEnoughOrSaysWhereToGetOne() throws Exception {
        shell("""
        mkdir -p old/bin tools
        printf '#!/bin/sh\\necho java version \\\\"1.8.0_392\\\\" >&2\\n' > old/bin/java
        chmod +x old/bin/java
        ln -s "$(command -v dirname)" "$(command -v readlink)" tools
        """);
        String good = Path.of(System.getProperty("java.home"), "bin").toString();
        for (String home : List.of("gone", "old")) {
            assertThat(shell("JAVA_HOME=" + home + " PATH=old/bin:$PATH:'" + good + "' ./link --version")
                            .out())
                    .contains(Version.number());
            Run none = shell("JAVA_HOME=" + home + " PATH=old/bin:tools ./link --version");
            assertThat(none.exit()).isEqualTo(1);
            assertThat(none.err()).contains("needs Java 17", "adoptium.net").hasLineCount(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"fr, FR, Pacific/Kiritimati", "tr, TR, America/Adak"})
    void aPlainRuntimeInAnotherLocaleAndTimeZoneGivesTheSame(String language, String country, String zone)
            throws Exception {
        String options =
                RUNTIME + " -Duser.language=" + language + " -Duser.country=" + country + " -Duser.timezone=" + zone;
        Run run = shell("mkdir " + language + " && cd " + language
                + " && cp ../farm.yaml ../prices.csv . && PONDPLAN_JAVA_OPTS='" + options + "' ." + PLAN);
        assertThat(run.json()).isEqualTo(first.json());
        assertThat(values(Files.readAllBytes(folder.resolve(language).resolve("plan.xlsx"))))
                .isEqualTo(values(workbook));
    }

    @Test
    void aFullDiskLeavesTheEarlierWorkbook() throws Exception {
        // A limit on the size of files makes a write fail part of the way, as a full disk does.
        shell("ulimit -f 16 && " + PLAN).refused("plan.xlsx: the file could not be written", "disk has room");
        assertIntact();
    }

    @Test
    void aReadOnlyFolderIsRefused() throws Exception {
        // Root may write anywhere, until it gives that up.
        String asUser = System.getProperty("user.name").equals("root")
                ? Outside.program("setpriv") + " --bounding-set=-dac_override "
                : "";
        shell("mkdir -m 555 locked && " + asUser + "./link plan farm.yaml --out locked/plan.xlsx")
                .refused("read-only");
    }

    @ParameterizedTest
    @ValueSource(strings = {"~$plan.xlsx", ".~lock.plan.xlsx#"})
    void aWorkbookOpenInASpreadsheetIsLeftAlone(String lock) throws Exception {
        Path marker = Files.writeString(folder.resolve(lock), "");
        Run run = shell(PLAN);
        Files.delete(marker);
        run.refused("is open in Excel", lock);
        assertIntact();
    }

    @Test
    void stoppingItLeavesTheEarlierWorkbookAndSaysSo() throws Exception {
        Process process = new ProcessBuilder(
                        "./link",
                        "plan",
                        Examples.FARM.toAbsolutePath().toString(),
                        "--search",
                        "exhaustive",
                        "--out",
                        "plan.xlsx")
                .directory(folder.toFile())
                .start();
        try (InputStream err = process.getErrorStream()) {
            assertThat(err.readNBytes("Searching".length())).asString().isEqualTo("Searching");
            // Java treats this signal as it does Ctrl-C, which a build running in the background would ignore.
            process.toHandle().destroy();
            assertThat(err.readAllBytes()).asString().contains("Stopped.", "as it was");
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertIntact();
    }

    private static void assertIntact() throws IOException {
        assertThat(folder.resolve("plan.xlsx")).hasBinaryContent(workbook);
        assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
    }

    private static List<Object> values(byte[] book) {
        return Workbooks.cells(Workbooks.open(book)).stream()
                .map(Workbooks::value)
                .toList();
    }

    private static Run shell(String commands) throws Exception {
        return Run.process(folder, "sh", Files.writeString(folder.resolve("step.sh"), commands));
    }
}
