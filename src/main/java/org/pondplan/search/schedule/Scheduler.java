package org.pondplan.search.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.economics.FinanceCautions;
import org.pondplan.economics.ledger.Ledger;
import org.pondplan.farm.Caution;
import org.pondplan.farm.Pond;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.term.Year;
import org.pondplan.search.Allowance;
import org.pondplan.search.Limit;
import org.pondplan.search.Progress;
import org.pondplan.search.Score;
import org.pondplan.search.SearchMethod;
import org.pondplan.search.Seeds;
import org.pondplan.search.Site;
import org.pondplan.search.appraisal.Appraiser;
import org.pondplan.search.appraisal.Candidate;
import org.pondplan.search.appraisal.Finals;
import org.pondplan.search.dates.Weeks;
import org.pondplan.search.grid.Grid;
import org.pondplan.search.library.CropLibrary;
import org.pondplan.search.shortlist.Shortlist;

/**
 * Schedules one farm. If its best plan keeps the limits that the ponds share, that plan is the calendar. Otherwise the
 * ponds are untied. It uses the fork-join pool that it is called from.
 */
public final class Scheduler {
    public static final int MOST_PONDS = 100;

    /** The menu has the best recipe of so many hills, at each of a few sizes. */
    private static final int HILLS = 2;

    private static final int MOST_SIZES = 5;

    /** The largest 45% of the fish, some weeks early, are about half of the crop. */
    private static final double FIRST_PCT = 45;

    private static final List<Integer> DAYS_EARLIER = List.of(15, 45);

    /** The menu's figures are estimates, so the first search stays this far inside the shared limits. */
    private static final double INSIDE = 0.99;

    private static final int MOST_CORRECTIONS = 10;

    private final Site site;
    private final Weeks weeks;
    private final List<Caution> ofModel;
    private final long seed;
    private final CropLibrary library;
    private final Appraiser appraiser;

    /** A calendar, or else what keeps the ponds empty. */
    private record Outcome(
            @Nullable CalendarBooks books, List<Schedule.Binding> binding, List<Schedule.Block> blocking) {}

    /** {@code ofModel} is what the user should know of the farm's model. */
    public Scheduler(Site site, List<Caution> ofModel, long seed) {
        this.ofModel = List.copyOf(ofModel);
        this.seed = seed;
        this.site = site;
        weeks = new Weeks(
                Objects.requireNonNullElse(site.farm.schedule().startMonth(), site.season.stockingMonth()), 1);
        library = new CropLibrary(seed);
        appraiser = Appraiser.of(site, library);
    }

    public Schedule schedule(Progress progress) {
        Grid grid = Grid.of(site.farm, site.prices);
        Shortlist free = Shortlist.of(
                site, site.allowance.without(Limit.SHARED), grid, library, SearchMethod.SOLVER, progress.part(0, 0.3));
        Candidate plan = new Finals(free, appraiser).best();
        Allowance held = plan.insideEvidence() ? site.allowance : site.allowance.without(Set.of(Limit.EVIDENCE));
        Candidate together = plan;
        Outcome found;
        if (!site.season.grows() || (plan.score().under(free.allowance).feasible() && !bringsInCash(plan))) {
            found = new Outcome(null, List.of(), List.of());
        } else if (plan.score().under(held).feasible()) {
            found = asPlanned(plan, free);
        } else {
            Shortlist limited = free.under(held);
            together = new Finals(limited, appraiser).best();
            found = untied(plan, free, limited, together, progress.part(0.4, 0.95));
            if (held.holds(Limit.OWN_FUNDS) && (found.books() == null || site.shortfall(found.books().ledger) > 0)) {
                // The funds pay for nothing, so the answer is the best calendar and the money that it lacks.
                held = held.without(Set.of(Limit.OWN_FUNDS));
                limited = free.under(held);
                together = new Finals(limited, appraiser).best();
                found = plan.score().under(held).feasible()
                        ? asPlanned(plan, free)
                        : untied(plan, free, limited, together, Progress.NONE);
            }
        }
        progress.reached(1);
        boolean allAtOnce = together.score().under(held).feasible() && bringsInCash(together);
        return schedule(
                found,
                allAtOnce ? OptionalDouble.of(together.annualProfit().mean()) : OptionalDouble.empty(),
                grid,
                free.scored());
    }

    /** A plan that does may still lose, once the family's work is counted. One that does not is no calendar at all. */
    private static boolean bringsInCash(Candidate plan) {
        double cash = plan.ledger().crops().stream()
                .mapToDouble(crop -> crop.sales() - crop.workingCapital())
                .sum();
        return cash > 0 || plan.ledger().annualMargin() > 0;
    }

    private Outcome asPlanned(Candidate plan, Shortlist shortlist) {
        return new Outcome(CalendarBooks.of(plan, site, weeks), Obstacles.binding(shortlist), List.of());
    }

