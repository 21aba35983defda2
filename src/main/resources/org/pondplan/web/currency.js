/** What becomes of the amounts when the currency changes: the example's are cleared, and the user is told of their own. */
import { catalogue } from "./catalogue.js";
import { clickFinished } from "./dom.js";
import { field, textBox } from "./fields.js";
import { touched } from "./farm-keys.js";
import { shown } from "./numbers.js";
import { currency, replaced, state } from "./store.js";
import { notify } from "./uploads.js";
import { say } from "./words.js";

/** @param {string} key */
const isMoney = (key) =>
  catalogue.keys.some((known) => known.kind === "money" && known.key === key.replace(/\[\d+]/, "[]"));

/** @param {string[]} amounts */
const warning = (amounts) =>
  amounts.length === 0
    ? []
    : [
        say(
          "Your amounts of money were not converted, and now count as {0}: {1}. Check them, and the interest rate, here and under More settings.",
          currency() || "…",
          amounts.map((amount) => shown(amount)).join(" · "),
        ),
      ];

const ownAmounts = () =>
  Object.entries(state.farm).flatMap(([key, value]) => (isMoney(key) && value && touched(key) ? [value] : []));

/** After a change of country, which brings its own examples. @param {string} before the currency until now */
export const warnOfAmounts = (before) => notify(before && before !== currency() ? warning(ownAmounts()) : []);

/**
 * After the currency has changed under the example farm, whose amounts cannot hold in it.
 * @param {string} before the currency until now
 * @param {boolean} samePrices whether the prices are still those of the old currency
 * @param {string[]} notes to show as well
 */
export function clearExamples(before, samePrices, notes = []) {
  if (!before || before === currency()) {
    notify(notes);
    return;
  }
  const examples = Object.keys(state.farm).filter(
    (key) => !touched(key) && (isMoney(key) || key.startsWith("finance.")),
  );
  examples.forEach((key) => delete state.farm[key]);
  const rows = samePrices ? state.prices.filter((row) => row.price) : [];
  const theirs = rows.filter((row) => row.standing !== "own");
  theirs.forEach((row) => Object.assign(row, { price: "", source: "", year: "", standing: "own" }));
  const cleared =
    examples.length + theirs.length > 0
      ? [say("The example’s amounts were in {0}, so they have been cleared.", before)]
      : [];
  notify([...notes, ...cleared, ...warning([...ownAmounts(), ...rows.map((row) => row.price).filter(Boolean)])]);
}

export function currencyField() {
  const box = textBox(currency(), () => {}, "ZMW");
  box.addEventListener("change", () => {
    const before = currency();
    state.prices.forEach((row) => (row.currency = box.value.trim().toUpperCase()));
    state.ownPrices = true;
    clearExamples(before, true);
    clickFinished().then(() => setTimeout(replaced));
  });
  return field("currency", say("Currency code"), box);
}
