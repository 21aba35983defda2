package org.pondplan.pond.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pondplan.farm.crop.Crop;
import org.pondplan.farm.crop.Observation;
import org.pondplan.farm.crop.Removal;
import org.pondplan.pond.Constants;
import org.pondplan.pond.FarmFactors;
import org.pondplan.pond.Grading;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Population;
import org.pondplan.pond.Resolution;
import org.pondplan.pond.Rules;
import org.pondplan.pond.planning.PlanningRules;
import org.pondplan.pond.published.PublishedRules;

/** Runs crops through one model. It holds no state, and the same seed gives the same fish on any number of threads. */
public record Simulator(Model model, Constants constants) {

    private static final int SINGLE_DAYS = 10;

    /** The planning model with the bundled constants. */
    public static Simulator planning() {
        return planning(Constants.bundled());
    }

    public static Simulator planning(Constants constants) {
        return new Simulator(Model.PLANNING, constants);
    }

    /** What a crop gives on one farm and one day, with no size classes. */
    public Harvest harvest(Crop crop, int day, FarmFactors farm, Resolution resolution, long seed) {
        return run(crop, farm, resolution, Grading.on(List.of(day)), seed).get(0);
    }

    /** The same on so many farms, which differ as real ones do. */
    public List<Harvest> harvests(Crop crop, int day, int farms, Resolution resolution, long seed) {
        return runFarms(crop, farms, resolution, Grading.on(List.of(day)), seed).get(0);
    }

    /** One crop on one farm: the harvest of each day in the grading. The published rules know only one farm. */
    public List<Harvest> run(Crop crop, FarmFactors farm, Resolution resolution, Grading grading, long seed) {
        return run(crop, farm, resolution, grading, seed, List.of());
    }

    /**
     * The same, with the stocked tilapia set to each sample weight and limit on survival on its day.
     *
     * <p>A planned first harvest never gives more fish in all than the pond would have given whole. The rules let a
     * crowded pond grow on once it is thinned. No trial in the fit shows that gain, and a search would seek it out.
     */
    public List<Harvest> run(
            Crop crop, FarmFactors farm, Resolution resolution, Grading grading, long seed, List<Observation> seen) {
        List<Harvest> harvests = grow(crop, farm, resolution, grading, seed, seen);
        if (crop.removals().isEmpty() || !crop.removals().stream().allMatch(Removal::planned)) {
            return harvests;
        }
        List<Harvest> whole = grow(crop.thinnedBy(List.of()), farm, resolution, Grading.on(grading.days()), seed, seen);
        return IntStream.range(0, harvests.size())
                .mapToObj(i -> harvests.get(i).atMost(whole.get(i).yieldKg()))
                .toList();
    }

    private List<Harvest> grow(
            Crop crop, FarmFactors farm, Resolution resolution, Grading grading, long seed, List<Observation> seen) {
        SplittableRandom random = new SplittableRandom(seed);
        Rules rules = model == Model.PLANNING
                ? new PlanningRules(constants, crop, farm, resolution, random)
                : new PublishedRules(constants, crop, resolution, random);
        double[] tilapiaEdgesG = array(grading.tilapiaEdgesG());
        double[] predatorEdgesG = array(grading.predatorEdgesG());
        List<Harvest> harvests = new ArrayList<>(grading.days().size());
        int day = 0;
        for (int harvestDay : grading.days()) {
            while (day < harvestDay) {
                int end = Math.min(harvestDay, seen.isEmpty() ? endOfStep(crop, day, resolution.stepDays()) : day + 1);
                rules.advance(day, end - day);
                day = end;
                if (!seen.isEmpty() || !crop.removals().isEmpty()) {
                    intervene(rules.population(), day, seen, crop.removals(), grading);
                }
            }
            harvests.add(rules.population().harvest(day, tilapiaEdgesG, predatorEdgesG));
        }
        return harvests;
    }

    /** What the farmer saw on a day, and the fish that were taken out. */
    private static void intervene(
            Population fish, int day, List<Observation> seen, List<Removal> removals, Grading grading) {
        for (Observation observation : seen) {
            if (observation.day() == day) {
                fish.correct(observation);
            }
        }
        for (Removal removal : removals) {
            if (removal.day() == day) {
                fish.remove(removal, array(grading.tilapiaEdgesG()), array(grading.predatorEdgesG()));
            }
        }
    }

    /** A step ends where the farmer does something new. The first days are taken singly, since they change fastest. */
    private static int endOfStep(Crop crop, int day, int stepDays) {
        if (stepDays == 1 || day < SINGLE_DAYS || day < crop.given().days().size()) {
            return day + 1;
        }
        int end = (day / stepDays + 1) * stepDays;
        end = sooner(day, end, crop.feeding().startDay());
        end = sooner(day, end, crop.fertilising().stopDay());
        for (int i = 0; i < crop.removals().size(); i++) {
            end = sooner(day, end, crop.removals().get(i).day());
        }
        return end;
    }

    private static int sooner(int day, int end, int event) {
        return event > day && event < end ? event : end;
    }

    /** The crop on farms that differ as real ones do: for each day of the grading, a list of their harvests. */
    public List<List<Harvest>> runFarms(Crop crop, int farms, Resolution resolution, Grading grading, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<FarmFactors> factors = FarmFactors.draw(constants, farms, random);
        long[] seeds = random.longs(farms).toArray();
        return byDay(
                grading,
                IntStream.range(0, farms)
                        .parallel()
                        .mapToObj(i -> run(crop, factors.get(i), resolution, grading, seeds[i]))
                        .toList());
    }

    /** The same on these farms, which all have the same luck. */
    public List<List<Harvest>> runFarms(
            Crop crop, List<FarmFactors> farms, Resolution resolution, Grading grading, long seed) {
        return byDay(
                grading,
                farms.parallelStream()
                        .map(farm -> run(crop, farm, resolution, grading, seed))
                        .toList());
    }

    private static List<List<Harvest>> byDay(Grading grading, List<List<Harvest>> runs) {
        return IntStream.range(0, grading.days().size())
                .mapToObj(day -> runs.stream().map(run -> run.get(day)).toList())
                .toList();
    }

    private static double[] array(List<Double> values) {
        double[] array = new double[values.size()];
        Arrays.setAll(array, values::get);
        return array;
    }
}
