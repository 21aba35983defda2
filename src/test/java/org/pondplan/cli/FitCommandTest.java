package org.pondplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pondplan.Outside;
import org.pondplan.Run;
import org.pondplan.report.Workbooks;

class FitCommandTest {
    @TempDir
    private Path folder;

    private Run fit(String command, Path file, String options) {
        return Run.of(Stream.concat(
                        Stream.of("fit", command, file, "--json", "--out", folder.resolve("fit.xlsx")),
                        Arrays.stream(options.split(" ")).filter(word -> !word.isEmpty()))
                .toArray());
    }

    /** Rows are separated by spaces. */
    private Run fit(String command, String rows, String options) throws IOException {
        return fit(command, Files.writeString(folder.resolve("data.csv"), rows.replace(' ', '\n')), options);
    }

    private JsonNode published(String command, String name, String options) throws IOException {
        return fit(command, Outside.shared("data/analysis/" + name + ".csv"), options)
                .json();
    }

    private static double value(JsonNode json, String method, String key) {
        return json.at("/methods/" + method + "/estimates/" + key + "/value").asDouble(Double.NaN);
    }

    /** Pairs of a key and its figure, each held to the digits given. */
    private static void check(JsonNode json, String method, String figures) {
        String[] words = figures.split(" ", -1);
        for (int i = 0; i < words.length; i += 2) {
            int decimals = words[i + 1].length() - words[i + 1].indexOf('.') - 1;
            assertThat(value(json, method, words[i]))
                    .as(words[i])
                    .isCloseTo(Double.parseDouble(words[i + 1]), within(0.5 * Math.pow(10, -decimals)));
        }
    }

    @Test
    void gullandHoltAsInSparreAndVenema() throws IOException {
        check(published("growth", "sparre_venema_tagging", ""), "standard", "k 0.43195 l_infinity 20.3357");
        assertThat(Workbooks.open(Files.readAllBytes(folder.resolve("fit.xlsx")))
                        .getSheet("Plots")
                        .getDrawingPatriarch()
                        .getCharts())
                .hasSize(1);
    }

    @Test
    void recruitsAsInHopkins1982() throws IOException {
        JsonNode json = published("recruitment", "hopkins-1982-ponds", "--target 10 --parents 17000");
        check(json, "numbers", "intercept 1.466 b_ln_parents 3.455 b_ln_predators -5.935 r_squared 0.8853");
        check(json, "biomass", "intercept 2.172 b_ln_parents -0.137 b_ln_predators -1.456 r_squared 0.8059");
        check(json, "numbers_ratio", "r_squared 0.7909 f 17.27");
        check(json, "biomass_ratio", "r_squared 0.745");
        assertThat(json.at("/tables/rows/0/daily_mortality_pct").asDouble()).isCloseTo(10.9, within(0.05));
        assertThat(value(json, "target", "predators"))
                .isCloseTo(Math.exp((1.466 + 3.455 * Math.log(17000) - Math.log(10)) / 5.935), within(0.5));
    }

    @Test
    void shrimpAsInPauly1982() throws IOException {
        JsonNode json = published(
                "recruitment",
                "pauly-1982-shrimp",
                "--w-infinity 20 --k 4.3 --t0 0.05 --m 2.4 --virgin 35.7,1978,1000");
        assertThat(json.at("/tables/rows/0/yield_per_recruit_g").asDouble()).isCloseTo(0.499, within(0.0005));
        assertThat(json.at("/tables/rows/7/yield_per_recruit_g").asDouble()).isCloseTo(2.627, within(0.001));
        assertThat(value(json, "stock_recruitment", "intercept")).isCloseTo(3.440, within(0.002));
        assertThat(value(json, "stock_recruitment", "b_log10_eggs")).isCloseTo(1.126, within(0.003));
        assertThat(value(json, "stock_recruitment", "b_log10_predators")).isCloseTo(-0.6708, within(0.001));
    }

    @Test
    void lengthsOfAbraAlbaAtAnyThreadCount() throws IOException {
        JsonNode json = published("lengths", "alba_length_frequency", "--classes 2-9 --moving-average 7 --threads 1");
        check(json, "powell_wetherall", "l_infinity 11.3413");
        // The best curve is just under the published phi-prime of 2.30 to 2.35; the limits hold that range.
        check(json, "elefan", "phi_prime 2.28");
        assertThat(json.at("/methods/elefan/estimates/phi_prime/lower").asDouble())
                .isLessThan(2.30);
        assertThat(json.at("/methods/elefan/estimates/phi_prime/upper").asDouble())
                .isGreaterThan(2.35);
        assertThat(json.get("traits")).isEmpty();
        assertThat(published("lengths", "alba_length_frequency", "--classes 2-9 --moving-average 7 --threads 3"))
                .isEqualTo(json);
    }

    @Test
    void lengthsOfASyntheticStock() throws IOException {
        JsonNode json = published("lengths", "synLFQ5_length_frequency", "");
        assertThat(value(json, "elefan", "l_infinity")).isCloseTo(80, within(4.0));
        assertThat(value(json, "elefan", "k")).isCloseTo(0.5, within(0.06));
    }

