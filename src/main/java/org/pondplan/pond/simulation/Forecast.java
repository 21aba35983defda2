package org.pondplan.pond.simulation;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pondplan.farm.crop.Crop;
import org.pondplan.farm.crop.Measurement;
import org.pondplan.pond.Constant;
import org.pondplan.pond.Constants;
import org.pondplan.pond.FarmFactors;
import org.pondplan.pond.Grading;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.NormalScores;
import org.pondplan.pond.Range;
import org.pondplan.pond.Resolution;

/** What a crop should measure at harvest. Each range includes the error between farms. */
public record Forecast(Map<Measurement, Range> ranges, Harvest mean) {
    private static final int FEWEST_FOR_SPREAD = 40;
    private static final int SAMPLED_FARMS = 100;

    public Forecast {
        ranges = Collections.unmodifiableMap(new EnumMap<>(ranges));
    }

    public static Forecast of(Simulator simulator, Crop crop, int day, int runs, Resolution resolution, long seed) {
        List<Harvest> harvests = simulator.harvests(crop, day, runs, resolution, seed);
        // With too few runs to show a spread, the spread is taken from a sample of farms.
        List<Harvest> spread = runs >= FEWEST_FOR_SPREAD || simulator.model() == Model.PUBLISHED
                ? harvests
                : simulator.harvests(crop, day, SAMPLED_FARMS, new Resolution.Sample(32), seed);
        Map<Measurement, Range> ranges = new EnumMap<>(Measurement.class);
        for (Measurement what : Measurement.values()) {
            double mean = range(harvests, what).mean();
            Range wide = range(spread, what);
            Range range = spread.size() == runs
                    ? wide
                    : new Range(mean, Math.min(mean, wide.p10()), Math.max(mean, wide.p90()));
            ranges.put(
                    what, simulator.model() == Model.PUBLISHED ? widened(range, what, simulator.constants()) : range);
        }

        return new Forecast(ranges, Harvest.mean(harvests));
    }

    /** The ration of the first day on which a crop is fed, as a percentage of the fish's weight. */
    public static double firstRationPct(Simulator simulator, Crop crop) {
        int start = crop.feeding().startDay();
        List<Harvest> farms = simulator
                .runFarms(
                        crop,
                        FarmFactors.eight(simulator.constants()),
                        new Resolution.Sample(16),
                        Grading.on(List.of(start)),
                        0)
                .get(0);
        return crop.feeding()
                .ration()
                .pctAt(
                        start == 0
                                ? crop.tilapia().weightG()
                                : Harvest.mean(farms).stocked().meanWeightG());
    }

    public Range get(Measurement what) {
        return Objects.requireNonNull(ranges.get(what));
    }

    public static Range range(List<Harvest> harvests, Measurement what) {
        return Range.of(harvests.stream().mapToDouble(harvest -> harvest.measure(what)));
    }

    /** The published rules know only one farm, so their measured error is put around the replicates. */
    private static Range widened(Range range, Measurement what, Constants constants) {
        if (what == Measurement.SURVIVAL_PCT || what == Measurement.PREDATOR_SURVIVAL_PCT) {
            double power = Math.exp(NormalScores.P90 * constants.get(Constant.FARM_MORTALITY_SD));
            return new Range(
                    range.mean(),
                    100 * Math.pow(range.p10() / 100, power),
                    100 * Math.pow(range.p90() / 100, 1 / power));
        }
        double factor = Math.exp(NormalScores.P90 * constants.get(Constant.PUBLISHED_ERROR_SD));
        double high = range.p90() * factor;
        return new Range(range.mean(), range.p10() / factor, what.percent() ? Math.min(100, high) : high);
    }
}
