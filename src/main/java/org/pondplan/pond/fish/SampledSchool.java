package org.pondplan.pond.fish;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A school in which one simulated fish stands for many, so that its cost does not grow with the pond.
 *
 * <p>The lots sit at evenly spaced quantiles, and deaths wear each down smoothly. Two candidates on the same seed then
 * differ by their choices and not by noise.
 *
 * <p>They are too few to fill vector lanes, so they are chained: such loops run faster than short ones over arrays,
 * and the JIT compiles them far sooner.
 */
public final class SampledSchool extends School {
    private static final int DAYS_PER_BROOD = 4;

    /** The fish of a lot are graded as if spread evenly over this share of its weight either side. */
    private static final double SPREAD = 0.08;

    /** Less than a thousandth of a fish on a hectare is none. */
    private static final double FEWEST = 1e-3;

    private final double[] scores;
    private final SplittableRandom random;
    private @Nullable Lot first;
    private double count;
    private double biomassG;
    private double metabolicWeight;
    private double longestCm;
    private int broods;
    private int daysInBrood;

    /** {@code scores} are standard normal scores, one for each lot stocked. */
    public SampledSchool(Species species, double vigourCv, double[] scores, SplittableRandom random) {
        super(species, vigourCv);
        this.scores = scores;
        this.random = random;
    }

    @Override
    public void stock(double count, double meanLengthCm, double lengthCv) {
        int offset = random.nextInt(scores.length);
        for (int i = 0; i < scores.length; i++) {
            add(meanLengthCm * vary(scores[i], lengthCv), vary(scattered(i + offset), vigourCv), count / scores.length);
        }
    }

    @Override
    public double hatch(double perDay, int days, double fryLengthCm) {
        if (perDay <= 0) {
            daysInBrood = 0;
            return 0;
        }
        // A few days' fry enter together, on the middle day, as one lot. The first is of middling vigour.
        if (days == 1 && daysInBrood++ % DAYS_PER_BROOD != DAYS_PER_BROOD / 2) {
            return 0;
        }
        double born = perDay * (days == 1 ? DAYS_PER_BROOD : days);
        add(fryLengthCm, vary(scattered(scores.length / 2 + broods++), vigourCv), born);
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
        return metabolicWeight;
    }

    @Override
    public double countFrom(double shortestCm) {
        double total = 0;
        for (Lot lot = longestCm > shortestCm ? first : null; lot != null; lot = lot.next) {
            if (lot.lengthCm > shortestCm) {
                total += lot.count;
            }
        }
        return total;
    }

    @Override
    public double lengthBetween(double fromCm, double toCm) {
        double total = 0;
        for (Lot lot = longestCm > fromCm ? first : null; lot != null; lot = lot.next) {
            if (lot.lengthCm > fromCm) {
                total += lot.count * ((lot.lengthCm < toCm ? lot.lengthCm : toCm) - fromCm);
            }
        }
        return total;
    }

    @Override
    public void grow(double kPerDay, double lInfinityCm) {
        LengthTable table = species.table;
        double grams = 0;
        double metabolic = 0;
        double longest = 0;
        for (Lot lot = first; lot != null; lot = lot.next) {
            if (lot.lengthCm < lInfinityCm) {
                table.resize(lot, lot.lengthCm + kPerDay * lot.vigour * (lInfinityCm - lot.lengthCm));
            }
            grams += lot.count * lot.weightG;
            metabolic += lot.count * lot.metabolicWeight;
            longest = lot.lengthCm > longest ? lot.lengthCm : longest;
        }
        biomassG = grams;
        metabolicWeight = metabolic;
        longestCm = longest;
    }

    @Override
    public double gainG(double kPerDay, double lInfinityCm) {
        double total = 0;
        for (Lot lot = first; lot != null; lot = lot.next) {
            if (lot.lengthCm < lInfinityCm) {
                total += lot.count * lot.vigour * (lInfinityCm - lot.lengthCm) * lot.weightG / lot.lengthCm;
            }
        }
        return total * kPerDay * species.weightExponent();
    }

    @Override
    public double expose(Vulnerability vulnerability, double safeCm) {
        double grams = 0;
        for (Lot lot = first; lot != null; lot = lot.next) {
            lot.exposure = 0;
            if (lot.lengthCm < safeCm) {
                lot.exposure = vulnerability.at((float) lot.lengthCm);
                grams += lot.count * lot.exposure * lot.weightG;
            }
        }
        return grams;
    }

