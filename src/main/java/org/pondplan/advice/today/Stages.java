package org.pondplan.advice.today;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.search.Score;
import org.pondplan.search.appraisal.Appraiser;
import org.pondplan.search.appraisal.Candidate;
import org.pondplan.search.plan.Route;

/**
 * Cuts the way to the best plan into a few steps, in order of gain for the cash. A farmer may stop after any of them:
 * each pays, and goes no further beyond the limits or the trials than the farm was before. Changes that pay only
 * together are one step.
 *
 * @param sales those of the best plan in a year
 */
record Stages(Appraiser appraiser, Appraiser quick, Route.Step whole, double sales) {
    private static final int MOST_STEPS = 5;
    private static final int MOST_TOGETHER = 3;

    /** A step gains at least this share of the sales. */
    private static final double NOTABLE = 0.02;

    /** Gain for the cash. Steps that need none are equal, and come first. */
    private static final Comparator<Route.Step> BY_RETURN = Comparator.comparingDouble(
            step -> step.extraCash() > 0 ? step.gain().mean() / step.extraCash() : Double.POSITIVE_INFINITY);

    private record Stage(List<Change> made, Candidate rough) {}

    List<Route.Step> steps() {
        List<Candidate> stops = new ArrayList<>(List.of(whole.from()));
        for (Optional<Stage> stage = next(stage(List.of()));
                stage.isPresent() && stops.size() < MOST_STEPS;
                stage = next(stage.get())) {
            stops.add(appraiser.appraise(
                    stage.get().rough().recipe(), stage.get().rough().rotation()));
        }
        stops.add(whole.to());
        // On all the farms, a stop may turn out not to be worth making, or to do less for the cash than the next.
        int i = 1;
        while (i < stops.size() - 1) {
            Route.Step in = new Route.Step(stops.get(i - 1), stops.get(i));
            Route.Step out = new Route.Step(stops.get(i), stops.get(i + 1));
            if (!sound(in) || out.gain().mean() < NOTABLE * sales || BY_RETURN.compare(in, out) < 0) {
                stops.remove(i);
                i = Math.max(1, i - 1);
            } else {
                i++;
            }
        }
        return IntStream.range(1, stops.size())
                .mapToObj(stop -> new Route.Step(stops.get(stop - 1), stops.get(stop)))
                .toList();
    }

    /** The best of the smallest sets of changes that pay. */
    private Optional<Stage> next(Stage from) {
        List<Change> left = Change.in(whole).stream()
                .filter(change -> !from.made().contains(change))
                .toList();
        Function<Stage, Route.Step> step = stage -> new Route.Step(from.rough(), stage.rough());
        Optional<Stage> best = Optional.empty();
        for (int most = 1; most <= MOST_TOGETHER && best.isEmpty(); most++) {
            int size = most;
            best = IntStream.range(1, (1 << left.size()) - 1)
                    .parallel()
                    .filter(set -> Integer.bitCount(set) == size)
                    .mapToObj(set -> stage(Stream.concat(
                                    from.made().stream(),
                                    IntStream.range(0, left.size())
                                            .filter(bit -> ((set >> bit) & 1) == 1)
                                            .mapToObj(left::get))
                            .toList()))
                    .filter(stage -> sound(step.apply(stage)))
                    .max(Comparator.comparing(
                            step,
                            BY_RETURN.thenComparingDouble(one -> one.gain().mean())));
        }
        return best;
    }

    private Stage stage(List<Change> made) {
        Recipe recipe = Change.apply(made, whole.from().recipe(), whole.to().recipe());
        return new Stage(
                made, quick.appraise(recipe, (made.contains(Change.DATES) ? whole.to() : whole.from()).rotation()));
    }

    private boolean sound(Route.Step step) {
        Score before = step.from().score();
        Score after = step.to().score();
        return step.gain().mean() >= NOTABLE * sales
                && after.excesses().entrySet().stream()
                        .allMatch(each -> each.getValue() <= before.excesses().getOrDefault(each.getKey(), 0.0));
    }
}
