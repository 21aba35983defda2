package org.pondplan.web;

import static org.pondplan.language.Phrases.phrase;
import static org.pondplan.language.Phrases.say;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pondplan.farm.BadInputException;
import org.pondplan.input.Bundled;
import org.pondplan.input.FarmFile;
import org.pondplan.input.FarmReader;
import org.pondplan.input.Source;
import org.pondplan.input.text.Vocabulary;
import org.pondplan.job.Warnings;
import org.pondplan.report.Json;

/** Turns files into the contents of the form. */
final class Opening {
    private static final List<String> EXAMPLE_EQUIPMENT = List.of(phrase("Net and scales"), phrase("Water pump"));
    private static final Pattern TICKED = Pattern.compile(".*\\.(built|aeration|land_owned)");

    private Opening() {}

    /** A country's example, without the name and the loans that belong to that farm alone. */
    static ObjectNode example(String country) {
        Map<String, String> keys = new LinkedHashMap<>(FarmReader.keys(Bundled.template(country)));
        keys.keySet().removeIf(key -> key.equals("name") || key.contains("_loan."));
        keys.replaceAll((key, value) -> EXAMPLE_EQUIPMENT.contains(value) ? say(value) : value);
        for (int pond = 1; keys.containsKey("ponds[" + pond + "].name"); pond++) {
            keys.put("ponds[" + pond + "].name", say("Pond {0}", pond));
        }
        return prices(Bundled.prices(country)).set("farm", json(keys));
    }

    static ObjectNode prices(Source source) {
        Warnings warnings = new Warnings();
        ArrayNode rows = PriceGrid.rows(Bundled.readPrices(source, warnings));
        return Json.object().<ObjectNode>set("prices", rows).set("notes", Json.texts(warnings.list()));
    }

    /** A farm, with the price table and profile that it names if they were chosen with it. */
    static ObjectNode farm(List<Source> chosen) {
        Source source = chosen.stream()
                .filter(Opening::isFarm)
                .findFirst()
                .or(() -> chosen.stream()
                        .min(Comparator.comparing(file -> file.name().matches("(?i).*(\\.csv|profile\\.ya?ml)"))))
                .orElseThrow(() -> new BadInputException(say("Choose a file first.")));
        Warnings warnings = new Warnings();
        FarmFile file = FarmReader.read(source, warnings);
        Optional<Source> table = file.holdsPrices()
                ? Optional.of(source)
                : Optional.ofNullable(file.prices()).flatMap(name -> table(name, chosen));
        ObjectNode json = Json.object();
        json.set("farm", json(FarmReader.keys(source)).put("name", file.farm().name()));
        json.set(
                "prices",
                table.map(found -> PriceGrid.rows(Bundled.readPrices(found, warnings)))
                        .orElse(json.arrayNode()));
        if (table.isEmpty()) {
            warnings.accept(
                    file.prices() == null
                            ? say("This farm has no prices. Choose a country, or open a price table.")
                            : say("This farm keeps its prices in {0}. Open that file under Prices.", file.prices()));
        }
        Optional.ofNullable(file.profile())
                .flatMap(name -> Upload.named(name, chosen))
                .ifPresent(profile -> json.set("profile", Upload.json(profile)));
        return json.set("notes", Json.texts(warnings.list()));
    }

    /** An upload of that name, or else the bundled table. */
    static Optional<Source> table(String name, List<Source> uploads) {
        return Upload.named(name, uploads)
                .or(() -> Optional.of(name).filter(Bundled.COUNTRIES::contains).map(Bundled::prices));
    }

    private static boolean isFarm(Source source) {
        try {
            FarmReader.read(source, warning -> {});
            return true;
        } catch (BadInputException e) {
            return false;
        }
    }

    private static ObjectNode json(Map<String, String> keys) {
        ObjectNode json = Json.object();
        // The page's tick boxes know only yes and no, where a file may say true or oui.
        keys.forEach((key, value) -> json.put(
                key,
                TICKED.matcher(key).matches()
                        ? Vocabulary.YES_NO
                                .find(value)
                                .map(yes -> yes ? "yes" : "no")
                                .orElse(value)
                        : value));
        json.remove("prices");
        return json;
    }
}
