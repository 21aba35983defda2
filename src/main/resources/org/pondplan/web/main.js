/** Starts the page, and keeps the form in step with what is stored. */
import { call, Refusal } from "./api.js";
import { byId, clickFinished, el, fill } from "./dom.js";
import { markIfStale, resume, run } from "./jobs.js";
import { priceGrid } from "./price-grid.js";
import { attempt, showProblems } from "./problems.js";
import { settings } from "./settings.js";
import { assumptions, chooseCountry, shortForm } from "./short-form.js";
import { events, form, save, state } from "./store.js";
import { calendar, records, saveAndOpen, sites } from "./tools.js";
import { limit } from "./uploads.js";
import { say, speak } from "./words.js";

/** @typedef {{countries: string[], items: import("./price-grid.js").Item[]}} Catalogue */

const assumed = el("p", { class: "hint" });

/** Folds stay as they were, and so does the focus. @param {Catalogue} catalogue */
function draw(catalogue) {
  const focused = document.activeElement?.id;
  const folds = [...byId("farm").querySelectorAll("details")];
  fill(
    byId("farm"),
    el(
      "section",
      { class: "card" },
      el("h2", {}, say("Your farm")),
      shortForm(catalogue.countries),
      el("button", { id: "run-plan", class: "primary wide" }, say("Find the best plan")),
      assumed,
    ),
    el(
      "div",
      { class: "card folds" },
      priceGrid(catalogue.items),
      settings(),
      calendar(),
      records(),
      sites(),
      saveAndOpen(),
    ),
  );
  folds.forEach((fold) => byId(fold.id).toggleAttribute("open", fold.open));
  if (focused) {
    document.getElementById(focused)?.focus();
  }
}

function describe() {
  assumed.textContent = say("Also assumed, under More settings: {0}.", assumptions());
  markIfStale();
}

let checks = 0;

/** Marks bad values as soon as a field is left. */
async function check() {
  const mine = ++checks;
  const problems = await call("check", form()).then(
    () => [],
    (error) => (error instanceof Refusal ? error.problems : []),
  );
  await clickFinished();
  if (mine === checks) {
    showProblems(problems, false);
  }
}

async function start() {
  document.documentElement.lang = state.language;
  const catalogue = await call("start");
  speak(state.language, catalogue.phrases);
  limit.megabytes = catalogue.upload_megabytes;
  if (Object.keys(state.farm).length === 0) {
    await chooseCountry(state.language === "fr" ? "cote-divoire" : "kenya");
  }
  draw(catalogue);
  describe();
  events.addEventListener("replaced", () => draw(catalogue));
  events.addEventListener("edited", describe);
  byId("farm").addEventListener("change", (event) => {
    if (event.target instanceof HTMLInputElement && event.target.type === "text") {
      check();
    }
  });
  byId("farm").addEventListener("submit", (event) => {
    event.preventDefault();
    checks++;
    run("plan");
  });
  await resume();
}

const languages = /** @type {HTMLSelectElement} */ (byId("language"));
languages.value = state.language;
languages.addEventListener("change", () => {
  state.language = languages.value;
  save();
  location.reload();
});
attempt(start);
