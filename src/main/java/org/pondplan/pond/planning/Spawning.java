package org.pondplan.pond.planning;

import org.pondplan.pond.Constant;
import org.pondplan.pond.Constants;
import org.pondplan.pond.FarmFactors;
import org.pondplan.pond.Population;
import org.pondplan.pond.fish.School;

/** Fry from mature females in warm water. Fewer survive as older recruits take up the pond's food. */
final class Spawning {
    private final Constants c;
    private final double farmFactor;

    Spawning(Constants c, FarmFactors farm) {
        this.c = c;
        farmFactor = farm.recruitment();
    }

    void apply(Population fish, Food.Share food, Day day) {
        double season =
                Warmth.ramp(day.temperatureC(), c.get(Constant.SPAWNING_MIN_C), c.get(Constant.SPAWNING_FULL_C));
        double fry = farmFactor
                * season
                * c.get(Constant.FRY_PER_FEMALE_DAY)
                * fish.mothers(c.get(Constant.MATURITY_LENGTH_CM));
        // A fry comes to count as an older recruit by degrees, between half and one and a half times that length.
        double olderCm = c.get(Constant.OLDER_RECRUIT_CM);
        double older = (lengthPast(fish.fry, 0.5 * olderCm) - lengthPast(fish.fry, 1.5 * olderCm)) / olderCm
                + fish.recruitMales.count()
                + fish.recruitFemales.count();
        double room = c.get(Constant.RECRUIT_ROOM) * food.recruitFoodG();
        fish.hatch(room > 0 ? fry * Math.exp(-older / room) : 0, day.days(), c.get(Constant.FRY_LENGTH_CM));
    }

    private static double lengthPast(School school, double cm) {
        return school.lengthFrom(cm) - cm * school.countFrom(cm);
    }
}
