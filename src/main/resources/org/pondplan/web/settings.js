/** The rest of the farm file, folded away. An empty box shows the default that then holds. */
import { el } from "./dom.js";
import { fold, hint, number, numbers, oneOf, repeated, someOf, text, yesNo } from "./fields.js";
import { itemName, limitName } from "./names.js";
import { monthName } from "./numbers.js";
import { state } from "./store.js";
import { say } from "./words.js";

/** @param {string[]} keys */
const named = (keys) => keys.map((key) => [key, itemName(key)]);

export const months = () => Array.from({ length: 12 }, (_, i) => [String(i + 1), monthName(i + 1)]);

export function settings() {
  return fold("settings", say("More settings"), finance(), choices(), work(), water());
}

function finance() {
  return fold(
    "finance",
    say("Loans, equipment and risk"),
    number("finance.interest_pct", say("Interest, % a year"), "12"),
    number("finance.discount_pct", say("Discount rate, %"), say("as the interest")),
    number("finance.inflation_pct", say("Inflation, % a year"), "0"),
    number("finance.own_funds", say("Own funds"), say("as needed")),
    number("finance.drawings_per_month", say("Taken out by the family, a month"), say("None")),
    number("finance.grant", say("Grant"), "0"),
    loan("finance.investment_loan", say("Loan for ponds and equipment")),
    loan("finance.working_capital_loan", say("Loan for running costs")),
    repeated(
      "finance.equipment",
      { legend: say("Equipment"), add: say("Add equipment"), fewest: 0, name: () => "" },
      (item) => [
        text(`${item}.name`, say("Name")),
        number(`${item}.cost`, say("Cost")),
        number(`${item}.life_years`, say("Life, years")),
      ],
    ),
    number("finance.years", say("Years in the plan"), "10"),
    number("finance.pond_life_years", say("Life of a pond, years"), "20"),
    number("finance.tax_pct", say("Tax on profit, %"), "0"),
    number("risk.crop_loss_pct", say("Chance of losing a crop in 180 days, %"), "5"),
    number("risk.fish_price_cv_pct", say("Yearly swing in fish price, %"), "15"),
    number("risk.feed_price_cv_pct", say("Yearly swing in feed price, %"), "15"),
  );
}

/**
 * @param {string} key
 * @param {string} legend
 */
function loan(key, legend) {
  return el(
    "fieldset",
    { "data-field": key },
    el("legend", {}, legend),
    el(
      "div",
      { class: "row thirds" },
      number(`${key}.amount`, say("Amount"), say("no loan")),
      number(`${key}.years`, say("Years"), "5"),
      number(`${key}.grace_months`, say("Grace, months"), "0"),
    ),
  );
}

function choices() {
  const feeds = new Set(state.prices.filter((row) => row.protein_pct).map((row) => row.item));
  const searched = say("searched");
  return fold(
    "choices",
    say("What to search, and limits"),
    hint(say("Leave a choice empty to have it searched. Or give one value, a list (2; 4) or a range (2 to 4).")),
    someOf("choices.sex", say("Tilapia"), named(["mixed", "male"])),
    someOf("choices.predator", say("Predator"), named(["none", "catfish", "snakehead"])),
    someOf("choices.feed", say("Feed"), named(["none", ...feeds])),
    numbers("choices.tilapia_per_m2", say("Tilapia per m²"), searched),
    numbers("choices.stocking_weight_g", say("Fingerling size, g"), searched),
    numbers("choices.predator_per_ha", say("Predators per ha"), searched),
    numbers("choices.predator_weight_g", say("Predator size, g"), searched),
    numbers("choices.feeding_level", say("Share of the full ration"), searched),
    numbers("choices.manure_kg_ha_week", say("Manure, kg/ha a week"), searched),
    numbers("choices.harvest_day", say("Harvest day"), searched),
    oneOf("objective", say("Aim"), [
      ["expected_profit", say("Most profit")],
      ["cautious_profit", say("Most on a poor farm")],
      ["return_on_capital", say("Best return on capital")],
    ]),
    ...["feed_kg", "min_fish_weight_g", "latest_harvest_day"].map((key) =>
      number(`limits.${key}`, limitName(key), say("no limit")),
    ),
  );
}

function work() {
  return fold(
    "operations",
    say("Work and running the ponds"),
    number("operations.family_labour_pct", say("Unpaid family labour, %"), "0"),
    yesNo("operations.land_owned", say("The land is our own")),
    oneOf("operations.stocking_month", say("First stocking"), [["", say("When it turns warm")], ...months()]),
    number("operations.idle_days", say("Days between cycles"), "21"),
    number("operations.feeding_days_per_week", say("Feeding days a week"), "6"),
    number("operations.lime_kg_ha", say("Lime, kg/ha"), "500"),
    number("operations.marketing_pct", say("Cost of selling, % of sales"), "2"),
    number("operations.repairs_pct", say("Repairs, % a year"), "2"),
    hint(say("Days of work")),
    number("operations.labour_days.per_pond_week", say("A pond, a week"), "0.4"),
    number("operations.labour_days.per_ha_week", say("A hectare, a week"), "2.5"),
    number("operations.labour_days.per_ha_cycle", say("A hectare, a cycle"), "15"),
    number("operations.labour_days.per_tonne_input", say("A tonne of feed or manure"), "1"),
    number("operations.labour_days.per_tonne_fish", say("A tonne of fish"), "5"),
  );
}

function water() {
  return fold(
    "stock",
    say("Water and stock"),
    oneOf("water.enclosure", say("Kept in"), [
      ["pond", say("Ponds")],
      ["cage", say("Cages")],
      ["tank", say("Tanks")],
    ]),
    yesNo("water.aeration", say("Aerated")),
    number("water.salinity_ppt", say("Salinity, g/l"), "0"),
    oneOf("stock.strain", say("Strain"), [
      ["local", say("Local")],
      ["improved", say("Improved")],
    ]),
    number("stock.all_male_pct", say("Males in all-male stock, %"), "97"),
  );
}
