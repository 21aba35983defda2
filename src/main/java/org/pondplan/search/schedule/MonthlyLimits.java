package org.pondplan.search.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.pondplan.farm.Limits;
import org.pondplan.farm.ScheduleTerms;
import org.pondplan.farm.Year;

/**
 * The months of a calendar, counted from 0, and the limits in each, with every default filled in.
 *
 * @param startMonth the month of the year in which it starts, January being 1
 * @param affordable the most cash in the ponds that the farm's funds were found to allow; infinite if they set no limit
 * @param lifted the rules that are ignored, to see what they cost
 */
public record MonthlyLimits(
        ScheduleTerms terms, Limits limits, int startMonth, int idleDays, double affordable, Set<Rule> lifted) {
    public int months() {
        return terms.years() * Year.MONTHS;
    }

    /** January is 1. */
    public int monthOfYear(int month) {
        return Year.monthOfYear(startMonth + month);
    }

    /** The day of the {@link Year} on which a month starts. */
    public int firstDay(int month) {
        return Year.firstDay(startMonth + month);
    }

    public int dryingDays() {
        return lifted.contains(Rule.DRYING_DAYS) ? 0 : Objects.requireNonNullElse(terms.dryingDays(), idleDays);
    }

    public boolean dry(int month) {
        return !lifted.contains(Rule.DRY_MONTHS) && terms.dryMonths().contains(monthOfYear(month));
    }

    /** The limit of a rule that has a number; infinite when the farm sets none. */
    public double limit(Rule rule, int month) {
        int index = monthOfYear(month) - 1;
        Number limit = switch (rule) {
            case CASH_CEILING -> terms.cashCeiling() != null ? terms.cashCeiling() : limits.workingCapital();
            case MARKET_KG_PER_MONTH ->
                terms.marketKg().isEmpty() ? null : terms.marketKg().get(index);
            case FINGERLINGS_PER_MONTH ->
                terms.fingerlings().isEmpty() ? null : terms.fingerlings().get(index);
            case FEED_KG -> limits.feedKg();
            case MIN_FISH_WEIGHT_G -> limits.minFishWeightG();
            case LATEST_HARVEST_DAY -> limits.latestHarvestDay();
            default -> null;
        };
        double most = Math.min(
                limit == null ? Double.POSITIVE_INFINITY : limit.doubleValue(),
                rule == Rule.CASH_CEILING ? affordable : Double.POSITIVE_INFINITY);
        return lifted.contains(rule) ? Double.POSITIVE_INFINITY : most;
    }

    /** Whether the farm has this limit at all. */
    public boolean has(Rule rule) {
        return switch (rule) {
            case NO_OVERLAP -> true;
            case DRYING_DAYS -> dryingDays() > 0;
            case DRY_MONTHS -> !terms.dryMonths().isEmpty();
            default -> Double.isFinite(limit(rule, 0));
        };
    }

    MonthlyLimits without(Rule rule) {
        return new MonthlyLimits(terms, limits, startMonth, idleDays, affordable, Set.of(rule));
    }

    MonthlyLimits affording(double cash) {
        return new MonthlyLimits(terms, limits, startMonth, idleDays, cash, lifted);
    }

    /** A shared limit in the units of {@link Option#load}. */
    long capacity(Rule rule, int month) {
        return has(rule) ? Option.thousandths(limit(rule, month)) : Long.MAX_VALUE;
    }

    /** The months from a stocking until the pond can be stocked again. */
    int monthsTaken(int month, Option option) {
        int dry = firstDay(month) + option.harvestDay + dryingDays();
        return Math.max(option.months, Year.monthOf(dry - 1) + 1 - (startMonth + month));
    }

    /** Whether a crop stocked in this month would break a rule even with every other pond empty. */
    boolean breaks(Rule rule, int month, Option option) {
        return switch (rule) {
            case NO_OVERLAP -> month + option.months > months();
            case DRYING_DAYS -> month + option.months <= months() && month + monthsTaken(month, option) > months();
            case DRY_MONTHS ->
                has(rule) && IntStream.range(month, month + option.months).anyMatch(this::dry);
            case MIN_FISH_WEIGHT_G -> has(rule) && option.outcome.fishWeightG() < limit(rule, month);
            case LATEST_HARVEST_DAY -> option.harvestDay > limit(rule, month);
            default -> has(rule) && overloads(rule, month, option);
        };
    }

    private boolean overloads(Rule rule, int month, Option option) {
        for (int age = 0; age < option.months; age++) {
            if (option.load(rule, age) > Option.thousandths(limit(rule, month + age))) {
                return true;
            }
        }
        return false;
    }

    List<Rule> broken(int month, Option option) {
        return Arrays.stream(Rule.values())
                .filter(rule -> breaks(rule, month, option))
                .toList();
    }
}
