package org.pondplan.pond.fish;

/**
 * Sums a long array. The JIT must keep the order of a floating-point sum, and so cannot vectorise it; but it can add
 * two arrays, if both start at the same index. So each block is copied, and added into a row of partial sums.
 */
final class Adder {
    private static final int BLOCK = 1024;

    private final float[] block = new float[BLOCK];
    private final float[] partial = new float[BLOCK];

    double sum(float[] values, int n) {
        if (n < 3 * BLOCK) {
            return plainSum(values, n);
        }
        System.arraycopy(values, 0, partial, 0, BLOCK);
        int done = BLOCK;
        for (; done < n; done += BLOCK) {
            int span = Math.min(BLOCK, n - done);
            System.arraycopy(values, done, block, 0, span);
            addBlock(span);
        }
        return plainSum(partial, BLOCK);
    }

    private void addBlock(int span) {
        for (int i = 0; i < span; i++) {
            partial[i] += block[i];
        }
    }

    /** Four sums run side by side, so that none waits for the one before. */
    private static double plainSum(float[] values, int to) {
        float a = 0;
        float b = 0;
        float c = 0;
        float d = 0;
        int i = 0;
        for (; i + 3 < to; i += 4) {
            a += values[i];
            b += values[i + 1];
            c += values[i + 2];
            d += values[i + 3];
        }
        for (; i < to; i++) {
            a += values[i];
        }
        return (double) a + b + c + d;
    }
}
