package org.pondplan.report.programme;

import static org.pondplan.language.Text.say;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pondplan.language.Text;

/** A figure that can be added up over sites, with its name in JSON and its label on a sheet. */
record Total(String key, Text english, ToDoubleFunction<SiteResult.Best> figure) {
    static final List<Total> SUPPLIES = List.of(
            new Total(
                    "tilapia_fingerlings_per_year",
                    say("Tilapia fingerlings a year"),
                    best -> best.yearly().tilapiaFingerlings()),
            new Total(
                    "predator_fingerlings_per_year",
                    say("Predator fingerlings a year"),
                    best -> best.yearly().predatorFingerlings()),
            new Total(
                    "feed_kg_per_year",
                    say("Feed, kg a year"),
                    best -> best.yearly().feedKg()),
            new Total(
                    "manure_kg_per_year",
                    say("Manure, dry kg a year"),
                    best -> best.yearly().manureKg()),
            new Total(
                    "fish_kg_per_year",
                    say("Fish sold, kg a year"),
                    best -> best.yearly().fishKg()));

    static final List<Total> MONEY = List.of(
            new Total("money_needed", say("Money needed"), SiteResult.Best::moneyNeeded),
            new Total("annual_sales", say("Sales a year"), best -> best.yearly().sales()),
            new Total(
                    "annual_profit",
                    say("Profit a year, expected"),
                    best -> best.annualProfit().mean()),
            new Total(
                    "annual_profit_all_poor",
                    say("Profit a year if every site is poor"),
                    best -> best.annualProfit().p10()),
            new Total(
                    "annual_profit_all_good",
                    say("Profit a year if every site is good"),
                    best -> best.annualProfit().p90()),
            new Total("npv", say("Net present value"), SiteResult.Best::npv));

    Text label() {
        return english;
    }
}
