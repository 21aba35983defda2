package org.pondplan.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pondplan.Examples;
import org.pondplan.Heard;
import org.pondplan.farm.price.Price;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.search.Progress;
import org.pondplan.search.SearchMethod;
import org.pondplan.search.Site;
import org.pondplan.search.plan.Planner;

class BundledTest {
    static List<String> countries() {
        return Bundled.COUNTRIES;
    }

    @Test
    void theCountriesAreThoseInTheFolders() {
        assertThat(new File("price-tables").list()).containsExactlyInAnyOrderElementsOf(files(".csv"));
        assertThat(new File("templates").list())
                .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                files(".yaml").stream(),
                                Stream.of(
                                        "six-ponds.yaml", "smallholder.yaml", "programme.yaml", "programme-sites.csv"))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("countries")
    void everyRowHasADatedSourceOrSaysWhatIsAssumed(String country) {
        for (Price price : prices(country).prices()) {
            if (price.assumed()) {
                assertThat(price.source()).matches("assumed: .{15,}");
            } else {
                assertThat(price.source()).containsPattern("https?://").doesNotContainIgnoringCase("retail");
                assertThat(price.source().contains("undated"))
                        .as(price.source())
                        .isEqualTo(price.year() == null);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("countries")
    void everyTemplateReadsWithoutWarningsAndPlans(String country) {
        FarmFile file = FarmReader.read(Bundled.template(country), Heard.NOTHING);
        Site site = Examples.site(file.farm(), prices(country));

        assertThat(file.prices()).isEqualTo("../price-tables/" + country + ".csv");
        assertThat(new Planner(1)
                        .plan(site, SearchMethod.SOLVER, Progress.NONE)
                        .brief()
                        .best())
                .isNotNull();
    }

    @Test
    void aCopyIsAnExampleUntilAPriceChanges() {
        String copy = new String(Bundled.prices("uganda").bytes(), StandardCharsets.UTF_8)
                .replace(",3200,", ",3200.00,")
                .replace("assumed", "guessed");
        assertThat(Bundled.readPrices(Samples.text("p", copy), Heard.NOTHING).example())
                .isTrue();
        assertThat(Bundled.readPrices(Samples.text("p", copy.replace("3200.00", "3300")), Heard.NOTHING)
                        .example())
                .isFalse();
    }

    private static PriceTable prices(String country) {
        return Bundled.readPrices(Bundled.prices(country), Heard.NOTHING);
    }

    private static List<String> files(String extension) {
        return Bundled.COUNTRIES.stream().map(country -> country + extension).toList();
    }
}
