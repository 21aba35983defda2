package org.pondplan.pond;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pondplan.farm.crop.Crop;
import org.pondplan.farm.crop.Observation;
import org.pondplan.farm.crop.Removal;
import org.pondplan.farm.term.AreaUnit;
import org.pondplan.farm.term.Predator;
import org.pondplan.pond.fish.CountedSchool;
import org.pondplan.pond.fish.Losses;
import org.pondplan.pond.fish.SampledSchool;
import org.pondplan.pond.fish.School;
import org.pondplan.pond.fish.Species;

/** The fish in the pond during one run, and the running totals of what has happened to them. */
public final class Population {
    /** A school's deaths are exact only at small rates, so a large loss is taken in steps. */
    private static final int THINNING_STEPS = 50;

    private static final double[] ANY_SIZE = {0};

    public final double areaM2;
    public final School males;
    public final School females;

    /** Stocked females that still grow like males. */
    public final School youngFemales;

    /** Recruits that do not yet grow by sex. */
    public final School fry;

    public final School recruitMales;
    public final School recruitFemales;
    public final School predators;
    public final List<School> stocked;
    public final List<School> recruits;
    public final List<School> tilapia;
    public final Losses losses = new Losses();

    private final School[] allTilapia;
    private final Crop crop;
    private final boolean everyFish;
    private final double screenG;
    private final SplittableRandom random;
    private Tally tilapiaStocked = Tally.NONE;
    private Tally predatorsStocked = Tally.NONE;
    private List<Harvest> taken = List.of();
    private double born;
    private double feedG;
    private double earlierFeedKgHa;
    private int days;
    private FeedHistory feedHistory = FeedHistory.EVEN;
    private double peakG;
    private double peakOxygenDebt;
    private double fishDays;
    private double stockedCount;
    private double stockedG;
    private double recruitG;
    private double predatorG;

    /** Fry lighter than {@code screenG} are lost when the pond is drained, and count as having died. */
    public Population(
            Resolution resolution,
            Crop crop,
            Species tilapiaKind,
            Species predatorKind,
            double vigourCv,
            double screenG,
            SplittableRandom random) {
        BiFunction<Species, Double, School> group = (kind, share) -> resolution instanceof Resolution.Sample sample
                ? new SampledSchool(kind, vigourCv, NormalScores.of(sample.entriesOf(share)), random.split())
                : new CountedSchool(kind, vigourCv, random.split());
        Function<Species, School> school = kind -> group.apply(kind, 1.0);
        this.crop = crop;
        this.random = random;
        this.screenG = screenG;
        everyFish = resolution instanceof Resolution.EveryFish;
        areaM2 = resolution.areaM2();
        males = school.apply(tilapiaKind);
        females = school.apply(tilapiaKind);
        youngFemales = group.apply(tilapiaKind, 1 - crop.tilapia().maleShare());
        fry = school.apply(tilapiaKind);
        recruitMales = school.apply(tilapiaKind);
        recruitFemales = school.apply(tilapiaKind);
        predators = school.apply(predatorKind);
        stocked = List.of(males, females, youngFemales);
        recruits = List.of(fry, recruitMales, recruitFemales);
        allTilapia = new School[] {males, females, youngFemales, fry, recruitMales, recruitFemales};
        tilapia = List.of(allTilapia);
    }

    /** Stocks the crop, with its females in the given school. */
    public void stock(School femaleSchool, double tilapiaCm, double predatorCm, double lengthCv) {
        double count = crop.tilapia().perM2() * areaM2;
        double maleCount = count * crop.tilapia().maleShare();
        if (everyFish) {
            count = Math.round(count);
            maleCount = random.doubles((long) count)
                    .filter(draw -> draw < crop.tilapia().maleShare())
                    .count();
        }
        males.stock(maleCount, tilapiaCm, lengthCv);
        femaleSchool.stock(count - maleCount, tilapiaCm, lengthCv);
        if (crop.predators().species() != Predator.NONE) {
            predators.stock(crop.predators().perHa() * areaM2 / AreaUnit.M2_PER_HA, predatorCm, lengthCv);
        }
        tilapiaStocked = tally(males, femaleSchool);
        predatorsStocked = tally(predators);
        weigh();
    }

    public void hatch(double perDay, int days, double lengthCm) {
        born += fry.hatch(perDay, days, lengthCm);
    }

    public double matureFemales(double matureCm) {
        return females.countFrom(matureCm) + youngFemales.countFrom(matureCm) + recruitFemales.countFrom(matureCm);
    }

    /** A day's feed, the week's being spread over seven days. */
    public double rationG(int day, double share) {
        if (day < crop.given().days().size()) {
            return crop.given().days().get(day).feedKgHa() * 1000 / perHa();
        }
        Crop.Feeding feeding = crop.feeding();
        if (day < feeding.startDay() || stockedCount <= 0) {
            return 0;
        }
        double fedG = stockedG + (crop.predators().species() == Predator.CATFISH ? predatorG : 0);
        return share * fedG * feeding.ration().pctAt(stockedG / stockedCount) / 100 * feeding.daysPerWeek() / 7;
    }

