/** The result of a plan: verdict, what to do, the money, charts, what if, alternatives and warnings. */
import { catalogue, nameOf } from "./catalogue.js";
import { cashChart, growthChart, sizeChart } from "./charts.js";
import { el, table } from "./dom.js";
import { amount, exact, money, percent, short, span } from "./numbers.js";
import { bullets, card, downloader, figures, steps, verdictCard, warnings } from "./parts.js";
import { whatIf } from "./what-if.js";
import { say } from "./words.js";

/**
 * @typedef {import("./numbers.js").Range} Range
 * @typedef {import("./parts.js").Step} Step
 * @typedef {Record<string, any>} Choices under their farm-file names
 * @typedef {Choices & {annual_profit: Range, working_capital: Range}} Candidate
 * @typedef {{investment: number, money_needed: number, npv: number, irr: number | null,
 *   nominal_irr: number | null, lowest_debt_service_cover: number}} Indicators
 * @typedef {Candidate & {indicators: Indicators, risk: {cycle_loss: number, missed_payment: number},
 *   budget: {break_even_price: number | null, break_even_harvest_kg: number | null}}} Best
 * @typedef {{growth: Record<string, (number | null)[]>, sizes: {from_g: number, kg: number}[], cash: number[],
 *   densities: number[], surface: {day: number, profit: number, within_limits: boolean}[][]}} Charts
 * @typedef {{gist: string, recall: string, figures: string[][], steps: Step[]}} Route
 * @typedef {{title: string, own: boolean, route?: Route, opinion?: string[], area_m2: number, years: number, has_loan?: boolean,
 *   limits: string[], ranges?: string, untested?: string[], steps?: Step[], charts?: Charts,
 *   kinds: string[], running: {title: string, steps: Step[]}[],
 *   fingerlings: {title: string, answer: string, details: string[]}[], what_if?: import("./what-if.js").Options}} Page
 * @typedef {{farm: string, verdict: string, reason: string, currency: string, warnings: string[], best: Best | null,
 *   alternatives: Candidate[], page: Page}} Plan
 */

/**
 * @param {Plan} plan
 * @param {string} id
 */
export function planView(plan, id) {
  const { best, page, currency } = plan;

  return [
    verdictCard(
      plan,
      best?.annual_profit,
      best &&
        page.what_if?.beyond_trials &&
        el(
          "p",
          { class: "notice", id: "beyond" },
          say(
            "This plan goes beyond the trials behind the model, so it is less sure than these figures say. The warnings tell how.",
          ),
        ),
      page.opinion && bullets(page.opinion),
      page.route && route(page.route),
      page.steps && [el("h3", {}, page.title), steps(page.steps)],
      page.limits.length > 0 && bullets(page.limits),
      best && moneyFigures(best, page, currency),
      page.ranges && el("p", { class: "hint" }, page.ranges),
      Boolean(page.untested?.length) &&
        el("details", {}, el("summary", {}, say("A better plan, but untested")), bullets(page.untested ?? [])),
      best && downloader(id, say("Download the business plan (Excel)")),
    ),
    page.running.length > 0 &&
      card(
        say("Crops in the water"),
        page.running.flatMap((crop) => [el("h3", {}, crop.title), steps(crop.steps)]),
        el("p", { class: "hint" }, say("Money already spent is left out, so these are not profits.")),
      ),
    best && page.charts && charts(best, page.charts, currency),
    page.what_if && whatIf(id, page.what_if, currency, best !== null && !page.own),
    best && page.charts && plan.alternatives.length > 0 && alternatives([best, ...plan.alternatives], page, currency),
    page.fingerlings.length > 0 &&
      card(
        say("Make fingerlings or buy them?"),
        page.fingerlings.map((supply) =>
          el("details", {}, el("summary", {}, say("{0}: {1}", supply.title, supply.answer)), bullets(supply.details)),
        ),
      ),
    warnings(plan.warnings),
  ];
}

/** @param {Route} way */
function route(way) {
  const title = say("Today beside the plan");
  return [
    el("h3", {}, title),
    table(title, ["", say("Today"), say("The plan")], way.figures),
    way.recall && el("p", { class: "hint" }, way.recall),
    el("p", { id: "gain" }, el("b", {}, way.gist)),
    steps(way.steps),
  ];
}

