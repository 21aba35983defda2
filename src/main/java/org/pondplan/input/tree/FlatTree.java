package org.pondplan.input.tree;

import static org.pondplan.language.Phrases.say;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.pondplan.farm.KeyTree;
import org.pondplan.input.text.Findings;
import org.pondplan.input.text.Names;
import org.pondplan.input.text.Place;

/** Turns dotted keys into nodes, and back. */
public final class FlatTree {
    private final Place whole;
    private final Map<String, String> keys = new LinkedHashMap<>();
    private long characters;

    private FlatTree(Place whole) {
        this.whole = whole;
    }

    /** Blank values are absent. {@code places} says where each key was given. */
    public static Node parse(Place whole, Map<String, String> keys, Function<String, Place> places, Findings findings) {
        FlatTree clean = new FlatTree(whole);
        keys.forEach((key, value) -> clean.put(key, Names.clean(value)));
        KeyTree tree = KeyTree.of(
                clean.keys,
                (key, advice) -> findings.mistake(
                        places.apply(key),
                        key,
                        say("the key {0} cannot be used; {1}", Names.quote(key), advice),
                        advice));
        return group(whole, tree, places);
    }

    /** The values that are not blank, in the order of the document. */
    public static Map<String, String> keys(Node root) {
        if (!(root instanceof Node.Mapping)) {
            throw root.place().refusal(say("the file must be a group of keys, each with a colon, a space and a value"));
        }
        FlatTree flat = new FlatTree(root.place());
        flat.walk("", root);
        return flat.keys;
    }

    private static Node node(KeyTree tree, Function<String, Place> places) {
        Place place = places.apply(tree.firstKey());
        if (!tree.items().isEmpty()) {
            List<Node> items = tree.items().values().stream()
                    .map(item -> node(item, places))
                    .toList();
            return new Node.Sequence(place, items, List.copyOf(tree.items().keySet()));
        }
        return tree.branches().isEmpty() ? new Node.Scalar(place, tree.value()) : group(place, tree, places);
    }

    private static Node group(Place place, KeyTree tree, Function<String, Place> places) {
        Map<String, Node> entries = new LinkedHashMap<>();
        tree.branches().forEach((name, branch) -> entries.put(name, node(branch, places)));
        return new Node.Mapping(place, entries);
    }

    private void walk(String key, Node node) {
        if (key.length() > KeyTree.MAX_KEY_LENGTH) {
            throw node.place()
                    .refusal(say(
                            "a key may have {0} characters and {1} levels", KeyTree.MAX_KEY_LENGTH, KeyTree.MAX_DEPTH));
        }
        if (node instanceof Node.Mapping mapping) {
            mapping.entries().forEach((name, value) -> walk(key.isEmpty() ? name : key + "." + name, value));
        } else if (node instanceof Node.Sequence sequence) {
            for (int i = 0; i < sequence.items().size(); i++) {
                walk(key + "[" + (i + 1) + "]", sequence.items().get(i));
            }
        } else if (node instanceof Node.Scalar scalar) {
            put(key, scalar.text());
        }
    }

    private void put(String key, String value) {
        if (value.isEmpty()) {
            return;
        }
        if (keys.put(key, value) != null) {
            throw whole.refusal(say("{0} is given twice; keep one", Names.brief(key)));
        }
        characters += key.length() + value.length();
        if (keys.size() > KeyTree.MAX_KEYS || characters > KeyTree.MAX_CHARACTERS) {
            throw whole.refusal(say(
                    "the farm is too large; it may have {0} values and {1} characters",
                    KeyTree.MAX_KEYS, KeyTree.MAX_CHARACTERS));
        }
    }
}