    public void addFeed(double givenG) {
        feedG += givenG;
    }

    /** Brings the stocked tilapia into line with what the farmer saw. */
    public void correct(Observation seen) {
        if (seen.kind() == Observation.Kind.MOST_SURVIVAL_PCT) {
            double gone =
                    taken.stream().mapToDouble(part -> part.stocked().count()).sum();
            double share = (seen.value() / 100 * tilapiaStocked.count() - gone) / (stockedCount * perHa());
            for (int step = 0; step < THINNING_STEPS && share < 1; step++) {
                stocked.forEach(school -> school.die(0, -Math.log(Math.max(share, 1e-9)) / THINNING_STEPS, 0, losses));
            }
        } else {
            Tally sampled = switch (seen.group()) {
                case MALE -> tally(males);
                case FEMALE -> tally(females, youngFemales);
                default -> tally(males, females, youngFemales);
            };
            if (sampled.count() > 0) {
                stocked.forEach(school -> school.scaleWeights(seen.value() / sampled.meanWeightG()));
            }
        }
        weigh();
    }

    public void remove(Removal removal, double[] tilapiaEdgesG, double[] predatorEdgesG) {
        Harvest before = harvest(removal.day(), tilapiaEdgesG, predatorEdgesG);
        Seine.haul(this, removal);
        weigh();
        Harvest gone = before.less(harvest(removal.day(), tilapiaEdgesG, predatorEdgesG));
        taken = Stream.concat(taken.stream(), Stream.of(gone)).toList();
    }

    /** Ends a step: the biomasses below are those of this moment until the next one ends. */
    public void endDays(int more) {
        weigh();
        double feedKgHa = feedG * (perHa() / 1000);
        feedHistory = feedHistory.then(days, earlierFeedKgHa, days + more, feedKgHa);
        earlierFeedKgHa = feedKgHa;
        days += more;
        fishDays += more * (stockedCount + fry.count() + recruitMales.count() + recruitFemales.count());
    }

    public void noteOxygenDebt(double oxygenDebt) {
        peakOxygenDebt = Math.max(peakOxygenDebt, oxygenDebt);
    }

    private void weigh() {
        stockedCount = males.count() + females.count() + youngFemales.count();
        stockedG = males.biomassG() + females.biomassG() + youngFemales.biomassG();
        recruitG = fry.biomassG() + recruitMales.biomassG() + recruitFemales.biomassG();
        predatorG = predators.biomassG();
        peakG = Math.max(peakG, stockedG + recruitG + predatorG);
    }

    public double stockedPerM2() {
        return stockedCount / areaM2;
    }

    /** The sum of weight to the appetite exponent. */
    public double stockedMetabolicWeight() {
        return males.metabolicWeight() + females.metabolicWeight() + youngFemales.metabolicWeight();
    }

    public double recruitMetabolicWeight() {
        return fry.metabolicWeight() + recruitMales.metabolicWeight() + recruitFemales.metabolicWeight();
    }

    public double recruitG() {
        return recruitG;
    }

    /** The recruits' share of the tilapia's weight, from 0 to 1. */
    public double recruitShare() {
        return recruitG > 0 ? recruitG / (recruitG + stockedG) : 0;
    }

    public double standingKgHa() {
        return (stockedG + recruitG + predatorG) * perHa() / 1000;
    }

    public Harvest harvest(int day, double[] tilapiaEdgesG, double[] predatorEdgesG) {
        double kgHa = perHa() / 1000;
        Tally fryKept = classes(ANY_SIZE, fry).get(0);
        double died = (losses.died() + fry.count()) * perHa() - fryKept.count();
        PondBalance balance = new PondBalance(
                tilapiaStocked,
                predatorsStocked,
                born * perHa(),
                died,
                new Tally(losses.eaten() * perHa(), losses.eatenG() * kgHa),
                feedG * kgHa,
                feedHistory,
                peakG * kgHa,
                peakOxygenDebt,
                fishDays * perHa());
        return new Harvest(
                day,
                tally(males),
                tally(females, youngFemales),
                fryKept.plus(tally(recruitMales, recruitFemales)),
                tally(predators),
                classes(tilapiaEdgesG, allTilapia),
                classes(predatorEdgesG, predators),
                balance,
                taken);
    }

    private Tally tally(School... schools) {
        double count = 0;
        double grams = 0;
        for (School school : schools) {
            count += school.count();
            grams += school.biomassG();
        }
        return new Tally(count * perHa(), grams / 1000 * perHa());
    }

    private List<Tally> classes(double[] edgesG, School... schools) {
        double[] counts = new double[edgesG.length + 1];
        double[] grams = new double[edgesG.length + 1];
        for (School school : schools) {
            school.tallyFrom(edgesG, school == fry ? screenG : 0, counts, grams);
        }
        Tally[] classes = new Tally[edgesG.length];
        for (int i = 0; i < classes.length; i++) {
            classes[i] = new Tally((counts[i] - counts[i + 1]) * perHa(), (grams[i] - grams[i + 1]) / 1000 * perHa());
        }
        return List.of(classes);
    }

    private double perHa() {
        return AreaUnit.M2_PER_HA / areaM2;
    }
}
