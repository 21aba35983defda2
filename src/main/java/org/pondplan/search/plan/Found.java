package org.pondplan.search.plan;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.search.Limit;
import org.pondplan.search.Score;
import org.pondplan.search.appraisal.Appraiser;
import org.pondplan.search.appraisal.Candidate;
import org.pondplan.search.appraisal.Finals;
import org.pondplan.search.shortlist.Shortlist;

/** A plan as the search left it, and what more a report can be told of it. */
public final class Found {
    /** A smaller gain than this share of the sales is not worth leaving the evidence for. */
    private static final double UNTESTED_SHARE = 0.01;

    /** A kind that trails by this share of the sales is shown only to be ruled out, and is simulated in long steps. */
    private static final double FAR_BEHIND = 0.08;

    private static final int MOST_FUSSIER = 4;

    private final Plan plan;
    private final Shortlist shortlist;
    private final Appraiser appraiser;

    Found(Plan plan, Shortlist shortlist, Appraiser appraiser) {
        this.plan = plan;
        this.shortlist = shortlist;
        this.appraiser = appraiser;
    }

    /** With no alternatives and no charts. */
    public Plan brief() {
        return plan;
    }

    /** The same figures, with the alternatives and the charts. They take about as long again. */
    public Plan inFull() {
        Recommendation best = plan.best();
        Recommendation charted = best == null ? null : best.withCharts(plan.site(), shortlist.grid, shortlist.library);
        Candidate untested = untested(plan.closest());
        return plan.inFull(charted, alternatives(plan.closest()), untested);
    }

    /** A notably better plan outside the trials, or null. */
    private @Nullable Candidate untested(Candidate chosen) {
        Shortlist open = shortlist.without(Limit.EVIDENCE);
        if (open.best().value() <= shortlist.best().value()) {
            return null;
        }
        Candidate other = new Finals(open, appraiser).first(open.ranking());
        Score score = shortlist.judged(chosen.score());
        Score beyond = open.judged(other.score());
        boolean better = beyond.feasible() && beyond.value() > score.value() + score.margin(UNTESTED_SHARE);
        return better && !other.insideEvidence() ? other : null;
    }

    /** Any fussier plan that earns more, and then the best plan of each other kind. */
    private List<Candidate> alternatives(Candidate chosen) {
        Score own = chosen.score().under(shortlist.allowance);
        Score estimate = shortlist.estimate(chosen.recipe());
        List<Score> fussier = shortlist.ranking().stream()
                .filter(score -> score.asLawfulAs(own)
                        && score.recipe().extras() > own.recipe().extras()
                        && score.earning() > estimate.earning())
                .sorted(Comparator.comparingDouble(score -> -score.earning()))
                .limit(MOST_FUSSIER)
                .toList();
        shortlist.addEachKind();
        var byKind = shortlist.ranking().stream()
                .collect(groupingBy(one -> one.recipe().kind(), LinkedHashMap::new, toList()));
        byKind.remove(own.recipe().kind());
        Finals finals = new Finals(shortlist, appraiser);
        Finals roughly = new Finals(shortlist, Appraiser.quick(shortlist.site, shortlist.library));
        Predicate<Candidate> earnsMore = other -> other.score().earning() > own.earning();
        Stream<Candidate> richer = fussier.stream()
                .map(List::of)
                .filter(one -> earnsMore.test(roughly.first(one)))
                .limit(1)
                .map(finals::first)
                .filter(earnsMore);
        Stream<Candidate> kinds = byKind.values().parallelStream()
                .map(kind -> (kind.get(0).near(estimate, FAR_BEHIND) ? finals : roughly).first(kind))
                .toList()
                .stream()
                .sorted(Comparator.comparingDouble(other -> -other.score().earning()));
        Set<Recipe> seen = new HashSet<>();
        return Stream.concat(richer, kinds)
                .filter(other -> other.score().under(shortlist.allowance).asLawfulAs(own)
                        && other.broken().isEmpty()
                        && seen.add(other.recipe()))
                .toList();
    }
}
