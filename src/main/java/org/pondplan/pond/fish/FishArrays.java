package org.pondplan.pond.fish;

import java.util.Arrays;

/** The fish of a {@link CountedSchool}, as parallel arrays. */
final class FishArrays {
    private static final int FIRST_CAPACITY = 64;

    int size;
    float[] lengthCm = new float[FIRST_CAPACITY];
    float[] weightG = new float[FIRST_CAPACITY];

    /** Each fish's own multiple of the growth constant K. */
    float[] vigour = new float[FIRST_CAPACITY];

    float[] exposure = new float[FIRST_CAPACITY];
    float[] scratch = new float[FIRST_CAPACITY];

    /** No fish is shorter, though the one that was this short may have grown or gone. */
    float shortestCm = Float.POSITIVE_INFINITY;

    /** Adds so many fish of one length, and leaves their vigour to be set. */
    void add(int more, float length, float weight) {
        makeRoom(more);
        Arrays.fill(lengthCm, size, size + more, length);
        Arrays.fill(weightG, size, size + more, weight);
        Arrays.fill(exposure, size, size + more, 0);
        shortestCm = Math.min(shortestCm, length);
        size += more;
    }

    /** Puts the last fish in the place of fish {@code i}. {@code scratch} is left as it is. */
    void remove(int i) {
        size--;
        lengthCm[i] = lengthCm[size];
        weightG[i] = weightG[size];
        vigour[i] = vigour[size];
        exposure[i] = exposure[size];
    }

    private void makeRoom(int more) {
        if (size + more > lengthCm.length) {
            int capacity = Integer.highestOneBit(size + more) * 2;
            lengthCm = Arrays.copyOf(lengthCm, capacity);
            weightG = Arrays.copyOf(weightG, capacity);
            vigour = Arrays.copyOf(vigour, capacity);
            exposure = Arrays.copyOf(exposure, capacity);
            scratch = new float[capacity];
        }
    }
}
