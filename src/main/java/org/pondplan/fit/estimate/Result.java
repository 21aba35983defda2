package org.pondplan.fit.estimate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.pondplan.farm.crop.Profile;

/**
 * The answer of any estimator.
 *
 * @param cautions what a reader must know before relying on the figures
 * @param traits what the pond model can use, in cm, g and years; not yet held to the traits' bounds
 */
public record Result(
        List<Method> methods,
        List<Listing> tables,
        List<Plot> plots,
        List<String> cautions,
        Map<Profile.Trait, Double> traits) {

    /** A result being gathered. */
    static final class Draft {
        private final List<Method> methods = new ArrayList<>();
        private final List<Listing> tables = new ArrayList<>();
        private final List<Plot> plots = new ArrayList<>();
        private final List<String> cautions = new ArrayList<>();
        private final Map<Profile.Trait, Double> traits = new EnumMap<>(Profile.Trait.class);

        /** Starts a method, to which its estimates are added. */
        Method method(String key, String title, String basis) {
            methods.add(new Method(key, title, basis, new ArrayList<>()));
            return methods.get(methods.size() - 1);
        }

        /** Starts a table, to which its columns are added. */
        Listing table(String title, Sample sample) {
            tables.add(new Listing("rows", title, sample.labels(), new ArrayList<>()));
            return tables.get(tables.size() - 1);
        }

        void plot(Plot plot) {
            plots.add(plot);
        }

        void caution(String caution) {
            if (!cautions.contains(caution)) {
                cautions.add(caution);
            }
        }

        void offer(Profile.Trait trait, double value) {
            traits.put(trait, value);
        }

        Result finish() {
            return new Result(
                    List.copyOf(methods),
                    List.copyOf(tables),
                    List.copyOf(plots),
                    List.copyOf(cautions),
                    new EnumMap<>(traits));
        }
    }
}
