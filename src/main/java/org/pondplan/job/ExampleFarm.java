package org.pondplan.job;

import static org.pondplan.language.Text.say;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pondplan.input.Bundled;
import org.pondplan.input.FarmReader;
import org.pondplan.language.Language;
import org.pondplan.language.Text;

/** A country's example farm, by dotted key, with its names in a language and no price table. */
public final class ExampleFarm {
    private static final List<Text> EQUIPMENT = List.of(say("Net and scales"), say("Water pump"));

    private ExampleFarm() {}

    public static Map<String, String> keys(String country, Language language) {
        Map<String, String> keys = new LinkedHashMap<>(FarmReader.keys(Bundled.template(country)));
        keys.remove("prices");
        keys.put("name", say("My farm").in(language));
        EQUIPMENT.forEach(
                item -> keys.replaceAll((key, value) -> value.equals(item.english()) ? item.in(language) : value));
        for (int pond = 1; keys.containsKey("ponds[" + pond + "].name"); pond++) {
            keys.put("ponds[" + pond + "].name", say("Pond {0}", pond).in(language));
        }
        return keys;
    }
}
