package org.pondplan.language;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ForkJoinPool;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the bundles to the phrases in the source, so that nothing is left in English and nothing is left over. */
class BundlesTest {
    private static final String JAVA_TEXT = "\"(?:[^\"\\\\]|\\\\.)*+\"";
    private static final Pattern CALL =
            Pattern.compile("\\b(?:say|phrase)\\(\\s*(" + JAVA_TEXT + "(?:\\s*\\+\\s*" + JAVA_TEXT + ")*)");
    private static final Pattern MARKED = Pattern.compile("data-say[^>]*>([^<]+)<");

    @Test
    void frenchHasExactlyThePhrasesOfTheJavaCode() throws IOException {
        assertSame(phrases("src/main/java"), Bundles.all(Language.FRENCH).keySet());
    }

    @Test
    void frenchHasExactlyThePhrasesOfThePage() throws IOException {
        assertSame(
                phrases("src/main/resources"),
                Bundles.read(Language.FRENCH, Bundles.PAGE).keySet());
    }

    @Test
    void aTranslationKeepsItsValuesAndAPhraseHasOneTranslation() throws IOException {
        for (String name : Bundles.NAMES) {
            new YAMLMapper()
                    .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                    .readTree(Bundles.class.getResourceAsStream("fr/" + name + ".yaml"));
            Bundles.read(Language.FRENCH, name).forEach((english, french) -> {
                assertThat(slots(french)).as(english).isEqualTo(slots(english));
                if (!name.equals(Bundles.PAGE)) {
                    assertThat(Bundles.all(Language.FRENCH)).containsEntry(english, french);
                }
            });
        }
    }

    @Test
    void valuesAreNeverReadAsPhrases() {
        assertThat(Phrases.say("test|{0} and {1}", "{1} $1", 2)).isEqualTo("{1} $1 and 2");
    }

    @Test
    void parallelWorkSpeaksTheLanguageOfItsPool() {
        ForkJoinPool pool = Language.FRENCH.pool(4);
        Set<Language> heard = pool.submit(() -> IntStream.range(0, 10_000)
                        .parallel()
                        .mapToObj(i -> Language.current())
                        .collect(Collectors.toSet()))
                .join();
        pool.shutdown();
        assertThat(heard).containsExactly(Language.FRENCH);
        assertThat(Language.FRENCH.during(Language::current)).isEqualTo(Language.FRENCH);
        assertThat(Language.current()).isEqualTo(Language.ENGLISH);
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
