package org.pondplan.report.plan;

import static org.pondplan.language.Text.say;
import static org.pondplan.report.sheet.Entry.simulated;
import static org.pondplan.report.sheet.Entry.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pondplan.farm.Pond;
import org.pondplan.farm.term.Year;
import org.pondplan.language.Text;
import org.pondplan.report.accounts.AccountsData;
import org.pondplan.report.schedule.CalendarRule;
import org.pondplan.report.schedule.PondMonth;
import org.pondplan.report.schedule.ScheduleAdvice;
import org.pondplan.report.sheet.Book;
import org.pondplan.report.sheet.Entry;
import org.pondplan.report.sheet.Format;
import org.pondplan.report.sheet.ItemTable;
import org.pondplan.report.sheet.Look;
import org.pondplan.report.sheet.Page;
import org.pondplan.report.words.Areas;
import org.pondplan.report.words.Figures;
import org.pondplan.search.Limit;
import org.pondplan.search.schedule.Schedule;

/** The ponds by month, a year at a time, then the recipes and every crop. */
final class CalendarSheet {
    private static final int COLUMNS = Year.MONTHS;

    private final Page page;
    private final Schedule schedule;
    private final ScheduleAdvice advice;

    private CalendarSheet(Book book, AccountsData data, ScheduleAdvice advice) {
        page = book.page(say("Calendar"), Page.widths(26, COLUMNS, data.amountWidth() + 1));
        schedule = advice.schedule();
        this.advice = advice;
    }

    static void add(Book book, AccountsData data, ScheduleAdvice advice) {
        CalendarSheet sheet = new CalendarSheet(book, data, advice);
        sheet.page.about(say("Green: stock that recipe, on the date in the list of crops. Blue: fish growing. Orange:"
                + " harvest, with the fish expected for sale. White: the pond dries or waits. Changing the calendar"
                + " needs a new run."));
        IntStream.range(0, sheet.schedule.years()).forEach(sheet::year);
        sheet.page.note(advice.afterwards());
        sheet.page.heading(say("Recipes"));
        sheet.schedule
                .recipesUsed()
                .forEach(recipe -> sheet.page.row(
                        advice.letter(recipe), text(advice.recipe(recipe)).across(COLUMNS)));
        sheet.crops();
        sheet.rules();
    }

    private void year(int year) {
        page.gap();
        row(
                text(say("Year {0}", year + 1)).as(Look.HEADER),
                year,
                month -> text(advice.monthName(month)).as(Look.HEADER).toRight());
        for (Pond pond : schedule.farm().ponds()) {
            row(
                    text(Text.of(pond.name(), ", ", Areas.of(schedule.farm()).area(pond.areaM2()))),
                    year,
                    month -> cell(pond, month).toRight());
        }
        shared(say("Fish sold, kg"), Limit.MARKET_KG_PER_MONTH, year);
        shared(say("Fingerlings"), Limit.FINGERLINGS_PER_MONTH, year);
        shared(say("Cash in the ponds, {0}", schedule.prices().sign()), Limit.WORKING_CAPITAL, year);
    }

    private void shared(Text label, Limit rule, int year) {
        row(text(label), year, month -> simulated(schedule.use(rule).get(month), Format.AMOUNT));
        if (schedule.site().allowance.holds(rule)) {
            row(
                    text(Text.of("    ", say("limit"))).as(Look.NOTE),
                    year,
                    month -> Entry.number(schedule.site().allowance.in(rule, schedule.monthOfYear(month)), Format.WHOLE)
                            .as(Look.NOTE));
        }
    }

    private void row(Entry label, int year, IntFunction<Entry> cell) {
        page.row(ScheduleAdvice.yearRow(label, year, cell));
    }

    private Entry cell(Pond pond, int month) {
        PondMonth now = PondMonth.of(schedule, pond, month);
        Optional<Text> sold = now.soldKg().map(kg -> Text.of(Figures.whole(kg), " kg"));
        Optional<Text> stocked = now.stocked().map(crop -> say("Stock {0}", advice.letter(crop.recipe())));
        if (sold.isPresent() || stocked.isPresent()) {
            return text(Stream.concat(sold.stream(), stocked.stream()).collect(Text.joining(", ")))
                    .as(sold.isPresent() ? Look.HARVESTED : Look.STOCKED);
        }
        return now.holdsFish()
                ? Entry.EMPTY.as(Look.GROWING)
                : schedule.dry(month) ? text(say("No water")).as(Look.DRY) : Entry.EMPTY;
    }

    private void crops() {
        page.newSheetOfPaper()
                .heading(say("Crops"))
                .note(say(
                        "In order of stocking. The margin, in {0} at the run's prices, is before rent,"
                                + " repairs and depreciation.",
                        schedule.prices().sign()));
        List<Schedule.Stocking> crops = new ArrayList<>(schedule.crops());
        crops.sort(Comparator.comparingInt(Schedule.Stocking::stockedOn));
        new ItemTable<>(crops)
                .words(say("Pond"), crop -> crop.pond().name())
                .words(say("Recipe"), crop -> advice.letter(crop.recipe()))
                .words(say("date|Stock"), advice::stockingDate)
                .amount(say("Tilapia"), Schedule.Stocking::tilapia)
                .amount(say("Predators"), Schedule.Stocking::predators)
                .amount(say("Feed, kg"), Schedule.Stocking::feedKg)
                .words(say("Harvest"), this::harvestDates)
                .amount(say("Day"), Schedule.Stocking::harvestDay)
                .amount(say("Fish, g"), Schedule.Stocking::fishWeightG)
                .amount(say("Sold, kg"), crop -> crop.soldKg().mean())
                .amount(say("Bad case"), crop -> crop.soldKg().p10())
                .amount(say("Good case"), crop -> crop.soldKg().p90())
                .amount(say("Margin"), crop -> crop.margin().mean())
                .addTo(page);
    }

    /** Two dates take two lines, which must break between them. */
    private Text harvestDates(Schedule.Stocking crop) {
        Text dates = advice.harvestDates(crop);
        return crop.sales().size() == 1 ? dates : dates.map(words -> words.replaceAll("(?<!,) ", "\u00a0"));
    }

    private void rules() {
        page.heading(say("Rules that the calendar keeps"));
        CalendarRule.of(schedule)
                .forEach(rule -> page.row(
                        text(rule.title()).across(3),
                        text(rule.sentence()).across(COLUMNS - 3),
                        text(rule.binds(schedule) ? say("Binds") : "").as(Look.ALERT)));
    }
}
