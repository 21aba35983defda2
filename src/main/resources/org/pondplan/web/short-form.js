/** The part of the form that everyone fills in: country, ponds, water and cash. */
import { call } from "./api.js";
import { button, el, select } from "./dom.js";
import { warnOfAmounts } from "./currency.js";
import { controls } from "./settings.js";
import { run } from "./jobs.js";
import { count, get, set, setValues, touched, values } from "./farm-keys.js";
import { field, fold, hint, number, repeated, text, tickBox, yesNo } from "./fields.js";
import { catalogue } from "./catalogue.js";
import { monthName, shown } from "./numbers.js";
import { attempt } from "./problems.js";
import { currency, replaced, state } from "./store.js";

import { capital, say } from "./words.js";

const TEMPERATURE = "water.temperature_c";
const ELSEWHERE = "elsewhere";
const M2_PER_ACRE = 4046.8564224;

/** @returns {Record<string, {name: string, m2: number}>} */
const areaUnits = () => ({
  m2: { name: "m²", m2: 1 },
  ha: { name: "ha", m2: 10_000 },
  acre: { name: "acres", m2: M2_PER_ACRE },
  are: { name: "ares", m2: 100 },
  decimal: { name: say("decimals"), m2: M2_PER_ACRE / 100 },
});

/** Takes a country's example farm and prices, and keeps whatever the user has set. @param {string} country */
export async function chooseCountry(country) {
  const example = await call(country === ELSEWHERE ? "blank" : `examples/${country}`);
  state.farm = Object.fromEntries([
    ...Object.entries(example.farm).filter(([key]) => !touched(key)),
    ...Object.entries(state.farm).filter(([key]) => touched(key)),
  ]);
  Object.assign(state, { country, prices: example.prices, ownPrices: false });
}

export function shortForm() {
  const unitKey = get("area_unit") || state.areaUnit;
  const unit = areaUnits()[unitKey];
  const units = Object.entries(areaUnits()).map(([key, { name }]) => [key, name]);
  return el(
    "div",
    { class: "fields" },
    field("country", say("Country"), countryList()),
    text("name", say("Farm name"), say("My farm")),
    repeated("ponds", { legend: say("Ponds"), add: say("Add a pond"), fewest: 1, name: pondName }, (pond) => [
      text(`${pond}.name`, say("Name")),
      area(`${pond}.area_m2`, unit),
      yesNo(`${pond}.built`, say("Already dug")),
    ]),
    field(
      "area-unit",
      say("Areas in"),
      select(units, unitKey, (chosen) => {
        set("area_unit", chosen);
        replaced();
      }),
    ),
    number("limits.working_capital", say("Cash for one cycle, {0}", currency()), say("no limit")),
    water(),
    fold(
      "place",
      say("Temperature not known? Give the place"),
      hint(say("Leave the water’s temperature empty, and it is estimated from these.")),
      controls(/^place|^water\.air/),
    ),
    fold(
      "current",
      say("What the farm does today"),
      hint(say("The last crop, from memory, for all the ponds together. Its harvest makes the plan much surer.")),
      controls(/^current/),
      button(say("Write the business plan of just this crop"), () => run("as-is"), { id: "run-as-is" }),
    ),
  );
}

/** What the folded settings hold that moves the answer most. */
export function assumptions() {
  const listed = Array.from({ length: count("finance.equipment") }, (_, i) => `finance.equipment[${i + 1}]`);
  const equipment = listed.map((item) => `${get(`${item}.name`)} (${shown(get(`${item}.cost`))}\u00a0${currency()})`);
  const loans = Object.keys(state.farm).some((key) => key.endsWith("_loan.amount") && get(key));
  return [
    get("finance.interest_pct") && say("interest of {0}% a year", shown(get("finance.interest_pct"))),
    ...equipment,
    get("profile") && say("the profile {0}", get("profile")),
    loans ? say("a loan") : say("no loan"),
  ]
    .filter(Boolean)
    .join(" · ");
}

/** @type {(key: string, unit: {name: string, m2: number}) => HTMLElement} */
function area(key, unit) {
  const box = number(key, say("Area, {0}", unit.name), "", unit.m2);
  // The server hears only of square metres, and answers in them.
  box.dataset.note = unit.m2 === 1 ? "" : ` ${say("(These figures are in m².)")}`;
  return box;
}

/** The first name that no pond has. @param {number} from */
function pondName(from) {
  let next = from;
  while (Object.values(state.farm).includes(say("Pond {0}", next))) {
    next++;
  }
  return say("Pond {0}", next);
}

function countryList() {
  /** @type {Record<string, string>} */
  const names = { "cote-divoire": "Côte d’Ivoire", uganda: say("Uganda") };
  const choices = catalogue.countries.map((key) => [key, names[key] ?? capital(key)]);
  choices.push([ELSEWHERE, say("Another country")]);
  const list = select(state.country ? choices : [["", say("From a file")], ...choices], state.country, (chosen) => {
    if (!chosen || (state.ownPrices && !confirm(say("Replace your prices with this country’s examples?")))) {
      list.value = state.country;
      return;
    }
    attempt(async () => {
      const before = currency();
      await chooseCountry(chosen);
      replaced();
      warnOfAmounts(before);
    });
  });
  return list;
}

function water() {
  const monthly = count(TEMPERATURE) > 1;
  const toggle = field(
    "monthly",
    say("It changes with the season"),
    tickBox(monthly, (checked) => {
      const seasons = checked ? state.seasons : values(TEMPERATURE);
      const numbers = seasons.filter(Boolean).map(Number).filter(Number.isFinite);
      const mean = numbers.length ? (numbers.reduce((a, b) => a + b) / numbers.length).toFixed(1) : "";
      const [single = ""] = values(TEMPERATURE);
      // The twelve come back, unless their mean has been changed meanwhile.
      state.seasons = seasons;
      setValues(TEMPERATURE, !checked ? [mean] : mean && single === mean ? seasons : Array(12).fill(single));
      replaced();
    }),
  );
  if (!monthly) {
    const key = count(TEMPERATURE) ? `${TEMPERATURE}[1]` : TEMPERATURE;
    return el("div", { class: "fields" }, number(key, say("Water temperature, °C")), toggle);
  }
  const months = Array.from({ length: 12 }, (_, i) => number(`${TEMPERATURE}[${i + 1}]`, monthName(i + 1, "short")));
  return el(
    "fieldset",
    { "data-field": TEMPERATURE },
    el("legend", {}, say("Water temperature, °C")),
    el("div", { class: "months row" }, months),
    hint(say("The mean of day and night, at mid-depth.")),
    toggle,
  );
}
