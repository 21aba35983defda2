package org.pondplan.job;

import static org.pondplan.language.Text.say;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.pondplan.farm.Farm;
import org.pondplan.farm.ScheduleTerms;
import org.pondplan.farm.check.BadInputException;
import org.pondplan.farm.check.Caution;
import org.pondplan.farm.crop.Profile;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.input.FarmFile;
import org.pondplan.input.ProfileFile;
import org.pondplan.language.Text;
import org.pondplan.pond.Constants;
import org.pondplan.pond.Factor;
import org.pondplan.pond.planning.ProfileAdjustment;
import org.pondplan.report.words.CautionText;
import org.pondplan.report.words.Figures;
import org.pondplan.search.grid.Grid;

/** A farm file, and the model as its profile adjusts it. */
public record Setup(FarmFile file, Profile profile, Constants constants) {
    /** The user is told what the profile changes. */
    public static Setup of(FarmFile file, ProfileFile kept, Warnings warnings) {
        Profile profile = kept.profile();
        ProfileAdjustment adjusted = ProfileAdjustment.of(Constants.bundled(), profile);
        if (!profile.traits().isEmpty()) {
            warnings.add(
                    "profile_applied",
                    say("The farm's profile {0} adjusts the model: {1}. It holds best for crops like"
                                    + " those recorded.")
                            .with(String.valueOf(file.profile()), Text.join(", ", changes(profile))));
        }
        if (kept.outdated()) {
            warnings.add(Caution.Note.EARLIER_MODEL);
        }
        adjusted.notes().forEach(warnings::add);
        return new Setup(file, profile, adjusted.constants());
    }

    /** Factors as shares of the average farm's, and measured traits by their keys. */
    private static List<Text> changes(Profile profile) {
        Map<Profile.Trait, Text> words = new EnumMap<>(Profile.Trait.class);
        profile.traits().forEach((trait, value) -> words.put(trait, Text.of(trait.key(), " ", Figures.rough(value))));
        for (Factor factor : Factor.values()) {
            if (profile.has(factor.trait())) {
                words.remove(factor.sdTrait());
                words.put(
                        factor.trait(),
                        say(
                                "{0} at {1} of the average farm's",
                                Figures.label(factor.key()).lowerCase(),
                                Figures.percent(profile.get(factor.trait(), 1))));
            }
        }
        return List.copyOf(words.values());
    }

    public Farm farm() {
        return file.farm();
    }

    /** For a job that stocks all the ponds together. */
    void warnOfIgnoredCalendar(Warnings warnings) {
        ScheduleTerms terms = farm().schedule();
        if (!terms.marketKg().isEmpty()
                || !terms.fingerlings().isEmpty()
                || terms.cashCeiling() != null
                || terms.dryingDays() != null) {
            Text ignored = say("only the calendar keeps to the limits here, other than the dry months. This result"
                    + " ignores them, and may be too good.");
            warnings.add("calendar_limits_ignored", Text.of(file.place("schedule"), ": ", ignored));
        }
    }

    /** Refuses choices and prices that leave nothing to plan. */
    static void requireCandidates(Farm farm, PriceTable prices) {
        Grid grid = Grid.of(farm, prices);
        if (grid.branches().isEmpty()) {
            throw new BadInputException(say(
                    "The farm's choices leave nothing to plan with the prices in {0}. {1}",
                    prices.origin(), Text.join(" ", CautionText.of(grid.notOffered()))));
        }
    }
}
