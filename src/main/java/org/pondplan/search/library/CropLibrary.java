package org.pondplan.search.library;

import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pondplan.farm.crop.Crop;
import org.pondplan.pond.Factor;
import org.pondplan.pond.FarmFactors;
import org.pondplan.pond.Grading;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Resolution;
import org.pondplan.pond.simulation.Simulator;
import org.pondplan.search.Seeds;

/**
 * Simulated harvests, per hectare. Biology does not depend on prices or areas, so sites with the same water share them.
 * An answer depends on the question and the seed alone, and never on what the library still holds.
 */
public final class CropLibrary {
    /** How many farms a plan is reported on. */
    public static final int FARMS = 60;

    private static final Resolution DAILY = new Resolution.Sample(16);

    private static final Resolution QUICK = new Resolution.Sample(16, 5);

    /** A harvest takes about half a kB. */
    private static final int MOST_HARVESTS = 4000;

    /** Which of the farms a harvest is that of. */
    public enum Case {
        EXPECTED,
        /** One farm in ten does worse. */
        POOR,
        /** One farm in ten does better. */
        GOOD
    }

    private record Key(Simulator simulator, Crop crop, Grading grading, Precision precision, Case which) {}

    public final Seeds seeds;

    /** In the order of last use. */
    private final Map<Key, List<Harvest>> kept = new LinkedHashMap<>(16, 0.75f, true);

    private int harvestsKept;

    public CropLibrary(long seed) {
        seeds = Seeds.from(seed);
    }

    /** The harvest on each day of the grading. */
    public List<Harvest> estimate(Simulator simulator, Crop crop, Grading grading, Precision precision, Case which) {
        Key key = new Key(simulator, crop, grading, precision, which);
        // A rough estimate costs less to make again than to keep.
        if (precision == Precision.ROUGH) {
            return simulate(key);
        }
        List<Harvest> found = find(key);
        return found != null ? found : keep(key, simulate(key));
    }

    /**
     * For each day of the grading, the harvests of the farms that are reported. A farm has the same luck in every crop.
     */
    public List<List<Harvest>> reported(Simulator simulator, Crop crop, Grading grading) {
        return simulator.runFarms(crop, FARMS, DAILY, grading, seeds.finals());
    }

    /** The same in long steps, which is five times as quick and within about 1%. */
    public List<List<Harvest>> quickly(Simulator simulator, Crop crop, Grading grading) {
        return simulator.runFarms(crop, FARMS, QUICK, grading, seeds.finals());
    }

    private List<Harvest> simulate(Key key) {
        Simulator simulator = key.simulator();
        Resolution resolution = key.precision().resolution;
        if (key.precision() == Precision.ROUGH) {
            double score = key.which() == Case.EXPECTED ? 0 : key.which() == Case.POOR ? -1 : 1;
            FarmFactors farm =
                    FarmFactors.at(simulator.constants(), factor -> Factor.OF_SIZE.contains(factor) ? score : 0);
            return simulator.run(key.crop(), farm, resolution, key.grading(), seeds.search());
        }
        List<FarmFactors> design = key.precision() == Precision.CLOSE
                ? FarmFactors.four(simulator.constants())
                : FarmFactors.eight(simulator.constants());
        return simulator.runFarms(key.crop(), design, resolution, key.grading(), seeds.search()).stream()
                .map(farms -> switch (key.which()) {
                    case EXPECTED -> Harvest.mean(farms);
                    case POOR -> percentile(farms, 0.1);
                    case GOOD -> percentile(farms, 0.9);
                })
                .toList();
    }

    private static Harvest percentile(List<Harvest> farms, double share) {
        List<Harvest> rising = farms.stream()
                .sorted(Comparator.comparingDouble(
                        farm -> farm.inAll(Harvest::stocked).kg()))
                .toList();
        double place = Math.max(0, Math.min(farms.size() - 1.001, share * farms.size() - 0.5));
        return rising.get((int) place).toward(rising.get((int) place + 1), place % 1);
    }

    private synchronized @Nullable List<Harvest> find(Key key) {
        return kept.get(key);
    }

    private synchronized List<Harvest> keep(Key key, List<Harvest> fresh) {
        harvestsKept += kept.put(key, fresh) == null ? fresh.size() : 0;
        for (Iterator<List<Harvest>> oldest = kept.values().iterator(); harvestsKept > MOST_HARVESTS; oldest.remove()) {
            harvestsKept -= oldest.next().size();
        }
        return fresh;
    }
}
