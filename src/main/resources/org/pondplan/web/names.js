/** What the page calls the things that files and results give by key. */
import { capital, say } from "./words.js";

/**
 * A key that is not known, such as the user's own feed, stands for itself.
 * @param {string} key
 * @param {Record<string, string>} names
 */
const pick = (key, names) => (Object.hasOwn(names, key) ? names[key] : capital(key.replaceAll("_", " ")));

/** @param {string} key */
export const countryName = (key) => pick(key, { "cote-divoire": "Côte d’Ivoire", uganda: say("Uganda") });

/** @param {string} key */
export const verdictName = (key) =>
  pick(key, { feasible: say("Feasible"), marginal: say("Marginal"), not_feasible: say("Not feasible") });

/** An item of the price table, or a value of a choice. @param {string} key */
export const itemName = (key) =>
  pick(key, {
    none: say("None"),
    mixed: say("Mixed sexes"),
    male: say("All male"),
    catfish: say("Catfish"),
    snakehead: say("Snakehead"),
    tilapia_fingerling: say("Tilapia fingerling"),
    male_tilapia_fingerling: say("Male tilapia fingerling"),
    catfish_fingerling: say("Catfish fingerling"),
    snakehead_fingerling: say("Snakehead fingerling"),
    feed: say("Feed"),
    bran: say("Bran"),
    pellet: say("Pellets"),
    manure: say("Manure"),
    lime: say("Lime"),
    labour: say("Labour"),
    land_rent: say("Land rent"),
    pond_construction: say("Pond construction"),
    aeration: say("Aeration"),
    fencing: say("Fencing"),
    running_cost: say("Other running cost"),
  });

/** @param {string} key */
export const limitName = (key) =>
  pick(key, {
    working_capital: say("Cash for one cycle"),
    feed_kg: say("Feed to be had for a cycle, kg"),
    min_fish_weight_g: say("Smallest fish that sells, g"),
    latest_harvest_day: say("Latest harvest day"),
    dry_months: say("Months without water"),
  });

/** @param {string} unit */
export function unitName(unit) {
  /** @type {Record<string, string>} */
  const names = {
    piece: say("piece"),
    day: say("day"),
    m2: "m²",
    "ha-year": say("ha-year"),
    "acre-year": say("acre-year"),
    "ha-day": say("ha-day"),
    cycle: say("cycle"),
    month: say("month"),
    year: say("year"),
  };
  return Object.hasOwn(names, unit)
    ? names[unit]
    : unit
        .replace(/^(.*) bag$/, (_, size) => say("{0} bag", size))
        .replace(/^(.*) pieces$/, (_, count) => say("{0} pieces", count));
}
