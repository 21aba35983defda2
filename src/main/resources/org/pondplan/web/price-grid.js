/** The price table as a grid to edit, which marks the prices that nobody has checked. */
import { call } from "./api.js";
import { button, clickFinished, el, fill, select } from "./dom.js";
import { field, fold, hint, numberBox, textBox } from "./fields.js";
import { catalogue, nameOf } from "./catalogue.js";
import { monthName } from "./numbers.js";
import { clearProblems } from "./problems.js";
import { currency, edited, replaced, state } from "./store.js";
import { clearExamples } from "./currency.js";
import { picker } from "./uploads.js";
import { say } from "./words.js";

export function priceGrid() {
  const { items } = catalogue;
  const grid = el("div", { class: "grid", "data-field": "prices" });
  const draw = () =>
    fill(
      grid,
      state.prices.map((row, i) => line(row, i, () => drop(i))),
    );
  const adder = select(
    [["", say("Choose an item")], ...items.map((item) => [item.key, nameOf(item.key)])],
    "",
    () => {},
  );
  /** @param {number} index */
  function drop(index) {
    state.prices.splice(index, 1);
    clearProblems(grid);
    changed();
    draw();
    adder.focus();
  }
  function add() {
    const item = items.find((known) => known.key === adder.value);
    if (item) {
      const question = { feed: say("What is the feed called?"), running_cost: say("What is the cost for?") }[item.key];
      const name = question ? prompt(question)?.trim() : item.key;
      if (name) {
        state.prices.push({ item: name, unit: item.units[0], price: "", currency: currency(), standing: "own" });
        changed();
        draw();
        grid.lastElementChild?.querySelector("input")?.focus();
      }
    }
  }
  draw();
  const section = fold(
    "price-fold",
    say("Prices in {0}", currency() || "…"),
    hint(
      say(
        "Replace the marked prices with local quotes before anyone borrows money. Fish are priced at the pond, by size.",
      ),
    ),
    grid,
    field("new-item", say("Another price"), adder),
    button(say("Add"), add, { id: "add-price" }),
    currencyField(),
    picker("price-file", say("Open a price table"), false, async ([upload]) => {
      const opened = await call("open/prices", upload);
      const before = currency();
      Object.assign(state, { prices: opened.prices, ownPrices: true });
      clearExamples(before, false, opened.notes);
      replaced();
    }),
  );
  section.open = true;
  return section;
}

function changed() {
  state.ownPrices = true;
  edited();
}

function currencyField() {
  const box = textBox(currency(), () => {});
  box.addEventListener("change", () => {
    const before = currency();
    state.prices.forEach((row) => (row.currency = box.value.trim().toUpperCase()));
    clearExamples(before, true);
    changed();
    clickFinished().then(() => setTimeout(replaced));
  });
  return field("currency", say("Currency code"), box);
}

/**
 * @param {Record<string, string>} row
 * @param {number} index
 * @param {() => void} drop
 */
function line(row, index, drop) {
  const { items } = catalogue;
  // The user names feeds and running costs, and the unit tells them apart.
  const item =
    items.find((known) => known.key === row.item) ??
    items.find((known) => known.key === "running_cost" && known.units.includes(row.unit)) ??
    items.find((known) => known.key === "feed");
  const key = `prices[${index + 1}]`;
  const name = nameOf(row.item) + (row.month ? `, ${monthName(Number(row.month))}` : "");
  const mark = el("span", { class: "mark" });
  const whole = el("div", { class: "row", role: "group", "aria-label": name, "data-field": key });
  function showStanding() {
    whole.dataset.standing = row.standing;
    mark.textContent = { assumed: say("assumed"), example: say("example") }[row.standing] ?? "";
    mark.title = row.source ?? "";
  }
  /** @param {string} column */
  const setter = (column) => (/** @type {string} */ value) => {
    row[column] = value;
    if (column === "price") {
      Object.assign(row, { source: say("Typed in by the user"), year: "", standing: "own" });
      showStanding();
    }
    changed();
  };
  /** @type {(column: string, label: string) => HTMLElement} */
  const cell = (column, label) => field(`${key}.${column}`, label, numberBox(row[column] ?? "", setter(column)));
  showStanding();
  fill(
    whole,
    el("div", { class: "item" }, name, mark),
    item?.detail ? cell(item.detail[0], item.detail[1]) : el("span"),
    cell("price", say("Price")),
    field(`${key}.unit`, say("Per"), select(Object.entries(item?.unit_names ?? {}), row.unit, setter("unit"))),
    button("×", drop, { class: "quiet remove", "aria-label": say("Remove {0}", name) }),
  );
  return whole;
}
