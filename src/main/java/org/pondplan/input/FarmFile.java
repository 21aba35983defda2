package org.pondplan.input;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pondplan.farm.Farm;
import org.pondplan.farm.FarmKey;
import org.pondplan.farm.FarmValues;
import org.pondplan.language.Language;
import org.pondplan.language.Text;

/**
 * A farm file as read.
 *
 * @param values what it gives, without the defaults
 * @param origin the file's name, for messages
 * @param places where each dotted key stands
 * @param holdsPrices whether the file is a workbook whose own sheet is the price table
 * @param language that of the names which Pondplan gives, such as Pond 1
 */
public record FarmFile(
        Farm farm, FarmValues values, String origin, Map<String, Text> places, boolean holdsPrices, Language language) {

    public FarmFile {
        places = Map.copyOf(places);
    }

    /**
     * Such as "farm.yaml, line 17", or the file's name if the key is absent. The items of a list count from 1, as in
     * {@code ponds[1].area_m2}.
     */
    public Text place(String dottedKey) {
        return places.getOrDefault(dottedKey, Text.of(origin));
    }

    /** The path of the price table, as written. */
    public @Nullable String prices() {
        return values.text(FarmKey.PRICES);
    }

    /** The path of the model profile, as written. */
    public @Nullable String profile() {
        return values.text(FarmKey.PROFILE);
    }
}
