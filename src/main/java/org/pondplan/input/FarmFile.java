package org.pondplan.input;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pondplan.farm.Farm;

/**
 * A farm file as read.
 *
 * @param prices the path of the price table, as written
 * @param profile the path of the model profile, as written
 * @param origin the file's name, for messages
 * @param places where each dotted key stands
 * @param holdsPrices whether the file is a workbook whose own sheet is the price table
 */
public record FarmFile(
        Farm farm,

        @Nullable String prices,
        @Nullable String profile,
        String origin,
        Map<String, String> places,
        boolean holdsPrices) {
    public FarmFile {
        places = Map.copyOf(places);
    }

    /**
     * Such as "farm.yaml, line 17", or the file's name if the key is absent. The items of a list count from 1, as in
     * {@code ponds[1].area_m2}.
     */
    public String place(String dottedKey) {
        return places.getOrDefault(dottedKey, origin);
    }
}
