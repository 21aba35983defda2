package org.pondplan.search.shortlist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.pondplan.farm.check.BadInputException;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.search.Allowance;
import org.pondplan.search.Limit;
import org.pondplan.search.Progress;
import org.pondplan.search.Score;
import org.pondplan.search.SearchMethod;
import org.pondplan.search.Site;
import org.pondplan.search.grid.Branch;
import org.pondplan.search.grid.Grid;
import org.pondplan.search.library.CropLibrary;
import org.pondplan.search.library.Precision;

/** The recipes that deserve a close look: OptaPlanner climbs the highest of the hills that were scouted. */
public final class Shortlist {
    /** The shares of sales by which a hill may trail the best, and still be tried in each of these ways. */
    private static final double IN_PARTS = 0.2;

    private static final double CLIMBED = 0.035;
    private static final double THOROUGHLY = 0.01;

    /** A limit holds a plan back if one beyond it would add this share of the sales. */
    public static final double NOTABLE = 0.005;

    private static final int AT_A_TIME = 3;
    private static final int HILLS_BEYOND_A_LIMIT = 2;

    private static final long MOST_EXHAUSTIVE = 6_000_000;

    /** Of the candidates of a branch, so many are kept when all are scored. */
    private static final int KEPT = 30;

    public final Site site;
    public final Allowance allowance;
    public final Grid grid;
    public final CropLibrary library;
    private final Scout scout;
    private final Scorer close;

    /** Those that have had a close look, the highest first. */
    private List<Peak> peaks = List.of();

    /** The sales of the leading recipe: first that of the scouting, and then that of the climb. */
    private double yardstick;

    private final Map<Limit, Shortlist> beyond = new EnumMap<>(Limit.class);

    private Shortlist(Site site, Allowance allowance, Grid grid, CropLibrary library) {
        this.site = site;
        this.allowance = allowance;
        this.grid = grid;
        this.library = library;
        close = new Scorer(site, allowance, grid.harvestDays(), library, Precision.CLOSE);
        scout = new Scout(
                grid.hills(), new Scorer(site, allowance, grid.harvestDays(), library, Precision.ROUGH), close);
    }

    /** The grid must have a candidate. */
    public static Shortlist of(
            Site site, Allowance allowance, Grid grid, CropLibrary library, SearchMethod method, Progress progress) {
        Shortlist list = new Shortlist(site, allowance, grid, library);
        boolean exhaustive = method == SearchMethod.EXHAUSTIVE;
        List<Peak> scouted = list.scout.all(progress.part(0, exhaustive ? 0 : 0.5));
        list.yardstick = scouted.get(0).score().sales();
        list.peaks = exhaustive ? list.enumerated(progress) : list.climbed(scouted.stream(), progress.part(0.5, 1));
        list.yardstick = list.best().sales();

        if (grid.size() > 1 && !site.farm.choices().namesFirstHarvest()) {
            Limit.CASH.stream()
                    .filter(cash -> allowance.holds(cash) && list.cost(cash).isPresent())
                    .findFirst()
                    .ifPresent(cash -> list.addInParts(list.without(cash)));
        }
        return list;
    }

    /** Selling some of the fish early can pay for the rest of the crop, or for the fingerlings of a richer farm. */
    private void addInParts(Shortlist richer) {
        Stream<Peak> whole = within(IN_PARTS, eachFood()).stream();
        if (richer.best().recipe().sex() != best().recipe().sex()) {
            whole = Stream.concat(whole, richer.eachFood().stream().map(scout::from));
        }
        List<Peak> parted = judged(whole.parallel().flatMap(scout::inParts));
        // These lie against the limit twice, before each sale, so one choice alone can seldom be moved.
        Stream<Peak> further = parted.parallelStream()
                .limit(AT_A_TIME)
                .map(peak -> scout.from(peak.hill(), peak.recipe(), ChoiceSolver.THOROUGH));
        climbed(Stream.concat(parted.stream(), further), Progress.NONE);
    }

