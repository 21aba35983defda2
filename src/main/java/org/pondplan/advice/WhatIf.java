package org.pondplan.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.economics.Verdict;
import org.pondplan.economics.review.Review;
import org.pondplan.farm.Caution;
import org.pondplan.farm.check.Bounds;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.key.Choice;
import org.pondplan.farm.key.Choices;
import org.pondplan.farm.key.Feed;
import org.pondplan.farm.price.Blend;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.farm.term.Item;
import org.pondplan.farm.term.Predator;
import org.pondplan.farm.term.Sex;
import org.pondplan.pond.simulation.Simulator;
import org.pondplan.search.Rotation;
import org.pondplan.search.SearchMethod;
import org.pondplan.search.Seeds;
import org.pondplan.search.Site;
import org.pondplan.search.appraisal.Appraiser;
import org.pondplan.search.appraisal.Candidate;
import org.pondplan.search.dates.DateSearch;
import org.pondplan.search.library.CropLibrary;
import org.pondplan.search.plan.Cautions;
import org.pondplan.search.plan.Plan;
import org.pondplan.search.plan.Recommendation;

/** Scores the user's own plan as the best one was appraised, on the same farms, at prices that may differ. */
public final class WhatIf {
    /**
     * The user's choices. One that is left out is the best plan's, or for a fingerling whose size then has no price,
     * the smallest. Where seasons matter, the harvest day is the first crop's, and the best plan's other crops move
     * with it.
     */
    public record Question(Sex sex, Predator predator, String feed, Map<Choice, Double> values) {
        public Question {
            values.forEach((choice, value) -> {
                if (value != 0 || choice.applies() != Choice.Applies.HUNTED) {
                    choice.check(value);
                }
            });
        }
    }

    /** Multiples of the table's prices. */
    public record Prices(double fish, double feed, double fingerlings) {

        private static final Bounds FACTOR = new Bounds(0.1, 10);

        public Prices {
            FACTOR.check("fish_price", fish);
            FACTOR.check("feed_price", feed);
            FACTOR.check("fingerling_price", fingerlings);
        }

        public boolean changed() {
            return fish != 1 || feed != 1 || fingerlings != 1;
        }

        public PriceTable on(PriceTable table) {
            return table.map(price -> price.times(of(price.item())));
        }

        private double of(Item item) {
            return item.sold() ? fish : item.fingerling() ? fingerlings : item == Item.FEED ? feed : 1;
        }
    }

    /**
     * How a plan turns out.
     *
     * @param cautions where it goes beyond the trials
     */
    public record Outcome(Candidate candidate, BusinessPlan business, Verdict verdict, List<Caution> cautions) {}

    /** Biology does not depend on prices, so these serve for every price. */
    private record Grown(Recipe recipe, Rotation rotation, List<Candidate.Grown> crops) {}

    private final Plan plan;
    private final Simulator simulator;
    private final Seeds seeds;
    private final CropLibrary library;
    private final Grown best;

    public WhatIf(Plan plan) {
        this.plan = plan;
        simulator = plan.site().simulator;
        seeds = Seeds.from(plan.seed());
        library = new CropLibrary(plan.seed());
        best = new Grown(
                plan.closest().recipe(),
                plan.closest().rotation(),
                plan.closest().crops());
    }

    public List<Sex> sexes() {
        return Arrays.stream(Sex.values())
                .filter(sex -> priced(Item.fingerlingOf(sex)))
                .toList();
    }

    public List<Predator> predators() {
        return Arrays.stream(Predator.values())
                .filter(kind -> kind == Predator.NONE || priced(Item.fingerlingOf(kind)))
                .toList();
    }

    /** The best plan's. */
    public Item manure() {
        return plan.closest().recipe().manure();
    }

    public boolean fertilised() {
        return Blend.cheapest(plan.prices()).offered();
    }

    public boolean priced(Item item) {
        return plan.prices().find(item).isPresent();
    }

    /** Where the recommended plan, or the closest to one, goes beyond the trials. */
    public List<Caution> gaps() {
        return plan.closest().gaps(simulator.constants());
    }

