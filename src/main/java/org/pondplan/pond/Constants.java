package org.pondplan.pond;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVRecord;
import org.pondplan.farm.check.Bounds;
import org.pondplan.farm.term.DataFile;
import org.pondplan.farm.term.Experience;

/**
 * A value for every {@link Constant}. {@code constants.csv} gives each one with its unit and source;
 * {@code fitted.csv}, written by the calibration, replaces the starting values of those that are fitted.
 */
public final class Constants {
    /** The column of {@code fitted.csv} that was fitted to every station. */
    public static final String ALL_STATIONS = "all";

    /** Followed by a station's name, the column that was fitted without it. */
    public static final String WITHOUT = "without ";

    private static final List<CSVRecord> DEFINITIONS = DataFile.read(Constants.class, "constants.csv");
    private static final List<CSVRecord> FITTED = DataFile.read(Constants.class, "fitted.csv");
    private static final Constants STARTING =
            new Constants(new double[Constant.values().length]).with(DEFINITIONS, "value");
    private static final Constants BUNDLED = STARTING.with(FITTED, ALL_STATIONS);

    private final double[] values;
    private final int hash;

    private Constants(double[] values) {
        this.values = values;
        hash = Arrays.hashCode(values);
    }

    public static Constants bundled() {
        return BUNDLED;
    }

    /** The values before any fitting. */
    public static Constants starting() {
        return STARTING;
    }

    /** The constants as fitted without one station, if it was in the fit. */
    public static Optional<Constants> without(String station) {
        return FITTED.get(0).isMapped(WITHOUT + station)
                ? Optional.of(STARTING.with(FITTED, WITHOUT + station))
                : Optional.empty();
    }

    /** The constants that the calibration may move, and how far. */
    public static Map<Constant, Bounds> free() {
        Map<Constant, Bounds> free = new EnumMap<>(Constant.class);
        for (CSVRecord row : DEFINITIONS) {
            if (!row.get("low").isEmpty()) {
                free.put(
                        named(row),
                        new Bounds(Double.parseDouble(row.get("low")), Double.parseDouble(row.get("high"))));
            }
        }
        return free;
    }

    public double get(Constant constant) {
        return values[constant.index()];
    }

    public Constants with(Constant constant, double value) {
        double[] changed = values.clone();
        changed[constant.index()] = value;
        return new Constants(changed);
    }

    /** These constants for a farmer of this experience, of whose harvests nothing is known. */
    public Constants with(Experience experience) {
        double share = shareOfStation(experience);
        return with(Constant.FARM_NATURAL_FOOD, share)
                .with(Constant.FARM_GROWTH, Math.pow(share, get(Constant.EXPERIENCE_GROWTH_EXPONENT)));
    }

    /** The share of a research station's harvest that such a farmer is expected to get. */
    public double shareOfStation(Experience experience) {
        return switch (experience) {
            case NONE -> get(Constant.EXPERIENCE_NONE);
            case SOME -> get(Constant.EXPERIENCE_SOME);
            case EXPERT -> 1;
        };
    }

    /** Whether a profile or a last harvest has narrowed the spread in growth or in natural food. */
    public boolean calibrated() {
        return Factor.OF_SIZE.stream().anyMatch(factor -> get(factor.spread()) < BUNDLED.get(factor.spread()));
    }

    /** The mean weight of tilapia of this mean length. */
    public double tilapiaWeightG(double meanLengthCm) {
        double b = get(Constant.TILAPIA_WEIGHT_B);
        double cv = get(Constant.LENGTH_CV);
        return get(Constant.TILAPIA_WEIGHT_A) * Math.pow(meanLengthCm, b) * (1 + b * (b - 1) / 2 * cv * cv);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Constants constants && Arrays.equals(values, constants.values);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    public Constants times(Constant constant, double factor) {
        return with(constant, get(constant) * factor);
    }

    private Constants with(List<CSVRecord> rows, String column) {
        double[] changed = values.clone();
        rows.forEach(row -> changed[named(row).index()] = Double.parseDouble(row.get(column)));
        return new Constants(changed);
    }

    private static Constant named(CSVRecord row) {
        return Constant.valueOf(row.get("name").toUpperCase(Locale.ROOT));
    }
}
