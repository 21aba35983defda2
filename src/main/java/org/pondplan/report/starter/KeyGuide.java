package org.pondplan.report.starter;

import static org.pondplan.language.Text.say;

import java.util.List;
import org.pondplan.farm.Finance;
import org.pondplan.farm.Hazards;
import org.pondplan.farm.Labour;
import org.pondplan.farm.Loan;
import org.pondplan.farm.Operations;
import org.pondplan.farm.ScheduleTerms;
import org.pondplan.farm.Stock;
import org.pondplan.language.Text;

/** What each key of a farm file means, and what holds when it is left empty, in the current language. */
final class KeyGuide {
    /** How many values a key takes. A range is a list that may be given by its two ends instead. */
    enum Shape {
        ONE,
        LIST,
        RANGE
    }

    /** {@code usual} is a number or text. */
    record Key(String name, Shape shape, Text meaning, Object usual) {}

    record Group(Text title, List<Key> keys) {}

    private KeyGuide() {}

    static List<Group> groups() {
        return List.of(farm(), ponds(), water(), operations(), limits(), finance(), risk(), choices(), schedule());
    }

    private static Group farm() {
        return new Group(
                say("The farm"),
                List.of(
                        one("name", say("Name of the farm"), ""),
                        one(
                                "objective",
                                say("What to make largest: expected_profit, cautious_profit or return_on_capital"),
                                "expected_profit"),
                        one("profile", say("File written by calibrate, if you have one"), "")));
    }

    private static Group ponds() {
        return new Group(
                say("Ponds: one in each column"),
                List.of(
                        list("ponds[].name", say("Name of each pond"), ""),
                        list("ponds[].area_m2", say("Area of water, in m2"), say("starter|required")),
                        list("ponds[].built", say("Already built? yes or no"), no())));
    }

    private static Group water() {
        return new Group(
                say("Water and stock"),
                List.of(
                        list(
                                "water.temperature_c",
                                say("Water temperature in °C: one value, or twelve from January"),
                                say("starter|required")),
                        one("water.salinity_ppt", say("Salt in the water, in g per litre"), 0),
                        one("water.aeration", say("Is the water aerated? yes or no"), no()),
                        one("water.enclosure", say("pond, cage or tank"), "pond"),
                        one("stock.strain", say("local, or improved for a fast-growing line"), "local"),
                        one(
                                "stock.all_male_pct",
                                say("True males in all-male stock, in %"),
                                Stock.DEFAULT.allMalePct())));
    }

    private static Group operations() {
        return new Group(
                say("Running the farm"),
                List.of(
                        one(
                                "operations.idle_days",
                                say("Days from a harvest to the next stocking"),
                                Operations.DEFAULT.idleDays()),
                        one(
                                "operations.stocking_month",
                                say("Month of the first stocking"),
                                say("starter|warm season")),
                        one(
                                "operations.feeding_days_per_week",
                                say("Days of feeding in a week"),
                                Operations.DEFAULT.feedingDaysPerWeek()),
                        one(
                                "operations.lime_kg_ha",
                                say("Lime for each cycle, in kg per ha"),
                                Operations.DEFAULT.limeKgHa()),
                        one(
                                "operations.family_labour_pct",
                                say("Work done unpaid by the family, in %"),
                                Operations.DEFAULT.familyLabourPct()),
                        one("operations.land_owned", say("Is the land yours? yes or no"), no()),
                        one(
                                "operations.marketing_pct",
                                say("Cost of selling, in % of sales"),
                                Operations.DEFAULT.marketingPct()),
                        one(
                                "operations.repairs_pct",
                                say("Yearly repairs, in % of ponds and equipment"),
                                Operations.DEFAULT.repairsPct()),
                        one(
                                "operations.labour_days.per_pond_week",
                                say("Days of work a week for each pond"),
                                Labour.DEFAULT.perPondWeek()),
                        one(
                                "operations.labour_days.per_ha_week",
                                say("Days of work a week for each ha"),
                                Labour.DEFAULT.perHaWeek()),
                        one(
                                "operations.labour_days.per_ha_cycle",
                                say("Days of work to prepare and stock a ha"),
                                Labour.DEFAULT.perHaCycle()),
                        one(
                                "operations.labour_days.per_tonne_input",
                                say("Days of work to spread a tonne of feed or manure"),
                                Labour.DEFAULT.perTonneInput()),
                        one(
                                "operations.labour_days.per_tonne_fish",
                                say("Days of work to harvest a tonne of fish"),
                                Labour.DEFAULT.perTonneFish())));
    }

    private static Group limits() {
        return new Group(
                say("Limits on the plan"),
                List.of(
                        one(
                                "limits.working_capital",
                                say("Most cash tied up in a cycle, for all ponds"),
                                say("starter|no limit")),
                        one("limits.feed_kg", say("Most feed to be had in a cycle, in kg"), say("starter|no limit")),
                        one("limits.min_fish_weight_g", say("Smallest fish that sells, in g"), say("starter|no limit")),
                        one(
                                "limits.latest_harvest_day",
                                say("Latest harvest, in days from stocking"),
                                say("starter|no limit"))));
    }