    /** The recommended plan, or the closest to one, at other prices. */
    public Outcome best(Prices prices) {
        return price(best, prices);
    }

    public Outcome own(Question question, Prices prices) {
        return price(grow(question), prices);
    }

    /** The user's own plan in place of the best, with all that a workbook needs. */
    public Plan adopt(Question question, Prices prices) {
        Outcome own = own(question, prices);
        Candidate chosen = own.candidate();
        Site site = site(prices);
        Appraiser appraiser = Appraiser.of(site, library);
        Recommendation adopted = Recommendation.of(chosen, site, seeds.risk())
                .withCrop(site, appraiser, appraiser.growing(chosen.recipe()));
        List<Caution> cautions = new ArrayList<>(Cautions.of(adopted, site, List.of()));
        plan.cautions().stream().filter(new Caution.NoPrice(Item.LIME)::equals).forEach(cautions::add);
        return new Plan(
                site,
                adopted,
                chosen,
                List.of(),
                null,
                new Plan.Binding(List.copyOf(chosen.broken()), false, 0),
                cautions,
                new Plan.Search(plan.seed(), SearchMethod.SOLVER, 0, 1),
                null,
                null,
                Review.NONE);
    }

    private Grown grow(Question question) {
        double planned = plan.closest().harvestDay();
        return grow(
                recipe(question),
                question.values().getOrDefault(Choice.HARVEST_DAY, planned).intValue());
    }

    private Site site(Prices prices) {
        return new Site(plan.farm(), prices.on(plan.prices()), simulator);
    }

    private Recipe recipe(Question asked) {
        Map<Choice, Double> values = new EnumMap<>(plan.closest().recipe().values());
        values.putAll(asked.values());
        boolean fed = !asked.feed().equals(Choices.NO_FEED) && values.getOrDefault(Choice.FEEDING_LEVEL, 0.0) > 0;
        Predator predator = values.getOrDefault(Choice.PREDATOR_PER_HA, 0.0) > 0 ? asked.predator() : Predator.NONE;
        Feed feed = fed ? plan.prices().requiredFeed(asked.feed()).feed() : null;
        values.replaceAll((choice, value) ->
                choice.appliesTo(predator, feed) ? buyable(choice, value, new Recipe.Kind(asked.sex(), predator)) : 0);
        return new Recipe(asked.sex(), predator, feed, manure(), values);
    }

    /** Nothing is free for want of a price. */
    private double buyable(Choice choice, double value, Recipe.Kind kind) {
        if (choice.applies() == Choice.Applies.MANURED && value > 0) {
            plan.prices().required(manure());
        } else if (choice.applies() == Choice.Applies.FERTILISED && value > 0 && !fertilised()) {
            plan.prices().required(priced(Item.UREA) ? Item.TSP : Item.UREA);
        } else if (choice.steps() == Choice.Steps.PRICED_SIZES) {
            Item fingerling = choice.fingerling(kind.sex(), kind.predator());
            return plan.prices().all(fingerling).stream().anyMatch(price -> price.weightG() == value)
                    ? value
                    : plan.prices().required(fingerling).weightG();
        }
        return value;
    }

    private Grown grow(Recipe recipe, int day) {
        Site site = plan.site();
        Rotation rotation =
                DateSearch.shifted(site, library, recipe, plan.closest().rotation(), day);
        return new Grown(
                recipe,
                rotation,
                Appraiser.of(site, library).appraise(recipe, rotation).crops());
    }

    private Outcome price(Grown grown, Prices prices) {
        Site site = site(prices);
        Candidate candidate = Candidate.of(site, grown.recipe(), grown.rotation(), grown.crops());
        BusinessPlan business = candidate.business(site.farm.finance(), seeds.risk());
        Verdict verdict = candidate.broken().isEmpty() && plan.grows()
                ? Verdict.after(Verdict.failed(business, candidate.annualProfit()))
                        .inDoubt(plan.harvestDoubted())
                : Verdict.NOT_FEASIBLE;
        return new Outcome(candidate, business, verdict, candidate.gaps(simulator.constants()));
    }
}
