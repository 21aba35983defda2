package org.pondplan.job;

import static org.pondplan.language.Phrases.say;

import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Profile;
import org.pondplan.input.FarmFile;
import org.pondplan.pond.Constants;
import org.pondplan.pond.Tailoring;
import org.pondplan.report.Figures;

/** A farm file, and the model as its profile adjusts it. */
public record Setup(FarmFile file, Profile profile, Constants constants) {
    /** The user is told what the profile changes. */
    public static Setup of(FarmFile file, Profile profile, Consumer<String> warnings) {
        Tailoring tailored = Tailoring.of(Constants.bundled(), profile);
        if (!profile.traits().isEmpty()) {
            warnings.accept(say(
                    "The farm's profile {0} adjusts the model: {1}. It holds best for crops like those recorded.",
                    String.valueOf(file.profile()),
                    profile.traits().entrySet().stream()
                            .map(trait -> trait.getKey().key() + " " + Figures.rough(trait.getValue()))
                            .collect(Collectors.joining(", "))));
        }
        tailored.notes().forEach(warnings);
        return new Setup(file, profile, tailored.constants());
    }

    public Farm farm() {
        return file.farm();
    }

    /** For a job that plans on repeating one cycle all year. */
    void warnOfIgnoredCalendar(Consumer<String> warnings) {
        if (file.places().containsKey("schedule")) {
            warnings.accept(file.place("schedule") + ": "
                    + say("only the calendar keeps to dry months and to monthly limits on market"
                            + " and fingerlings. This result ignores them, and may be too good."));
        }
    }
}
