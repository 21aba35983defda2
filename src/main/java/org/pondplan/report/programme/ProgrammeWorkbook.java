package org.pondplan.report.programme;

import static org.pondplan.language.Text.say;
import static org.pondplan.report.sheet.Entry.number;
import static org.pondplan.report.sheet.Entry.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pondplan.farm.choice.Choices;
import org.pondplan.language.Language;
import org.pondplan.language.Text;
import org.pondplan.pond.Constant;
import org.pondplan.pond.Constants;
import org.pondplan.report.Version;
import org.pondplan.report.sheet.Book;
import org.pondplan.report.sheet.Entry;
import org.pondplan.report.sheet.Format;
import org.pondplan.report.sheet.Look;
import org.pondplan.report.sheet.Page;
import org.pondplan.report.words.Figures;
import org.pondplan.report.words.ItemNames;
import org.pondplan.search.sites.Knapsack;

/** One workbook for all the sites. Its figures are those of the run, and it has no formulas. */
public final class ProgrammeWorkbook {
    private final Book book;
    private final Programme programme;

    private ProgrammeWorkbook(Programme programme, Language language) {
        book = new Book("", language);
        this.programme = programme;
    }

    public static byte[] of(Programme programme, long seed, List<Text> warnings, Language language) {
        ProgrammeWorkbook workbook = new ProgrammeWorkbook(programme, language);
        workbook.ranking();
        workbook.totals();
        workbook.plans();
        FailingSheet.add(workbook.book, programme);
        workbook.warnings();
        workbook.errors();
        workbook.about(seed, warnings);
        return workbook.book.toBytes();
    }

    private void ranking() {
        Page page = book.page(say("Ranking"), 7, 24, 16, 10, 10, 13, 13, 13, 13, 13, 10, 10, 10, 58)
                .title(say("Sites by verdict, then net present value"), programme.summary())
                .header(
                        say("Rank"),
                        Text.of(" ", say("Site")),
                        Text.of(" ", say("Verdict")),
                        say("Area, m2"),
                        Text.of(" ", say("Currency")),
                        say("Money needed"),
                        say("Net present value"),
                        say("Profit a year"),
                        say("Poor farm (1 in 10)"),
                        say("Good farm (1 in 10)"),
                        say("Chance a cycle loses"),
                        say("Chance NPV is negative"),
                        say("Warnings"),
                        Text.of(" ", say("Main reason")))
                .freeze();
        programme.rankings().forEach((currency, sites) -> {
            for (int i = 0; i < sites.size(); i++) {
                SiteResult site = sites.get(i);
                page.row(List.of(
                        number(i + 1, Format.WHOLE),
                        text(site.site()),
                        verdict(site),
                        number(site.areaM2(), Format.WHOLE),
                        text(currency),
                        figure(site, SiteResult.Best::moneyNeeded, Format.WHOLE),
                        figure(site, SiteResult.Best::npv, Format.WHOLE),
                        figure(site, best -> best.annualProfit().mean(), Format.WHOLE),
                        figure(site, best -> best.annualProfit().p10(), Format.WHOLE),
                        figure(site, best -> best.annualProfit().p90(), Format.WHOLE),
                        figure(site, SiteResult.Best::cycleLoss, Format.WHOLE_PERCENT),
                        figure(site, SiteResult.Best::negativeNpv, Format.WHOLE_PERCENT),
                        number(site.warnings().size(), Format.WHOLE),
                        text(site.reason())));
            }
        });
    }

    private Entry verdict(SiteResult site) {
        Text words = Figures.label(site.verdict().key());
        return programme.chosen(site) ? text(say("{0}, chosen", words)).as(Look.TOTAL) : text(words);
    }

    private void totals() {
        Page page = book.page(say("Programme"), 40, 18, 18, 18).title(say("Programme totals"), programme.summary());
        for (String currency : programme.rankings().keySet()) {
            List<Programme.Group> groups = programme.groups(currency);
            page.heading(say("Sites priced in {0}", currency))
                    .header(Stream.concat(
                                    Stream.of(say("Total")), groups.stream().map(group -> Figures.label(group.key())))
                            .toArray());
            total(page, say("Sites"), groups, group -> group.sites().size());
            total(
                    page,
                    say("Pond area, m2"),
                    groups,
                    group -> group.sites().stream()
                            .mapToDouble(SiteResult::areaM2)
                            .sum());
            Stream.concat(Total.SUPPLIES.stream(), Total.MONEY.stream())
                    .forEach(total -> total(page, total.label(), groups, group -> group.sum(total.figure())));
            groups.stream()
                    .flatMap(group -> group.sites().stream())
                    .map(site -> site.planned().yearly().feed())
                    .filter(feed -> !feed.equals(Choices.NO_FEED))
                    .distinct()
                    .sorted()
                    .forEach(feed -> total(
                            page,
                            say("Of the feed, {0}, kg a year", ItemNames.feed(feed)),
                            groups,
                            group -> group.sum(best -> best.yearly().feed().equals(feed)
                                    ? best.yearly().feedKg()
                                    : 0)));
        }
    }