    private static Group finance() {
        return new Group(
                say("starter|Money"),
                List.of(
                        one("finance.interest_pct", say("Yearly interest, in %"), Finance.DEFAULT.interestPct()),
                        one("finance.discount_pct", say("Yearly discount rate, in %"), say("starter|the interest")),
                        one("finance.inflation_pct", say("Yearly inflation, in %"), Finance.DEFAULT.inflationPct()),
                        one("finance.tax_pct", say("Tax on profit, in %"), Finance.DEFAULT.taxPct()),
                        one("finance.years", say("Years in the business plan"), Finance.DEFAULT.years()),
                        one("finance.pond_life_years", say("Years that a pond lasts"), Finance.DEFAULT.pondLifeYears()),
                        list("finance.equipment[].name", say("Equipment to buy: one item in each column"), ""),
                        list("finance.equipment[].cost", say("What each item costs"), ""),
                        list("finance.equipment[].life_years", say("Years that each item lasts"), ""),
                        one("finance.grant", say("Grant received at the start"), Finance.DEFAULT.grant()),
                        one("finance.own_funds", say("Your own cash at the start"), say("starter|as needed")),
                        one("finance.drawings_per_month", say("What the family takes out each month"), ""),
                        one("finance.investment_loan.amount", say("Loan for ponds and equipment"), 0),
                        one("finance.investment_loan.years", say("Years to repay that loan"), Loan.NONE.years()),
                        one(
                                "finance.investment_loan.grace_months",
                                say("Months before repayment starts"),
                                Loan.NONE.graceMonths()),
                        one("finance.working_capital_loan.amount", say("Loan for running costs"), 0),
                        one("finance.working_capital_loan.years", say("Years to repay that loan"), Loan.NONE.years()),
                        one(
                                "finance.working_capital_loan.grace_months",
                                say("Months before repayment starts"),
                                Loan.NONE.graceMonths())));
    }

    private static Group risk() {
        return new Group(
                say("What can go wrong"),
                List.of(
                        one(
                                "risk.crop_loss_pct",
                                say("Chance of losing a whole crop in 180 days, in %"),
                                Hazards.DEFAULT.cropLossPct()),
                        one(
                                "risk.fish_price_cv_pct",
                                say("How much fish prices vary between years, in %"),
                                Hazards.DEFAULT.fishPriceCvPct()),
                        one(
                                "risk.feed_price_cv_pct",
                                say("How much feed prices vary between years, in %"),
                                Hazards.DEFAULT.feedPriceCvPct())));
    }

    private static Group choices() {
        return new Group(
                say("Choices to try: give values, or a range, or leave empty"),
                List.of(
                        list("choices.sex", say("mixed, male or both"), say("starter|searched")),
                        list("choices.predator", say("Any of none, catfish and snakehead"), say("starter|searched")),
                        list("choices.feed", say("none, or feeds on the price sheet"), say("starter|searched")),
                        range("choices.tilapia_per_m2", say("Tilapia stocked in each m2"), say("starter|searched")),
                        range(
                                "choices.stocking_weight_g",
                                say("Weight of a tilapia at stocking, in g"),
                                say("starter|searched")),
                        range("choices.predator_per_ha", say("Predators stocked in each ha"), say("starter|searched")),
                        range(
                                "choices.predator_weight_g",
                                say("Weight of a predator at stocking, in g"),
                                say("starter|searched")),
                        range(
                                "choices.feeding_level",
                                say("low, high, or a share of the full ration"),
                                say("starter|searched")),
                        range(
                                "choices.manure_kg_ha_week",
                                say("Dry manure, in kg per ha each week"),
                                say("starter|searched")),
                        range("choices.harvest_day", say("Harvest, in days from stocking"), say("starter|searched"))));
    }

    private static Group schedule() {
        return new Group(
                say("Dry months, and the calendar of several ponds"),
                List.of(
                        one("schedule.years", say("Years in the calendar"), ScheduleTerms.DEFAULT.years()),
                        one("schedule.start_month", say("First month of the calendar"), ""),
                        list("schedule.dry_months", say("Months without water, by name"), ""),
                        list(
                                "schedule.market_kg_per_month",
                                say("Kg of fish that can be sold in a month: one value, or twelve"),
                                say("starter|no limit")),
                        list(
                                "schedule.fingerlings_per_month",
                                say("Fingerlings to be had in a month: one value, or twelve"),
                                say("starter|no limit")),
                        one(
                                "schedule.cash_ceiling",
                                say("Most cash in the ponds at once"),
                                say("starter|working capital")),
                        one(
                                "schedule.drying_days",
                                say("Fewest days that a pond lies dry"),
                                say("starter|the idle days"))));
    }

    private static Text no() {
        return say("starter|no");
    }

    private static Key one(String name, Text meaning, Object usual) {
        return new Key(name, Shape.ONE, meaning, usual);
    }

    private static Key list(String name, Text meaning, Object usual) {
        return new Key(name, Shape.LIST, meaning, usual);
    }

    private static Key range(String name, Text meaning, Object usual) {
        return new Key(name, Shape.RANGE, meaning, usual);
    }
}
