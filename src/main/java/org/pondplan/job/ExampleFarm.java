package org.pondplan.job;

import static org.pondplan.language.Phrases.phrase;
import static org.pondplan.language.Phrases.say;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pondplan.input.Bundled;
import org.pondplan.input.FarmReader;

/** A country's example farm, by dotted key, with its names in the current language and no price table. */
public final class ExampleFarm {
    private static final List<String> EQUIPMENT = List.of(phrase("Net and scales"), phrase("Water pump"));

    private ExampleFarm() {}

    public static Map<String, String> keys(String country) {
        Map<String, String> keys = new LinkedHashMap<>(FarmReader.keys(Bundled.template(country)));
        keys.remove("prices");
        keys.put("name", say("My farm"));
        keys.replaceAll((key, value) -> EQUIPMENT.contains(value) ? say(value) : value);
        for (int pond = 1; keys.containsKey("ponds[" + pond + "].name"); pond++) {
            keys.put("ponds[" + pond + "].name", say("Pond {0}", pond));
        }
        return keys;
    }
}
