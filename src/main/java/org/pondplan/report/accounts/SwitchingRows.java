package org.pondplan.report.accounts;

import static org.pondplan.language.Text.say;
import static org.pondplan.report.sheet.Entry.formula;

import org.pondplan.economics.SwitchingValue;
import org.pondplan.economics.ledger.Heading;
import org.pondplan.report.sheet.Format;
import org.pondplan.report.sheet.Page;
import org.pondplan.report.sheet.Series;
import org.pondplan.report.words.Figures;

/**
 * The working behind the switching values, named {@code switch_fish_price} and so on. Before tax the net present value
 * moves in a straight line. Tax bends that line wherever a year's profit passes zero, so each try follows the piece
 * that the try before it landed on.
 */
final class SwitchingRows {
    static final int TRIES = 6;

    private SwitchingRows() {}

    static void add(Years years, Basis basis) {
        Page page = years.page()
                .heading(say("Behind the switching values"))
                .note(say("What doubling each item would add to the profit before tax. Then the"
                        + " change that brings the NPV to zero, each try allowing for the tax at the try before."));
        years.header("switch_year")
                .rows(
                        Series.of(
                                "worth",
                                say("Worth today of 1"),
                                "1",
                                "{worth-}/(1+real_discount)",
                                Format.FOUR_DECIMALS),
                        Series.amount(
                                "feed_in_pond",
                                say("Feed in the ponds"),
                                basis.sum(Heading.FEED, "#_cash*{#_in_pond}")));
        for (SwitchingValue item : SwitchingValue.values()) {
            years.rows(Series.amount(
                    "by_" + item.key(),
                    Figures.label(item.key()),
                    "",
                    switch (item) {
                        case FISH_PRICE -> "{sales}*(1-marketing_share)";
                        case FEED_PRICE -> "{feed_in_pond}-{feed_in_pond-}-{feed}";
                        case SURVIVAL -> "{by_fish_price}+feed_saved_share*{by_feed_price}";
                        case INVESTMENT -> "-yearly_repairs-{depreciation}";
                    }));
        }
        page.gap();
        for (SwitchingValue item : SwitchingValue.values()) {
            String by = Years.presentValue("by_" + item.key());
            page.row(
                    say("{0}: NPV before tax, if doubled", Figures.label(item.key())),
                    formula(
                                    switch (item) {
                                        case FISH_PRICE -> by + tiedUp(basis, Heading.SALES);
                                        case FEED_PRICE -> by + tiedUp(basis, Heading.FEED);
                                        case SURVIVAL -> "effect_fish_price+feed_saved_share*effect_feed_price";
                                        case INVESTMENT ->
                                            "{book_value@last}*{worth@last}-" + Years.presentValue("bought")
                                                    + "-yearly_repairs*(SUM([worth+])+peak_years*(1-{worth@last}))";
                                    },
                                    Format.AMOUNT)
                            .named("effect_" + item.key()));
        }
        for (SwitchingValue item : SwitchingValue.values()) {
            page.along(
                    TRIES,
                    new Series(
                            "try_" + item.key(),
                            say("{0}: tries", Figures.label(item.key())),
                            i -> formula(next(page, item, i == 0 ? "0" : "{try_" + item.key() + "-}"), Format.CHANGE)));
        }
    }

    /** The formula for a switching value, or for "none" where no change that can be made brings the NPV to zero. */
    static String value(Page page, SwitchingValue item) {
        String last = "{try_" + item.key() + "@last}";
        return "IF(AND(" + last + ">=-1," + last + "<largest_change)," + last + "," + page.none() + ")";
    }

    /**
     * The cost of a heading's part in the working capital, which comes back only at the end. An early sale's part is
     * negative.
     */
    private static String tiedUp(Basis basis, Heading heading) {
        return "-("
                + basis.sum(
                        line -> line.heading() == heading && BudgetSheet.bearsInterest(line), line -> "#_cash*#_peak")
                + ")*(1-{worth@last})";
    }

    private static String next(Page page, SwitchingValue item, String before) {
        String by = "[by_" + item.key() + "]";
        String taxed = "tax_rate*SUMPRODUCT(([taxable]+" + before + "*" + by + ">0)*[worth]*";
        return "IFERROR(-(project_granted_npv+" + Years.presentValue("project_tax") + "-" + taxed
                + "[taxable]))/(effect_" + item.key() + "-" + taxed + by + "))," + page.none()
                + ")";
    }
}
