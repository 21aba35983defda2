package org.pondplan.report.starter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pondplan.input.FarmReader;
import org.pondplan.input.Samples;
import org.pondplan.input.text.Names;

class FarmYamlTest {
    @Test
    void isTidy() {
        String yaml = """
                name: Étangs du lac
                prices: ../prices.csv

                ponds:
                  - {name: "no", area_m2: 800, built: no}

                choices:
                  tilapia_per_m2: {from: 0.5, to: 6}
                  predator: [none, catfish]
                """;
        assertThat(FarmYaml.of(keys(yaml))).isEqualTo(yaml);
    }

    @Test
    void everyKeyReadsBack() {
        Map<String, String> keys = keys(Samples.fixture("farm.yaml"));
        assertThat(keys(FarmYaml.of(keys))).containsExactlyEntriesOf(keys);
        assertThat(keys(FarmYaml.of(Map.of("name", " ")))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "010",
                "no",
                "null",
                "~",
                "<script>\"a\": 'b'</script>",
                "1,5",
                "a #b",
                "a\\n\nb",
                "🐟",
                "*a",
                "1.50"
            })
    void awkwardTextReadsBack(String text) {
        assertReadsBack(text);
    }

    @Test
    void anyTextReadsBack() {
        Random random = new Random(1);
        String alphabet = "ané01 .,:-#&*!|>'\"%@`[]{}?\\/\n\t\u2028\u200Bপু";
        for (int i = 0; i < 2000; i++) {
            String text = Names.clean(random.ints(1 + random.nextInt(6), 0, alphabet.length())
                    .mapToObj(at -> alphabet.substring(at, at + 1))
                    .collect(Collectors.joining()));
            assertReadsBack(text.isEmpty() ? "x" : text);
        }
    }

    private static void assertReadsBack(String text) {
        Map<String, String> keys =
                Map.of("name", text, "ponds[1].name", text, "choices.feed[1]", text, "choices.feed[2]", text);
        assertThat(keys(FarmYaml.of(keys))).isEqualTo(keys);
    }

    private static Map<String, String> keys(String yaml) {
        return FarmReader.keys(Samples.text("farm.yaml", yaml));
    }
}
