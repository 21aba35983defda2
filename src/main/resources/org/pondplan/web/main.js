/** Starts the page, and keeps the form in step with what is stored. */
import { call, Refusal } from "./api.js";
import { catalogue } from "./catalogue.js";
import { byId, clickFinished, el, fill, select } from "./dom.js";
import { markIfStale, resume, run } from "./jobs.js";
import { priceGrid } from "./price-grid.js";
import { attempt, showProblems } from "./problems.js";
import { settings } from "./settings.js";
import { assumptions, chooseCountry, shortForm } from "./short-form.js";
import { events, form, save, state } from "./store.js";
import { calendar, records, saveAndOpen, sites } from "./tools.js";
import { limit } from "./uploads.js";
import { capital, say, speak } from "./words.js";

const assumed = el("p", { class: "hint" });

/** Folds stay as they were, and so does the focus.  */
function draw() {
  const focused = document.activeElement?.id;
  const folds = [...byId("farm").querySelectorAll("details")];
  fill(
    byId("farm"),
    el(
      "section",
      { class: "card" },
      el("h2", {}, say("Your farm")),
      shortForm(),
      el("button", { id: "run-plan", class: "primary wide" }, say("Find the best plan")),
      assumed,
    ),
    el("div", { class: "card folds" }, priceGrid(), settings(), calendar(), records(), sites(), saveAndOpen()),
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
  const served = await call("start");
  Object.assign(catalogue, served);
  state.language = served.languages.includes(state.language) ? state.language : "en";
  speak(state.language, served.phrases);
  offerLanguages(served.languages);
  limit.megabytes = served.upload_megabytes;
  if (Object.keys(state.farm).length === 0) {
    await chooseCountry(say("country|kenya"));
  }
  draw();
  describe();
  events.addEventListener("replaced", draw);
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

/** @param {string[]} codes */
function offerLanguages(codes) {
  const names = codes.map((code) => [
    code,
    capital(new Intl.DisplayNames(code, { type: "language" }).of(code) ?? code),
  ]);
  const list = select(names, state.language, (code) => {
    state.language = code;
    save();
    location.reload();
  });
  Object.assign(list, { id: "language", ariaLabel: say("Language") });
  document.querySelector("header")?.append(list);
}

attempt(start);
