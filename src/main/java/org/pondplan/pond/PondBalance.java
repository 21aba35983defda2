package org.pondplan.pond;

/**
 * What has gone into and out of a hectare of pond since stocking.
 *
 * @param born fry that lived to be counted
 * @param died fish of any species that died uneaten
 * @param feedHistory when that feed was given
 * @param peakOxygenDebt the greatest demand for oxygen that was not met, in kg a day
 * @param fishDays fish alive, summed over the days
 */
public record PondBalance(
        Tally tilapiaStocked,
        Tally predatorsStocked,
        double born,
        double died,
        Tally eaten,
        double feedKg,
        FeedHistory feedHistory,
        double peakStockKg,
        double peakOxygenDebt,
        double fishDays) {

    PondBalance plus(PondBalance other, double weight) {
        return new PondBalance(
                tilapiaStocked.plus(other.tilapiaStocked.times(weight)),
                predatorsStocked.plus(other.predatorsStocked.times(weight)),
                born + other.born * weight,
                died + other.died * weight,
                eaten.plus(other.eaten.times(weight)),
                feedKg + other.feedKg * weight,
                feedHistory.plus(other.feedHistory, weight),
                peakStockKg + other.peakStockKg * weight,
                peakOxygenDebt + other.peakOxygenDebt * weight,
                fishDays + other.fishDays * weight);
    }

    PondBalance withDeaths(double other) {
        return new PondBalance(
                tilapiaStocked,
                predatorsStocked,
                born,
                other,
                eaten,
                feedKg,
                feedHistory,
                peakStockKg,
                peakOxygenDebt,
                fishDays);
    }
}
