package org.pondplan.pond.planning;

import java.util.List;
import org.pondplan.farm.Water;
import org.pondplan.farm.term.Enclosure;
import org.pondplan.farm.term.Predator;
import org.pondplan.farm.term.Year;
import org.pondplan.pond.Constant;
import org.pondplan.pond.Constants;
import org.pondplan.pond.FarmFactors;
import org.pondplan.pond.Physique;
import org.pondplan.pond.Population;
import org.pondplan.pond.fish.Losses;
import org.pondplan.pond.fish.School;
import org.pondplan.pond.fish.Species;

/** Deaths as instantaneous rates that add up: size, stocking, hunger, water, oxygen, salt and predators. */
final class Mortality {
    private static final int DAYS_BETWEEN_SAMPLES = 28;
    private static final int DAYS_AFTER_HANDLING = 7;

    /** Cold water grows no food, and its recruits do not therefore all die at once. */
    private static final double MOST_THINNING = 50;

    private final Constants c;
    private final double farmFactor;

    private final double saline;
    private final double saltPerYear;
    private final double predatorSaltPerDay;

    Mortality(Constants c, Water water, FarmFactors farm) {
        this.c = c;

        farmFactor = farm.mortality();

        // Hopkins and Pauly's rates hold in salt water only, so they fade out below their range.
        saline = Warmth.ramp(water.salinityPpt(), c.get(Constant.SALT_HARMLESS_PPT), c.get(Constant.SALT_MEASURED_PPT));
        double harmless = c.get(Constant.PREDATOR_SALT_HARMLESS_PPT);
        predatorSaltPerDay = c.get(Constant.LETHAL_DEATHS_PER_DAY)
                * Warmth.ramp(water.salinityPpt(), harmless, c.get(Constant.PREDATOR_SALT_LETHAL_PPT));
        saltPerYear = Math.exp(c.get(Constant.SALT_INTERCEPT) + c.get(Constant.SALT_SLOPE) * water.salinityPpt());
    }

    static Species tilapia(Constants c, Enclosure enclosure) {
        return switch (enclosure) {
            case POND -> Physique.TILAPIA.dyingByWeight(c, c.get(Constant.POND_M), c.get(Constant.POND_M_EXPONENT));
            case CAGE -> Physique.TILAPIA.dyingByWeight(c, c.get(Constant.CAGE_M), c.get(Constant.CAGE_M_EXPONENT));
            case TANK -> Physique.TILAPIA.dyingByWeight(c, c.get(Constant.TANK_M), c.get(Constant.TANK_M_EXPONENT));
        };
    }

    static Species predator(Constants c, Predator predator) {
        return Physique.of(predator).dyingByWeight(c, c.get(Constant.PREDATOR_M), c.get(Constant.PREDATOR_M_EXPONENT));
    }

    void apply(Population fish, Food.Share food, double attackPerDay, Day day) {
        int days = day.days();
        double waterPerDay =
                (farmFactor * c.get(Constant.CEILING_DEATHS) * day.crowding() + saltWaterPerYear(day)) / Year.DAYS
                        + c.get(Constant.LETHAL_DEATHS_PER_DAY) * lethal(day.temperatureC());
        double hungerPerDay = c.get(Constant.STARVATION_DEATHS) * food.starving() / Year.DAYS;
        double suffocation = Math.max(0, day.oxygenDebt() / c.get(Constant.OXYGEN_HARMLESS) - 1);
        double tilapiaPerDay = waterPerDay
                + hungerPerDay
                + farmFactor * c.get(Constant.OXYGEN_DEATHS) * suffocation * suffocation / Year.DAYS;
        double settling = 1
                + c.get(Constant.STOCKING_DEATHS)
                        * Math.exp(-(day.number() + (days - 1) / 2.0) / c.get(Constant.SETTLING_DAYS));
        double sizeFactor = farmFactor
                * settling
                * c.get(Constant.TILAPIA_M_SHARE)
                * (1 + fish.stockedPerM2() / c.get(Constant.DOUBLING_DENSITY_PER_M2));
        die(fish.stocked, days * sizeFactor, days * tilapiaPerDay, days * attackPerDay, fish.losses);
        // Recruits that outgrow their food thin themselves out, the smallest first.
        double overgrown = fish.recruitG() / (c.get(Constant.RECRUIT_CAPACITY) * food.recruitFoodG() + 1);
        double recruitFactor =
                farmFactor * c.get(Constant.TILAPIA_M_SHARE) + Math.min(MOST_THINNING, overgrown * overgrown);
        die(fish.recruits, days * recruitFactor, days * tilapiaPerDay, days * attackPerDay, fish.losses);
        fish.predators.die(days * farmFactor * settling, days * (waterPerDay + predatorSaltPerDay), 0, fish.losses);
    }

    private static void die(List<School> schools, double sizeFactor, double extra, double attack, Losses losses) {
        for (int i = 0; i < schools.size(); i++) {
            schools.get(i).die(sizeFactor, extra, attack, losses);
        }
    }

    private double lethal(double celsius) {
        return Warmth.ramp(celsius, c.get(Constant.COLD_HARMLESS_C), c.get(Constant.COLD_LETHAL_C))
                + Warmth.ramp(celsius, c.get(Constant.HEAT_HARMLESS_C), c.get(Constant.HEAT_LETHAL_C));
    }

    /** Hopkins and Pauly (1993), eqs. 5 and 14: salt, and the cold and handling that hurt more in salt. */
    private double saltWaterPerYear(Day day) {
        if (saline == 0) {
            return 0;
        }
        double handled = day.number() % DAYS_BETWEEN_SAMPLES < DAYS_AFTER_HANDLING ? 1 : 0;
        double celsius = Math.max(day.temperatureC(), c.get(Constant.SALT_COLDEST_C));
        double coldAndHandling = Math.expm1(c.get(Constant.SALT_COLD_INTERCEPT)
                + c.get(Constant.SALT_HANDLING) * handled
                + c.get(Constant.SALT_COLD_SLOPE) * celsius);
        return saline * (saltPerYear + Math.max(0, coldAndHandling));
    }
}
