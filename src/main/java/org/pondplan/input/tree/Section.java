package org.pondplan.input.tree;

import static org.pondplan.language.Text.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pondplan.input.text.Names;
import org.pondplan.language.Text;

/** A group of keys. Those that its reader never asks for are unknown, and are refused. */
public final class Section {
    private final Field owner;
    private final Map<String, Node> entries;
    private final List<String> asked = new ArrayList<>();

    Section(Field owner, Map<String, Node> entries) {
        this.owner = owner;
        this.entries = entries;
    }

    public Field get(String key) {
        if (!asked.contains(key)) {
            asked.add(key);
        }
        return owner.child(key, entries.get(key));
    }

    /** Whether the group has a key. Asking does not list it among those to use. */
    public boolean has(String key) {
        return entries.containsKey(key);
    }

    void refuseUnknownKeys() {
        entries.forEach((key, node) -> {
            if (!asked.contains(key)) {
                // In {from: 0,5} the comma ends the value, and 5 becomes a key.
                Text hint = key.matches("\\d+")
                        ? Text.of(". ", say("Write numbers here without commas, as 0.5 or 1000"))
                        : Names.didYouMean(key, asked);
                Field unknown = owner.child(Names.brief(key), node);
                Text advice = Text.of(say("here you may use {0}", Names.either(asked)), hint);
                unknown.report(say("{0} is not a known key; {1}", unknown.key(), advice), advice);
            }
        });
    }
}
