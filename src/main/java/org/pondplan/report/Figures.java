package org.pondplan.report;

import static org.pondplan.language.Phrases.say;

import java.math.BigDecimal;
import java.math.MathContext;
import org.pondplan.economics.ItemNames;
import org.pondplan.farm.Item;
import org.pondplan.farm.Price;
import org.pondplan.farm.Unit;
import org.pondplan.language.Numbers;
import org.pondplan.pond.Range;

/** Numbers and names as they are shown to people, in the current language and whatever the computer's locale. */
public final class Figures {
    private Figures() {}

    public static String whole(double value) {
        return Numbers.whole(value);
    }

    /** Three significant digits, which is already more than a forecast knows. */
    public static String rough(double value) {
        return significant(value, 3);
    }

    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        return Numbers.decimals(rounded, Math.max(0, rounded.scale()));
    }

    public static String decimals(double value, int places) {
        return Double.isFinite(value) ? Numbers.decimals(BigDecimal.valueOf(value), places) : "-";
    }

    public static String money(double amount, String currency) {
        return amount(amount) + " " + currency;
    }

    /** A sum of money, to three digits and no fractions. */
    public static String amount(double money) {
        return rough(Math.abs(money) < 100 ? Math.rint(money) : money);
    }

    /** From p10 to p90, as amounts. */
    public static String range(Range range) {
        return span(amount(range.p10()), amount(range.p90()));
    }

    /** From one written number to another. */
    public static String span(String from, String to) {
        return say("{0} to {1}", from, to);
    }

    /** A share from 0 to 1. */
    public static String percent(double share) {
        return Numbers.percent(whole(100 * share));
    }

    public static String month(int month) {
        return Numbers.month(month);
    }

    /** A key such as {@code fish_price} as the start of a sentence. */
    public static String label(String key) {
        return Terms.label(key);
    }

    public static String label(Price price) {
        if (price.item() == Item.FEED) {
            return say("{0}, {1}% protein", Numbers.capitalised(feed(price.name())), Numbers.plain(price.proteinPct()));
        }
        if (price.item() == Item.RUNNING_COST) {
            return price.name();
        }
        String name = label(price.name());
        String size = Numbers.plain(price.weightG());
        if (price.item().fingerling()) {
            return name + ", " + size + " g";
        }
        return price.item().sold() && price.weightG() > 0 ? say("{0}, from {1} g", name, size) : name;
    }

    /** A feed's name inside a sentence. */
    public static String feed(String name) {
        return ItemNames.feed(name).replace('_', ' ');
    }

    public static String unit(Unit unit) {
        return Terms.unit(unit.label());
    }

    /** What parts the items of a list whose items hold commas. */
    public static String semicolon() {
        return say("{0}; {1}", "", "");
    }

    /** A name, a colon and what is said of it. */
    public static String titled(String name, String text) {
        return say("{0}: {1}", name, text);
    }
}
