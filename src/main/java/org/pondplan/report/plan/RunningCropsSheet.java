package org.pondplan.report.plan;

import static org.pondplan.language.Text.say;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.pondplan.language.Numbers;
import org.pondplan.language.Text;
import org.pondplan.report.sheet.Book;
import org.pondplan.report.sheet.Entry;
import org.pondplan.report.sheet.Format;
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
            page.gap()
                    .header(
                            say("Harvest on"),
                            say("Tilapia, g"),
                            say("Harvest, kg"),
                            say("Brings in"),
                            say("More costs"),
                            say("Next crop delayed"),
                            say("Gain over today"),
                            say("Gain, low (p10)"),
                            say("Gain, high (p90)"),
                            Text.of(" ", say("Note")));
            for (RunningCrop.Ending ending : crop.byDay()) {
                List<Entry> row = new ArrayList<>(List.of(Entry.text(Numbers.date(ending.date()))));
                DoubleStream.of(
                                ending.weightG().mean(),
                                ending.harvestKg().mean(),
                                ending.proceeds().mean(),
                                ending.costs(),
                                ending.delay(),
                                ending.gain().mean(),
                                ending.gain().p10(),
                                ending.gain().p90())
                        .forEach(value -> row.add(Entry.simulated(value, Format.AMOUNT)));
                boolean best = ending.day() == crop.best().day();
                row.add(Entry.text(best ? say("Best") : ending.withinLimits() ? "" : say("Over a limit")));
                page.row(best ? row.stream().map(entry -> entry.as(Look.TOTAL)).toList() : row);
            }
        }
    }
}
