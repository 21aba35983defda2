package org.pondplan.pond;

/** A number of fish and their weight, per hectare. */
public record Tally(double count, double kg) {
    public static final Tally NONE = new Tally(0, 0);

    public Tally plus(Tally other) {
        return new Tally(count + other.count, kg + other.kg);
    }

    public Tally times(double factor) {
        return new Tally(count * factor, kg * factor);
    }

    /** The weighted mean of this and another, which has the given share. */
    public Tally toward(Tally other, double share) {
        return new Tally(count * (1 - share) + other.count * share, kg * (1 - share) + other.kg * share);
    }

    /** Not a number when there are no fish. */
    public double meanWeightG() {
        return count > 0 ? 1000 * kg / count : Double.NaN;
    }
}
