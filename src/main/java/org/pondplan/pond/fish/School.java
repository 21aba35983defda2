package org.pondplan.pond.fish;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Fish of one species that follow one growth curve, as parallel arrays. It belongs to one run and one thread.
 *
 * <p>The two kinds do the same arithmetic in loops of different shapes: {@link CountedSchool} for many thousands of
 * entries, and {@link SampledSchool} for a few dozen.
 */
public abstract sealed class School permits CountedSchool, SampledSchool {
    private static final int FIRST_CAPACITY = 64;

    /** A fish's length or vigour is never drawn below this share of the mean. */
    static final double LOWEST_DRAW = 0.05;

    final Species species;
    final double vigourCv;
    int size;
    float[] lengthCm = new float[FIRST_CAPACITY];
    /** The length's {@link PowerLaw#root}. */
    float[] root = new float[FIRST_CAPACITY];

    float[] weightG = new float[FIRST_CAPACITY];
    /** Each fish's own multiple of the growth constant K. */
    float[] vigour = new float[FIRST_CAPACITY];
    /** What the subclass keeps for each fish to decide its death. */
    float[] life = new float[FIRST_CAPACITY];

    float[] exposure = new float[FIRST_CAPACITY];
    float[] scratch = new float[FIRST_CAPACITY];

    School(Species species, double vigourCv) {
        this.species = species;
        this.vigourCv = vigourCv;
    }

    /** Adds fish whose lengths are normally distributed. */
    public abstract void stock(double count, double meanLengthCm, double lengthCv);

    /** Adds the fry of so many days, {@code perDay} on average, and returns how many there were. */
    public abstract double hatch(double perDay, int days, double fryLengthCm);

    public abstract double count();

    public abstract double biomassG();

    /** The sum of weight to the appetite exponent. */
    public abstract double metabolicWeight();

    /** How many fish are longer than {@code shortestCm}. */
    public abstract double countFrom(double shortestCm);

    /** One day of von Bertalanffy growth. No fish shrinks. */
    public abstract void grow(double kPerDay, double lInfinityCm);

    /**
     * One day of deaths. A fish's instantaneous rate is its species' rate for its size times {@code sizeFactor}, plus
     * {@code extraPerDay}, plus its exposure times {@code attackPerDay}.
     */
    public abstract void die(double sizeFactor, double extraPerDay, double attackPerDay, Losses losses);

    /** Moves the fish that have grown past a length into the schools of their sex. */
    public abstract void promote(
            double pastCm, double maleShare, School males, School females, DoubleUnaryOperator newVigour);

    /** Takes out a share of the fish that {@link #tallyFrom} counts from this weight up. */
    public abstract void take(double fromG, double share);

    /** Adds the number and weight of the fish at or above each edge to the two arrays, from {@code lightestG} up. */
    public abstract void tallyFrom(double[] edgesG, double lightestG, double[] counts, double[] grams);

    /** The sum over all fish of a value held for each entry. */
    abstract double total(float[] values);

    public boolean isEmpty() {
        return size == 0;
    }

    /** Takes a small share off each fish's weight. Length stands for weight here, so it shrinks too. */
    public void waste(double share) {
        stretch((float) (1 - share / species.weightExponent()));
    }

    /** Multiplies every fish's weight. */
    public void scaleWeights(double factor) {
        stretch((float) Math.pow(factor, 1 / species.weightExponent()));
    }

    /** The weight that {@link #grow} would add to the school. */
    public double gainG(double kPerDay, double lInfinityCm) {
        float limit = (float) lInfinityCm;
        for (int i = 0; i < size; i++) {
            scratch[i] = vigour[i] * positive(limit - lengthCm[i]) * weightG[i] / lengthCm[i];
        }
        return total(scratch) * kPerDay * species.weightExponent();
    }

    /** The summed length of the fish that are longer than {@code shortestCm}. */
    public double lengthFrom(double shortestCm) {
        float shortest = (float) shortestCm;
        for (int i = 0; i < size; i++) {
            scratch[i] = step(lengthCm[i] - shortest) * lengthCm[i];
        }
        return total(scratch);
    }

    /** Sets each fish's exposure to predators for today, and returns the biomass exposed. */
    public double expose(Vulnerability vulnerability) {
        vulnerability.fill(lengthCm, exposure, size);
        for (int i = 0; i < size; i++) {
            scratch[i] = exposure[i] * weightG[i];
        }
        return total(scratch);
    }

    /** {@code max(x, 0)}, which compiles to fewer instructions this way. */
    public static float positive(float x) {
        return 0.5f * (x + Math.abs(x));
    }

    /** 1 for a positive number, and 0 otherwise, with no branch. */
    public static float step(float x) {
        float above = positive(x);
        return above / (above + Float.MIN_NORMAL);
    }

    void add(float length, float ownVigour, float ownLife) {
        makeRoom(1);
        lengthCm[size] = length;
        root[size] = PowerLaw.root(length);
        weightG[size] = species.weightG.up(length, root[size]);
        vigour[size] = ownVigour;
        life[size] = ownLife;
        exposure[size] = 0;
        size++;
    }

    /** Puts the last entry in the place of entry {@code i}. */
    final void remove(int i) {
        size--;
        lengthCm[i] = lengthCm[size];
        root[i] = root[size];
        weightG[i] = weightG[size];
        vigour[i] = vigour[size];
        life[i] = life[size];
        exposure[i] = exposure[size];
        scratch[i] = scratch[size];
    }

    final void makeRoom(int more) {
        if (size + more > lengthCm.length) {
            int capacity = Integer.highestOneBit(size + more) * 2;
            lengthCm = Arrays.copyOf(lengthCm, capacity);
            root = Arrays.copyOf(root, capacity);
            weightG = Arrays.copyOf(weightG, capacity);
            vigour = Arrays.copyOf(vigour, capacity);
            life = Arrays.copyOf(life, capacity);
            exposure = Arrays.copyOf(exposure, capacity);
            scratch = new float[capacity];
        }
    }

    private void stretch(float factor) {
        for (int i = 0; i < size; i++) {
            lengthCm[i] *= factor;
        }
        grow(0, 0);
    }
}
