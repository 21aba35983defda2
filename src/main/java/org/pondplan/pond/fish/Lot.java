package org.pondplan.pond.fish;

/** One simulated fish, which stands for many. Its figures are those of each of them. */
final class Lot {
    /** Its own multiple of the growth constant K. */
    final float vigour;

    float count;
    float lengthCm;
    float weightG;
    float metabolicWeight;
    float deathsPerDay;
    float exposure;

    Lot(float vigour, float count) {
        this.vigour = vigour;
        this.count = count;
    }

    /** Gives the fish this length, and all that follows from it. */
    void resize(Species species, float cm) {
        lengthCm = cm;
        float root = PowerLaw.root(cm);
        weightG = species.weightG.fraction(root) * species.weightG.rising(cm);
        metabolicWeight = species.metabolicWeight.fraction(root) * species.metabolicWeight.rising(cm);
        deathsPerDay = species.deathsPerDay.fraction(root) / species.deathsPerDay.falling(cm);
    }
}
