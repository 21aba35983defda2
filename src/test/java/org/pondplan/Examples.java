package org.pondplan;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Water;
import org.pondplan.farm.crop.Crop;
import org.pondplan.farm.crop.Dose;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.crop.RecordedCrop;
import org.pondplan.farm.key.Choice;
import org.pondplan.farm.key.Feed;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.farm.term.Item;
import org.pondplan.farm.term.Predator;
import org.pondplan.farm.term.Sex;
import org.pondplan.farm.term.Strain;
import org.pondplan.input.FarmReader;
import org.pondplan.input.price.PriceReader;
import org.pondplan.input.text.Source;
import org.pondplan.pond.FarmFactors;
import org.pondplan.pond.Grading;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Resolution;
import org.pondplan.pond.simulation.Simulator;
import org.pondplan.search.Progress;
import org.pondplan.search.SearchMethod;
import org.pondplan.search.Site;
import org.pondplan.search.plan.Plan;
import org.pondplan.search.plan.Planner;
import org.pondplan.search.schedule.Schedule;
import org.pondplan.search.schedule.Scheduler;

/** The example farm and price table, and quick ways to vary them. */
public final class Examples {
    public static final Path FARM = Path.of("src/test/resources/example/farm.yaml");
    public static final Path PRICES = Path.of("src/test/resources/example/prices.csv");

    private Examples() {}

    public static PriceTable prices() {
        return PriceReader.read(Source.of(PRICES), warning -> {});
    }

    public static PriceTable prices(String csv) {
        return PriceReader.read(new Source("prices.csv", csv.getBytes(StandardCharsets.UTF_8)), warning -> {});
    }

    public static PriceTable pricesWith(Item item, double factor) {
        return prices().map(price -> price.item() == item ? price.times(factor) : price);
    }

    /** A half-hectare pond at 27 C, with further keys. */
    public static Farm farm(String yaml) {
        String text = (yaml.contains("ponds:") ? "" : "ponds: [{area_m2: 5000}]\n")
                + (yaml.contains("water:") ? "" : "water: {temperature_c: 27}\n")
                + yaml;
        return FarmReader.read(new Source("farm.yaml", text.getBytes(StandardCharsets.UTF_8)), warning -> {})
                .farm();
    }

    public static Plan plan(Farm farm, PriceTable prices) {
        return new Planner(1)
                .plan(site(farm, prices), SearchMethod.SOLVER, Progress.NONE)
                .inFull();
    }

    /** On the model of a research station. */
    public static Site site(Farm farm, PriceTable prices) {
        return new Site(farm, prices, Simulator.planning());
    }

    public static Schedule schedule(Farm farm, PriceTable prices) {
        return new Scheduler(Site.ofCalendar(farm, prices, Simulator.planning()), List.of(), 1).schedule(Progress.NONE);
    }

    public static Crop crop(
            double perM2, double maleShare, Crop.Predators predators, Crop.Feeding feeding, double manure) {
        return new Crop(
                Water.fresh(27, false),
                1,
                new Crop.Tilapia(perM2, 20, maleShare, Strain.LOCAL),
                predators,
                feeding,
                litter(manure));
    }

    public static Crop.Feeding feeding(double proteinPct, double level) {
        return new Crop.Feeding(
                proteinPct, new Feed("", proteinPct).fullRation().times(level), 6, 0, false);
    }

    public static Crop in(Water water, Crop crop) {
        return new Crop(water, 1, crop.tilapia(), crop.predators(), crop.feeding(), crop.fertilising());
    }

    /** The Congo's mixed-sex pond at high feeding. */
    public static Crop congo(Crop.Predators predators) {
        return in(Water.fresh(25.5, false), crop(2.1, 0.5, predators, feeding(15, 1), 0));
    }

    /** Any pond that a user might describe. */
    public static Crop randomCrop(SplittableRandom random) {
        Predator predator = Predator.values()[random.nextInt(3)];
        return new Crop(
                Water.fresh(random.nextDouble(21, 33), random.nextInt(4) == 0),
                1,
                new Crop.Tilapia(
                        random.nextDouble(0.5, 9),
                        random.nextDouble(1, 40),
                        random.nextBoolean() ? 0.5 : 0.97,
                        Strain.values()[random.nextInt(2)]),
                predator == Predator.NONE
                        ? Crop.Predators.NONE
                        : new Crop.Predators(
                                predator,
                                random.nextDouble(100, predator == Predator.CATFISH ? 8000 : 800),
                                random.nextDouble(3, 130)),
                random.nextInt(4) == 0
                        ? Crop.Feeding.NONE
                        : feeding(random.nextBoolean() ? 15 : 30, random.nextDouble(0.2, 1)),
                litter(random.nextBoolean() ? 0 : random.nextDouble(1000)));
    }

    /** The average farm's harvest under the planning rules, free of noise. */
    /** For a crop that was not read from any rows. */
    public static RecordedCrop.Totals noTotals() {
        return new RecordedCrop.Totals(0, 0, 0, Double.NaN, Double.NaN);
    }

    public static Harvest harvest(Crop crop, int day) {
        return Simulator.planning()
                .run(crop, FarmFactors.AVERAGE, new Resolution.Sample(32), Grading.on(List.of(day)), 1)
                .get(0);
    }

    /** All-male tilapia with no predator and no manure. */
    public static Recipe males(double perM2, double weightG, Feed feed, double level) {
        return new Recipe(
                Sex.MALE,
                Predator.NONE,
                feed,
                Item.MANURE,
                Map.of(Choice.TILAPIA_PER_M2, perM2, Choice.STOCKING_WEIGHT_G, weightG, Choice.FEEDING_LEVEL, level));
    }

    /** Dry poultry litter all through the crop. */
    public static Crop.Fertilising litter(double kgHaWeek) {
        return new Crop.Fertilising(Dose.of(Item.MANURE, kgHaWeek, 0), 0);
    }
}
