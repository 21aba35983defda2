package org.pondplan.search.schedule;

import static org.pondplan.language.Phrases.phrase;
import static org.pondplan.language.Phrases.say;

import java.util.List;
import org.pondplan.farm.Keyed;
import org.pondplan.search.Limit;

/** The hard constraints on a calendar, under their farm-file names. Each holds for the expected harvest. */
public enum Rule implements Keyed {
    NO_OVERLAP(phrase("A pond holds one crop at a time, and every crop is harvested within the calendar.")),
    DRYING_DAYS(phrase("A pond dries after each harvest, before it is stocked again or the calendar starts over.")),
    DRY_MONTHS(phrase("No pond holds fish in a month without water.")),
    CASH_CEILING(phrase("In no month do the unsold crops hold more cash than the farm has.")),
    MARKET_KG_PER_MONTH(phrase("No month's harvests are more than the market takes.")),
    FINGERLINGS_PER_MONTH(phrase("No month's stockings need more fingerlings than can be had.")),
    FEED_KG(phrase("The crops in the water at one time need no more feed than can be had for a cycle.")),
    MIN_FISH_WEIGHT_G(phrase("The average stocked tilapia is large enough to sell.")),
    LATEST_HARVEST_DAY(phrase("No crop takes longer than the farm can wait."));

    /** The limits on an amount that all the ponds share in each month. */
    public static final List<Rule> SHARED = List.of(CASH_CEILING, MARKET_KG_PER_MONTH, FINGERLINGS_PER_MONTH, FEED_KG);

    private final String sentence;

    Rule(String sentence) {
        this.sentence = sentence;
    }

    public String sentence() {
        return say(sentence);
    }

    /** What is limited, as it is named inside a sentence. */
    public String words() {
        return switch (this) {
            case NO_OVERLAP -> say("the room in the calendar");
            case DRYING_DAYS -> say("the drying time");
            case DRY_MONTHS -> say("the season without water");
            case CASH_CEILING -> say("the cash in the ponds");
            case MARKET_KG_PER_MONTH -> say("the market for a month");
            case FINGERLINGS_PER_MONTH -> say("the supply of fingerlings for a month");
            case FEED_KG -> Limit.FEED_KG.words();
            case MIN_FISH_WEIGHT_G -> Limit.MIN_FISH_WEIGHT_G.words();
            case LATEST_HARVEST_DAY -> Limit.LATEST_HARVEST_DAY.words();
        };
    }
}
