package org.pondplan.search;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Finance;
import org.pondplan.farm.Limits;
import org.pondplan.farm.ScheduleTerms;
import org.pondplan.farm.term.Year;

/** The limits that a search is held to, and how much each allows. */
public final class Allowance {
    /** For each limit that is held, what it allows in each month from January. */
    private final Map<Limit, List<Double>> byMonth;

    private final ScheduleTerms terms;
    private final List<Limit> held;

    private Allowance(Map<Limit, List<Double>> byMonth, ScheduleTerms terms) {
        this.byMonth = byMonth;
        this.terms = terms;
        held = List.copyOf(byMonth.keySet());
    }

    static Allowance ofPlan(Farm farm, double investment) {
        Limits limits = farm.limits();
        Finance finance = farm.finance();
        Double own = finance.ownFunds();
        return new Allowance(new EnumMap<>(Limit.class), farm.schedule())
                .with(Limit.DRY_MONTHS, farm.schedule().dryMonths().isEmpty() ? null : Year.DAYS)
                .with(Limit.WORKING_CAPITAL, limits.workingCapital())
                .with(Limit.FEED_KG, limits.feedKg())
                .with(Limit.MANURE_KG_WEEK, limits.manureKgWeek())
                .with(Limit.MIN_FISH_WEIGHT_G, limits.minFishWeightG())
                .with(Limit.LATEST_HARVEST_DAY, limits.latestHarvestDay())
                .with(Limit.EVIDENCE, limits.beyondEvidence() ? null : 1)
                .with(
                        Limit.OWN_FUNDS,
                        own == null
                                ? null
                                : Math.max(0, own + finance.grant() + finance.borrowed() - investment)
                                        / (1 + reserveShare(finance)));
    }

    static Allowance ofCalendar(Farm farm, double investment) {
        ScheduleTerms terms = farm.schedule();
        return ofPlan(farm, investment)
                .with(Limit.WORKING_CAPITAL, terms.cashCeiling())
                .withMonths(Limit.MARKET_KG_PER_MONTH, terms.marketKg())
                .withMonths(Limit.FINGERLINGS_PER_MONTH, terms.fingerlings());
    }

    /** The share of its working capital that a farm keeps in hand. */
    static double reserveShare(Finance finance) {
        return finance.borrowed() > 0 ? BusinessPlan.RESERVE_SHARE : 0;
    }

    public List<Limit> held() {
        return held;
    }

    public boolean holds(Limit limit) {
        return byMonth.containsKey(limit);
    }

    /** What a limit allows a crop that is stocked on a day of the {@link Year}, and harvested so many days later. */
    public double of(Limit limit, int stockedOn, int harvestDay) {
        if (limit == Limit.DRY_MONTHS && holds(limit)) {
            return terms.longestCrop(stockedOn);
        }
        return in(limit, Year.monthOf(limit == Limit.MARKET_KG_PER_MONTH ? stockedOn + harvestDay : stockedOn));
    }

    /** What a limit allows in a month. One that is not held allows anything. */
    public double in(Limit limit, int month) {
        List<Double> months = byMonth.get(limit);
        return months != null ? months.get(Year.monthOfYear(month) - 1) : limit.floor() ? 0 : Double.POSITIVE_INFINITY;
    }

    /** The most that a limit allows any crop of the year. */
    public double most(Limit limit) {
        return IntStream.rangeClosed(1, Year.MONTHS)
                .mapToDouble(month -> of(limit, Year.firstDay(month), 0))
                .max()
                .orElseThrow();
    }

    public Allowance without(Collection<Limit> lifted) {
        Map<Limit, List<Double>> rest = new EnumMap<>(Limit.class);
        rest.putAll(byMonth);
        rest.keySet().removeAll(lifted);
        return new Allowance(rest, terms);
    }

    public Allowance only(Limit kept) {
        return without(held.stream().filter(limit -> limit != kept).toList());
    }

    /** With so many times as much of each of these. */
    public Allowance times(Collection<Limit> limits, double factor) {
        Allowance changed = this;
        for (Limit limit : limits) {
            changed = changed.withMonths(
                    limit,
                    byMonth.getOrDefault(limit, List.of()).stream()
                            .map(amount -> amount * factor)
                            .toList());
        }
        return changed;
    }

    /** For a search whose estimates let through a plan with these excesses: stricter by as much, and a little more. */
    public Allowance correctedFor(Map<Limit, Double> excesses, double cash) {
        Allowance stricter = this;
        for (Map.Entry<Limit, Double> each : excesses.entrySet()) {
            Limit limit = each.getKey();
            double times = (1 + each.getValue()) / (1 - each.getValue()) * 1.003;
            stricter = limit == Limit.OWN_FUNDS
                    ? stricter.with(limit, Math.max(0, Math.min(cash, in(limit, 1)) / times))
                    : stricter.times(List.of(limit), limit.floor() ? times : 1 / times);
        }
        return stricter;
    }

    private Allowance with(Limit limit, @Nullable Number amount) {
        return amount == null ? this : withMonths(limit, Collections.nCopies(Year.MONTHS, amount.doubleValue()));
    }

    private Allowance withMonths(Limit limit, List<Double> months) {
        if (months.isEmpty()) {
            return this;
        }
        Map<Limit, List<Double>> more = new EnumMap<>(Limit.class);
        more.putAll(byMonth);
        more.put(limit, months);
        return new Allowance(more, terms);
    }
}
