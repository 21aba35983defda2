/** The folds for the other jobs, and for saving and opening a farm. */
import { call, download } from "./api.js";
import { button, el } from "./dom.js";
import { get, set } from "./farm-keys.js";
import { field, fold, hint, numberBox, tickBox } from "./fields.js";
import { run } from "./jobs.js";
import { attempt } from "./problems.js";
import { controls } from "./settings.js";
import { attach, currency, edited, form, replaced, state } from "./store.js";
import { attachment, limit, notify, picker } from "./uploads.js";
import { say } from "./words.js";

/** @param {string} name */
const option = (name) => (/** @type {string} */ value) => {
  state.options[name] = value;
  edited();
};

/** @type {(name: string, label: string) => HTMLElement} */
const optionTick = (name, label) =>
  field(
    name,
    label,
    tickBox(Boolean(state.options[name]), (checked) => option(name)(checked ? "yes" : "")),
  );

/** @type {(kind: string, label: string) => HTMLElement} */
const starter = (kind, label) => button(label, () => run(kind), { id: `run-${kind}`, class: "primary wide" });

/** @type {(what: string, label: string) => HTMLElement} */
const saver = (what, label) =>
  button(label, () => attempt(() => download(`save/${what}`, form())), { id: `save-${what}` });

export function calendar() {
  return fold(
    "calendar-fold",
    say("A calendar for several ponds"),
    hint(
      say(
        "Staggers the ponds, to fit one purse and one market. A monthly limit is one value, or twelve parted by semicolons.",
      ),
    ),
    controls(/^schedule/),
    starter("schedule", say("Make the calendar")),
  );
}

export function records() {
  const today = el("input", { type: "date", value: state.options.today });
  today.addEventListener("change", () => option("today")(today.value));
  return fold(
    "records-fold",
    say("Your own records"),
    hint(
      say(
        "With a record sheet, the plan also says when to harvest the fish now in the water. Learning from it fits the model to your ponds.",
      ),
    ),
    hint(
      say(
        "Write a row for each event: stock, sample, feed, manure, fertiliser, death or harvest. Give the pond’s name, the date, and the count, weight_g or kg that goes with it.",
      ),
    ),
    attachment("records", say("Choose the record sheet")),
    field("today", say("Today, if not the last record’s date"), today),
    saver("records", say("Get an empty sheet")),
    attachment("profile", say("Choose a profile"), {
      wanted: get("profile"),
      changed: ([upload]) => set("profile", upload?.name ?? ""),
    }),
    starter("calibrate", say("Learn from the records")),
  );
}

export function sites() {
  return fold(
    "sites-fold",
    say("Rank many sites"),
    hint(
      say(
        "A table with the columns site, area_m2, temperature_c and prices. Where prices is empty, those above are used.",
      ),
    ),
    attachment("sites", say("Choose the table of sites")),
    attachment("tables", say("Choose the price tables that it names"), { multiple: true }),
    field(
      "budget",
      say("Budget, {0}", currency()),
      numberBox(state.options.budget ?? "", option("budget"), say("no limit")),
    ),
    optionTick("include_marginal", say("Fund marginal sites too")),
    optionTick("scale_with_area", say("Scale cash and loans to each site’s area")),
    optionTick("sites_use_profile", say("Apply this farm’s profile to every site")),
    starter("assess", say("Rank the sites")),
  );
}

export function saveAndOpen() {
  return fold(
    "files-fold",
    say("Save or open a farm"),
    saver("workbook", say("Save farm and prices (Excel)")),
    picker("farm-file", say("Open a farm"), true, open),
    saver("farm", say("Save the farm (YAML)")),
    saver("prices", say("Save the prices (CSV)")),
    hint(
      say(
        "The command line reads the same files. Open a farm file together with its price table and profile. At most {0} MB.",
        limit.megabytes,
      ),
    ),
  );
}

/** @param {import("./store.js").Upload[]} uploads */
async function open(uploads) {
  const opened = await call("open/farm", uploads);
  if ((state.touched.length || state.ownPrices) && !confirm(say("Replace what is in the form with this farm?"))) {
    return;
  }
  const touched = Object.keys(opened.farm).map((key) => key.replace(/\[.*|\.(from|to)$/, ""));
  Object.assign(state, {
    farm: opened.farm,
    prices: opened.prices,
    country: "",
    touched,
    ownPrices: opened.prices.length > 0,
  });
  attach("profile", opened.profile ? [opened.profile] : []);
  replaced();
  notify(opened.notes);
}
