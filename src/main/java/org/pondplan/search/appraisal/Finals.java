package org.pondplan.search.appraisal;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pondplan.economics.Verdict;
import org.pondplan.farm.Finance;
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
    /** So many of the best recipes get a finer look, and the best of as many hills that come near the first. */
    private static final int OVERALL = 8;

    private static final double NEAR = 0.03;

    /** The best two of those, and the best of another hill, meet on the reported farms if they are this close. */
    private static final double CLOSE = 0.01;

    /** If the winner falls, further recipes are tried, up to this many. */
    private static final int MOST_RESERVES = 16;

    private static final int MOST_CORRECTIONS = 8;

    private final Shortlist shortlist;
    private final Finance finance;
    private final Appraiser appraiser;
    private final Appraiser quick;
    private final Scorer fine;
    private final Comparator<Candidate> bestFirst = Comparator.comparing(this::judged, Score.BEST_FIRST);

    public Finals(Shortlist shortlist, Appraiser appraiser) {
        this.shortlist = shortlist;
        this.appraiser = appraiser;
        finance = shortlist.site.farm.finance();
        quick = Appraiser.quick(shortlist.site, shortlist.library);
        fine = scorer(shortlist.allowance);
    }

    public Candidate best() {
        List<Score> ranking = shortlist.ranking();
        List<Score> top = finer(ranking.stream().limit(OVERALL));
        // These may all turn out to have been overrated, so the hills are held against the best of the finer look.
        Set<List<Object>> seen = new HashSet<>();
        Stream<Score> hills = ranking.stream()
                .takeWhile(score -> score.near(top.get(0), NEAR))
                .filter(score -> seen.add(hill(score)));
        List<Score> finer = finer(Stream.concat(top.stream(), hills.limit(OVERALL).toList().stream()));
        Score leader = finer.get(0);
        Stream<Score> rival = finer.stream()
                .filter(score -> !hill(score).equals(hill(leader)) && score.near(leader, 2 * CLOSE))
                .limit(1);
        List<Score> finalists = Stream.concat(finer.stream().limit(2).filter(score -> score.near(leader, CLOSE)), rival)
                .distinct()
                .toList();
        Stream<Score> reserves = Stream.concat(finer.stream(), ranking.stream().skip(OVERALL));
        Candidate winner = best(finalists, reserves.toList());
        return safer(judged(winner).near(ranking.get(0), NEAR) ? winner : afterAFall(winner));
    }

    /** Fish at a grade's edge can deceive every estimate of a hill, so the hills that it kept down get a turn. */
    private Candidate afterAFall(Candidate winner) {
        Stream<Score> tops =
                shortlist.topsNear(judged(winner)).filter(top -> !hill(top).equals(hill(winner.score())));
        Candidate best = winner;
        for (Score top : finer(tops)) {
            best = Score.BEST_FIRST.compare(top, judged(best)) < 0 ? better(best, top) : best;
        }
        return best;
    }

    /** A lender cannot wait on an uncertain early sale, so a crop is sold whole if that has a better verdict. */
    private Candidate safer(Candidate best) {
        List<Score> whole = shortlist.ranking().stream()
                .filter(score -> score.recipe().soldWhole())
                .toList();
        if (best.recipe().soldWhole() || whole.isEmpty() || finance.borrowed() == 0) {
            return best;
        }
        List<Verdict.Test> failed = failed(best);
        Candidate other = Collections.disjoint(failed, Verdict.Test.OF_LOANS) ? best : first(whole);
        boolean safer = other.recipe().soldWhole()
                && other.score().asLawfulAs(best.score())
                && !Verdict.after(failed).atLeast(Verdict.after(failed(other)));
        return safer ? other : best;
    }

    private List<Verdict.Test> failed(Candidate plan) {
        return Verdict.failed(plan.business(finance, shortlist.library.seeds.risk()), plan.annualProfit());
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
        Appraiser judge = finalists.size() == 1 ? appraiser : quick;
        Candidate best = confirmed(Collections.min(
                finalists.parallelStream().map(score -> dated(score, judge)).toList(), bestFirst));

        Score goal = Collections.min(ranking, Score.BEST_FIRST);
        Stream<Score> reserves = ranking.stream().filter(score -> score.asLawfulAs(goal));
        for (Score reserve : reserves.limit(MOST_RESERVES).toList()) {
            best = fellBehind(best, reserve) ? better(best, reserve) : best;
        }
        return best;
    }

    private Candidate better(Candidate best, Score other) {
        Candidate next = dated(other, quick);
        return bestFirst.compare(next, best) < 0 ? Collections.min(List.of(best, confirmed(next)), bestFirst) : best;
    }

    private Score judged(Candidate plan) {
        return shortlist.judged(plan.score());
    }

    /** Whether a winner breaks a limit that the other keeps, or lost much in being brought within one. */
    private boolean fellBehind(Candidate winner, Score other) {
        Score score = judged(winner);
        boolean moved = !score.rotation().equals(fine.score(score.recipe()).rotation());
        return !other.recipe().equals(score.recipe())
                && (!score.asLawfulAs(other)
                        || (moved
                                && !score.near(other, NEAR)
                                && !score.near(shortlist.judged(fine.score(other.recipe())), NEAR)));
    }

    /** The same on the reported farms, with other dates if it breaks a limit there. */
    private Candidate confirmed(Candidate found) {
        Candidate appraised = appraiser.appraise(found.recipe(), found.rotation());
        return judged(appraised).asLawfulAs(found.score()) ? appraised : dated(found.score(), appraiser);
    }

    /** A recipe on its best dates. If they break a limit after all, they are sought that much further inside it. */
    private Candidate dated(Score finalist, Appraiser judge) {
        Allowance allowance = shortlist.allowance;
        Candidate best = null;
        for (int tries = 0; ; tries++) {
            Score estimate = (tries == 0 ? fine : scorer(allowance)).score(finalist.recipe());
            Candidate candidate = judge.appraise(estimate.recipe(), estimate.rotation());
            best = best == null || bestFirst.compare(candidate, best) < 0 ? candidate : best;
            Map<Limit, Double> surprises = new EnumMap<>(Limit.class);
            surprises.putAll(judged(candidate).excesses());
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
