package org.pondplan.pond;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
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
 * @param taken the fish that were taken out earlier, each lot as a harvest of its own day. The other figures leave them
 *     out
 */
public record Harvest(
        int day,
        Tally males,
        Tally females,
        Tally recruits,
        Tally predators,
        List<Tally> tilapiaClasses,
        List<Tally> predatorClasses,
        PondBalance balance,
        List<Harvest> taken) {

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

    /** Some of the fish over the whole crop: those in the pond, and those taken out earlier. */
    public Tally inAll(Function<Harvest, Tally> fish) {
        Tally sum = fish.apply(this);
        for (Harvest part : taken) {
            sum = sum.plus(fish.apply(part));
        }
        return sum;
    }

    /** As if the fish that were taken out earlier had been kept aside until this day. */
    public Harvest whole() {
        return taken.stream().reduce(this, (sum, part) -> sum.combined(part, Tally::plus, balance, List.of()));
    }

    /** The lots that were taken out earlier, and then this one. */
    public List<Harvest> lots() {
        return Stream.concat(taken.stream(), Stream.of(this)).toList();
    }

    /** The weight of all the fish that the crop gives. */
    public double yieldKg() {
        return inAll(Harvest::all).kg();
    }

    /** The fish that are large enough for one of the grading's classes. */
    public Tally graded() {
        return Stream.concat(tilapiaClasses.stream(), predatorClasses.stream()).reduce(Tally.NONE, Tally::plus);
    }

    /** The feed given from stocking up to an earlier day. */
    public double feedKgBy(int earlier) {
        return balance.feedHistory().kgBy(earlier, day, balance.feedKg());
    }

    /** Over the whole crop. Not a number where there is nothing to measure. */
    public double measure(Measurement what) {
        return switch (what) {
            case HARVEST_KG_HA -> yieldKg();
            case MALE_WEIGHT_G -> inAll(Harvest::males).meanWeightG();
            case FEMALE_WEIGHT_G -> inAll(Harvest::females).meanWeightG();
            case MEAN_WEIGHT_G -> inAll(Harvest::stocked).meanWeightG();
            case RECRUIT_WEIGHT_G -> inAll(Harvest::recruits).meanWeightG();
            case RECRUIT_SHARE_PCT -> 100 * inAll(Harvest::recruits).kg() / yieldKg();
            case SURVIVAL_PCT ->
                100 * inAll(Harvest::stocked).count() / balance.tilapiaStocked().count();
            case PREDATOR_HARVEST_WEIGHT_G -> inAll(Harvest::predators).meanWeightG();
            case PREDATOR_SURVIVAL_PCT ->
                100
                        * inAll(Harvest::predators).count()
                        / balance.predatorsStocked().count();
            case FCR -> feedConversion();
        };
    }

    private double feedConversion() {
        double gainKg = yieldKg()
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
        List<Harvest> parts = taken.isEmpty()
                ? taken
                : IntStream.range(0, taken.size())
                        .mapToObj(i -> taken.get(i).toward(other.taken.get(i), share))
                        .toList();
        return combined(other, (one, two) -> one.toward(two, share), balance.toward(other.balance, share), parts);
    }

    /** The fish that this holds and the other no longer does. */
    Harvest less(Harvest other) {
        return combined(
                other,
                (one, two) -> one.count() > two.count() ? one.plus(two.times(-1)) : Tally.NONE,
                balance,
                List.of());
    }

    /**
     * With so many times the fish, each so many times as heavy, in classes whose edges are as many times as high. The
     * deaths make up the balance.
     */
    public Harvest scaled(double number, double weight) {
        double more = (number - 1) * all().count();
        return combined(
                this,
                (one, same) -> new Tally(one.count() * number, one.kg() * number * weight),
                balance.withDeaths(balance.died() - more),
                taken);
    }

    /** With fewer fish left in the pond, if the whole crop would otherwise give more than this. */
    public Harvest atMost(double kg) {
        double over = yieldKg() - kg;
        return taken.isEmpty() || over <= 0 ? this : scaled(Math.max(0, 1 - over / all().kg()), 1);
    }

    private Harvest combined(Harvest other, BinaryOperator<Tally> how, PondBalance sum, List<Harvest> parts) {
        return new Harvest(
                day,
                how.apply(males, other.males),
                how.apply(females, other.females),
                how.apply(recruits, other.recruits),
                how.apply(predators, other.predators),
                combined(tilapiaClasses, other.tilapiaClasses, how),
                combined(predatorClasses, other.predatorClasses, how),
                sum,
                parts);
    }

    private static List<Tally> combined(List<Tally> one, List<Tally> other, BinaryOperator<Tally> how) {
        Tally[] both = new Tally[one.size()];
        for (int i = 0; i < both.length; i++) {
            both[i] = how.apply(one.get(i), other.get(i));
        }
        return List.of(both);
    }

    public double feedKg() {
        return balance.feedKg();
    }
}
