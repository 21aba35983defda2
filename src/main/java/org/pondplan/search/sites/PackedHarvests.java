package org.pondplan.search.sites;

import java.util.Arrays;
import java.util.List;
import org.pondplan.pond.FeedHistory;
import org.pondplan.pond.Grading;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.PondBalance;
import org.pondplan.pond.Tally;

/**
 * A crop's harvests in little memory, with only what a budget and the limits need. Fish are kept on a fixed ladder of
 * weights, so that one simulation serves the grades of any price table.
 */
final class PackedHarvests {
    /** An edge between two rungs is interpolated. */
    static final List<Double> LADDER_G =
            List.of(0.0, 5.0, 20.0, 50.0, 75.0, 100.0, 150.0, 200.0, 250.0, 300.0, 400.0, 500.0, 750.0, 1500.0);

    private static final double[] RUNGS_G =
            LADDER_G.stream().mapToDouble(weight -> weight).toArray();

    /** A day is a run of pairs: the five below, then the tilapia from each rung up, then any predators likewise. */
    private static final int MALES = 0;

    private static final int FEMALES = 1;
    private static final int RECRUITS = 2;
    private static final int PREDATORS = 3;
    private static final int FEED = 4;
    private static final int CLASSES = 5;

    private final int pairsPerDay;
    private final float[] values;
    private final FeedHistory feedHistory;

    /** The harvests are graded on the ladder. */
    PackedHarvests(List<Harvest> harvests) {
        pairsPerDay =
                CLASSES + RUNGS_G.length + harvests.get(0).predatorClasses().size();
        values = new float[2 * pairsPerDay * harvests.size()];
        feedHistory = harvests.get(harvests.size() - 1).balance().feedHistory();
        for (int i = 0; i < harvests.size(); i++) {
            Harvest harvest = harvests.get(i);
            int at = i * pairsPerDay;
            put(at + MALES, harvest.males());
            put(at + FEMALES, harvest.females());
            put(at + RECRUITS, harvest.recruits());
            put(at + PREDATORS, harvest.predators());
            values[2 * (at + FEED)] = (float) harvest.feedKg();

            putFromEachRung(at + CLASSES, harvest.tilapiaClasses());
            putFromEachRung(at + CLASSES + RUNGS_G.length, harvest.predatorClasses());
        }
    }

    /** The harvest on one of the grading's days, counted from 0, in the grading's classes. */
    Harvest on(int index, Grading grading) {
        int at = index * pairsPerDay;
        double feedKg = values[2 * (at + FEED)];

        return new Harvest(
                grading.days().get(index),
                get(at + MALES),
                get(at + FEMALES),
                get(at + RECRUITS),
                get(at + PREDATORS),
                classes(at + CLASSES, grading.tilapiaEdgesG()),
                classes(at + CLASSES + RUNGS_G.length, grading.predatorEdgesG()),
                new PondBalance(Tally.NONE, Tally.NONE, 0, 0, Tally.NONE, feedKg, feedHistory, 0, 0, 0),
                List.of());
    }

    private List<Tally> classes(int at, List<Double> edgesG) {
        Tally[] classes = new Tally[edgesG.size()];
        Tally above = Tally.NONE;
        for (int i = classes.length - 1; i >= 0; i--) {
            Tally from = heavierThan(at, edgesG.get(i));
            classes[i] = from.plus(above.times(-1));
            above = from;
        }
        return Arrays.asList(classes);
    }

    private Tally heavierThan(int at, double weightG) {
        int found = Arrays.binarySearch(RUNGS_G, weightG);
        int rung = found >= 0 ? found : Math.max(0, -found - 2);
        if (found >= 0 || rung == RUNGS_G.length - 1) {
            return get(at + rung);
        }
        double share = (weightG - RUNGS_G[rung]) / (RUNGS_G[rung + 1] - RUNGS_G[rung]);
        return get(at + rung).toward(get(at + rung + 1), share);
    }

    private void putFromEachRung(int at, List<Tally> classes) {
        Tally from = Tally.NONE;
        for (int rung = classes.size() - 1; rung >= 0; rung--) {
            from = from.plus(classes.get(rung));
            put(at + rung, from);
        }
    }

    private void put(int pair, Tally tally) {
        values[2 * pair] = (float) tally.count();
        values[2 * pair + 1] = (float) tally.kg();
    }

    private Tally get(int pair) {
        return new Tally(values[2 * pair], values[2 * pair + 1]);
    }
}
