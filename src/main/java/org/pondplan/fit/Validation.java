package org.pondplan.fit;

import java.util.List;
import org.pondplan.farm.crop.Trial;
import org.pondplan.pond.Constants;
import org.pondplan.pond.Model;
import org.pondplan.pond.Simulator;

/**
 * Both models against a list of trials.
 *
 * @param leftOut the planning model as fitted without each trial's own station, which is how it does on a new farm
 */
public record Validation(Scorecard planning, Scorecard leftOut, Scorecard published, long seed) {

    public static Validation of(List<Trial> trials, long seed) {
        Constants all = Constants.bundled();
        return new Validation(
                Scorecard.of(trials, trial -> new Simulator(Model.PLANNING, all), seed),
                Scorecard.of(
                        trials,
                        trial -> new Simulator(
                                Model.PLANNING,
                                Constants.without(trial.station()).orElse(all)),
                        seed),
                Scorecard.of(trials, trial -> new Simulator(Model.PUBLISHED, all), seed),
                seed);
    }

    public Scorecard of(Model model) {
        return model == Model.PLANNING ? planning : published;
    }
}
