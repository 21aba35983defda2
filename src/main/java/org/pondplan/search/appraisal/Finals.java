package org.pondplan.search.appraisal;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.search.Allowance;
import org.pondplan.search.Limit;
import org.pondplan.search.Score;
import org.pondplan.search.grid.Branch;
import org.pondplan.search.library.Precision;
import org.pondplan.search.shortlist.Scorer;
import org.pondplan.search.shortlist.Shortlist;

/** Settles the dates of a shortlist's best recipes, compares them on many farms, and appraises the winner. */
public final class Finals {
    /** So many of the best recipes get a finer look, with the best of a few other hills that come near the first. */
    private static final int OVERALL = 8;

    private static final int OTHER_HILLS = 3;
    private static final double NEAR = 0.03;

    /**
     * Of those, the best two and the best of another hill are compared on the reported farms, if they are this close.
     */
    private static final double CLOSE = 0.01;

    /** While none keeps the limits, further recipes are tried, up to this many. */
    private static final int MOST_RESERVES = 16;

    private static final int MOST_CORRECTIONS = 8;

    private final Shortlist shortlist;
    private final Appraiser appraiser;
    private final Appraiser quick;
    private final Scorer fine;

    public Finals(Shortlist shortlist, Appraiser appraiser) {
        this.shortlist = shortlist;
        this.appraiser = appraiser;
        quick = Appraiser.quick(shortlist.site, shortlist.library);
        fine = scorer(shortlist.allowance);
    }

    public Candidate best() {
        return best(true);
    }

    /**
     * Without the {@code heat}, the leader of the finer look wins. That saves a quarter of a search, and loses little.
     */
    public Candidate best(boolean heat) {
        List<Score> ranking = shortlist.ranking();
        Score first = ranking.get(0);
        Set<List<Object>> seen = new HashSet<>();
        List<Score> hills =
                ranking.stream().filter(score -> seen.add(hill(score))).toList();
        List<Score> top = finer(Stream.concat(
                ranking.stream().limit(OVERALL),
                hills.stream().takeWhile(score -> score.near(first, NEAR)).limit(1 + OTHER_HILLS)));
        // If they all turn out to have been overrated, the hills behind them get their turn.
        List<Score> finer = finer(Stream.concat(
                top.stream(),
                hills.stream().takeWhile(score -> score.near(top.get(0), 0)).limit(OVERALL)));
        Score leader = finer.get(0);
        Stream<Score> rival = finer.stream()
                .filter(score -> !hill(score).equals(hill(leader)) && score.near(leader, 2 * CLOSE))
                .limit(1);
        List<Score> finalists = Stream.concat(finer.stream().limit(2).filter(score -> score.near(leader, CLOSE)), rival)
                .distinct()
                .limit(heat ? Long.MAX_VALUE : 1)
                .toList();
        return best(
                finalists,
                Stream.concat(finer.stream(), ranking.stream().skip(OVERALL)).toList());
    }

    private List<Score> finer(Stream<Score> estimates) {
        return estimates.map(Score::recipe).distinct().toList().parallelStream()
                .map(fine::score)
                .map(shortlist::judged)
                .sorted(Score.BEST_FIRST)
                .toList();
    }

    /** The first of a ranking that keeps the limits. */
    public Candidate first(List<Score> ranking) {
        return best(ranking.subList(0, 1), ranking);
    }

    private Candidate best(List<Score> finalists, List<Score> ranking) {
        Comparator<Candidate> bestFirst = Comparator.comparing(one -> shortlist.judged(one.score()), Score.BEST_FIRST);

        Score goal = Collections.min(ranking, Score.BEST_FIRST);
        Predicate<Candidate> lawful = one -> shortlist.judged(one.score()).asLawfulAs(goal);
        Appraiser judge = finalists.size() == 1 ? appraiser : quick;
        List<Candidate> heat = finalists.parallelStream().map(score -> dated(score, judge)).toList().stream()
                .sorted(bestFirst)
                .toList();
        List<Score> reserves = ranking.stream()
                .filter(score -> !finalists.contains(score) && score.asLawfulAs(goal))
                .limit(MOST_RESERVES)
                .toList();
        for (int i = 0; i < heat.size() + reserves.size(); i++) {
            Candidate next = i < heat.size() ? heat.get(i) : dated(reserves.get(i - heat.size()), quick);
            if (lawful.test(next)) {
                Candidate appraised = appraiser.appraise(next.recipe(), next.rotation());
                appraised = lawful.test(appraised) ? appraised : dated(next.score(), appraiser);
                if (lawful.test(appraised)) {
                    return appraised;
                }
            }
        }
        return appraiser.appraise(heat.get(0).recipe(), heat.get(0).rotation());
    }

    /**
     * A recipe on its best dates. If they turn out to break a limit, they are sought again that much further inside it.
     */
    private Candidate dated(Score finalist, Appraiser judge) {
        Allowance allowance = shortlist.allowance;
        Candidate best = null;
        for (int tries = 0; ; tries++) {
            Score estimate = (tries == 0 ? fine : scorer(allowance)).score(finalist.recipe());
            Candidate candidate = judge.appraise(estimate.recipe(), estimate.rotation());
            Score found = shortlist.judged(candidate.score());
            best = best == null || Score.BEST_FIRST.compare(found, shortlist.judged(best.score())) < 0
                    ? candidate
                    : best;
            Map<Limit, Double> surprises = new EnumMap<>(Limit.class);
            surprises.putAll(found.excesses());
            surprises.keySet().removeIf(estimate::breaks);
            if (surprises.isEmpty() || tries == MOST_CORRECTIONS) {
                return best;
            }
            allowance = allowance.correctedFor(surprises, candidate.ledger().workingCapital());
        }
    }

    private Scorer scorer(Allowance allowance) {
        return new Scorer(shortlist.site, allowance, shortlist.grid.harvestDays(), shortlist.library, Precision.FINE);
    }

    private static List<Object> hill(Score score) {
        Recipe recipe = score.recipe();
        return List.of(recipe.kind(), Branch.foodOf(recipe), recipe.extras());
    }
}