    /** The whole search again under other limits. What the library still holds is not simulated again. */
    public Shortlist under(Allowance other) {
        return of(site, other, grid, library, SearchMethod.SOLVER, Progress.NONE);
    }

    /** A short search under other limits, which scouts each food again and climbs so many hills. */
    public Shortlist nearby(Allowance other, int hills) {
        Shortlist list = new Shortlist(site, other, grid, library);
        list.yardstick = yardstick;
        // A food that does poorly under one limit may be the best under another.
        List<Peak> scouted = list.judged(list.scout.again(eachFood()));
        List<Peak> top = list.judged(scouted.stream().limit(hills).map(peak -> list.climb(ChoiceSolver.QUICK, peak)));
        list.peaks = Stream.concat(top.stream(), scouted.stream().skip(hills)).toList();
        return list;
    }

    public Score best() {
        return ranking().get(0);
    }

    /** Every recipe that has had a close look, best first. */
    public List<Score> ranking() {
        return ranked(close.scores().stream().map(this::judged));
    }

    public Score estimate(Recipe recipe) {
        return judged(close.score(recipe));
    }

    /** A score as this search counts it: under its limits, and with its extras measured against the leading sales. */
    public Score judged(Score score) {
        return score.under(allowance).against(yardstick);
    }

    /** The best recipe of each of the highest few hills. */
    public List<Recipe> leaders(int hills) {
        return peaks.stream().limit(hills).map(Peak::recipe).toList();
    }

    /** How many recipes have been simulated. */
    public long scored() {
        return Stream.concat(scout.rough().scores().stream(), close.scores().stream())
                .map(Score::recipe)
                .distinct()
                .count();
    }

    /** The tops of the hills that come near a plan, which may have turned out well below the best estimate. */
    public Stream<Score> topsNear(Score plan) {
        return peaks.parallelStream()
                .filter(peak -> judged(peak.score()).near(plan, CLIMBED))
                .map(peak -> climb(ChoiceSolver.THOROUGH, peak).score());
    }

    /** Also climbs the best hill of each pairing of sex and predator, however far behind it is. */
    public void addEachKind() {
        Map<Recipe.Kind, List<Branch>> byKind = grid.hills().stream().collect(Collectors.groupingBy(Branch::kind));
        // A kind that does poorly may do best on little food, which the leading kind had no use for.
        Map<List<Object>, Recipe> leaders =
                eachFood().stream().collect(Collectors.toMap(peak -> Branch.foodOf(peak.recipe()), Peak::recipe));
        byKind.remove(peaks.get(0).hill().kind());
        Function<Branch, Peak> peakOf = hill -> peaks.stream()
                .filter(peak -> peak.hill().equals(hill))
                .findFirst()
                .orElseGet(() -> scout.like(hill, leaders.getOrDefault(hill.food(), hill.middle())));
        byKind.values().parallelStream()
                .map(hills -> hills.stream().map(peakOf).min(Peak.BEST_FIRST).orElseThrow())
                .forEach(best -> climb(ChoiceSolver.QUICK, best));
    }

    /** The limits without which a better recipe is found nearby, each with the profit a year that it costs. */
    public Map<Limit, Double> binding() {
        Map<Limit, Double> binding = new EnumMap<>(Limit.class);
        allowance
                .without(Set.of(Limit.EVIDENCE))
                .held()
                .forEach(limit -> cost(limit).ifPresent(cost -> binding.put(limit, cost)));
        return binding;
    }

    private OptionalDouble cost(Limit limit) {
        Score best = best();
        Score freer = without(limit).best();
        // That search may only have found a better recipe within the limit.
        Score within = Collections.min(List.of(best, estimate(freer.recipe())), Score.BEST_FIRST);
        boolean binds =
                best.breaks(limit) || (freer.asLawfulAs(best) && freer.value() > within.value() + best.margin(NOTABLE));
        return binds ? OptionalDouble.of(freer.profit() - within.profit()) : OptionalDouble.empty();
    }

