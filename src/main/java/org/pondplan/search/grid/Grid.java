package org.pondplan.search.grid;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pondplan.farm.Caution;
import org.pondplan.farm.Farm;
import org.pondplan.farm.crop.Recipe;
import org.pondplan.farm.key.Choice;
import org.pondplan.farm.key.Choices;
import org.pondplan.farm.key.Feed;
import org.pondplan.farm.key.Span;
import org.pondplan.farm.price.Blend;
import org.pondplan.farm.price.Price;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.farm.term.Item;
import org.pondplan.farm.term.Predator;
import org.pondplan.farm.term.Sex;

/**
 * Every candidate that the farm's choices allow and the price table has prices for. There may be none.
 *
 * @param notOffered what was left out for want of a price
 */
public record Grid(List<Branch> branches, List<Integer> harvestDays, List<Caution> notOffered) {
    private static final List<Double> ZERO = List.of(0.0);

    public static Grid of(Farm farm, PriceTable prices) {
        return new Builder(farm, prices).build();
    }

    public long size() {
        return branches.stream().mapToLong(Branch::size).sum();
    }

    /** The branches, split by whether they use manure and fertiliser. A manure that is not used makes no other hill. */
    public List<Branch> hills() {
        Set<Recipe> seen = new HashSet<>();
        return branches.stream()
                .flatMap(branch -> branch.split(Choice.MANURE_KG_HA_WEEK))
                .flatMap(branch -> branch.split(Choice.FERTILISER_N_KG_HA_WEEK))
                .filter(hill -> seen.add(hill.middle().inEffect()))
                .toList();
    }

    public Branch branchOf(Recipe recipe) {
        return branches.stream()
                .filter(branch -> branch.kind().equals(recipe.kind())
                        && Objects.equals(branch.feed(), recipe.feed())
                        && branch.manure() == recipe.manure())
                .findFirst()
                .orElseThrow();
    }

    private static final class Builder {
        private final Farm farm;
        private final Choices choices;
        private final PriceTable prices;
        private final boolean fertiliser;
        private final Set<Caution> notOffered = new LinkedHashSet<>();

        Builder(Farm farm, PriceTable prices) {
            this.farm = farm;
            this.choices = farm.choices();
            this.prices = prices;
            fertiliser = Blend.cheapest(prices).offered();
        }

        Grid build() {
            List<Branch> branches = new ArrayList<>();
            for (Sex sex : choices.sexes().isEmpty() ? List.of(Sex.values()) : choices.sexes()) {
                for (Predator predator : predators()) {
                    for (Optional<Feed> feed : feeds()) {
                        manures()
                                .forEach(manure -> branches.add(
                                        branch(new Recipe.Kind(sex, predator), feed.orElse(null), manure)));
                    }
                }
            }
            branches.removeIf(branch -> branch.size() == 0);

            if (farm.operations().limeKgHa() > 0 && prices.find(Item.LIME).isEmpty()) {
                notOffered.add(new Caution.NoPrice(Item.LIME));
            }
            return new Grid(List.copyOf(branches), harvestDays(), List.copyOf(notOffered));
        }

        private Branch branch(Recipe.Kind kind, @Nullable Feed feed, Item manure) {
            Predator predator = kind.predator();
            if (predator != Predator.NONE
                    && prices.find(Item.fingerlingOf(predator)).isPresent()
                    && prices.find(Item.harvestOf(predator)).isEmpty()) {
                notOffered.add(new Caution.NoPrice(Item.harvestOf(predator)));
            }
            Map<Choice, List<Double>> axes = new EnumMap<>(Choice.class);
            for (Choice choice : Choice.OF_A_RECIPE) {
                // Only a fed pond can do without its fertiliser, so no other tries a day to stop it.
                boolean idle = choice == Choice.FERTILISING_STOP_DAY
                        && feed == null
                        && choices.span(choice).isEmpty();
                boolean searched = choice.appliesTo(predator, feed) && !choices.settled(choice) && !idle;
                axes.put(choice, searched ? values(choice, kind, manure) : ZERO);
            }
            return new Branch(kind, feed, manure, axes);
        }

        private List<Double> values(Choice choice, Recipe.Kind kind, Item manure) {
            if (choice.steps() == Choice.Steps.PRICED_SIZES) {
                return sizes(choice, choice.fingerling(kind.sex(), kind.predator()));
            }
            List<Double> values = RoundValues.of(choice, span(choice, kind.predator()));
            if (choice.applies() == Choice.Applies.MANURED && !values.equals(ZERO)) {
                return prices.find(manure)
                        .map(price -> toBeHad(values, price))
                        .orElseGet(() -> without(values, new Caution.NoPrice(manure)));
            }
            if (choice.applies() == Choice.Applies.FERTILISED && !values.equals(ZERO) && !fertiliser) {
                return without(values, Caution.Note.NO_FERTILISER_BLEND);
            }
            return values.stream()
                    .filter(value -> value > 0 || choice.mayBeZero())
                    .toList();
        }