/** @type {(best: Best, page: Page, currency: string) => HTMLElement} */
function moneyFigures(best, page, currency) {
  const { investment, money_needed: needed, npv, irr, nominal_irr: quoted } = best.indicators;
  const { break_even_price: price, break_even_harvest_kg: kg } = best.budget;
  const rate =
    irr === null || quoted === null
      ? null
      : percent(quoted) === percent(irr)
        ? percent(irr)
        : say("{0}, or {1} above inflation", percent(quoted), percent(irr));
  return figures([
    [say("Money needed"), money(needed, currency), say("{0} of it for ponds and equipment", amount(investment))],
    [say("Cash for one cycle"), money(best.working_capital.mean, currency), span(best.working_capital)],
    [
      say("Net present value"),
      money(npv, currency),
      rate === null ? say("over {0} years", page.years) : say("over {0} years; IRR {1}", page.years, rate),
    ],
    price !== null &&
      kg !== null && [
        say("Break-even price, a kg"),
        `${exact(Number(price.toPrecision(3)))} ${currency}`,
        say("or a harvest of {0} kg a cycle", amount(kg)),
      ],
    [say("Chance a cycle loses"), percent(best.risk.cycle_loss), say("with price swings and lost crops")],
    page.has_loan === true && [
      say("Chance of a missed loan payment"),
      percent(best.risk.missed_payment),
      say("lowest debt cover {0}", exact(Number(best.indicators.lowest_debt_service_cover.toFixed(2)))),
    ],
  ]);
}

/** @type {(best: Best, data: Charts, currency: string) => HTMLElement} */
function charts(best, data, currency) {
  return card(
    say("The plan in pictures"),
    el("div", { class: "charts" }, growthChart(data.growth), sizeChart(data.sizes), cashChart(data.cash, currency)),
    data.surface.length > 0 && surface(best, data, currency),
  );
}

/** A table shaded by its values, which reads as a chart and still works by ear. @type {typeof charts} */
function surface(best, data, currency) {
  const title = say("Profit a year by density and harvest day, {0}", currency);
  const largest = Math.max(1, ...data.surface.flat().map((point) => Math.abs(point.profit)));
  const chosenDay = data.surface[0].findIndex((point) => point.day === best.harvest_day);
  const step = data.surface[0].length > 9 ? 2 : 1;
  /** @type {<T>(row: T[]) => T[]} */
  const thinned = (row) => row.filter((_, i) => (i - chosenDay) % step === 0);
  const rows = data.surface.map((row, i) => [
    exact(data.densities[i]),
    ...thinned(row).map((point) => {
      const chosen = point.day === best.harvest_day && data.densities[i] === best.tilapia_per_m2;
      const figure = short(Math.round(point.profit));
      const cell = el("td", { class: chosen && "best" }, point.within_limits ? figure : `(${figure})`);
      const strength = 0.08 + (0.42 * Math.abs(point.profit)) / largest;
      cell.style.background = point.within_limits
        ? `rgb(${point.profit > 0 ? "22 150 90" : "220 70 50"} / ${strength})`
        : "";
      return cell;
    }),
  ]);
  const grid = table(
    title,
    [say("Per m²"), ...thinned(data.surface[0]).map((point) => say("Day {0}", point.day))],
    rows,
  );
  // On a narrow screen, start with the plan in view.
  requestAnimationFrame(
    () =>
      (grid.scrollLeft = ((grid.scrollWidth - grid.clientWidth) * chosenDay) / Math.max(1, data.surface[0].length - 1)),
  );
  return el(
    "figure",
    { class: "surface" },
    el("figcaption", {}, title),
    grid,
    el(
      "p",
      { class: "hint" },
      say("The plan is boxed. Figures in brackets break one of your limits, or lie outside the trials."),
    ),
  );
}

/** @type {(candidates: Candidate[], page: Page, currency: string) => HTMLElement} */
function alternatives(candidates, page, currency) {
  const title = say("The best plan of each kind");
  const used = catalogue.choices.filter(({ key, ranges }) => ranges && candidates.some((other) => other[key] > 0));
  const rows = candidates.map((other, i) => [
    page.kinds[i],
    amount(other.annual_profit.mean),
    span(other.annual_profit),
    nameOf(other.feed),
    ...used.map(({ key }) => (other[key] ? exact(other[key]) : "–")),
  ]);
  return card(
    title,
    table(
      title,
      [
        "",
        say("Profit a year, {0}", currency),
        say("Eight farms in ten"),
        say("Feed"),
        ...used.map(({ label }) => label),
      ],
      rows,
    ),
  );
}