    @Override
    public void die(double sizeFactor, double extraPerDay, double attackPerDay, Losses losses) {
        double alive = 0;
        double grams = 0;
        double metabolic = 0;
        double eaten = 0;
        double eatenG = 0;
        boolean emptied = false;
        for (Lot lot = first; lot != null; lot = lot.next) {
            double preyed = attackPerDay * lot.exposure;
            double rate = lot.deathsPerDay * sizeFactor + extraPerDay + preyed;
            // exp(-rate) to second order, in a form that stays between 0 and 1.
            double half = 1 + 0.5 * rate;
            double left = lot.count / (1 + rate * half);
            // Of those that died, the share that is the predators' share of the rate.
            double prey = left * half * preyed;
            if (left < FEWEST) {
                left = 0;
                emptied = true;
            }
            lot.count = left;
            alive += left;
            grams += left * lot.weightG;
            metabolic += left * lot.metabolicWeight;
            eaten += prey;
            eatenG += prey * lot.weightG;
        }
        losses.add(count - alive - eaten, eaten, eatenG);
        count = alive;
        biomassG = grams;
        metabolicWeight = metabolic;
        if (emptied) {
            recount();
        }
    }

    @Override
    public void promote(double pastCm, double maleShare, School males, School females, DoubleUnaryOperator newVigour) {
        if (longestCm <= pastCm) {
            return;
        }
        for (Lot lot = first; lot != null; lot = lot.next) {
            if (lot.lengthCm > pastCm) {
                double vigour = newVigour.applyAsDouble(lot.vigour);
                ((SampledSchool) males).add(lot.lengthCm, vigour, lot.count * maleShare);
                ((SampledSchool) females).add(lot.lengthCm, vigour, lot.count * (1 - maleShare));
                lot.count = 0;
            }
        }
        recount();
    }

    @Override
    public void take(double fromG, double share) {
        for (Lot lot = first; lot != null; lot = lot.next) {
            lot.count *= 1 - share * shareFrom(fromG, lot);
        }
        recount();
    }

    @Override
    public void tallyFrom(double[] edgesG, double lightestG, double[] counts, double[] grams) {
        double leastG = Double.POSITIVE_INFINITY;
        double mostG = 0;
        for (Lot lot = first; lot != null; lot = lot.next) {
            leastG = lot.weightG < leastG ? lot.weightG : leastG;
            mostG = lot.weightG > mostG ? lot.weightG : mostG;
        }
        for (int edge = 0; edge < edgesG.length && edgesG[edge] < (1 + SPREAD) * mostG; edge++) {
            double edgeG = edgesG[edge] > lightestG ? edgesG[edge] : lightestG;
            boolean all = edgeG <= (1 - SPREAD) * leastG;
            double fish = all ? count : 0;
            double fishG = all ? biomassG : 0;
            for (Lot lot = all ? null : first; lot != null; lot = lot.next) {
                double above = lot.count * shareFrom(edgeG, lot);
                fish += above;
                fishG += above * lot.weightG;
            }
            counts[edge] += fish;
            grams[edge] += fishG;
        }
    }

    @Override
    void stretch(double factor) {
        for (Lot lot = first; lot != null; lot = lot.next) {
            species.table.resize(lot, lot.lengthCm * factor);
        }
        recount();
    }

    /** The share of a lot's fish that weigh this much or more. */
    private static double shareFrom(double weightG, Lot lot) {
        double above = (1 + SPREAD) * lot.weightG - weightG;
        double span = 2 * SPREAD * lot.weightG;
        return above <= 0 ? 0 : above >= span ? 1 : above / span;
    }

    private void add(double lengthCm, double vigour, double fish) {
        if (fish > 0) {
            Lot lot = new Lot(vigour, fish);
            species.table.resize(lot, lengthCm);
            lot.next = first;
            first = lot;
            include(lot);
        }
    }

    /** Drops the empty lots, and sums the rest afresh. */
    private void recount() {
        count = 0;
        biomassG = 0;
        metabolicWeight = 0;
        longestCm = 0;
        Lot kept = null;
        for (Lot lot = first; lot != null; lot = lot.next) {
            if (lot.count > 0) {
                include(lot);
                kept = lot;
            } else if (kept == null) {
                first = lot.next;
            } else {
                kept.next = lot.next;
            }
        }
    }

    private void include(Lot lot) {
        count += lot.count;
        biomassG += lot.count * lot.weightG;
        metabolicWeight += lot.count * lot.metabolicWeight;
        longestCm = lot.lengthCm > longestCm ? lot.lengthCm : longestCm;
    }

    /** Steps through the scores by the golden ratio, so that any run of them is spread over the whole range. */
    private double scattered(int i) {
        return scores[(int) ((long) i * ((int) (0.618 * scores.length) | 1) % scores.length)];
    }

    private static double vary(double score, double cv) {
        return Math.max(1 + cv * score, LOWEST_DRAW);
    }
}
