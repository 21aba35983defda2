package org.pondplan.pond;

import static org.pondplan.language.Phrases.say;

import java.util.ArrayList;
import java.util.List;
import org.pondplan.farm.Profile;
import org.pondplan.farm.Profile.Trait;
import org.pondplan.language.Numbers;

/**
 * The constants with a farm's profile applied, and what the user must be told about it. Each rate has one source: a
 * calibrated factor if there is one, or else a measured law. docs/records.md gives the reasons.
 */
public record Tailoring(Constants constants, List<String> notes) {
    /** Assumed: the middle of a grow-out, at which two growth curves are compared. */
    private static final double COMPARED_AT_CM = 15;
    /** Assumed: the density at which a mortality law was measured, that of the thesis's ponds. */
    private static final double MEASURED_AT_PER_M2 = 2;
    /** Assumed: about one farm in thirty is this much faster than the average. */
    private static final double UNUSUAL_GROWTH = 1.5;

    /** Assumed: about one farm in a hundred loses fish this much faster than the average. */
    private static final double UNUSUAL_MORTALITY = 4;

    public static Tailoring of(Constants general, Profile profile) {
        List<String> notes = new ArrayList<>();
        Constants c = body(general, profile);
        for (Factor factor : Factor.values()) {
            if (profile.has(factor.trait())) {
                double sd =
                        Math.max(profile.get(factor.sdTrait(), c.get(factor.spread())), c.get(factor.cycleSpread()));
                c = c.with(factor.centre(), profile.get(factor.trait(), 1)).with(factor.spread(), sd);
            }
        }
        if (profile.get(Trait.GROWTH, 1) > UNUSUAL_GROWTH) {
            notes.add(say("These fish grow faster than on nearly any farm. If feed or manure"
                    + " was left out of the records, plans made on them are too good."));
        }
        if (profile.get(Trait.MORTALITY, 1) > UNUSUAL_MORTALITY) {
            notes.add(say("These fish die faster than on nearly any farm. A harvest"
                    + " row is read as draining the pond: if only some fish were"
                    + " taken, plans made on these records are too poor."));
        }
        return new Tailoring(mortality(growth(c, profile, notes), profile, notes), List.copyOf(notes));
    }

    /** Only the traits that describe the fish's body, on which the factors are calibrated. */
    public static Constants body(Constants c, Profile profile) {
        Constants mature = c.with(
                Constant.MATURITY_LENGTH_CM, profile.get(Trait.MATURITY_LENGTH_CM, c.get(Constant.MATURITY_LENGTH_CM)));
        double b = profile.get(Trait.WEIGHT_B, c.get(Constant.TILAPIA_WEIGHT_B));
        // An exponent given alone turns the curve about a fish of middle size.
        double a = c.get(Constant.TILAPIA_WEIGHT_A) * Math.pow(COMPARED_AT_CM, c.get(Constant.TILAPIA_WEIGHT_B) - b);
        return mature.with(Constant.TILAPIA_WEIGHT_A, profile.get(Trait.WEIGHT_A, a))
                .with(Constant.TILAPIA_WEIGHT_B, b);
    }

    private static Constants growth(Constants c, Profile profile, List<String> notes) {
        if (!profile.has(Trait.K_PER_YEAR) && !profile.has(Trait.L_INFINITY_CM)) {
            return c;
        }
        double k = profile.get(Trait.K_PER_YEAR, 0);
        double limitCm = profile.get(Trait.L_INFINITY_CM, 0);
        if (profile.has(Trait.GROWTH)) {
            notes.add(say("The profile's K and L-infinity are not used: its"
                    + " growth factor already counts the same growth."));
        } else if (k == 0 || limitCm == 0) {
            notes.add(say("The profile's growth curve is not used: it needs both k_per_year and l_infinity_cm."));
        } else if (k * (limitCm - COMPARED_AT_CM)
                <= c.get(Constant.K_PER_YEAR) * (c.get(Constant.L_INFINITY_CM) - COMPARED_AT_CM)) {
            notes.add(say("The profile's K is not used: it is slower than the model's fully"
                    + " fed fish, and food or cold may be why. If those fish were warm and"
                    + " fully fed, this result is too good. Run calibrate to tell."));
        } else {
            notes.add(say("The profile's K is faster than the model's fully fed fish, and"
                    + " replaces their curve. If it came from a short spell or from the"
                    + " largest fish, this result is too good. Run calibrate to check."));
            return c.with(Constant.K_PER_YEAR, k)
                    .with(Constant.L_INFINITY_CM, limitCm)
                    .with(Constant.IMPROVED_STRAIN, 1);
        }
        return c;
    }

    private static Constants mortality(Constants c, Profile profile, List<String> notes) {
        if (!profile.has(Trait.MORTALITY_AT_1_G) && !profile.has(Trait.MORTALITY_EXPONENT)) {
            return c;
        }
        if (profile.has(Trait.MORTALITY) || !profile.has(Trait.MORTALITY_AT_1_G)) {
            notes.add(
                    profile.has(Trait.MORTALITY)
                            ? say("The profile's mortality law is not used: its"
                                    + " mortality factor already counts the same deaths.")
                            : say("The profile's mortality law is not used: it needs mortality_at_1_g."));
            return c;
        }
        notes.add(say(
                "The profile's mortality law is taken as measured at {0} fish per m2. If the"
                        + " pond held fewer, or not every death was counted, this result is too good.",
                Numbers.plain(MEASURED_AT_PER_M2)));
        double rate = profile.get(Trait.MORTALITY_AT_1_G, 0)
                / c.get(Constant.TILAPIA_M_SHARE)
                / (1 + MEASURED_AT_PER_M2 / c.get(Constant.DOUBLING_DENSITY_PER_M2));
        Constants measured =
                c.with(Constant.POND_M, rate).with(Constant.CAGE_M, rate).with(Constant.TANK_M, rate);
        for (Constant exponent :
                List.of(Constant.POND_M_EXPONENT, Constant.CAGE_M_EXPONENT, Constant.TANK_M_EXPONENT)) {
            measured = measured.with(exponent, profile.get(Trait.MORTALITY_EXPONENT, c.get(exponent)));
        }
        return measured;
    }
}
