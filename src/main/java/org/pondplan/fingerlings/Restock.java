package org.pondplan.fingerlings;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pondplan.farm.crop.Crop;
import org.pondplan.pond.Constant;
import org.pondplan.pond.Constants;
import org.pondplan.pond.FarmFactors;
import org.pondplan.pond.Population;
import org.pondplan.pond.Range;
import org.pondplan.pond.Resolution;
import org.pondplan.pond.Rules;
import org.pondplan.pond.Tally;
import org.pondplan.pond.fish.School;
import org.pondplan.pond.planning.PlanningRules;

/**
 * The tilapia of restocking size in a harvest, per hectare (de Graaf 2004, ch. 7). Stunted fish of the old stock count
 * too, because a farmer who sorts by size cannot tell them from recruits.
 *
 * @param farms what each simulated farm holds
 * @param femaleShare over all the farms; not a number when there are no such fish
 */
public record Restock(List<Tally> farms, double femaleShare) {
    private static final int FARMS = 40;
    private static final Resolution SAMPLE = new Resolution.Sample(32);

    private record Sexes(Tally males, Tally females) {}

    public static Restock of(Constants c, Crop crop, int harvestDay, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<FarmFactors> factors = FarmFactors.draw(c, FARMS, random);
        long[] seeds = random.longs(FARMS).toArray();
        List<Sexes> farms = IntStream.range(0, FARMS)
                .parallel()
                .mapToObj(i -> sort(c, crop, factors.get(i), harvestDay, seeds[i]))
                .toList();
        List<Tally> both =
                farms.stream().map(farm -> farm.males().plus(farm.females())).toList();
        double females =
                farms.stream().mapToDouble(farm -> farm.females().count()).sum();
        return new Restock(
                both, females / both.stream().mapToDouble(Tally::count).sum());
    }

    /**
     * This harvest and those that follow, each stocked from the one before. It ends early at one with no such fish.
     *
     * @param ownShare of each stocking; the rest is bought, as in the first crop
     */
    public List<Restock> repeated(Constants c, Crop first, int harvestDay, double ownShare, int cycles, long seed) {
        List<Restock> all = new ArrayList<>(List.of(this));
        while (all.size() < cycles && all.get(all.size() - 1).mean().count() > 0) {
            Restock last = all.get(all.size() - 1);
            Crop.Tilapia bought = first.tilapia();
            double weightG = ownShare * last.mean().meanWeightG() + (1 - ownShare) * bought.weightG();
            double maleShare = ownShare * (1 - last.femaleShare()) + (1 - ownShare) * bought.maleShare();
            Crop next = first.stockedWith(new Crop.Tilapia(bought.perM2(), weightG, maleShare, bought.strain()));
            all.add(of(c, next, harvestDay, seed));
        }
        return List.copyOf(all);
    }

    public Tally mean() {
        return farms.stream().reduce(Tally.NONE, Tally::plus).times(1.0 / farms.size());
    }

    public Range count() {
        return Range.of(farms.stream().mapToDouble(Tally::count));
    }

    /** The mean number that a farm can take, since one farm's surplus does not fill another's shortfall. */
    public double takenOf(double wantedPerHa) {
        return farms.stream()
                .mapToDouble(farm -> Math.min(wantedPerHa, farm.count()))
                .average()
                .orElse(0);
    }

    private static Sexes sort(Constants c, Crop crop, FarmFactors farm, int harvestDay, long seed) {
        Rules rules = new PlanningRules(c, crop, farm, SAMPLE, new SplittableRandom(seed));
        for (int day = 0; day < harvestDay; day++) {
            rules.advance(day);
        }
        Population fish = rules.population();
        Tally halfTheFry = ofSize(c, fish.fry).times(0.5);
        return new Sexes(
                ofSize(c, fish.males, fish.recruitMales).plus(halfTheFry),
                ofSize(c, fish.females, fish.youngFemales, fish.recruitFemales).plus(halfTheFry));
    }

    private static Tally ofSize(Constants c, School... schools) {
        double[] edgesG = {c.get(Constant.RESTOCK_LIGHTEST_G), c.get(Constant.RESTOCK_HEAVIEST_G)};
        double[] counts = new double[2];
        double[] grams = new double[2];
        for (School school : schools) {
            school.tallyFrom(edgesG, 0, counts, grams);
        }
        // Less than a fish on a hectare is rounding error.
        return counts[0] - counts[1] < 1 ? Tally.NONE : new Tally(counts[0] - counts[1], (grams[0] - grams[1]) / 1000);
    }
}
