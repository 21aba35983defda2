package org.pondplan.report.schedule;

import static org.pondplan.language.Text.say;
import static org.pondplan.report.words.Figures.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.pondplan.farm.Pond;
import org.pondplan.language.Text;
import org.pondplan.pond.Range;
import org.pondplan.report.MoneyRows;
import org.pondplan.report.format.Columns;
import org.pondplan.report.words.Advice;
import org.pondplan.report.words.Figures;
import org.pondplan.search.Limit;
import org.pondplan.search.schedule.Schedule;

/** A calendar for the terminal. */
public final class ScheduleText {
    private ScheduleText() {}

    public static Text of(Schedule schedule) {
        ScheduleAdvice advice = new ScheduleAdvice(schedule);
        List<Object> text = new ArrayList<>(List.of(
                Figures.titled(schedule.farm().name(), Advice.verdict(schedule.verdict())),
                "\n",
                advice.reason(),
                "\n"));
        Schedule.Money money = schedule.money();
        if (money != null) {
            text.add(Columns.heading(
                    say("The calendar (a letter: stock that recipe; ~ growing; # harvest; x no water)")));
            for (int year = 0; year < schedule.years(); year++) {
                text.add(Text.of(grid(advice, year), "\n"));
            }
            text.add(Text.of("  ", advice.afterwards(), "\n"));
            schedule.recipesUsed()
                    .forEach(recipe ->
                            text.add(Text.of("  ", advice.letter(recipe), "  ", advice.recipe(recipe), "\n")));
            String currency = schedule.prices().sign();
            text.add(
                    Columns.heading(say("The crops (margin in {0}, before rent, repairs and depreciation)", currency)));
            text.add(Text.of(crops(advice), Columns.heading(say("The money, with ranges that hold 8 times in 10"))));
            text.add(Text.of(money(advice, money), "  ", advice.comparison(money), "\n"));
        }
        text.add(Columns.section(say("Limits"), advice.limits()));
        return Text.join("", text);
    }

    private static Columns grid(ScheduleAdvice advice, int year) {
        Schedule schedule = advice.schedule();
        Columns grid = new Columns(row(say("Year {0}", year + 1), year, advice::monthName));
        for (Pond pond : schedule.farm().ponds()) {
            grid.add(row(pond.name(), year, month -> mark(advice, pond, month)));
        }
        List<Double> sold = schedule.use(Limit.MARKET_KG_PER_MONTH);
        return grid.add(row(say("Sold, kg"), year, month -> whole(sold.get(month))));
    }

    private static Object[] row(Object label, int year, IntFunction<Object> cell) {
        return ScheduleAdvice.yearRow(label, year, cell).toArray();
    }

    private static String mark(ScheduleAdvice advice, Pond pond, int month) {
        PondMonth now = PondMonth.of(advice.schedule(), pond, month);
        String events = now.soldKg().map(kg -> "#").orElse("")
                + now.stocked().map(crop -> advice.letter(crop.recipe())).orElse("");
        return !events.isEmpty()
                ? events
                : now.holdsFish() ? "~" : advice.schedule().dry(month) ? "x" : ".";
    }

    private static Columns crops(ScheduleAdvice advice) {
        Columns table = new Columns(say("Pond"), say("Recipe"), say("date|Stock"), say("Tilapia"), say("Harvest"))
                .more(say("Day"), say("Fish, g"), say("Sold, kg"), say("Range"), say("Margin"));
        for (Schedule.Stocking crop : advice.schedule().crops()) {
            table.add(
                            crop.pond().name(),
                            advice.letter(crop.recipe()),
                            advice.stockingDate(crop),
                            whole(crop.tilapia()))
                    .more(advice.harvestDates(crop), crop.harvestDay(), whole(crop.fishWeightG()))
                    .more(
                            whole(crop.soldKg().mean()),
                            Figures.range(crop.soldKg()),
                            Figures.amount(crop.margin().mean()));
        }
        return table;
    }

    private static Columns money(ScheduleAdvice advice, Schedule.Money money) {
        Range profit = money.annualProfit();
        Text tied = advice.money(money.business().ledger().workingCapital());
        Columns table = new Columns(say("Profit a year"), advice.money(profit.mean()), Figures.range(profit));
        table.withWordsIn(2).add(say("Most cash in the ponds"), tied, "");
        return MoneyRows.add(
                table, money.business(), advice.schedule().prices().sign(), say("Break-even harvest, all crops"));
    }
}
