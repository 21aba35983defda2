package org.pondplan.fit.estimate;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.pondplan.farm.check.BadInputException;
import org.pondplan.farm.check.Bounds;

/**
 * Growth from length frequencies.
 *
 * @param classes the first and last class of the Powell-Wetherall line, from 1; empty for the default
 * @param movingAverage classes in ELEFAN's moving average, odd; if empty, those that the youngest cohort spans
 */
public record LengthAnalysis(List<Integer> classes, OptionalInt movingAverage, OptionalDouble lInfinityCm, long seed) {
    private static final int MOST_DATES = 53;

    public Result of(Frequencies data) {
        int window = movingAverage.orElseGet(data::cohortWidth);
        double[] pooled = data.pooled();
        int[] filled =
                IntStream.range(0, pooled.length).filter(i -> pooled[i] > 0).toArray();
        if (filled.length < window) {
            throw new BadInputException(data.file() + ": too few points: " + filled.length
                    + " length classes have fish, and a moving average of " + window + " needs as many");
        }
        Result.Draft result = new Result.Draft();
        double longestCm = data.midCm(filled[filled.length - 1]);
        if (lInfinityCm.isPresent() && longestCm > lInfinityCm.getAsDouble()) {
            result.caution(data.file() + ": class " + (filled[filled.length - 1] + 1) + ", of "
                    + Bounds.plain(longestCm) + " cm, has fish above --l-infinity; no curve can reach them");
        }
        PowellWetherall.fit(data, classes, seed, result);
        Frequencies dated = data;
        if (data.catches().size() > MOST_DATES) {
            dated = data.byWeek();
            result.caution("ELEFAN joined the " + data.catches().size() + " dates by week of the year");
        }
        if (dated.catches().size() > 1) {
            new Elefan(dated, window).fit(longestCm, lInfinityCm, seed, result);
        } else {
            result.caution("ELEFAN needs at least two dates, and was not run");
        }
        Result found = result.finish();
        if (found.methods().isEmpty()) {
            throw new BadInputException(
                    data.file() + ": nothing could be estimated.\n" + String.join("\n", found.cautions()));
        }
        return found;
    }
}
