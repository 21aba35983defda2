/** The first step of a visit: the country, its currency, and the place or the water. */
import { call } from "./api.js";
import { catalogue } from "./catalogue.js";
import { currencyField, warnOfAmounts } from "./currency.js";
import { clickFinished, el, select } from "./dom.js";
import { count, get, setValues, touched, values } from "./farm-keys.js";
import { field, hint, number, tickBox } from "./fields.js";
import { monthName } from "./numbers.js";
import { attempt } from "./problems.js";
import { currency, ELSEWHERE, replaced, state } from "./store.js";
import { capital, say } from "./words.js";

const TEMPERATURE = "water.temperature_c";

/** Takes a country's example farm and prices, and keeps whatever the user has set. @param {string} country */
export async function chooseCountry(country) {
  const example = await call(country === ELSEWHERE ? "blank" : `examples/${country}`);
  state.farm = Object.fromEntries([
    ...Object.entries(example.farm).filter(([key]) => !touched(key)),
    ...Object.entries(state.farm).filter(([key]) => touched(key)),
  ]);
  Object.assign(state, { country, prices: example.prices, ownPrices: false });
}

export function placeStep() {
  const place = el(
    "div",
    { class: "row thirds wide", "data-field": "place" },
    number("place.elevation_m", say("Height, m")),
    number("place.latitude", say("Latitude")),
    number("place.longitude", say("Longitude")),
  );
  // A real place is better than the example's guess at the water, and worse than the user's own measurement.
  place.addEventListener("change", () => {
    if (!touched(TEMPERATURE) && get("place.elevation_m") && values(TEMPERATURE).length > 0) {
      setValues(TEMPERATURE, []);
      clickFinished().then(() => setTimeout(replaced));
    }
  });
  return [
    field("country", say("Country"), countryList()),
    currencyField(),
    place,
    hint(say("With the height above the sea, the water’s temperature is estimated. South and west take a minus sign.")),
    water(),
  ];
}

function countryList() {
  /** @type {Record<string, string>} */
  const names = { "cote-divoire": "Côte d’Ivoire", uganda: say("Uganda") };
  const choices = [
    ...catalogue.countries.map((key) => [key, names[key] ?? capital(key)]),
    [ELSEWHERE, say("Another country")],
  ];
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
  const label =
    touched(TEMPERATURE) || values(TEMPERATURE).length === 0
      ? say("Water, °C, if measured")
      : say("Water, °C (example)");
  if (!monthly) {
    const key = count(TEMPERATURE) ? `${TEMPERATURE}[1]` : TEMPERATURE;
    return el("div", { class: "fields" }, number(key, label, say("estimated")), toggle);
  }
  const months = Array.from({ length: 12 }, (_, i) => number(`${TEMPERATURE}[${i + 1}]`, monthName(i + 1, "short")));
  return el(
    "fieldset",
    { "data-field": TEMPERATURE },
    el("legend", {}, label),
    el("div", { class: "months row" }, months),
    hint(say("The mean of day and night, at mid-depth.")),
    toggle,
  );
}
