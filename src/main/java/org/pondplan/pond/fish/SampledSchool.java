package org.pondplan.pond.fish;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/**
 * A school in which one entry stands for many fish, so that its cost does not grow with the pond.
 *
 * <p>Entries sit at evenly spaced quantiles, and {@code life} is the number of fish behind each, which deaths wear
 * down smoothly. Two candidates on the same seed then differ by their choices and not by noise.
 *
 * <p>Its arrays are short, so each step of the day is one plain loop, which the JIT also compiles sooner.
 */
public final class SampledSchool extends School {
    private static final int DAYS_PER_BROOD = 4;

    /** The fish behind an entry are graded as if spread evenly over this share of its weight either side. */
    private static final float SPREAD = 0.08f;

    private final double[] scores;
    private final SplittableRandom random;
    private double count;
    private double biomassG;
    private int broods;
    private int daysInBrood;

    /** {@code scores} are standard normal scores, one for each entry stocked. */
    public SampledSchool(Species species, double vigourCv, double[] scores, SplittableRandom random) {
        super(species, vigourCv);
        this.scores = scores;
        this.random = random;
    }

    @Override
    public void stock(double count, double meanLengthCm, double lengthCv) {
        int offset = random.nextInt(scores.length);
        for (int i = 0; i < scores.length && count > 0; i++) {
            add((float) meanLengthCm * vary(scores[i], lengthCv), vary(scattered(i + offset), vigourCv), (float)
                    (count / scores.length));
        }
    }

    @Override
    public double hatch(double perDay, int days, double fryLengthCm) {
        if (perDay <= 0) {
            daysInBrood = 0;
            return 0;
        }
        // A few days' fry enter together, on the middle day, as one entry. The first is of middling vigour.
        if (days == 1 && daysInBrood++ % DAYS_PER_BROOD != DAYS_PER_BROOD / 2) {
            return 0;
        }
        float born = (float) (perDay * (days == 1 ? DAYS_PER_BROOD : days));
        add((float) fryLengthCm, vary(scattered(scores.length / 2 + broods++), vigourCv), born);
        return born;
    }

    @Override
    public double count() {
        return count;
    }

    @Override
    public double biomassG() {
        return biomassG;
    }

    @Override
    public double metabolicWeight() {
        float total = 0;
        for (int i = 0; i < size; i++) {
            total += life[i] * species.metabolicWeight.up(lengthCm[i], root[i]);
        }
        return total;
    }

    @Override
    public double countFrom(double shortestCm) {
        float total = 0;
        for (int i = 0; i < size; i++) {
            if (lengthCm[i] > (float) shortestCm) {
                total += life[i];
            }
        }
        return total;
    }

    @Override
    public void grow(double kPerDay, double lInfinityCm) {
        PowerLaw law = species.weightG;
        float k = (float) kPerDay;
        float limitCm = (float) lInfinityCm;
        double grams = 0;
        for (int i = 0; i < size; i++) {
            float length = lengthCm[i] + k * vigour[i] * positive(limitCm - lengthCm[i]);
            float newRoot = PowerLaw.root(length);
            float weight = law.up(length, newRoot);
            lengthCm[i] = length;
            root[i] = newRoot;
            weightG[i] = weight;
            grams += life[i] * weight;
        }
        biomassG = grams;
    }

    @Override
    public void die(double sizeFactor, double extraPerDay, double attackPerDay, Losses losses) {
        PowerLaw law = species.deathsPerDay;
        double alive = 0;
        double aliveG = 0;
        double eaten = 0;
        double eatenG = 0;
        boolean emptied = false;
        for (int i = 0; i < size; i++) {
            float preyed = (float) attackPerDay * exposure[i];
            float rate = law.down(lengthCm[i], root[i]) * (float) sizeFactor + (float) extraPerDay + preyed;
            // exp(-rate) to second order, in a form that stays between 0 and 1.
            float left = life[i] / (1 + rate * (1 + 0.5f * rate));
            // Less than a thousandth of a fish on a hectare is none.
            if (left < 1e-3f) {
                left = 0;
                emptied = true;
            }
            if (preyed > 0) {
                float prey = (life[i] - left) * preyed / rate;
                eaten += prey;
                eatenG += prey * weightG[i];
            }
            life[i] = left;
            alive += left;
            aliveG += left * weightG[i];
        }
        losses.add(count - alive - eaten, eaten, eatenG);
        count = alive;
        biomassG = aliveG;
        for (int i = size - 1; emptied && i >= 0; i--) {
            if (life[i] == 0) {
                remove(i);
            }
        }
    }

    @Override
    public void promote(double pastCm, double maleShare, School males, School females, DoubleUnaryOperator newVigour) {
        int before = size;
        for (int i = size - 1; i >= 0; i--) {
            if (lengthCm[i] > (float) pastCm) {
                float ownVigour = (float) newVigour.applyAsDouble(vigour[i]);
                float maleCount = (float) (life[i] * maleShare);
                if (maleCount > 0) {
                    males.add(lengthCm[i], ownVigour, maleCount);
                }
                females.add(lengthCm[i], ownVigour, life[i] - maleCount);
                remove(i);
            }
        }
        if (size < before) {
            recount();
        }
    }

    @Override
    public void take(double fromG, double share) {
        for (int i = size - 1; i >= 0; i--) {
            double above = ((1 + SPREAD) * weightG[i] - fromG) / (2 * SPREAD * weightG[i]);
            life[i] *= (float) (1 - share * Math.max(0, Math.min(1, above)));
            if (life[i] == 0) {
                remove(i);
            }
        }
        recount();
    }

    private void recount() {
        count = 0;
        for (int i = 0; i < size; i++) {
            count += life[i];
        }
        biomassG = total(weightG);
    }

    @Override
    public void tallyFrom(double[] edgesG, double lightestG, double[] counts, double[] grams) {
        for (int i = 0; i < size; i++) {
            float heaviestG = (1 + SPREAD) * weightG[i];
            // The edges rise, so none after one that is too heavy can hold any of these fish.
            for (int edge = 0; edge < edgesG.length; edge++) {
                double edgeG = edgesG[edge] > lightestG ? edgesG[edge] : lightestG;
                if (edgeG >= heaviestG) {
                    break;
                }
                double fish = edgeG <= (1 - SPREAD) * weightG[i]
                        ? life[i]
                        : life[i] * (heaviestG - edgeG) / (2 * SPREAD * weightG[i]);
                counts[edge] += fish;
                grams[edge] += fish * weightG[i];
            }
        }
    }

    @Override
    double total(float[] values) {
        float total = 0;
        for (int i = 0; i < size; i++) {
            total += values[i] * life[i];
        }
        return total;
    }

    @Override
    void add(float length, float ownVigour, float ownLife) {
        super.add(length, ownVigour, ownLife);
        count += ownLife;
        biomassG += ownLife * weightG[size - 1];
    }

    /** Steps through the scores by the golden ratio, so that any run of them is spread over the whole range. */
    private double scattered(int i) {
        return scores[(int) ((long) i * ((int) (0.618 * scores.length) | 1) % scores.length)];
    }

    private static float vary(double score, double cv) {
        return (float) Math.max(1 + cv * score, LOWEST_DRAW);
    }
}
