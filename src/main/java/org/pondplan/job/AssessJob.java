package org.pondplan.job;

import static org.pondplan.language.Text.say;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pondplan.advice.review.Reviewer;
import org.pondplan.advice.sites.Assessment;
import org.pondplan.advice.today.Today;
import org.pondplan.farm.Caution;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Programme;
import org.pondplan.farm.check.BadInputException;
import org.pondplan.farm.crop.Practice;
import org.pondplan.farm.crop.Profile;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.farm.term.Experience;
import org.pondplan.fit.LastHarvest;
import org.pondplan.input.site.SiteReader;
import org.pondplan.input.site.SiteRow;
import org.pondplan.input.text.Names;
import org.pondplan.input.text.Place;
import org.pondplan.input.text.Source;
import org.pondplan.language.Language;
import org.pondplan.language.Text;
import org.pondplan.pond.simulation.Model;
import org.pondplan.pond.simulation.Simulator;
import org.pondplan.report.NotAssessed;
import org.pondplan.report.programme.ProgrammeReport;
import org.pondplan.report.ranking.Ranking;
import org.pondplan.report.ranking.RankingJson;
import org.pondplan.report.ranking.RankingText;
import org.pondplan.report.ranking.RankingWorkbook;
import org.pondplan.report.ranking.SiteResult;
import org.pondplan.report.words.CautionText;
import org.pondplan.search.Progress;
import org.pondplan.search.SearchMethod;
import org.pondplan.search.Site;
import org.pondplan.search.plan.Found;
import org.pondplan.search.plan.Plan;
import org.pondplan.search.plan.Planner;

/** Judges many sites. Making one reads them; a faulty row costs only that row. */
public final class AssessJob {
    /**
     * A site that is ready to assess, with its place among the rows, from 0.
     *
     * @param lenders stands for the harvests of the other sites, from which one that has none borrows
     */
    public record Task(int index, SiteRow.Sound row, PriceTable prices, int lenders) {
        List<Caution> cautions() {
            Warnings own = new Warnings();
            row.warnings().forEach(own);
            return own.list();
        }
    }

    /** Where finished sites are kept, so that an interrupted run can go on. It is called from any thread. */
    public interface Store {
        Store NONE = new Store() {};

        default Optional<SiteResult> find(Task task) {
            return Optional.empty();
        }

        /** Whether each site's own business plan is wanted, which takes longer. */
        default boolean takesPlans() {
            return false;
        }

        default void keepPlan(Task task, Answer plan) {}

        default void keep(Task task, SiteResult result) {}
    }

    /** The sites, ranked and totalled. */
    public record Result(Ranking ranking, @Nullable ProgrammeReport programme, long seed, List<Caution> cautions)
            implements Answer {
        @Override
        public Text text() {
            return Text.of(programme == null ? Text.NONE : programme.text(), RankingText.of(ranking));
        }

        @Override
        public ObjectNode json() {
            ObjectNode json = RankingJson.of(ranking).put("seed", seed);
            return programme == null ? json : json.set("programme", programme.json());
        }

        @Override
        public byte[] workbook(Language language) {
            return RankingWorkbook.of(ranking, programme, seed, CautionText.of(cautions), language);
        }
    }

    private static final int MOST_ROW_WARNINGS = 20;

    private final Setup setup;
    private final Warnings warnings;
    private final List<Caution> farmWarnings;
    private final @Nullable Enrolment enrolment;
    private final List<Task> tasks = new ArrayList<>();
    private final Map<Integer, Ranking.Outcome> outcomes = Collections.synchronizedMap(new TreeMap<>());

