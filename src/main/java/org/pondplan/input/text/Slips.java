package org.pondplan.input.text;

import static org.pondplan.language.Text.say;

import java.util.Optional;
import org.pondplan.farm.Farm;
import org.pondplan.farm.check.Bounds;
import org.pondplan.language.Text;

/** Values that were probably meant in another unit. The thresholds are assumed, and lie outside usual practice. */
final class Slips {
    private Slips() {}

    /** What to ask about the value of a column, or of the last part of a dotted key. */
    static Optional<Text> hint(String key, double value) {
        if (value <= 0) {
            return Optional.empty();
        }
        return switch (key.replaceAll("^.*\\.(?!from$|to$)|\\.(from|to)$|\\[\\d+]", "")) {
            case "tilapia_per_m2" ->
                value > 100
                        ? Optional.of(say("If you meant per ha, write {0}", rounded(value / Farm.M2_PER_HA)))
                        : when(value > 30, say("Few ponds carry more than 30 fish per m2"));
            case "predator_per_ha" ->
                when(value < 5, say("If you meant per m2, write {0}", rounded(value * Farm.M2_PER_HA)));
            case "area_m2" ->
                when(value < 10, say("If you meant hectares, write {0}", rounded(value * Farm.M2_PER_HA)));
            case "temperature_c", "water_temp_c" ->
                value > 50 && value < 110
                        ? Optional.of(
                                say("If you meant Fahrenheit, write {0}", rounded(Math.rint((value - 32) / 0.18) / 10)))
                        : when(value < 12 || value > 37, say("Tilapia die in water that stays below 12 or above 37 C"));
            case "protein_pct", "feed_protein_pct", "all_male_pct", "family_labour_pct" -> percent(value, 1);
            case "interest_pct", "discount_pct", "tax_pct", "survival_pct" -> percent(value, 1);
            case "fish_price_cv_pct", "feed_price_cv_pct" -> percent(value, 1);
            case "marketing_pct", "repairs_pct", "crop_loss_pct", "ration_pct" -> percent(value, 0.25);
            case "feeding_level" -> when(value > 2, say("It is a share of the full ration, which is 1"));
            case "min_fish_weight_g" -> when(value < 2, say("If you meant kg, write {0}", rounded(value * 1000)));
            case "harvest_day", "latest_harvest_day" ->
                when(value <= 24, say("It counts days from stocking, not months"));
            default -> Optional.empty();
        };
    }

    private static Optional<Text> percent(double value, double least) {
        String meant = rounded(value * 100);
        return when(value < least, say("If you meant {0}%, write {0}", meant));
    }

    private static Optional<Text> when(boolean unlikely, Text hint) {
        return unlikely ? Optional.of(hint) : Optional.empty();
    }

    private static String rounded(double value) {
        return Bounds.plain(Math.rint(value * 1e6) / 1e6);
    }
}
