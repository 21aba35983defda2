package org.pondplan.input.text;

import static org.pondplan.language.Text.say;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pondplan.farm.Keyed;
import org.pondplan.language.Text;

/** The words allowed in one place, with their other spellings. Messages show only the first of each. */
public final class Vocabulary<T> {
    public static final Vocabulary<Boolean> YES_NO = Vocabulary.of(false, "no", "false", "n", "0", "non", "faux", "off")
            .and(true, "yes", "true", "y", "1", "oui", "vrai", "on");

    private final T first;
    private final List<String> names;
    private final Map<String, T> meanings;

    private Vocabulary(T first, List<String> names, Map<String, T> meanings) {
        this.first = first;
        this.names = List.copyOf(names);
        this.meanings = Map.copyOf(meanings);
    }

    public static <T> Vocabulary<T> of(T value, String... spellings) {
        return new Vocabulary<>(value, List.of(), Map.of()).and(value, spellings);
    }

    public static <T extends Keyed> Vocabulary<T> ofKeys(T[] values) {
        Vocabulary<T> vocabulary = of(values[0]);
        for (T value : values) {
            vocabulary = vocabulary.and(value, value.key());
        }
        return vocabulary;
    }

    /** A copy that also knows these spellings. */
    public Vocabulary<T> and(T value, String... spellings) {
        List<String> moreNames = new ArrayList<>(names);
        Map<String, T> moreMeanings = new HashMap<>(meanings);
        for (String spelling : spellings) {
            if (!moreMeanings.containsValue(value)) {
                moreNames.add(spelling);
            }
            moreMeanings.put(Names.fold(spelling), value);
        }
        return new Vocabulary<>(first, moreNames, moreMeanings);
    }

    /** A copy that knows only these values. */
    public Vocabulary<T> only(List<T> values) {
        Map<String, T> kept = new HashMap<>(meanings);
        kept.values().retainAll(values);
        return new Vocabulary<>(
                values.get(0),
                names.stream()
                        .filter(name -> kept.containsKey(Names.fold(name)))
                        .toList(),
                kept);
    }

    public Optional<T> find(String text) {
        // Folding drops signs and points, which would turn -1 and 0.1 into words. A grade such as 16-20-0 is no number.
        boolean number =
                text.length() > 1 && text.chars().noneMatch(Character::isLetter) && !text.matches("\\d+-\\d+-\\d+");
        return number ? Optional.empty() : Optional.ofNullable(meanings.get(Names.fold(text)));
    }

    public T first() {
        return first;
    }

    public List<String> names() {
        return names;
    }

    /** What to tell someone who wrote an unknown word. */
    public Text advice(String text) {
        return Text.of(say("it must be {0}", Names.either(names)), Names.didYouMean(text, names));
    }
}
