package org.pondplan.search.schedule;

import java.util.List;
import org.pondplan.farm.Keyed;

/** The hard constraints on a calendar, under their farm-file names. Each holds for the expected harvest. */
public enum Rule implements Keyed {
    NO_OVERLAP,
    DRYING_DAYS,
    DRY_MONTHS,
    CASH_CEILING,
    MARKET_KG_PER_MONTH,
    FINGERLINGS_PER_MONTH,
    FEED_KG,
    MIN_FISH_WEIGHT_G,
    LATEST_HARVEST_DAY;

    /** The limits on an amount that all the ponds share in each month. */
    public static final List<Rule> SHARED = List.of(CASH_CEILING, MARKET_KG_PER_MONTH, FINGERLINGS_PER_MONTH, FEED_KG);
}
