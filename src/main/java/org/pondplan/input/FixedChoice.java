package org.pondplan.input;

import static org.pondplan.language.Text.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pondplan.farm.BadInputException;
import org.pondplan.farm.Bounds;
import org.pondplan.farm.Choices;
import org.pondplan.farm.Crop;
import org.pondplan.farm.Feed;
import org.pondplan.farm.Item;
import org.pondplan.farm.Mistake;
import org.pondplan.farm.Predator;
import org.pondplan.farm.Price;
import org.pondplan.farm.PriceTable;
import org.pondplan.farm.Quantity;
import org.pondplan.farm.Recipe;
import org.pondplan.farm.Sex;
import org.pondplan.farm.Span;
import org.pondplan.input.text.Names;
import org.pondplan.input.text.Place;
import org.pondplan.language.Text;

/** The one recipe and harvest day of a farm file that leaves nothing to search. */
public record FixedChoice(Recipe recipe, int harvestDay) {
    /** The size stocked when neither the farm file nor the price table gives one: that of the Congo trials. */
    private static final double USUAL_STOCKING_G = 20;

    /** For a farm with no price table. */
    private static final List<Feed> USUAL_FEEDS = List.of(new Feed("bran", 15), new Feed("pellet", 30));

    /** A choice that is left out means none of it, mixed stock, a full ration, or the only size with a price. */
    public static FixedChoice of(FarmFile file, @Nullable PriceTable prices) {
        Reading reading = new Reading(file, prices);
        Choices choices = file.farm().choices();
        Sex sex = reading.one("sex", choices.sexes(), Sex.MIXED);
        Predator predator = reading.one("predator", choices.predators(), Predator.NONE);
        Crop.Predators predators = predator == Predator.NONE
                ? Crop.Predators.NONE
                : new Crop.Predators(
                        predator,
                        reading.number(Quantity.PREDATOR_PER_HA, null),
                        reading.number(
                                Quantity.PREDATOR_WEIGHT_G, reading.onlySize(Item.fingerlingOf(predator), null)));
        Feed feed = reading.feed(reading.one("feed", choices.feeds(), Choices.NO_FEED));
        Recipe recipe = new Recipe(
                sex,
                reading.number(Quantity.TILAPIA_PER_M2, null),
                reading.number(Quantity.STOCKING_WEIGHT_G, reading.onlySize(Item.fingerlingOf(sex), USUAL_STOCKING_G)),
                predators,
                feed,
                feed == null ? 0 : reading.number(Quantity.FEEDING_LEVEL, Choices.HIGH_FEEDING_LEVEL),
                reading.number(Quantity.MANURE_KG_HA_WEEK, 0.0));
        int day = (int) reading.number(Quantity.HARVEST_DAY, null);
        if (!reading.mistakes.isEmpty()) {
            throw new BadInputException(reading.mistakes);
        }
        return new FixedChoice(recipe, day);
    }

    private static final class Reading {
        private final FarmFile file;
        private final @Nullable PriceTable prices;
        private final List<Mistake> mistakes = new ArrayList<>();

        Reading(FarmFile file, @Nullable PriceTable prices) {
            this.file = file;
            this.prices = prices;
        }

        <T> T one(String key, List<T> values, T ifAbsent) {
            if (values.size() > 1) {
                refuse(key, say("{0} has {1} values; simulate needs one"), values.size());
            }
            return values.isEmpty() ? ifAbsent : values.get(0);
        }

        double number(Quantity quantity, @Nullable Double ifAbsent) {
            Optional<Span> span = file.farm().choices().span(quantity);
            if (span.isEmpty() && ifAbsent == null) {
                refuse(quantity.key(), say("{0} is missing; simulate needs one value, {1}"), quantity.bounds());
            }
            span.filter(values -> values.min() < values.max())
                    .ifPresent(values -> refuse(
                            quantity.key(),
                            say("{0} runs {1}; simulate needs one value"),
                            new Bounds(values.min(), values.max())));
            return span.map(Span::min)
                    .orElse(Objects.requireNonNullElse(
                            ifAbsent, quantity.bounds().min()));
        }

        @Nullable
        Double onlySize(Item fingerling, @Nullable Double ifUnpriced) {
            List<Price> sizes = prices == null ? List.of() : prices.all(fingerling);
            return sizes.isEmpty()
                    ? ifUnpriced
                    : sizes.size() == 1 ? Double.valueOf(sizes.get(0).weightG()) : null;
        }

        @Nullable
        Feed feed(String name) {
            List<Feed> feeds = prices == null
                    ? USUAL_FEEDS
                    : prices.all(Item.FEED).stream().map(Feed::of).toList();
            Optional<Feed> feed = feeds.stream()
                    .filter(offered -> offered.name().equals(name))
                    .findFirst();
            if (feed.isEmpty() && !name.equals(Choices.NO_FEED)) {
                refuse(
                        "feed",
                        say("{0} is \"{1}\", which has no row in the price table; it must be {2}"),
                        name,
                        Names.either(Stream.concat(feeds.stream().map(Feed::name), Stream.of(Choices.NO_FEED))
                                .toList()));
            }
            return feed.orElse(null);
        }

        /** The phrase's first slot takes the key. */
        private void refuse(String choice, Text problem, Object... values) {
            String key = "choices." + choice;
            Text message = problem.with(
                    Stream.concat(Stream.of(key), Arrays.stream(values)).toArray());
            mistakes.add(new Place(Text.of(file.place(key)), 0).mistake(key, message, message));
        }
    }
}
