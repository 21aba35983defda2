package org.pondplan.pond.fish;

/** How a species' weight, appetite and risk of death follow from its length. */
public final class Species {
    private final double a;
    private final double b;
    final PowerLaw weightG;
    final PowerLaw metabolicWeight;
    final PowerLaw deathsPerDay;

    /**
     * @param a of W = a L^b, in g and cm
     * @param appetiteExponent appetite goes with weight to this power
     * @param deathsPerDay the instantaneous rate of natural death, by length
     */
    public Species(double a, double b, double appetiteExponent, PowerLaw deathsPerDay) {
        this.a = a;
        this.b = b;
        this.weightG = new PowerLaw(a, b);
        this.metabolicWeight = new PowerLaw(Math.pow(a, appetiteExponent), b * appetiteExponent);
        this.deathsPerDay = deathsPerDay;
    }

    public double weightG(double lengthCm) {
        return a * Math.pow(lengthCm, b);
    }

    public double lengthCm(double weightG) {
        return Math.pow(weightG / a, 1 / b);
    }

    /** The mean length of fish whose lengths vary by {@code lengthCv} and whose mean weight is {@code weightG}. */
    public double meanLengthCm(double weightG, double lengthCv) {
        return lengthCm(weightG / (1 + b * (b - 1) / 2 * lengthCv * lengthCv));
    }

    double weightExponent() {
        return b;
    }
}
