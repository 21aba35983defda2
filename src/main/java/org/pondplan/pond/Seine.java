package org.pondplan.pond;

import java.util.List;
import org.pondplan.farm.crop.Removal;
import org.pondplan.farm.term.AreaUnit;
import org.pondplan.pond.fish.School;

/** Takes some of the fish out of a pond that stays full. */
final class Seine {
    private static final double HEAVIEST_G = 20_000;
    private static final int HALVINGS = 24;

    private Seine() {}

    /** If the pond holds fewer than are wanted, it takes them all. */
    static void haul(Population fish, Removal removal) {
        List<School> schools = switch (removal.group()) {
            case TILAPIA, MALE -> fish.stocked;
            case FEMALE -> List.of(fish.females, fish.youngFemales);
            case RECRUITS -> fish.recruits;
            case CATFISH, SNAKEHEAD -> List.of(fish.predators);
        };
        double all = from(0, schools, removal);
        double wanted = removal.amount()
                * (removal.measure() == Removal.Measure.SHARE ? all : fish.areaM2 / AreaUnit.M2_PER_HA);
        double lightG = 0;
        double heavyG = HEAVIEST_G;
        for (int step = 0; removal.sold() && step < HALVINGS; step++) {
            double middleG = (lightG + heavyG) / 2;
            if (from(middleG, schools, removal) >= wanted) {
                lightG = middleG;
            } else {
                heavyG = middleG;
            }
        }
        double there = from(lightG, schools, removal);
        for (School school : schools) {
            school.take(lightG, there > wanted ? wanted / there : 1);
        }
    }

    /** The fish from a weight up, in the removal's measure. */
    private static double from(double weightG, List<School> schools, Removal removal) {
        double[] count = new double[1];
        double[] grams = new double[1];
        double[] edge = {weightG};
        for (int i = 0; i < schools.size(); i++) {
            schools.get(i).tallyFrom(edge, 0, count, grams);
        }
        return removal.measure() == Removal.Measure.KG_PER_HA ? grams[0] / 1000 : count[0];
    }
}
