package org.pondplan.search.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.score.director.ScoreDirector;
import org.optaplanner.core.impl.heuristic.move.AbstractMove;
import org.optaplanner.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;

/**
 * The solver's moves: empty a few ponds and plan them again in turn. Changing one crop at a time gets nowhere, because
 * a longer crop needs its neighbours to move and a larger one needs another pond to give way.
 */
public final class Replans implements MoveIteratorFactory<Calendar, Replans.Replan> {
    private static final int MOST_PONDS = 3;
    private static final int PRICE_SAMPLES = 8;

    private @Nullable Sequences sequences;

    @Override
    public long getSize(ScoreDirector<Calendar> director) {
        return director.getWorkingSolution().slots.size();
    }

    @Override
    public Iterator<Replan> createOriginalMoveIterator(ScoreDirector<Calendar> director) {
        throw new UnsupportedOperationException("Replans are drawn at random");
    }

    @Override
    public Iterator<Replan> createRandomMoveIterator(ScoreDirector<Calendar> director, Random random) {
        Calendar calendar = director.getWorkingSolution();
        if (sequences == null) {
            sequences = new Sequences(calendar);
        }
        Sequences planner = sequences;
        return Stream.generate(() -> draw(calendar, planner, new SplittableRandom(random.nextLong())))
                .iterator();
    }

    private static Replan draw(Calendar calendar, Sequences sequences, SplittableRandom random) {
        int[] ponds = random.ints(0, calendar.ponds())
                .distinct()
                .limit(1 + random.nextInt(Math.min(MOST_PONDS, calendar.ponds())))
                .toArray();
        BitSet emptied = new BitSet();
        Arrays.stream(ponds).forEach(emptied::set);
        SpareCapacity capacity = sequences.emptyFarm();
        for (Slot slot : calendar.slots) {
            if (slot.option != null && !emptied.get(slot.pond)) {
                capacity.take(slot.month, slot.option);
            }
        }
        // First each pond holds back, as if the shared limits had a price; then, mostly, each takes what is left.
        List<@Nullable Option[]> plans = new ArrayList<>();
        for (int pond : ponds) {
            plans.add(
                    sequences.fill(pond, capacity, sparing(sequences, pond, capacity, calendar.months.size(), random)));
        }
        for (int i = ponds.length - 1; i >= 0; i--) {
            if (random.nextInt(4) > 0) {
                @Nullable Option[] held = plans.get(i);
                for (int month = 0; month < held.length; month++) {
                    Option option = held[month];
                    if (option != null) {
                        capacity.release(month, option);
                    }
                }
                // Less than a hundredth in all: it only breaks ties, which steady income then judges.
                double[] nudge =
                        random.doubles(held.length, 0, 1.0 / held.length).toArray();
                plans.set(i, sequences.fill(ponds[i], capacity, (month, option) -> option.profit + nudge[month]));
            }
        }
        Map<Slot, Optional<Option>> changes = new LinkedHashMap<>();
        for (int i = 0; i < ponds.length; i++) {
            for (int month = 0; month < calendar.months.size(); month++) {
                Slot slot = calendar.slot(ponds[i], month);
                if (!Objects.equals(slot.option, plans.get(i)[month])) {
                    changes.put(slot, Optional.ofNullable(plans.get(i)[month]));
                }
            }
        }
        return new Replan(changes);
    }

    /** Profit, blurred, less a random price on one shared limit. */
    private static Sequences.Worth sparing(
            Sequences sequences, int pond, SpareCapacity capacity, int months, SplittableRandom random) {
        double blur = Math.pow(random.nextDouble(), 3);
        if (capacity.limited().length == 0) {
            return (month, option) -> option.profit * (1 - blur * random.nextDouble());
        }
        int limit = capacity.limited()[random.nextInt(capacity.limited().length)];
        double most = 0;
        for (int i = 0; i < PRICE_SAMPLES; i++) {
            List<Option> options = sequences.allowed(pond, random.nextInt(months));
            if (!options.isEmpty()) {
                Option option = options.get(random.nextInt(options.size()));
                most = option.totalLoads[limit] > 0 ? Math.max(most, option.profit / option.totalLoads[limit]) : most;
            }
        }
        double price = most * random.nextDouble();
        return (month, option) -> option.profit * (1 - blur * random.nextDouble()) - price * option.totalLoads[limit];
    }

    /** New options for some slots. */
    public static final class Replan extends AbstractMove<Calendar> {
        private final Map<Slot, Optional<Option>> changes;

        Replan(Map<Slot, Optional<Option>> changes) {
            this.changes = changes;
        }

        /** Even when it changes nothing: only moves that are scored count towards the end of the search. */
        @Override
        public boolean isMoveDoable(ScoreDirector<Calendar> director) {
            return true;
        }

        @Override
        protected Replan createUndoMove(ScoreDirector<Calendar> director) {
            Map<Slot, Optional<Option>> before = new LinkedHashMap<>();
            changes.keySet().forEach(slot -> before.put(slot, Optional.ofNullable(slot.option)));
            return new Replan(before);
        }

        @Override
        protected void doMoveOnGenuineVariables(ScoreDirector<Calendar> director) {
            changes.forEach((slot, option) -> {
                director.beforeVariableChanged(slot, "option");
                slot.option = option.orElse(null);
                director.afterVariableChanged(slot, "option");
            });
        }
    }
}
