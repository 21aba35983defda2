package org.pondplan.economics;

import org.pondplan.farm.Price;

/**
 * One sale or cost of a cycle, for the whole farm.
 *
 * @param label a phrase that is said when shown, since the search makes millions of lines; a grade's is said already
 * @param quantity in the measure of the price's unit: kg for a price per bag
 * @param units what is paid for, after whole bags and the minimum purchase
 * @param unitPrice the price averaged over the months in which it is paid
 * @param cashShare the share paid in cash; the rest is imputed, like family labour
 * @param daysTied mean days from paying it to the harvest
 */
public record Line(
        Heading heading,
        String label,
        Price price,
        double quantity,
        double units,
        double unitPrice,
        Timing timing,
        double cashShare,
        double daysTied) {

    public double amount() {
        return units * unitPrice;
    }

    Line with(double otherQuantity, double otherUnits, double otherPrice, double otherDays) {
        return new Line(heading, label, price, otherQuantity, otherUnits, otherPrice, timing, cashShare, otherDays);
    }

    public double cash() {
        return amount() * cashShare;
    }

    /** Whether whole units and a minimum purchase apply. */
    public static boolean bought(Heading heading) {
        return heading == Heading.FINGERLINGS || heading == Heading.FEED || heading == Heading.MANURE_AND_LIME;
    }
}
