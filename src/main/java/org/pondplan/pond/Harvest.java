package org.pondplan.pond;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.pondplan.farm.crop.Measurement;
import org.pondplan.farm.crop.Observation;

/**
 * What a hectare would yield if it were drained on one day.
 *
 * @param males the males that were stocked
 * @param females the females that were stocked
 * @param recruits tilapia born in the pond
 * @param tilapiaClasses all tilapia, by the size classes of the {@link Grading}
 */
public record Harvest(
        int day,
        Tally males,
        Tally females,
        Tally recruits,
        Tally predators,
        List<Tally> tilapiaClasses,
        List<Tally> predatorClasses,
        PondBalance balance) {

    /** The stocked tilapia of both sexes. */
    public Tally stocked() {
        return males.plus(females);
    }

    public Tally of(Observation.Group group) {
        return switch (group) {
            case TILAPIA -> stocked();
            case MALE -> males;
            case FEMALE -> females;
            case RECRUITS -> recruits;
            case CATFISH, SNAKEHEAD -> predators;
        };
    }

    public Tally all() {
        return stocked().plus(recruits).plus(predators);
    }

    /** The fish that are large enough for one of the grading's classes. */
    public Tally graded() {
        return Stream.concat(tilapiaClasses.stream(), predatorClasses.stream()).reduce(Tally.NONE, Tally::plus);
    }

    /** The feed given from stocking up to an earlier day. */
    public double feedKgBy(int earlier) {
        return balance.feedHistory().kgBy(earlier, day, balance.feedKg());
    }

    /** Not a number where there is nothing to measure. */
    public double measure(Measurement what) {
        return switch (what) {
            case HARVEST_KG_HA -> all().kg();
            case MALE_WEIGHT_G -> males.meanWeightG();
            case FEMALE_WEIGHT_G -> females.meanWeightG();
            case MEAN_WEIGHT_G -> stocked().meanWeightG();
            case RECRUIT_WEIGHT_G -> recruits.meanWeightG();
            case RECRUIT_SHARE_PCT -> 100 * recruits.kg() / all().kg();
            case SURVIVAL_PCT ->
                100 * stocked().count() / balance.tilapiaStocked().count();
            case PREDATOR_HARVEST_WEIGHT_G -> predators.meanWeightG();
            case PREDATOR_SURVIVAL_PCT ->
                100 * predators.count() / balance.predatorsStocked().count();
            case FCR -> feedConversion();
        };
    }

    private double feedConversion() {
        double gainKg = all().kg()
                - balance.tilapiaStocked().kg()
                - balance.predatorsStocked().kg();
        return balance.feedKg() > 0 && gainKg > 0 ? balance.feedKg() / gainKg : Double.NaN;
    }

    /** The mean of harvests taken on the same day with the same grading. */
    public static Harvest mean(List<Harvest> harvests) {
        Harvest mean = harvests.get(0);
        for (int i = 1; i < harvests.size(); i++) {
            mean = mean.toward(harvests.get(i), 1.0 / (i + 1));
        }
        return mean;
    }

    /** The weighted mean of this harvest and another, which has the given share. */
    public Harvest toward(Harvest other, double share) {
        return new Harvest(
                day,
                blend(males, other.males, share),
                blend(females, other.females, share),
                blend(recruits, other.recruits, share),
                blend(predators, other.predators, share),
                blend(tilapiaClasses, other.tilapiaClasses, share),
                blend(predatorClasses, other.predatorClasses, share),
                balance.plus(balance, -share).plus(other.balance, share));
    }

    private static Tally blend(Tally one, Tally other, double share) {
        return one.times(1 - share).plus(other.times(share));
    }

    private static List<Tally> blend(List<Tally> one, List<Tally> other, double share) {
        Tally[] blended = new Tally[one.size()];
        Arrays.setAll(blended, i -> blend(one.get(i), other.get(i), share));
        return List.of(blended);
    }

    public double feedKg() {
        return balance.feedKg();
    }
}
