package org.pondplan.pond.fish;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.pondplan.farm.check.BadInputException;

/**
 * A school with one entry for every fish. Each daily loop does one small thing, with no branch or call left after
 * inlining, so that the JIT vectorises it.
 *
 * <p>Deaths take no such loop. Blows fall on the fish at random, at a rate that no fish's own exceeds, and each kills
 * with the chance that is the fish's share of that rate. That is the same as a daily draw for every fish against {@code
 * 1 - exp(-rate)}, and visits few of them.
 */
public final class CountedSchool extends School {
    private static final int MOST_FISH = 2_000_000;

    private static final float[] UNMARKED = new float[4096];

    private final SplittableRandom traits;
    private final SplittableRandom births;
    private final SplittableRandom deaths;
    private final FishArrays fish = new FishArrays();
    private final Adder adder = new Adder();
    private float mostExposed;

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
        for (long left = Math.round(count); left > 0; left--) {
            add((float) (meanLengthCm * vary(traits, lengthCv)), (float) vary(traits, vigourCv));
        }
    }

    @Override
    public double hatch(double perDay, int days, double fryLengthCm) {
        double expected = perDay * days;
        requireRoom(expected);
        int born = Poisson.count(expected, births);
        float length = (float) fryLengthCm;
        fish.add(born, length, species.weightG.up(length));
        for (int i = fish.size - born; i < fish.size; i++) {
            fish.vigour[i] = (float) vary(traits, vigourCv);
        }
        return born;
    }

    @Override
    public double count() {
        return fish.size;
    }

    @Override
    public double biomassG() {
        return total(fish.weightG);
    }

    @Override
    public double metabolicWeight() {
        PowerLaw law = species.metabolicWeight;
        for (int i = 0; i < fish.size; i++) {
            fish.scratch[i] = law.up(fish.lengthCm[i]);
        }
        return total(fish.scratch);
    }

    @Override
    public double countFrom(double shortestCm) {
        float shortest = (float) shortestCm;
        for (int i = 0; i < fish.size; i++) {
            fish.scratch[i] = step(fish.lengthCm[i] - shortest);
        }
        return total(fish.scratch);
    }

    @Override
    public double lengthFrom(double shortestCm) {
        float shortest = (float) shortestCm;
        for (int i = 0; i < fish.size; i++) {
            fish.scratch[i] = step(fish.lengthCm[i] - shortest) * fish.lengthCm[i];
        }
        return total(fish.scratch);
    }

    @Override
    public void grow(double kPerDay, double lInfinityCm) {
        float k = (float) kPerDay;
        float limitCm = (float) lInfinityCm;
        PowerLaw law = species.weightG;
        for (int i = 0; i < fish.size; i++) {
            fish.lengthCm[i] += k * fish.vigour[i] * positive(limitCm - fish.lengthCm[i]);
        }
        for (int i = 0; i < fish.size; i++) {
            fish.weightG[i] = law.up(fish.lengthCm[i]);
        }
    }

    @Override
    public double gainG(double kPerDay, double lInfinityCm) {
        float limit = (float) lInfinityCm;
        for (int i = 0; i < fish.size; i++) {
            fish.scratch[i] = fish.vigour[i] * positive(limit - fish.lengthCm[i]) * fish.weightG[i] / fish.lengthCm[i];
        }
        return total(fish.scratch) * kPerDay * species.weightExponent();
    }

    @Override
    public double expose(Vulnerability vulnerability, double safeCm) {
        mostExposed = fish.shortestCm < safeCm ? Math.max(1, vulnerability.at(fish.shortestCm)) : 0;
        for (int i = 0; i < fish.size; i++) {
            fish.exposure[i] = vulnerability.at(fish.lengthCm[i]);
            fish.scratch[i] = fish.exposure[i] * fish.weightG[i];
        }
        return total(fish.scratch);
    }

    @Override
    public void die(double sizeFactor, double extraPerDay, double attackPerDay, Losses losses) {
        if (fish.size == 0) {
            return;
        }
        double most =
                sizeFactor * species.deathsPerDay.down(fish.shortestCm) + extraPerDay + attackPerDay * mostExposed;
        double apart = 1 / most;
        // From the last fish down, so that the one moved into a dead one's place has had its turn.
        for (double at = fish.size - apart * deaths.nextExponential(); at > 0; at -= apart * deaths.nextExponential()) {
            int i = (int) Math.nextDown(at);
            double blow = most * deaths.nextDouble();
            double preyed = attackPerDay > 0 ? attackPerDay * fish.exposure[i] : 0;
            if (blow < preyed + extraPerDay + sizeFactor * species.deathsPerDay.down(fish.lengthCm[i])) {
                if (blow < preyed) {
                    losses.add(0, 1, fish.weightG[i]);
                } else {
                    losses.add(1, 0, 0);
                }
                fish.remove(i);
                at = i;
            }
        }
    }

    @Override
    public void promote(double pastCm, double maleShare, School males, School females, DoubleUnaryOperator newVigour) {
        markPast((float) pastCm);
        for (int i = nextMarked(0); i >= 0; i = nextMarked(i)) {
            float ownVigour = (float) newVigour.applyAsDouble(fish.vigour[i]);
            CountedSchool sex = (CountedSchool) (traits.nextDouble() < maleShare ? males : females);
            sex.add(fish.lengthCm[i], ownVigour);
            fish.remove(i);
            fish.scratch[i] = fish.scratch[fish.size];
        }
    }

    @Override
    public void take(double fromG, double share) {
        double owed = 0.5;
        for (int i = fish.size - 1; i >= 0; i--) {
            owed += fish.weightG[i] >= (float) fromG ? share : 0;
            if (owed >= 1) {
                owed--;
                fish.remove(i);
            }
        }
    }

    @Override
    public void tallyFrom(double[] edgesG, double lightestG, double[] counts, double[] grams) {
        for (int edge = 0; edge < edgesG.length; edge++) {
            float edgeG = (float) Math.max(edgesG[edge], lightestG);
            for (int i = 0; i < fish.size; i++) {
                fish.scratch[i] = 1 - step(edgeG - fish.weightG[i]);
            }
            counts[edge] += total(fish.scratch);
            for (int i = 0; i < fish.size; i++) {
                fish.scratch[i] *= fish.weightG[i];
            }
            grams[edge] += total(fish.scratch);
        }
    }

    @Override
    void stretch(double factor) {
        float times = (float) factor;
        fish.shortestCm *= times;
        for (int i = 0; i < fish.size; i++) {
            fish.lengthCm[i] *= times;
        }
        grow(0, 0);
    }

    private double total(float[] values) {
        return adder.sum(values, fish.size);
    }

    private void add(float lengthCm, float vigour) {
        fish.add(1, lengthCm, species.weightG.up(lengthCm));
        fish.vigour[fish.size - 1] = vigour;
    }

    private void markPast(float limitCm) {
        for (int i = 0; i < fish.size; i++) {
            fish.scratch[i] = positive(fish.lengthCm[i] - limitCm);
        }
    }

    /** The next entry whose {@code scratch} is not zero, or -1. {@code Arrays.mismatch} scans many at a time. */
    private int nextMarked(int from) {
        for (int start = from; start < fish.size; start += UNMARKED.length) {
            int span = Math.min(UNMARKED.length, fish.size - start);
            int found = Arrays.mismatch(fish.scratch, start, start + span, UNMARKED, 0, span);
            if (found >= 0) {
                return start + found;
            }
        }
        return -1;
    }

    private void requireRoom(double more) {
        if (fish.size + more > MOST_FISH) {
            throw new BadInputException("The pond holds more than " + MOST_FISH
                    + " fish of one kind, too many to follow one by one. Simulate a smaller area_m2"
                    + " or an earlier harvest_day.");
        }
    }
}
