package org.pondplan.pond.fish;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.pondplan.farm.check.BadInputException;

/**
 * A school with one entry for every fish. Each daily loop does one small thing, with no branch or call left after
 * inlining, so that the JIT vectorises it.
 *
 * <p>Each fish draws its {@code life} once, from the unit exponential distribution, and dies when its summed daily
 * rates have used it up. That is the same as a daily draw against {@code 1 - exp(-rate)}, for one random number.
 */
public final class CountedSchool extends School {
    private static final int MOST_FISH = 2_000_000;

    private static final float[] UNMARKED = new float[4096];

    private final SplittableRandom traits;
    private final SplittableRandom births;
    private final SplittableRandom deaths;
    private final Adder adder = new Adder();

    public CountedSchool(Species species, double vigourCv, SplittableRandom random) {
        super(species, vigourCv);
        traits = random.split();
        births = random.split();
        deaths = random.split();
    }

    /** A multiple of the mean, normally distributed. */
    public static double vary(SplittableRandom random, double cv) {
        return Math.max(1 + cv * random.nextGaussian(), LOWEST_DRAW);
    }

    @Override
    public void stock(double count, double meanLengthCm, double lengthCv) {
        requireRoom(count);
        for (long fish = Math.round(count); fish > 0; fish--) {
            add((float) (meanLengthCm * vary(traits, lengthCv)), (float) vary(traits, vigourCv), (float)
                    deaths.nextExponential());
        }
    }

    @Override
    public double hatch(double perDay, int days, double fryLengthCm) {
        double expected = perDay * days;
        requireRoom(expected);
        int born = Poisson.count(expected, births);
        makeRoom(born);
        int end = size + born;
        float length = (float) fryLengthCm;
        Arrays.fill(lengthCm, size, end, length);
        Arrays.fill(root, size, end, PowerLaw.root(length));
        Arrays.fill(weightG, size, end, species.weightG.up(length, PowerLaw.root(length)));
        Arrays.fill(exposure, size, end, 0);
        for (int i = size; i < end; i++) {
            vigour[i] = (float) vary(traits, vigourCv);
            life[i] = (float) deaths.nextExponential();
        }
        size = end;
        return born;
    }

    @Override
    public double count() {
        return size;
    }

    @Override
    public double biomassG() {
        return total(weightG);
    }

    @Override
    public double metabolicWeight() {
        PowerLaw law = species.metabolicWeight;
        for (int i = 0; i < size; i++) {
            scratch[i] = law.up(lengthCm[i], root[i]);
        }
        return total(scratch);
    }

    @Override
    public double countFrom(double shortestCm) {
        float shortest = (float) shortestCm;
        for (int i = 0; i < size; i++) {
            scratch[i] = step(lengthCm[i] - shortest);
        }
        return total(scratch);
    }

    @Override
    public void grow(double kPerDay, double lInfinityCm) {
        float k = (float) kPerDay;
        float limitCm = (float) lInfinityCm;

        PowerLaw law = species.weightG;
        for (int i = 0; i < size; i++) {
            float length = lengthCm[i] + k * vigour[i] * positive(limitCm - lengthCm[i]);
            lengthCm[i] = length;
            float newRoot = PowerLaw.root(length);
            root[i] = newRoot;
            weightG[i] = law.up(length, newRoot);
        }
    }

    @Override
    public void die(double sizeFactor, double extraPerDay, double attackPerDay, Losses losses) {

        if (attackPerDay > 0) {
            spendLifeOnPredators((float) attackPerDay);
        }
        spendLife((float) sizeFactor, (float) extraPerDay);
        for (int i = nextMarked(0); i >= 0; i = nextMarked(i)) {
            double preyed = attackPerDay * exposure[i];
            // Competing risks: the cause is drawn in proportion to the rates.
            if (preyed > 0
                    && deaths.nextDouble()
                                    * (sizeFactor * species.deathsPerDay.down(lengthCm[i], root[i])
                                            + extraPerDay
                                            + preyed)
                            < preyed) {
                losses.add(0, 1, weightG[i]);
            } else {
                losses.add(1, 0, 0);
            }
            remove(i);
        }
    }

    @Override
    public void promote(double pastCm, double maleShare, School males, School females, DoubleUnaryOperator newVigour) {
        markPast((float) pastCm);
        for (int i = nextMarked(0); i >= 0; i = nextMarked(i)) {
            float ownVigour = (float) newVigour.applyAsDouble(vigour[i]);
            (traits.nextDouble() < maleShare ? males : females).add(lengthCm[i], ownVigour, life[i]);
            remove(i);
        }
    }

    @Override
    public void take(double fromG, double share) {
        double owed = 0.5;
        for (int i = size - 1; i >= 0; i--) {
            owed += weightG[i] >= (float) fromG ? share : 0;
            if (owed >= 1) {
                owed--;
                remove(i);
            }
        }
    }

    @Override
    public void tallyFrom(double[] edgesG, double lightestG, double[] counts, double[] grams) {
        for (int edge = 0; edge < edgesG.length; edge++) {
            float edgeG = (float) Math.max(edgesG[edge], lightestG);
            for (int i = 0; i < size; i++) {
                scratch[i] = 1 - step(edgeG - weightG[i]);
            }
            counts[edge] += total(scratch);
            for (int i = 0; i < size; i++) {
                scratch[i] *= weightG[i];
            }
            grams[edge] += total(scratch);
        }
    }

    @Override
    double total(float[] values) {
        return adder.sum(values, size);
    }

    private void spendLifeOnPredators(float attack) {
        for (int i = 0; i < size; i++) {
            life[i] -= attack * exposure[i];
        }
    }

    /** Marks in {@code scratch} the fish whose life has run out. */
    private void spendLife(float sizeFactor, float extra) {
        PowerLaw law = species.deathsPerDay;
        for (int i = 0; i < size; i++) {
            float left = life[i] - (law.down(lengthCm[i], root[i]) * sizeFactor + extra);
            life[i] = left;
            scratch[i] = Math.abs(left) - left;
        }
    }

    private void markPast(float limitCm) {
        for (int i = 0; i < size; i++) {
            scratch[i] = positive(lengthCm[i] - limitCm);
        }
    }

    /** The next entry whose {@code scratch} is not zero, or -1. {@code Arrays.mismatch} scans many at a time. */
    private int nextMarked(int from) {
        for (int start = from; start < size; start += UNMARKED.length) {
            int span = Math.min(UNMARKED.length, size - start);
            int found = Arrays.mismatch(scratch, start, start + span, UNMARKED, 0, span);
            if (found >= 0) {
                return start + found;
            }
        }
        return -1;
    }

    private void requireRoom(double more) {
        if (size + more > MOST_FISH) {
            throw new BadInputException("The pond holds more than " + MOST_FISH
                    + " fish of one kind, too many to follow one by one. Simulate a smaller area_m2"
                    + " or an earlier harvest_day.");
        }
    }
}