        private List<Double> without(List<Double> values, Caution why) {
            notOffered.add(why);
            return values.contains(0.0) ? ZERO : List.of();
        }

        /**
         * The usual steps, finer ones up to the manure that can be had, and one beyond, which shows what that limit
         * costs.
         */
        private List<Double> toBeHad(List<Double> rates, Price manure) {
            Double weekKg = farm.limits().manureKgWeek();
            double most =
                    weekKg == null ? Double.POSITIVE_INFINITY : Math.floor(weekKg * manure.dryShare() / farm.areaHa());
            if (span(Choice.MANURE_KG_HA_WEEK, Predator.NONE) instanceof Span.Between range
                    && range.min() <= most
                    && most < range.max()) {
                List<Double> within = RoundValues.of(Choice.MANURE_KG_HA_WEEK, new Span.Between(range.min(), most));
                return Stream.of(
                                within.stream(),
                                rates.stream().filter(rate -> rate <= most),
                                rates.stream().filter(rate -> rate > most).limit(1))
                        .flatMap(steps -> steps)
                        .distinct()
                        .sorted()
                        .toList();
            }
            return rates;
        }

        /** Those named, or else all that have a price. A fixed rate with no kind is of dry litter, as in release 1. */
        private List<Item> manures() {
            List<Item> named = choices.manures();
            List<Item> priced = (named.isEmpty() ? Item.MANURES : named)
                    .stream().filter(item -> prices.find(item).isPresent()).toList();
            Span rate = span(Choice.MANURE_KG_HA_WEEK, Predator.NONE);
            named.stream()
                    .filter(item -> !priced.contains(item))
                    .forEach(item -> notOffered.add(new Caution.NoPrice(item)));
            if (priced.isEmpty()) {
                return named.isEmpty() ? List.of(Item.MANURE) : named.subList(0, 1);
            }
            boolean litter = named.isEmpty() && rate.min() == rate.max() && priced.contains(Item.MANURE);
            return litter || rate.max() == 0 ? priced.subList(0, 1) : priced;
        }

        /** A density of zero, where it is allowed, is the same as no predator. */
        private Set<Predator> predators() {
            Set<Predator> predators =
                    EnumSet.copyOf(choices.predators().isEmpty() ? List.of(Predator.values()) : choices.predators());
            if (allowsZero(Choice.PREDATOR_PER_HA, choices.predators().contains(Predator.NONE))) {
                predators.add(Predator.NONE);
            }
            return predators;
        }

        private Set<Optional<Feed>> feeds() {
            Set<Optional<Feed>> feeds = new LinkedHashSet<>();
            boolean open = choices.feeds().isEmpty();
            if (allowsZero(Choice.FEEDING_LEVEL, open || choices.feeds().contains(Choices.NO_FEED))) {
                feeds.add(Optional.empty());
            }
            for (String name :
                    open ? prices.all(Item.FEED).stream().map(Price::name).toList() : choices.feeds()) {
                Optional<Price> price = prices.feed(name);
                if (price.isPresent()) {
                    feeds.add(price.map(Price::feed));
                } else if (!name.equals(Choices.NO_FEED)) {
                    notOffered.add(new Caution.NoFeedPrice(name));
                }
            }
            if (open && prices.all(Item.FEED).isEmpty()) {
                notOffered.add(new Caution.NoPrice(Item.FEED));
            }
            return feeds;
        }

        /** Whether doing without is named as a choice, or is all that the choice allows. */
        private boolean allowsZero(Choice choice, boolean named) {
            return named || choices.span(choice).filter(span -> span.max() == 0).isPresent();
        }

        private List<Double> sizes(Choice choice, Item fingerling) {
            Span span = span(choice, Predator.NONE);
            List<Double> priced =
                    prices.all(fingerling).stream().map(Price::weightG).toList();
            List<Double> sizes = priced.stream().filter(span::allows).toList();
            if (priced.isEmpty()) {
                notOffered.add(new Caution.NoPrice(fingerling));
            } else if (sizes.isEmpty()
                    || (choice == Choice.STOCKING_WEIGHT_G
                            && span instanceof Span.Listed listed
                            && !priced.containsAll(listed.values()))) {
                notOffered.add(new Caution.SizesNotPriced(fingerling, priced));
            }
            return sizes;
        }

        private List<Integer> harvestDays() {
            Span span = span(Choice.HARVEST_DAY, Predator.NONE);
            Set<Integer> days = new TreeSet<>();
            RoundValues.of(Choice.HARVEST_DAY, span).forEach(day -> days.add(day.intValue()));
            Integer latest = farm.limits().latestHarvestDay();
            if (latest != null
                    && (span.allows(latest) || (choices.span(Choice.HARVEST_DAY).isEmpty() && latest < span.min()))) {
                days.add(latest);
            }
            return List.copyOf(days);
        }

        private Span span(Choice choice, Predator predator) {
            return choices.span(choice).orElseGet(() -> choice.usual(predator));
        }
    }
}
