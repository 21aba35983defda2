package org.pondplan.pond.fish;

/**
 * A species' three power laws as straight lines between close lengths. For one fish at a time, that is cheaper than
 * the laws themselves.
 */
final class LengthTable {
    private static final int ROWS_PER_CM = 32;

    /** The last row is carried on for any longer fish. */
    private static final int ROWS = 160 * ROWS_PER_CM;

    /** An intercept and a slope for each law. */
    private static final int COLUMNS = 6;

    private final double[] lines = new double[ROWS * COLUMNS];

    LengthTable(PowerLaw weightG, PowerLaw metabolicWeight, PowerLaw deathsPerDay) {
        for (int row = 0; row < ROWS; row++) {
            float from = Math.max(0.5f, row) / ROWS_PER_CM;
            float to = (row + 1f) / ROWS_PER_CM;

            int at = row * COLUMNS;
            line(at, from, to, weightG.up(from), weightG.up(to));
            line(at + 2, from, to, metabolicWeight.up(from), metabolicWeight.up(to));
            line(at + 4, from, to, deathsPerDay.down(from), deathsPerDay.down(to));
        }
    }

    private void line(int at, double fromCm, double toCm, double first, double last) {
        lines[at + 1] = (last - first) / (toCm - fromCm);
        lines[at] = first - lines[at + 1] * fromCm;
    }

    /** Gives the fish this length, and all that follows from it. */
    void resize(Lot fish, double lengthCm) {
        int at = Math.min((int) (lengthCm * ROWS_PER_CM), ROWS - 1) * COLUMNS;
        fish.lengthCm = lengthCm;
        fish.weightG = lines[at] + lines[at + 1] * lengthCm;
        fish.metabolicWeight = lines[at + 2] + lines[at + 3] * lengthCm;
        fish.deathsPerDay = lines[at + 4] + lines[at + 5] * lengthCm;
    }
}
