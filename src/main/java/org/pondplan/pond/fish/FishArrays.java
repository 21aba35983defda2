package org.pondplan.pond.fish;

import java.util.Arrays;

/** The fish of a {@link CountedSchool}, as parallel arrays. */
final class FishArrays {
    private static final int FIRST_CAPACITY = 64;

    int size;
    float[] lengthCm = new float[FIRST_CAPACITY];
    /** The length's {@link PowerLaw#root}. */
    float[] root = new float[FIRST_CAPACITY];

    float[] weightG = new float[FIRST_CAPACITY];
    /** Each fish's own multiple of the growth constant K. */
    float[] vigour = new float[FIRST_CAPACITY];
    /** How much more risk each fish can take before it dies. */
    float[] life = new float[FIRST_CAPACITY];

    float[] exposure = new float[FIRST_CAPACITY];
    float[] scratch = new float[FIRST_CAPACITY];

    void add(Species species, float length, float ownVigour, float ownLife) {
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
    void remove(int i) {
        size--;
        lengthCm[i] = lengthCm[size];
        root[i] = root[size];
        weightG[i] = weightG[size];
        vigour[i] = vigour[size];
        life[i] = life[size];
        exposure[i] = exposure[size];
        scratch[i] = scratch[size];
    }

    void makeRoom(int more) {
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
}
