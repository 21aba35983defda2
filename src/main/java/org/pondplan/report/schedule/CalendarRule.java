package org.pondplan.report.schedule;

import static org.pondplan.language.Text.say;
import static org.pondplan.report.words.Figures.whole;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.pondplan.farm.term.Year;
import org.pondplan.language.Numbers;
import org.pondplan.language.Text;
import org.pondplan.report.words.Advice;
import org.pondplan.report.words.Figures;
import org.pondplan.report.words.LimitNames;
import org.pondplan.search.Limit;
import org.pondplan.search.Site;
import org.pondplan.search.schedule.Schedule;

/**
 * A rule that a calendar keeps, as the user sees it.
 *
 * @param title what is limited, with its number
 * @param limits those of the search that it stands for
 */
public record CalendarRule(String key, Text title, Text sentence, List<Limit> limits) {
    /** Those that the farm has. Its two limits on cash are shown as one. */
    public static List<CalendarRule> of(Schedule schedule) {
        Site site = schedule.site();
        List<CalendarRule> rules = new ArrayList<>(List.of(new CalendarRule(
                "no_overlap",
                say("the room in the calendar").capitalised(),
                say("A pond holds one crop at a time."),
                List.of())));
        if (site.idleDays > 0) {
            rules.add(new CalendarRule(
                    "drying_days",
                    titled(say("the drying time"), Advice.days(site.idleDays)),
                    say("A pond dries after each harvest, before it is stocked again."),
                    List.of()));
        }
        List<Limit> cash = Limit.CASH.stream()
                .filter(site.allowance::holds)
                .sorted(Comparator.comparingDouble(site.allowance::most))
                .toList();
        for (Limit limit : site.allowance.held()) {
            if (limit != Limit.EVIDENCE && cash.indexOf(limit) <= 0) {
                boolean ofCash = cash.contains(limit);
                rules.add(new CalendarRule(
                        ofCash ? "cash_ceiling" : limit.key(),
                        title(limit, site),
                        sentence(limit),
                        ofCash ? cash : List.of(limit)));
            }
        }
        return rules;
    }

    static Text name(Limit limit) {
        return switch (limit) {
            case WORKING_CAPITAL -> say("the cash in the ponds");
            case DRY_MONTHS -> say("the season without water");
            default -> LimitNames.of(limit);
        };
    }

    static Text title(Limit limit, Site site) {
        if (limit == Limit.DRY_MONTHS) {
            return titled(
                    name(limit),
                    site.farm.schedule().dryMonths().stream()
                            .sorted()
                            .map(Numbers::shortMonth)
                            .collect(Text.joining(", ")));
        }
        DoubleSummaryStatistics months = IntStream.rangeClosed(1, Year.MONTHS)
                .mapToDouble(month -> site.allowance.in(limit, month))
                .summaryStatistics();
        Text amount = months.getMin() < months.getMax()
                ? Figures.span(whole(months.getMin()), whole(months.getMax()))
                : whole(months.getMax());
        return titled(name(limit), Text.of(amount, LimitNames.unit(limit, site.prices)));
    }

    static Text sentence(Limit limit) {
        return switch (limit) {
            case DRY_MONTHS -> say("No pond holds fish in a month without water.");
            case WORKING_CAPITAL, OWN_FUNDS -> say("In no month do the unsold crops hold more cash than the farm has.");
            case MARKET_KG_PER_MONTH -> say("No month's harvests are more than the market takes.");
            case FINGERLINGS_PER_MONTH -> say("No month's stockings need more fingerlings than can be had.");
            case FEED_KG -> say("The crops in the water at one time need no more feed than can be had for a cycle.");
            case MANURE_KG_WEEK -> say("Each pond gets no more than its share of the manure.");
            case MIN_FISH_WEIGHT_G -> say("The average stocked tilapia is large enough to sell.");
            case LATEST_HARVEST_DAY -> say("No crop takes longer than the farm can wait.");
            case EVIDENCE -> say("Every crop lies within the trials.");
        };
    }

    /** The further profit a year without it; empty if it costs none. */
    OptionalDouble cost(Schedule schedule) {
        return schedule.binding().stream()
                .filter(binding -> limits.contains(binding.limit()))
                .mapToDouble(Schedule.Binding::gain)
                .max();
    }

    /** Whether it costs profit, or keeps the ponds empty. */
    public boolean binds(Schedule schedule) {
        return cost(schedule).isPresent()
                || schedule.blocking().stream().anyMatch(block -> limits.contains(block.limit()));
    }

    private static Text titled(Text name, Text amount) {
        return Text.of(name.capitalised(), " (", amount, ")");
    }
}