    @Test
    void savesAnEstimateIntoAProfile() throws IOException {
        Path profile = folder.resolve("profile.yaml");
        fit(
                        "mortality",
                        "weight_g,mortality_per_year 1,2.3 3,1.5 10,0.8 30,0.7 100,0.35 200,0.3 300,0.22",
                        "--save " + profile)
                .json();
        assertThat(Files.readString(profile))
                .contains("mortality_at_1_g: {value: 2.3", "mortality_exponent: {value: -0.4088");
    }

    @Test
    void recoversAnEffectOnK() throws IOException {
        String rows = IntStream.range(0, 40)
                .mapToObj(i -> (5 + i / 2) + "," + (30 - (25 - i / 2) * Math.exp(-(2 + 0.5 * (i % 5)) * 7 / 365))
                        + ",7," + i % 5)
                .collect(Collectors.joining(" "));
        JsonNode json = fit("growth", "L1_cm,L2_cm,days,feed " + rows, "--l-infinity 30 --covariates feed")
                .json();
        check(json, "direct_k", "intercept 2.0000 b_feed 0.5000 k 3.0000");
        check(json, "forced_extended", "intercept 2.00 b_feed 0.50");
        assertThat(json.at("/traits/k_per_year").asDouble()).isCloseTo(3, within(0.01));
    }

    @Test
    void weightEggsAndMaturity() throws IOException {
        String rows = IntStream.range(0, 40)
                .mapToObj(i -> {
                    int cm = 10 + i / 10 * 2;
                    return cm + "," + 0.02 * Math.pow(cm, 3) + "," + (i == 0 ? "" : String.valueOf(cm * cm)) + ","
                            + (i % 10 < 2 + i / 10 * 2 ? "yes" : "no");
                })
                .collect(Collectors.joining(" "));
        Run run = fit("growth", "length_cm,weight_g,eggs,mature " + rows, "");
        check(run.json(), "length_weight", "a 0.0200 b 3.000");
        check(run.json(), "fecundity", "a 1.000 b 2.000");
        check(run.json(), "maturity", "length_50 13.000");
        assertThat(run.err()).contains("line 2: eggs is empty");
    }

    @Test
    void recordedAndUnrecordedDeaths() throws IOException {
        String rates = "z 0.6931 z_recorded 0.1386 z_unrecorded 0.5545";
        check(
                fit("mortality", "stocked,harvested,days,recorded_deaths 1000,500,365,100", "")
                        .json(),
                "mortality",
                rates);
        check(
                fit("mortality", "days,recorded_deaths 165,60 200,40", "--stocked 1000 --harvested 500")
                        .json(),
                "mortality",
                rates);
    }

    @Test
    void recoversEquation5OfHopkinsAndPauly() throws IOException {
        String rows = IntStream.range(23, 37)
                .mapToObj(s ->
                        "1000," + 1000 * Math.exp(-0.2 * Math.exp(-4.976 + 0.181 * s + (5.692 - 0.2 * s) * (s % 2)))
                                + ",73," + s + "," + s % 2)
                .collect(Collectors.joining(" "));
        check(
                fit("mortality", "stocked,harvested,days,salt,strain " + rows, "--covariates salt,strain,salt*strain")
                        .json(),
                "regression",
                "intercept -4.976 b_salt 0.181 b_strain 5.692 b_salt*strain -0.200");
    }

    @Test
    void mistakesNameTheRowAndTheCause() throws IOException {
        String growth = "L1_cm,L2_cm,days,a,b 5,8,30,1,2 8,10,30,4,8 10,12,40,2,4 12,13,30,7,14 14,15,50,3,6";
        fit("growth", "L1_cm,L2_cm,days 5,8,30 8,10,30", "").refused("line 2 to line 3", "too few points");
        fit("growth", growth, "--covariates a,b").refused("b is collinear with a");
        fit("growth", growth, "--covariates c").refused("the columns are");
        fit("growth", growth, "--l-infinity 14.5").refused("line 6", "L2_cm is 15", "L-infinity");
        fit("growth", "L1_cm,L2_cm,start,end 5,8,2026-03-01,2026-02-01", "").refused("line 2", "out of order");
        fit("growth", "L1_cm,days 5,8", "").refused("L2_cm");
        fit("mortality", "stocked,harvested,days 100,90,50 100,120,50", "").refused("line 3", "120", "100 stocked");
        fit("recruitment", "parents,predators,recruits 1,2,3 4,5,0", "").refused("line 3", "recruits is 0");
        fit("lengths", "mid_length,2026-03-01,2026-02-01 1,1,1", "").refused("out of order", "2026-02-01");
        fit("lengths", "mid_length,2026-03-01 1,1 2,1 3.5,1", "").refused("line 4", "equal steps");
    }

    @Test
    void savesNothingThatTheModelCannotUse() throws IOException {
        Path profile = folder.resolve("profile.yaml");
        fit("mortality", "stocked,harvested,days 100,90,50", "--save " + profile)
                .refused("nothing that the pond model can use");
        fit("growth", "length_cm,weight_g 10,10 20,40 30,90", "--save " + profile)
                .refused("--save is refused", "weight_a");
        assertThat(profile).doesNotExist();
    }
}
