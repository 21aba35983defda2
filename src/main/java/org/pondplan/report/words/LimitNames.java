package org.pondplan.report.words;

import static org.pondplan.language.Text.say;

import org.pondplan.language.Text;
import org.pondplan.search.Limit;
import org.pondplan.search.schedule.Rule;

/** The limits on a plan and on a calendar, in words. */
public final class LimitNames {
    private LimitNames() {}

    /** What is limited, as it is named inside a sentence. */
    public static Text of(Limit limit) {
        return switch (limit) {
            case WORKING_CAPITAL -> say("the cash for a cycle");
            case FEED_KG -> say("the feed for a cycle");
            case MANURE_KG_WEEK -> say("the manure for a week");
            case EVIDENCE -> say("the range of the trials");
            case MIN_FISH_WEIGHT_G -> say("the smallest saleable weight");
            case LATEST_HARVEST_DAY -> say("the longest wait for a harvest");
            case DRY_MONTHS -> say("the season with water");
        };
    }

    public static Text of(Rule rule) {
        return switch (rule) {
            case NO_OVERLAP -> say("the room in the calendar");
            case DRYING_DAYS -> say("the drying time");
            case DRY_MONTHS -> say("the season without water");
            case CASH_CEILING -> say("the cash in the ponds");
            case MARKET_KG_PER_MONTH -> say("the market for a month");
            case FINGERLINGS_PER_MONTH -> say("the supply of fingerlings for a month");
            case FEED_KG -> of(Limit.FEED_KG);
            case MIN_FISH_WEIGHT_G -> of(Limit.MIN_FISH_WEIGHT_G);
            case LATEST_HARVEST_DAY -> of(Limit.LATEST_HARVEST_DAY);
        };
    }

    public static Text sentence(Rule rule) {
        return switch (rule) {
            case NO_OVERLAP -> say("A pond holds one crop at a time, and every crop is harvested within the calendar.");
            case DRYING_DAYS ->
                say("A pond dries after each harvest, before it is stocked again or the calendar starts over.");
            case DRY_MONTHS -> say("No pond holds fish in a month without water.");
            case CASH_CEILING -> say("In no month do the unsold crops hold more cash than the farm has.");
            case MARKET_KG_PER_MONTH -> say("No month's harvests are more than the market takes.");
            case FINGERLINGS_PER_MONTH -> say("No month's stockings need more fingerlings than can be had.");
            case FEED_KG -> say("The crops in the water at one time need no more feed than can be had for a cycle.");
            case MIN_FISH_WEIGHT_G -> say("The average stocked tilapia is large enough to sell.");
            case LATEST_HARVEST_DAY -> say("No crop takes longer than the farm can wait.");
        };
    }
}
