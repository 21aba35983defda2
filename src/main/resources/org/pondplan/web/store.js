/** All that the user has typed or chosen, kept in the browser so that a reload loses nothing. */

/**
 * @typedef {{name: string, base64: string}} Upload
 * @typedef {{id: string, kind: string, form: string}} LastJob `form` is what it was run on
 * @typedef {object} State
 * @property {string} language
 * @property {string} country empty for a farm opened from a file
 * @property {string} areaUnit
 * @property {string} tab
 * @property {string} mode "new", "today" or "own": what the farm's `current` keys are
 * @property {Record<string, string>} farm the farm file, by dotted key
 * @property {string[]} touched the keys and lists that the user has set, which a change of country keeps
 * @property {Record<string, string>[]} prices
 * @property {string[]} seasons the monthly temperatures, while one value stands in for them
 * @property {boolean} ownPrices
 * @property {Record<string, string>} options
 * @property {LastJob | null} job
 */

/** The country of a farm that has no example. */
export const ELSEWHERE = "elsewhere";

const FORM = "pondplan.form.1";
const FILES = "pondplan.files.1";

/** @param {string} key */
function recall(key) {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "{}");
  } catch {
    return {};
  }
}

/**
 * @param {string} key
 * @param {unknown} value
 * @returns {boolean} false when the browser has no room, or keeps nothing
 */
function keep(key, value) {
  try {
    localStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** @type {State} */
export const state = {
  language: navigator.language.slice(0, 2),
  country: "",
  areaUnit: "m2",
  tab: "plan",
  mode: "new",
  farm: {},
  touched: [],
  prices: [],
  seasons: [],
  ownPrices: false,
  options: {},
  job: null,
  ...recall(FORM),
};

/** @type {Record<string, Upload[]>} */
export const files = recall(FILES);

/** Hears "edited" for any change to the form, and "replaced" when it must be drawn again. */
export const events = new EventTarget();

export function save() {
  keep(FORM, state);
}

export function edited() {
  save();
  events.dispatchEvent(new Event("edited"));
}

export function replaced() {
  events.dispatchEvent(new Event("replaced"));
  edited();
}

/**
 * Files too large for the browser's store last until the page is closed.
 * @param {string} kind
 * @param {Upload[]} uploads
 */
export function attach(kind, uploads) {
  files[kind] = uploads;
  // Leave room for the form, which matters more.
  if (JSON.stringify(files).length > 2_000_000 || !keep(FILES, files)) {
    keep(FILES, {});
  }
}

/**
 * The form as the server takes it.
 * @param {string[]} kinds the uploads to send
 */
export function form(kinds = []) {
  const sent = Object.fromEntries(kinds.map((kind) => [kind, files[kind] ?? []]));
  const farm = Object.entries(state.farm).filter(([key]) => state.mode !== "new" || !key.startsWith("current."));
  return { farm: Object.fromEntries(farm), prices: state.prices, options: state.options, files: sent };
}

export const currency = () => state.prices[0]?.currency ?? "";