    private static void total(
            Page page, Text label, List<Programme.Group> groups, ToDoubleFunction<Programme.Group> sum) {
        page.row(
                label,
                groups.stream()
                        .map(group -> number(sum.applyAsDouble(group), Format.WHOLE))
                        .toArray(Entry[]::new));
    }

    private void plans() {
        Page page = book.page(say("Plans"), 24, 16, 70, 13, 13, 13, 13, 13)
                .title(say("The best plan of each site"), say("A site that is not feasible should not be stocked."))
                .header(Stream.concat(
                                Stream.of(say("Site"), Text.of(" ", say("Verdict")), Text.of(" ", say("Plan"))),
                                Total.SUPPLIES.stream().map(Total::label))
                        .toArray())
                .freeze();
        sites().forEach(site -> {
            List<Entry> row = new ArrayList<>(List.of(
                    text(site.site()),
                    verdict(site),
                    text(
                            site.best() == null
                                    ? say("None meets the limits")
                                    : site.planned().plan())));
            Total.SUPPLIES.forEach(total -> row.add(figure(site, total.figure(), Format.WHOLE)));
            page.row(row);
        });
    }

    private void warnings() {
        Page page = book.page(say("Warnings"), 24, 130)
                .title(say("Warnings"), say("Where a site's plan lies outside the trials, and what else to check."))
                .header(say("Site"), Text.of(" ", say("Warning")))
                .freeze();
        sites().forEach(site -> site.warnings().forEach(warning -> page.row(site.site(), text(warning))));
    }

    private void errors() {
        Page page = book.page(say("Errors"), 24, 130)
                .title(
                        say("Rows that were not assessed"),
                        programme.errors().isEmpty() ? say("None.") : say("They count in no total."))
                .header(say("Site"), Text.of(" ", say("Cause")))
                .freeze();
        programme
                .errors()
                .forEach(row -> page.row(
                        row.site(), text(Objects.requireNonNull(row.error()).map(error -> error.replace('\n', ' ')))));
    }

    private void about(long seed, List<Text> warnings) {
        Page page = book.page(say("About"), 22, 84)
                .title(
                        say("About this assessment"),
                        say("Made by Pondplan. The same inputs and seed give the same figures."))
                .gap()
                .row(say("Version"), text(Version.number()))
                .row(say("Seed"), text(String.valueOf(seed)))
                .row(
                        say("Search"),
                        text(say("Shorter than that of a single plan, which may find a slightly"
                                + " better one. Every figure comes from the site's own water and prices.")))
                .row(
                        say("Money needed"),
                        text(say("The investment, the running costs and loan payments until the"
                                + " second harvest, and a reserve, whoever pays them.")))
                .row(
                        say("Chance of loss"),
                        text(say("That a given cycle loses money, counting differences between"
                                + " farms, swings in prices and lost crops. The range of"
                                + " profit counts only the first.")))
                .row(
                        say("Budget"),
                        text(say(
                                "Picks whole sites for the highest total net present value, any grants"
                                        + " included, whose money needed fits. No other choice is more than"
                                        + " {0}% better.",
                                Figures.significant(100 * Knapsack.TOLERANCE, 2))))
                .row(say("Currencies"), text(say("Each is ranked and totalled by itself.")))
                .row(
                        say("Model accuracy"),
                        text(say(
                                "On published trials that were left out of its fit, the model missed"
                                        + " harvests and fish weights by {0}% on average. Sites share that"
                                        + " error, so it does not average out over a programme.",
                                Figures.whole(Constants.bundled().get(Constant.LEFT_OUT_ERROR_PCT)))))
                .row(
                        say("Not modelled"),
                        text(say("Any fall in the price of fish, or rise in that of fingerlings and"
                                + " feed, when many sites use the same market.")));
        page.heading(say("Warnings on the files"));
        (warnings.isEmpty() ? List.of(say("None.")) : warnings).forEach(page::paragraph);
    }

    private Stream<SiteResult> sites() {
        return programme.rankings().values().stream().flatMap(List::stream);
    }

    private static Entry figure(SiteResult site, ToDoubleFunction<SiteResult.Best> figure, Format format) {
        return site.best() == null ? Entry.EMPTY : number(figure.applyAsDouble(site.planned()), format);
    }
}