    /** With {@code scaled}, the farm's limits and money are scaled to each site's area. */
    public AssessJob(Setup setup, Source sites, boolean scaled, SitePrices prices, Warnings warnings) {
        this.setup = setup;
        this.warnings = warnings;
        setup.warnOfIgnoredCalendar(warnings);
        farmWarnings = warnings.list();
        List<SiteRow> rows = SiteReader.read(sites, setup.file(), scaled, warnings);
        warnOfRows(sites, rows);
        int lenders = lenders(rows);
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i) instanceof SiteRow.Refused row) {
                outcomes.put(i, new Ranking.Outcome(row.name(), null, row.error()));
            } else if (rows.get(i) instanceof SiteRow.Sound row) {
                try {
                    PriceTable own = prices.of(row);
                    if (NotAssessed.applies(row.farm())) {
                        outcomes.put(
                                i,
                                new Ranking.Outcome(
                                        row.name(), SiteResult.of(new NotAssessed(row.farm(), own.currency())), null));
                    } else {
                        tasks.add(new Task(i, row, own, harvested(row.farm()) ? 0 : lenders));
                    }
                } catch (BadInputException e) {
                    refuse(i, row, e);
                }
            }
        }
        List<String> inherited = currencies(
                tasks.stream().filter(task -> !task.row().inheritedMoney().isEmpty()));
        if (!prices.farmHasTable() && inherited.size() > 1) {
            Text which = say("its amounts of money could be in {0}. Name a price table for it, to say which");
            throw new BadInputException(Text.of(setup.file().origin(), ": ", which.with(Names.either(inherited))));
        }
        Programme terms = setup.file().programme();
        enrolment = terms == null
                ? null
                : new Enrolment(
                        setup.file(),
                        terms,
                        rows,
                        Stream.concat(prices.farmCurrency(), currencies().stream())
                                .distinct()
                                .toList(),
                        warnings);
    }

    /** A row that was misread spoils the ranking, so the first of the rows' own warnings go with the answer too. */
    private void warnOfRows(Source sites, List<SiteRow> rows) {
        List<Text> all = sound(rows).flatMap(row -> row.warnings().stream()).toList();
        all.stream().limit(MOST_ROW_WARNINGS).forEach(warnings);
        if (all.size() > MOST_ROW_WARNINGS) {
            warnings.accept(Place.wholeFile(sites.name())
                    .tell(say("and {0} more in the workbook", all.size() - MOST_ROW_WARNINGS)));
        }
    }

    /** A digest of the sites that have a harvest. */
    private static int lenders(List<SiteRow> rows) {
        return sound(rows)
                .map(SiteRow.Sound::farm)
                .filter(AssessJob::harvested)
                .map(farm -> List.of(
                        farm.ponds(),
                        farm.water(),
                        farm.stock(),
                        farm.operations().experience(),
                        String.valueOf(farm.current())))
                .toList()
                .toString()
                .hashCode();
    }

    private static Stream<SiteRow.Sound> sound(List<SiteRow> rows) {
        return rows.stream().filter(SiteRow.Sound.class::isInstance).map(SiteRow.Sound.class::cast);
    }

    public List<Task> tasks() {
        return List.copyOf(tasks);
    }

    public List<String> currencies() {
        return currencies(tasks.stream());
    }

    public Result run(Ranking.@Nullable Purse purse, long seed, Store store, Progress progress) {
        List<Task> rest = new ArrayList<>();
        tasks.forEach(task -> store.find(task).ifPresentOrElse(result -> finish(task, result), () -> rest.add(task)));
        Planner planner = new Planner(seed);
        Map<Integer, FarmModel> models = models();
        rest.removeIf(task -> !models.containsKey(task.index()));
        // Sites with the same water share the planner's simulations, so they are taken one after another.
        rest.sort(Comparator.comparing(task -> task.row().farm().water().toString()));
        progress.inTurn(rest, task -> assess(task, Objects.requireNonNull(models.get(task.index())), planner, store));
        List<Ranking.Outcome> all = List.copyOf(outcomes.values());
        return new Result(
                new Ranking(all, purse), enrolment == null ? null : enrolment.report(all), seed, warnings.list());
    }

    private static boolean harvested(Farm farm) {
        return farm.current() != null && farm.current().harvested();
    }

    /**
     * Each site learns from its own last harvest, or else from those of the others. One that is refused has no model.
     */
    private Map<Integer, FarmModel> models() {
        Map<Integer, FarmModel> models = new ConcurrentSkipListMap<>();
        tasks.parallelStream().forEach(task -> {
            try {
                models.put(task.index(), FarmModel.of(setup, task.row().farm(), task.prices(), true));
            } catch (BadInputException e) {
                refuse(task.index(), task.row(), e);
            }
        });
        List<LastHarvest> harvests = models.values().stream()
                .filter(model -> !model.harvestDoubted())
                .flatMap(model -> Stream.ofNullable(model.lastHarvest()))
                .toList();
        Map<Experience, Profile> others = new EnumMap<>(Experience.class);
        for (Task task : tasks) {
            Farm farm = task.row().farm();
            Profile borrowed = others.computeIfAbsent(
                    farm.operations().experience(), key -> LastHarvest.ofAnother(setup.constantsAt(farm), harvests));
            models.computeIfPresent(
                    task.index(),
                    (index, model) ->
                            model.lastHarvest() != null || borrowed.traits().isEmpty()
                                    ? model
                                    : model.borrowing(setup, farm, borrowed, harvests.size()));
        }
        return models;
    }

    private void assess(Task task, FarmModel model, Planner planner, Store store) {
        Assessment assessment;
        try {
            Setup.requireCandidates(task.row().farm(), task.prices());
            Practice today = model.today() == null ? null : model.today().requirePricesIn(task.prices());
            Site site = new Site(task.row().farm(), task.prices(), new Simulator(Model.PLANNING, model.constants()));
            Found found = planner.plan(site, SearchMethod.SOLVER, Progress.NONE);
            Plan best = store.takesPlans() ? found.inFull() : found.brief();
            Plan plan = today == null ? best : Today.addedTo(best, today, store.takesPlans());
            Plan judged = plan.withCautions(model.cautions());
            assessment = Assessment.of(judged.withReview(Reviewer.causeAlone(judged)));
        } catch (BadInputException e) {
            refuse(task.index(), task.row(), e);
            return;
        }
        if (store.takesPlans()) {
            Plan plan = assessment.plan().withCautions(task.cautions()).withCautions(farmWarnings);
            store.keepPlan(task, PlanAnswer.of(plan, List.of(), List.of()));
        }
        SiteResult result = SiteResult.of(assessment);
        store.keep(task, result);
        finish(task, result);
    }

    private void finish(Task task, SiteResult result) {
        outcomes.put(task.index(), new Ranking.Outcome(result.site(), result.withCautions(task.cautions()), null));
    }

    private void refuse(int index, SiteRow.Sound row, BadInputException cause) {
        outcomes.put(index, new Ranking.Outcome(row.name(), null, Text.of(row.place(), ": ", cause)));
    }

    private static List<String> currencies(Stream<Task> some) {
        return some.map(task -> task.prices().currency()).distinct().sorted().toList();
    }
}
