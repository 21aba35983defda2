package org.pondplan.farm;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One value for every choice but the harvest day, which a single simulated cycle settles. */
public record Recipe(
        Sex sex,
        double tilapiaPerM2,
        double stockingWeightG,
        Crop.Predators predators,
        @Nullable Feed feed,
        double feedingLevel,
        double manureKgHaWeek) {

    /** The choices that set plans apart in a farmer's eyes. */
    public record Kind(Sex sex, Predator predator) {}

    public Kind kind() {
        return new Kind(sex, predators.species());
    }

    public Recipe withTilapiaPerM2(double density) {
        return new Recipe(sex, density, stockingWeightG, predators, feed, feedingLevel, manureKgHaWeek);
    }

    public double get(Quantity quantity) {
        return switch (quantity) {
            case TILAPIA_PER_M2 -> tilapiaPerM2;
            case STOCKING_WEIGHT_G -> stockingWeightG;
            case PREDATOR_PER_HA -> predators.perHa();
            case PREDATOR_WEIGHT_G -> predators.weightG();
            case FEEDING_LEVEL -> feedingLevel;
            case MANURE_KG_HA_WEEK -> manureKgHaWeek;
            case HARVEST_DAY -> throw new IllegalArgumentException("A recipe has no harvest day");
        };
    }

    /** The recipe as stocked on a farm on a day of the {@link Year}. */
    public Crop on(Farm farm, int stockedOn) {

        Crop.Tilapia tilapia = new Crop.Tilapia(
                tilapiaPerM2,
                stockingWeightG,
                farm.stock().maleShare(sex),
                farm.stock().strain());
        return new Crop(
                farm.water(),
                Year.monthOfYear(Year.monthOf(stockedOn)),
                tilapia,
                predators,
                Crop.Feeding.of(feed, feedingLevel, farm.operations()),
                manureKgHaWeek,
                new Supplies(Year.dayOfMonth(stockedOn) - 1, List.of()));
    }
}
