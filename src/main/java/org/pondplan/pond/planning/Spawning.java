package org.pondplan.pond.planning;

import static org.pondplan.pond.Constant.FRY_LENGTH_CM;
import static org.pondplan.pond.Constant.FRY_PER_FEMALE_DAY;
import static org.pondplan.pond.Constant.MATURITY_LENGTH_CM;
import static org.pondplan.pond.Constant.OLDER_RECRUIT_CM;
import static org.pondplan.pond.Constant.RECRUIT_ROOM;
import static org.pondplan.pond.Constant.SPAWNING_FULL_C;
import static org.pondplan.pond.Constant.SPAWNING_MIN_C;

import org.pondplan.pond.Constants;
import org.pondplan.pond.FarmFactors;
import org.pondplan.pond.Population;

/** Fry from mature females in warm water. Fewer survive as older recruits take up the pond's food. */
final class Spawning {
    private final Constants c;
    private final double farmFactor;

    Spawning(Constants c, FarmFactors farm) {
        this.c = c;
        farmFactor = farm.recruitment();
    }

    void apply(Population fish, Food.Share food, Day day) {
        double season = Warmth.ramp(day.temperatureC(), c.get(SPAWNING_MIN_C), c.get(SPAWNING_FULL_C));
        double fry = farmFactor * season * c.get(FRY_PER_FEMALE_DAY) * fish.mothers(c.get(MATURITY_LENGTH_CM));
        double older =
                fish.fry.countFrom(c.get(OLDER_RECRUIT_CM)) + fish.recruitMales.count() + fish.recruitFemales.count();
        double room = farmFactor * c.get(RECRUIT_ROOM) * food.supplyG();
        fish.hatch(room > 0 ? fry * Math.exp(-older / room) : 0, c.get(FRY_LENGTH_CM));
    }
}
