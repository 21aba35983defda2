package org.pondplan.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.pondplan.farm.Item;
import org.pondplan.farm.Unit;
import org.pondplan.input.Bundled;
import org.pondplan.language.Language;
import org.pondplan.report.Json;

/** What the page needs before it can draw itself: its phrases, and the things that can be priced. */
final class Catalogue {
    private Catalogue() {}

    static ObjectNode start(Language language) {
        ObjectNode json = Json.object().put("upload_megabytes", Upload.MOST_MEGABYTES);
        language.bundle(Language.PAGE).forEach(json.putObject("phrases")::put);
        json.set(
                "languages",
                Json.texts(Language.all().stream().map(Language::code).toList()));
        json.set("countries", Json.texts(Bundled.COUNTRIES));
        return json.set(
                "items",
                Json.array(
                        List.of(Item.values()),
                        item -> Json.object()
                                .put("key", item.key())
                                .put("sold", item.sold())
                                .put("fingerling", item.fingerling())
                                .set(
                                        "units",
                                        Json.texts(item.measures().stream()
                                                .flatMap(measure -> usualUnits(measure).stream())
                                                .toList()))));
    }

    private static List<String> usualUnits(Unit.Measure measure) {
        return switch (measure) {
            case KG -> List.of("kg", "25 kg bag", "50 kg bag", "tonne");
            case PIECE -> List.of("piece", "100 pieces", "1000 pieces");
            case DAY -> List.of("day");
            case M -> List.of("m");
            case M2 -> List.of("m2", "ha");
            case HA_YEAR -> List.of("ha-year", "acre-year");
            case HA_DAY -> List.of("ha-day");
            case CYCLE -> List.of("cycle");
            case MONTH -> List.of("month");
            case YEAR -> List.of("year");
        };
    }
}
