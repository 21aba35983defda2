package org.pondplan.farm.crop;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Operations;
import org.pondplan.farm.Stock;
import org.pondplan.farm.key.Choice;
import org.pondplan.farm.key.Feed;
import org.pondplan.farm.key.Ration;
import org.pondplan.farm.term.Item;
import org.pondplan.farm.term.Predator;
import org.pondplan.farm.term.Sex;
import org.pondplan.farm.term.Year;

/**
 * One value for every choice but the harvest day. A choice that is absent, or does not apply, is zero.
 *
 * @param fertilisers the kg per ha a week that a farm really buys; empty for the cheapest blend
 * @param primed whether its manure and fertiliser start before stocking. A farmer's own amounts are taken as given
 */
public record Recipe(
        Sex sex,
        Predator predator,
        @Nullable Feed feed,
        Item manure,
        Map<Choice, Double> values,
        Map<Item, Double> fertilisers,
        boolean primed) {
    private static final List<Choice> EXTRAS = List.of(
            Choice.PREDATOR_PER_HA,
            Choice.FEEDING_LEVEL,
            Choice.FEED_START_DAY,
            Choice.MANURE_KG_HA_WEEK,
            Choice.FERTILISER_N_KG_HA_WEEK,
            Choice.FERTILISING_STOP_DAY,
            Choice.FIRST_HARVEST_DAY);

    /** The choices that set plans apart in a farmer's eyes. */
    public record Kind(Sex sex, Predator predator) {

        /** Whether about as many young fish crowd the pond. Among males, a predator makes little difference. */
        public boolean breedsLike(Kind other) {
            return sex == other.sex && (sex == Sex.MALE || predator == other.predator);
        }
    }

    public Recipe {
        Map<Choice, Double> all = new EnumMap<>(Choice.class);
        for (Choice choice : Choice.OF_A_RECIPE) {
            all.put(choice, choice.appliesTo(predator, feed) ? values.getOrDefault(choice, 0.0) : 0);
        }
        if (values.getOrDefault(Choice.MANURE_KG_HA_WEEK, 0.0)
                        + values.getOrDefault(Choice.FERTILISER_N_KG_HA_WEEK, 0.0)
                == 0) {
            all.put(Choice.FERTILISING_STOP_DAY, 0.0);
        }
        if (values.getOrDefault(Choice.FIRST_HARVEST_DAY, 0.0) * values.getOrDefault(Choice.FIRST_HARVEST_PCT, 0.0)
                == 0) {
            all.putAll(Map.of(Choice.FIRST_HARVEST_DAY, 0.0, Choice.FIRST_HARVEST_PCT, 0.0));
        }
        values = Collections.unmodifiableMap(all);
    }

    public Recipe(Sex sex, Predator predator, @Nullable Feed feed, Item manure, Map<Choice, Double> values) {
        this(sex, predator, feed, manure, values, Map.of(), true);
    }

    public Kind kind() {
        return new Kind(sex, predator);
    }

    /** The same for recipes that differ only in a manure which neither uses. */
    public Recipe inEffect() {
        return manureKgHaWeek() > 0 ? this : new Recipe(sex, predator, feed, Item.MANURE, values, fertilisers, primed);
    }

    public double get(Choice choice) {
        return values.getOrDefault(choice, 0.0);
    }

    public Recipe with(Choice choice, double value) {
        Map<Choice, Double> changed = new EnumMap<>(values);
        changed.put(choice, value);
        return new Recipe(
                sex,
                predator,
                feed,
                manure,
                changed,
                choice == Choice.FERTILISER_N_KG_HA_WEEK ? Map.of() : fertilisers,
                primed);
    }

    public Recipe withFirstHarvest(double day, double pct) {
        Map<Choice, Double> changed = new EnumMap<>(values);
        changed.putAll(Map.of(Choice.FIRST_HARVEST_DAY, day, Choice.FIRST_HARVEST_PCT, pct));
        return new Recipe(sex, predator, feed, manure, changed, fertilisers, primed);
    }

    public Recipe withoutPredator() {
        return new Recipe(sex, Predator.NONE, feed, manure, values, fertilisers, primed);
    }

    /** How many things it asks of a farmer beyond stocking and harvesting. */
    public int extras() {
        int extras = 0;
        for (Choice choice : EXTRAS) {
            extras += get(choice) > 0 ? 1 : 0;
        }
        return extras;
    }

    public boolean soldWhole() {
        return get(Choice.FIRST_HARVEST_DAY) == 0;
    }

    /** Its first harvest, if it has one. */
    public List<Removal> removals() {
        int day = (int) get(Choice.FIRST_HARVEST_DAY);
        double share = get(Choice.FIRST_HARVEST_PCT) / 100;
        return day == 0
                ? List.of()
                : List.of(new Removal(day, Observation.Group.TILAPIA, share, Removal.Measure.SHARE, true));
    }

    public double tilapiaPerM2() {
        return get(Choice.TILAPIA_PER_M2);
    }

    public double stockingWeightG() {
        return get(Choice.STOCKING_WEIGHT_G);
    }

    public double manureKgHaWeek() {
        return get(Choice.MANURE_KG_HA_WEEK);
    }

    public Crop.Predators predators() {
        return new Crop.Predators(predator, get(Choice.PREDATOR_PER_HA), get(Choice.PREDATOR_WEIGHT_G));
    }

    /** A share of the feed's full ration, cut in cold water. */
    public Crop.Feeding feeding(Operations operations) {
        if (feed == null) {
            return Crop.Feeding.NONE;
        }
        Ration ration = feed.fullRation().times(get(Choice.FEEDING_LEVEL));
        int start = (int) get(Choice.FEED_START_DAY);
        return new Crop.Feeding(feed.proteinPct(), ration, operations.feedingDaysPerWeek(), start, true);
    }

    public Crop.Fertilising fertilising() {
        Dose dose = Dose.of(manure, manureKgHaWeek(), get(Choice.FERTILISER_N_KG_HA_WEEK));
        return new Crop.Fertilising(dose, (int) get(Choice.FERTILISING_STOP_DAY));
    }

    /** For how many of a crop's first days it gets manure and fertiliser. */
    public int fertilisedDays(int days) {
        int stop = (int) get(Choice.FERTILISING_STOP_DAY);
        return stop == 0 ? days : Math.min(days, stop);
    }

    /** The recipe as stocked on a farm on a day of the {@link Year}. */
    public Crop on(Farm farm, int stockedOn) {
        Stock stock = farm.stock();
        Crop.Tilapia tilapia =
                new Crop.Tilapia(tilapiaPerM2(), stockingWeightG(), stock.maleShare(sex), stock.strain());
        int month = Year.monthOfYear(Year.monthOf(stockedOn));
        Supplies none = new Supplies(Year.dayOfMonth(stockedOn) - 1, List.of());
        return new Crop(
                farm.water(), month, tilapia, predators(), feeding(farm.operations()), fertilising(), none, removals());
    }
}
