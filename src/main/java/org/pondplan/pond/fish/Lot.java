package org.pondplan.pond.fish;

import org.jspecify.annotations.Nullable;

/** One simulated fish, which stands for many. Its figures are those of each of them. */
final class Lot {
    /** Its own multiple of the growth constant K. */
    final double vigour;

    double count;
    double lengthCm;
    double weightG;
    double metabolicWeight;
    double deathsPerDay;
    double exposure;

    /** The next in its school. */
    @Nullable
    Lot next;

    Lot(double vigour, double count) {
        this.vigour = vigour;
        this.count = count;
    }
}
