package org.pondplan.report.programme;

import static org.pondplan.language.Phrases.say;
import static org.pondplan.report.Figures.amount;

import java.util.List;
import org.pondplan.report.Advice;
import org.pondplan.report.Columns;
import org.pondplan.report.Figures;

/** The top of each ranking, and the errors, for the terminal. */
public final class ProgrammeText {
    private static final int MOST_SHOWN = 20;

    private ProgrammeText() {}

    public static String of(Programme programme) {
        StringBuilder text = new StringBuilder(programme.summary()).append('\n');
        programme.rankings().forEach((currency, sites) -> {
            Columns table = new Columns(
                            say("Site"),
                            say("Verdict"),
                            say("Money needed"),
                            say("Profit a year"),
                            say("Poor to good farm"),
                            say("Loss"),
                            say("Warnings"),
                            say("Main reason"))
                    .withWordsIn(1, 7);
            sites.stream().limit(MOST_SHOWN).forEach(site -> table.add(cells(site, programme.chosen(site))));
            text.append(Columns.heading(say("In {0}", currency)) + table + rest(sites.size()));
        });
        List<Programme.Outcome> errors = programme.errors();
        if (!errors.isEmpty()) {
            text.append(Columns.heading(say("Not assessed")));
            errors.stream()
                    .limit(MOST_SHOWN)
                    .forEach(row -> text.append(
                            "  " + oneLine(Figures.titled(row.site(), String.valueOf(row.error()))) + "\n"));
            text.append(rest(errors.size()));
        }
        return text.toString();
    }

    private static String[] cells(SiteResult site, boolean chosen) {
        SiteResult.Best best = site.best();
        return new String[] {
            oneLine(site.site()),
            chosen ? say("{0}, chosen", Advice.verdict(site.verdict())) : Advice.verdict(site.verdict()),
            best == null ? "-" : amount(best.moneyNeeded()),
            best == null ? "-" : amount(best.annualProfit().mean()),
            best == null ? "-" : Figures.range(best.annualProfit()),
            best == null ? "-" : Figures.percent(best.cycleLoss()),
            String.valueOf(site.warnings().size()),
            site.reason()
        };
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\s+", " ");
    }

    private static String rest(int count) {
        return count > MOST_SHOWN ? "  " + say("and {0} more in the workbook", count - MOST_SHOWN) + "\n" : "";
    }
}
