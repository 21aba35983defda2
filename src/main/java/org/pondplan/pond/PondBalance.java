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

    PondBalance toward(PondBalance other, double share) {
        return new PondBalance(
                tilapiaStocked.toward(other.tilapiaStocked, share),
                predatorsStocked.toward(other.predatorsStocked, share),
                born + (other.born - born) * share,
                died + (other.died - died) * share,
                eaten.toward(other.eaten, share),
                feedKg + (other.feedKg - feedKg) * share,
                feedHistory.toward(other.feedHistory, share),
                peakStockKg + (other.peakStockKg - peakStockKg) * share,
                peakOxygenDebt + (other.peakOxygenDebt - peakOxygenDebt) * share,
                fishDays + (other.fishDays - fishDays) * share);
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
