/** Starts the page, and keeps the form in step with what is stored. */
import { call, Refusal } from "./api.js";
import { catalogue } from "./catalogue.js";
import { button, byId, clickFinished, el, fill, select } from "./dom.js";
import { markIfStale, resume, run } from "./jobs.js";
import { chooseCountry } from "./place-step.js";
import { attempt, showProblems } from "./problems.js";
import { settings } from "./settings.js";
import { assumptions, visit } from "./visit.js";
import { events, form, save, state } from "./store.js";
import { calendar, records, saveAndOpen, sites } from "./tools.js";
import { limit } from "./uploads.js";
import { capital, say, speak } from "./words.js";

const assumed = el("p", { class: "hint" });

/** Folds stay as they were, and so does the focus.  */
function draw() {
  const focused = document.activeElement?.id;
  const folds = [...byId("farm").querySelectorAll("details")];
  const panel = { calendar, records, sites }[state.tab];
  const go = el(
    "button",
    { id: "run-plan", class: "primary wide" },
    state.mode === "own" ? say("Write my business plan") : say("Find the best plan"),
  );
  fill(
    byId("farm"),
    panel?.(),
    el("div", { class: "card" }, visit(), go, assumed),
    el("div", { class: "card folds" }, settings(), saveAndOpen()),
  );
  drawTabs();
  folds.forEach((fold) => document.getElementById(fold.id)?.toggleAttribute("open", fold.open));
  if (focused) {
    const again = document.getElementById(focused);
    again?.focus();
    if (again instanceof HTMLInputElement) {
      again.select();
    }
  }
}

function drawTabs() {
  const tabs = {
    plan: say("tab|Plan"),
    calendar: say("tab|Calendar"),
    records: say("tab|Records"),
    sites: say("tab|Sites"),
  };
  fill(
    byId("tabs"),
    Object.entries(tabs).map(([tab, name]) =>
      button(
        name,
        () => {
          state.tab = tab;
          save();
          draw();
        },
        { id: `tab-${tab}`, "aria-current": tab === state.tab && "page" },
      ),
    ),
  );
}

function describe() {
  assumed.textContent = say("Also counted: {0}. See More settings.", assumptions());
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
    run(state.mode === "own" ? "as-is" : "plan");
  });
  byId("try-example").addEventListener("click", () => byId("run-plan").click());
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