    /** The best calendar under the limits of a shortlist, whose best plan is {@code together}. */
    private Outcome untied(Candidate plan, Shortlist free, Shortlist limited, Candidate together, Progress progress) {
        Allowance held = limited.allowance;
        long searchSeed = Seeds.from(seed).search();
        List<Recipe> recipes = Stream.concat(
                        Stream.of(plan.recipe(), together.recipe()), recipes(free, limited).stream())
                .distinct()
                .toList();
        Menu menu = new Menu(
                site,
                weeks,
                recipes,
                free.grid.harvestDays(),
                library,
                together.score().sales());
        CalendarSolution empty =
                new CalendarSolution(menu, held, site.farm.schedule().years());
        CalendarSolution calendar = menu.shared.isEmpty()
                ? empty
                : CalendarSearch.solve(menu, held.times(Limit.SHARED, INSIDE), searchSeed, progress.part(0.2, 0.8));
        CalendarBooks books = null;
        for (int tries = 0; tries <= MOST_CORRECTIONS && calendar.yearly(MenuCrop::margin) > 0; tries++) {
            CalendarBooks tried =
                    CalendarBooks.of(calendar.repeated(site.farm.schedule().years()), appraiser);
            Map<Limit, Double> excesses = tried.excesses(held);

            books = excesses.keySet().stream().noneMatch(Limit::firm) ? tried : books;
            if (excesses.isEmpty()) {
                break;
            }
            Allowance stricter = calendar.terms().allowance.correctedFor(excesses, tried.ledger.workingCapital());
            calendar = CalendarSearch.improve(calendar.under(stricter), CalendarSearch.SHORT, searchSeed);
        }
        // Untying the ponds is an extra like any other.
        Score tied = together.score().under(held);
        boolean worthUntying = books != null
                && books.excesses(held).isEmpty()
                && books.ledger.annualProfit() > tied.profit() + tied.margin(Score.EXTRA_SHARE);
        if (tied.feasible() && bringsInCash(together) && !worthUntying) {
            return asPlanned(together, limited);
        }
        return books == null
                ? new Outcome(null, List.of(), Obstacles.blocking(empty))
                : new Outcome(
                        books,
                        Obstacles.binding(calendar, plan.score().under(held), books.ledger.annualProfit(), searchSeed),
                        List.of());
    }

    /** The best recipes as more and more of each shared limit is left for a pond, up to the whole of it. */
    private List<Recipe> recipes(Shortlist free, Shortlist limited) {
        double smallest =
                site.farm.ponds().stream().mapToDouble(Pond::areaM2).min().orElseThrow();
        double most = site.farm.areaM2() / smallest;
        int sizes = (int) Math.min(MOST_SIZES, Math.ceil(2 * Math.log(most)));
        Set<Recipe> recipes = new LinkedHashSet<>(free.leaders(HILLS));
        recipes.addAll(limited.leaders(HILLS));
        IntStream.rangeClosed(1, sizes)
                .parallel()
                .mapToObj(size -> limited.nearby(
                                limited.allowance.times(Limit.SHARED, Math.pow(most, (double) size / sizes)), 2 * HILLS)
                        .leaders(HILLS))
                .toList()
                .forEach(recipes::addAll);
        recipes.addAll(inParts(free, limited));
        return List.copyOf(recipes);
    }

    /** Where one pond's best crop is more than a month's market: a crop that can be sold in two different months. */
    private List<Recipe> inParts(Shortlist free, Shortlist limited) {
        double largest =
                site.farm.ponds().stream().mapToDouble(Pond::areaM2).max().orElseThrow();
        Allowance onePond = limited.allowance.times(Limit.SHARED, site.farm.areaM2() / largest);
        if (!onePond.holds(Limit.MARKET_KG_PER_MONTH) || site.farm.choices().namesFirstHarvest()) {
            return List.of();
        }
        Score whole = free.nearby(onePond, 1).best();
        Score twice = free.nearby(onePond.times(Set.of(Limit.MARKET_KG_PER_MONTH), 2), 1)
                .best();
        return Score.BEST_FIRST.compare(twice, whole) >= 0
                ? List.of()
                : DAYS_EARLIER.stream()
                        .map(earlier -> twice.recipe().withFirstHarvest(Math.max(0, twice.day() - earlier), FIRST_PCT))
                        .toList();
    }

    private Schedule schedule(Outcome found, OptionalDouble allAtOnce, Grid grid, long recipes) {
        CalendarBooks books = found.books();
        int years = site.farm.schedule().years();
        List<Caution> cautions = new ArrayList<>(ofModel);
        cautions.addAll(grid.notOffered());
        Map<Limit, List<Double>> use = new EnumMap<>(Limit.class);
        Stream.of(Limit.WORKING_CAPITAL, Limit.MARKET_KG_PER_MONTH, Limit.FINGERLINGS_PER_MONTH)
                .forEach(limit -> use.put(
                        limit, books == null ? Collections.nCopies(years * Year.MONTHS, 0.0) : books.use(limit)));
        if (books == null) {
            return new Schedule(
                    site,
                    weeks.startMonth(),
                    List.of(),
                    years * Year.DAYS,
                    use,
                    null,
                    List.of(),
                    found.blocking(),
                    recipes,
                    List.copyOf(cautions),
                    seed);
        }
        BusinessPlan business = BusinessPlan.of(
                site.farm.finance(), books.ledger, books.farms, Seeds.from(seed).risk());
        cautions.addAll(FinanceCautions.of(site.farm, business));
        cautions.addAll(FinanceCautions.unpaid(business));
        cautions.addAll(books.gaps());
        Schedule.Money money = new Schedule.Money(
                Candidate.around(books.ledger, books.farms, Ledger::annualProfit), allAtOnce, business);
        return new Schedule(
                site,
                weeks.startMonth(),
                books.stockings(appraiser),
                books.ledger.days(),
                use,
                money,
                found.binding(),
                List.of(),
                recipes,
                List.copyOf(cautions),
                seed);
    }
}
