package org.pondplan.report.plan;

import static org.pondplan.language.Text.say;

import java.util.List;
import org.pondplan.language.Numbers;
import org.pondplan.report.sheet.Book;
import org.pondplan.report.sheet.Entry;
import org.pondplan.report.sheet.Format;
import org.pondplan.report.sheet.ItemTable;
import org.pondplan.report.sheet.Look;
import org.pondplan.report.sheet.Page;
import org.pondplan.report.words.RunningAdvice;
import org.pondplan.search.running.RunningCrop;

/** The advice on each crop in the water, with what other harvest dates would give. */
final class RunningCropsSheet {
    private RunningCropsSheet() {}

    static void add(Book book, List<RunningCrop> crops, String currency) {
        if (crops.isEmpty()) {
            return;
        }
        Page page = book.page(say("Running crops"), Page.widths(13, 9, 11))
                .title(
                        say("Crops in the water"),
                        say(
                                "In {0}, for each pond. Money already spent is left out, so these are not"
                                        + " profits. Changing the inputs needs a new run.",
                                currency));
        for (RunningCrop crop : crops) {
            RunningAdvice advice = new RunningAdvice(crop, currency);
            page.heading(advice.title());
            advice.steps()
                    .forEach(step ->
                            page.row(step.verb(), Entry.text(step.text()).across(9)));
            new ItemTable<>(crop.byDay())
                    .words(say("Harvest on"), ending -> Numbers.date(ending.date()))
                    .simulated(
                            say("Tilapia, g"),
                            Format.AMOUNT,
                            ending -> ending.weightG().mean())
                    .simulated(
                            say("Harvest, kg"),
                            Format.AMOUNT,
                            ending -> ending.harvestKg().mean())
                    .simulated(
                            say("Brings in"),
                            Format.AMOUNT,
                            ending -> ending.proceeds().mean())
                    .simulated(say("More costs"), Format.AMOUNT, RunningCrop.Ending::costs)
                    .simulated(say("Next crop delayed"), Format.AMOUNT, RunningCrop.Ending::delay)
                    .simulated(
                            say("Gain over today"),
                            Format.AMOUNT,
                            ending -> ending.gain().mean())
                    .simulated(
                            say("Gain, low (p10)"),
                            Format.AMOUNT,
                            ending -> ending.gain().p10())
                    .simulated(
                            say("Gain, high (p90)"),
                            Format.AMOUNT,
                            ending -> ending.gain().p90())
                    .left(
                            say("Note"),
                            ending -> ending.equals(crop.best())
                                    ? Entry.text(say("Best")).as(Look.TOTAL)
                                    : Entry.text(ending.withinLimits() ? "" : say("Over a limit")))
                    .addTo(page.gap(), false);
        }
    }
}
