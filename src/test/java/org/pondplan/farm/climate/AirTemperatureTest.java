package org.pondplan.farm.climate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.pondplan.Outside;

/** Fits the coefficients again, to the weather stations that are not shipped, and leaves them in target/. */
class AirTemperatureTest {
    private static final double RIDGE = 0.1;

    private record Station(double latitude, double longitude, double elevationM, double[] celsius) {}

    @Test
    void aTropicalStationThatIsLeftOutIsMissedByUnderOneDegree() throws IOException {
        List<Station> stations = stations();
        List<AirTemperature.Centre> centres = centres(stations);
        RealMatrix terms = MatrixUtils.createRealMatrix(stations.stream()
                .map(one -> AirTemperature.terms(one.latitude(), one.longitude(), one.elevationM(), centres))
                .toArray(double[][]::new));
        RealMatrix celsius = MatrixUtils.createRealMatrix(
                stations.stream().map(Station::celsius).toArray(double[][]::new));
        RealMatrix months = MatrixUtils.createRealMatrix(
                IntStream.range(0, 12).mapToObj(AirTemperature::waves).toArray(double[][]::new));
        RealMatrix waves = celsius.multiply(months)
                .multiply(MatrixUtils.inverse(months.transpose().multiply(months)));
        RealMatrix normal = terms.transpose().multiply(terms);
        IntStream.range(AirTemperature.GLOBAL_TERMS, terms.getColumnDimension())
                .forEach(i -> normal.addToEntry(i, i, RIDGE));
        RealMatrix solver = MatrixUtils.inverse(normal).multiply(terms.transpose());
        RealMatrix coefficients = solver.multiply(waves);
        write(coefficients, centres);

        RealMatrix misses = waves.subtract(terms.multiply(coefficients));
        DoubleSummaryStatistics tropical = new DoubleSummaryStatistics();
        DoubleSummaryStatistics highSquares = new DoubleSummaryStatistics();
        for (int i = 0; i < stations.size(); i++) {
            Station one = stations.get(i);
            // In a linear fit, a station's miss when it is left out is its residual over one less its leverage.
            double leverage = terms.getRowVector(i).dotProduct(solver.getColumnVector(i));
            RealVector leftOut = months.operate(
                    waves.getRowVector(i).subtract(misses.getRowVector(i).mapDivide(1 - leverage)));
            RealVector error = leftOut.subtract(celsius.getRowVector(i));
            if (Math.abs(one.latitude()) <= 23.44) {
                tropical.accept(error.getL1Norm() / 12);
                if (one.elevationM() > 800) {
                    highSquares.accept(error.dotProduct(error) / 12);
                }
                double january = months.operate(coefficients.preMultiply(terms.getRow(i)))[0];
                assertThat(AirTemperature.at(one.latitude(), one.longitude(), one.elevationM())
                                .get(0))
                        .isCloseTo(january, within(0.02));
            }
        }
        assertThat(tropical.getCount()).isEqualTo(1010);
        assertThat(tropical.getAverage()).isCloseTo(0.82, within(0.01));
        assertThat(Math.sqrt(highSquares.getAverage())).isCloseTo(AirTemperature.errorC(1500), within(0.05));
    }

    private static List<Station> stations() throws IOException {
        CSVFormat format =
                CSVFormat.DEFAULT.builder().setHeader().setCommentMarker('#').get();
        return format.parse(new StringReader(Files.readString(Outside.shared("data/climate-normals.csv")))).stream()
                .filter(row -> !row.get("elevation_m").isEmpty())
                .map(row -> row.toList().subList(2, 17).stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(row -> new Station(row[0], row[1], row[2], Arrays.copyOfRange(row, 3, 15)))
                .toList();
    }

    private static List<AirTemperature.Centre> centres(List<Station> stations) {
        List<AirTemperature.Centre> centres = new ArrayList<>();
        for (int latitude = -30; latitude <= 30; latitude += AirTemperature.GRID_DEGREES) {
            for (int longitude = -180; longitude < 180; longitude += AirTemperature.GRID_DEGREES) {
                centres.add(new AirTemperature.Centre(latitude, longitude));
            }
        }
        centres.removeIf(centre -> stations.stream()
                .noneMatch(one -> centre.degreesTo(one.latitude(), one.longitude()) < AirTemperature.GRID_DEGREES));
        return centres;
    }

    private static void write(RealMatrix coefficients, List<AirTemperature.Centre> centres) throws IOException {
        List<String> names =
                new ArrayList<>(List.of("1,,", "x,,", "x^2,,", "x^3,,", "x^4,,", "km,,", "km x,,", "km x^2,,"));
        centres.forEach(centre -> names.add("region," + (int) centre.latitude() + "," + (int) centre.longitude()));
        List<String> lines = new ArrayList<>(List.of(
                "# Fitted by AirTemperatureTest to normals from the Japan Meteorological Agency and the Deutscher",
                "# Wetterdienst, who did not make or endorse it. In degrees C; x is the latitude over 35.",
                "term,latitude,longitude," + String.join(",", AirTemperature.WAVES)));
        for (int i = 0; i < names.size(); i++) {
            lines.add(Arrays.stream(coefficients.getRow(i))
                    .mapToObj(value -> String.format(Locale.ROOT, "%.3f", value))
                    .collect(Collectors.joining(",", names.get(i) + ",", "")));
        }
        Files.write(Path.of("target/air-temperature.csv"), lines);
    }
}
