package org.pondplan.language;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pondplan.Heard;
import org.pondplan.Run;

/** Holds the bundles to the phrases in the source, so that nothing is left in English and nothing is left over. */
class BundlesTest {
    private static final String JAVA_TEXT = "\"(?:[^\"\\\\]|\\\\.)*+\"";
    private static final Pattern CALL =
            Pattern.compile("\\bsay\\(\\s*(" + JAVA_TEXT + "(?:\\s*\\+\\s*" + JAVA_TEXT + ")*)");
    private static final Pattern MARKED = Pattern.compile("data-say[^>]*>([^<]+)<");

    @Test
    void frenchHasExactlyThePhrasesOfTheJavaCode() throws IOException {
        assertSame(phrases("src/main/java"), Heard.FRENCH.phrases().keySet());
    }

    @Test
    void frenchHasExactlyThePhrasesOfThePage() throws IOException {
        assertSame(
                phrases("src/main/resources"),
                Heard.FRENCH.bundle(Language.PAGE).keySet());
    }

    @Test
    void aTranslationKeepsItsValuesAndAPhraseHasOneTranslation() throws IOException {
        for (String name : Stream.concat(Language.BUNDLES.stream(), Stream.of(Language.PAGE))
                .toList()) {
            new YAMLMapper()
                    .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                    .readTree(Language.class.getResourceAsStream("fr/" + name + ".yaml"));
            Heard.FRENCH.bundle(name).forEach((english, french) -> {
                assertThat(slots(french)).as(english).isEqualTo(slots(english));
                if (!name.equals(Language.PAGE)) {
                    assertThat(Heard.FRENCH.phrases()).containsEntry(english, french);
                }
            });
        }
    }

    @Test
    void valuesAreNeverReadAsPhrases() {
        assertThat(Text.say("test|{0} and {1}", "{1} $1", 2).english()).isEqualTo("{1} $1 and 2");
    }

    /** The tests have a folder for Swahili, with a few phrases, and no code knows of it. */
    @Test
    void aThirdLanguageNeedsOnlyABundle() {
        Language swahili = Language.of("SW").orElseThrow();
        assertThat(Language.all()).contains(swahili);
        assertThat(Text.say("{0} days", Numbers.whole(1200)).in(swahili)).isEqualTo("siku 1.200");
        assertThat(Text.say("verb|Feed").in(swahili)).isEqualTo("Feed");
        assertThat(Run.of("plan", "missing.yaml", "--lang", "sw").err()).contains("faili halipo");
        assertThat(Language.of("de")).isEmpty();
    }

    private static void assertSame(Set<String> said, Set<String> translated) {
        assertThat(said.stream().filter(phrase -> !translated.contains(phrase)))
                .as("not translated")
                .isEmpty();
        assertThat(translated.stream().filter(phrase -> !said.contains(phrase)))
                .as("never said")
                .isEmpty();
    }

    private static Set<String> slots(String phrase) {
        return Pattern.compile("\\{\\d}")
                .matcher(phrase)
                .results()
                .map(slot -> slot.group())
                .collect(Collectors.toSet());
    }

    private static Set<String> phrases(String folder) throws IOException {
        Set<String> phrases = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            for (Path file : files.filter(path -> path.toString().matches(".*\\.(java|js|html)"))
                    .toList()) {
                String source = Files.readString(file);
                CALL.matcher(source).results().forEach(call -> phrases.add(joined(call.group(1))));
                MARKED.matcher(source)
                        .results()
                        .forEach(tag -> phrases.add(tag.group(1).strip().replaceAll("\\s+", " ")));
            }
        }
        return phrases;
    }

    private static String joined(String literals) {
        return Pattern.compile(JAVA_TEXT)
                .matcher(literals)
                .results()
                .map(text ->
                        text.group().substring(1, text.group().length() - 1).translateEscapes())
                .collect(Collectors.joining());
    }
}