    /** A short search beyond one of the limits. */
    public Shortlist without(Limit limit) {
        return beyond.computeIfAbsent(limit, lifted -> nearby(allowance.without(Set.of(lifted)), HILLS_BEYOND_A_LIMIT));
    }

    /** Best first, whatever their order, and without those that would run the ponds just as a better one does. */
    private static List<Score> ranked(Stream<Score> scores) {
        Set<Recipe> seen = new HashSet<>();
        return scores
                .sorted(Score.BEST_FIRST.thenComparing(score -> score.recipe().toString()))
                .toList()
                .stream()
                .filter(score -> seen.add(score.recipe().inEffect()))
                .toList();
    }

    private List<Peak> climbed(Stream<Peak> scouted, Progress progress) {
        List<Peak> stepped = improved(judged(scouted), CLIMBED, ChoiceSolver.QUICK, progress.part(0, 0.6));
        return improved(stepped, THOROUGHLY, ChoiceSolver.THOROUGH, progress.part(0.6, 1));
    }

    /**
     * Climbs the highest peaks further. If they fall, as when a limit turns out tighter, those behind get their turn.
     */
    private List<Peak> improved(List<Peak> ranked, double shareOfSales, ChoiceSolver solver, Progress progress) {
        List<Peak> climbed = new ArrayList<>();
        List<Peak> waiting = new ArrayList<>(ranked);
        for (List<Peak> next = within(shareOfSales, waiting); !next.isEmpty(); ) {
            waiting.removeAll(next);
            climbed.addAll(progress.map(next, peak -> climb(solver, peak)));
            climbed.sort(Peak.BEST_FIRST);
            Score best = climbed.get(0).score();
            next = waiting.stream()
                    .filter(peak -> peak.score().near(best, shareOfSales)
                            || peak.score().excesses().size() < best.excesses().size())
                    .limit(AT_A_TIME)
                    .toList();
        }
        return Stream.concat(climbed.stream(), waiting.stream()).toList();
    }

    private static List<Peak> within(double shareOfSales, List<Peak> ranked) {
        return ranked.stream()
                .takeWhile(peak -> peak.score().near(ranked.get(0).score(), shareOfSales))
                .toList();
    }

    /** The best peak of each, the highest first. */
    private List<Peak> eachFood() {
        Set<List<Object>> foods = new HashSet<>();
        return peaks.stream()
                .sorted(Peak.BEST_FIRST)
                .filter(peak -> foods.add(Branch.foodOf(peak.recipe())))
                .toList();
    }

    /** The highest first. */
    private List<Peak> judged(Stream<Peak> found) {
        return found.map(peak -> new Peak(peak.hill(), judged(peak.score())))
                .distinct()
                .sorted(Peak.BEST_FIRST)
                .toList();
    }

    private Peak climb(ChoiceSolver solver, Peak from) {
        return Peak.of(from.hill(), from.recipe(), solver, this::estimate);
    }

    private List<Peak> enumerated(Progress progress) {
        if (grid.size() > MOST_EXHAUSTIVE) {
            throw new BadInputException("--search exhaustive: the farm's choices give " + grid.size()
                    + " candidates, and at most " + MOST_EXHAUSTIVE + " are allowed. Narrow the choices.");
        }

        List<Peak> tops = progress.map(grid.hills(), hill -> {
            List<Score> best = ranked(LongStream.range(0, hill.size())
                    .parallel()
                    .mapToObj(hill::nth)
                    .map(close::judge)
                    .map(this::judged)
                    .sorted(Score.BEST_FIRST)
                    .limit(KEPT));
            best.forEach(score -> close.score(score.recipe()));
            return new Peak(hill, best.get(0));
        });
        return judged(tops.stream());
    }
}
