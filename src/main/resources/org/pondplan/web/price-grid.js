/** The price table as a grid to edit, which marks the prices that nobody has checked. */
import { call } from "./api.js";
import { button, clickFinished, el, fill, select } from "./dom.js";
import { field, fold, hint, numberBox, textBox } from "./fields.js";
import { itemName, unitName } from "./names.js";
import { monthName } from "./numbers.js";
import { clearProblems } from "./problems.js";
import { currency, edited, replaced, state } from "./store.js";
import { notify, picker } from "./uploads.js";
import { say } from "./words.js";

/** @typedef {{key: string, sold: boolean, fingerling: boolean, units: string[]}} Item */

/** @param {Item[]} items */
export function priceGrid(items) {
  const grid = el("div", { class: "grid", "data-field": "prices" });
  const draw = () =>
    fill(
      grid,
      state.prices.map((row, i) => line(row, i, items, () => drop(i))),
    );
  const adder = select(
    [["", say("Choose an item")], ...items.map((item) => [item.key, itemName(item.key)])],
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
      Object.assign(state, { prices: opened.prices, ownPrices: true });
      replaced();
      notify(opened.notes);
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
  const box = textBox(currency(), (typed) => {
    state.prices.forEach((row) => (row.currency = typed.trim()));
    changed();
  });
  box.addEventListener("change", () => clickFinished().then(() => setTimeout(replaced)));
  return field("currency", say("Currency code"), box);
}

/**
 * @param {Record<string, string>} row
 * @param {number} index
 * @param {Item[]} items
 * @param {() => void} drop
 */
function line(row, index, items, drop) {
  // The user names feeds and running costs, and the unit tells them apart.
  const item =
    items.find((known) => known.key === row.item) ??
    items.find((known) => known.key === "running_cost" && known.units.includes(row.unit)) ??
    items.find((known) => known.key === "feed");
  const key = `prices[${index + 1}]`;
  const name = itemName(row.item) + (row.month ? `, ${monthName(Number(row.month))}` : "");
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
    item?.sold
      ? cell("weight_g", say("From, g"))
      : item?.fingerling
        ? cell("weight_g", say("Size, g"))
        : item?.key === "feed"
          ? cell("protein_pct", say("Protein, %"))
          : el("span"),
    cell("price", say("Price")),
    field(
      `${key}.unit`,
      say("Per"),
      select(
        (item?.units ?? []).map((unit) => [unit, unitName(unit)]),
        row.unit,
        setter("unit"),
      ),
    ),
    button("×", drop, { class: "quiet remove", "aria-label": say("Remove {0}", name) }),
  );
  return whole;
}
