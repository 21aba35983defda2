/** Shows each problem beside its field, and those that have none above the result. */
import { Refusal } from "./api.js";
import { byId, el, fill } from "./dom.js";
import { capital, say } from "./words.js";

/**
 * The place of a field, or else of the list or group that holds it.
 * @param {string} field
 * @returns {Element | null}
 */
function placeOf(field) {
  const wider = field.replace(/(\.[^.[]*|\[\d+])$/, "");
  const place = field ? document.querySelector(`[data-field="${CSS.escape(field)}"]`) : null;
  return place ?? (wider === field ? null : placeOf(wider));
}

/** @param {string} field */
const typedAt = (field) => Boolean(placeOf(field)?.querySelector("input")?.value);

/** @param {Element} within */
export function clearProblems(within = document.body) {
  within.querySelectorAll(".problem").forEach((note) => note.remove());
  for (const control of within.querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
}

/**
 * @param {import("./api.js").Problem[]} problems
 * @param {boolean} insist whether to take the user to the first, and to show those with no field
 */
export function showProblems(problems, insist) {
  clearProblems(insist || problems.length === 0 ? document.body : byId("farm"));
  /** @type {string[]} */
  const loose = [];
  // An empty box is not yet a mistake while the form is being filled in.
  const distinct = problems
    .filter((problem) => insist || typedAt(problem.field))
    .filter(
      (problem, i) =>
        !problem.field ||
        i === problems.findIndex((other) => other.field === problem.field && other.advice === problem.advice),
    );
  distinct.forEach((problem, i) => {
    const place = placeOf(problem.field);
    if (!place) {
      loose.push(problem.message);
      return;
    }
    const advice =
      problem.advice === problem.message ? problem.advice : capital(problem.advice).replace(/[^.?]$/, "$&.");
    (place.closest(".row") ?? place).append(
      el("p", { class: "problem", id: `problem-${i}` }, advice, place.getAttribute("data-note")),
    );
    const control = place.querySelector("input, select");
    control?.setAttribute("aria-invalid", "true");
    control?.setAttribute("aria-describedby", `problem-${i}`);
    for (let fold = place.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) {
      fold.open = true;
    }
  });
  if (insist) {
    const marked =
      loose.length < distinct.length ? [say("Some values need correcting. They are marked in the form.")] : [];
    fill(
      byId("problems"),
      [...marked, ...loose].map((text) => el("p", { class: "problem notice" }, text)),
    );
    const first = document.querySelector("[aria-invalid]");
    if (first instanceof HTMLElement) {
      first.focus();
    }
    (first ?? byId("problems")).scrollIntoView({ block: "center" });
  }
}

/**
 * Runs an action, and shows why if the server refuses it.
 * @param {() => Promise<unknown>} action
 * @param {string} [field] where problems without a field of their own belong
 */
export async function attempt(action, field = "") {
  clearProblems();
  try {
    await action();
  } catch (error) {
    if (!(error instanceof Refusal)) {
      throw error;
    }
    showProblems(
      error.problems.map((problem) => ({ ...problem, field: problem.field || field })),
      true,
    );
  }
}
