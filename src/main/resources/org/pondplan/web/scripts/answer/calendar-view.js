/** The result of a calendar: a row for each pond, and a column for each month. */
import { el, table } from "../base/dom.js";
import { amount, money, monthName, rough, sign, span, whole } from "../base/numbers.js";
import { say } from "../base/words.js";
import { cashChart } from "./charts.js";
import { guideButtons, guideFold } from "./guide-view.js";
import { bullets, card, downloader, figures, steps, verdictCard, warnings } from "./parts.js";

/**
 * @typedef {import("../base/numbers.js").Range} Range
 * @typedef {{pond: string, area_m2: number, tilapia_per_m2: number, stocked_in: number, harvested_in: number,
 *   sold_kg: Range, margin: Range}} Cycle
 * @typedef {{ponds: string[], dry: boolean[], limits: string[], recipes: import("./parts.js").Step[],
 *   crops: {letter: string, stocked: string, harvests: string}[], afterwards: string, guides: import("./guide-view.js").Guide[],
 *   grid: {fish: boolean, harvest: boolean, letter: string, later: boolean}[][], comparison?: string, cash?: number[]}} Page
 * @typedef {{farm: string, verdict: string, reason: string, currency: string, warnings: string[], years: number,
 *   annual_profit: Range | null, indicators: (import("./plan-view.js").Indicators & {working_capital: number}) | null,
 *   cycles: Cycle[], months: {month: number, month_of_year: number, sold_kg: number}[], page: Page}} Calendar
 */

/**
 * @param {Calendar} calendar
 * @param {string} id
 */
export function calendarView(calendar, id) {
  const { page, indicators, currency } = calendar;
  const stocked = calendar.cycles.length > 0;
  return [
    verdictCard(
      calendar,
      calendar.annual_profit,
      page.comparison && el("p", {}, page.comparison),
      page.limits.length > 0 && bullets(page.limits),
      indicators &&
        figures([
          [
            say("Money needed"),
            money(indicators.money_needed, currency),
            say("{0} of it for ponds and equipment", amount(indicators.investment)),
          ],
          [say("Most cash in the ponds"), money(indicators.working_capital, currency)],
          [say("Net present value"), money(indicators.npv, currency)],
        ]),
      el(
        "div",
        { class: "actions" },
        downloader(id, say("Download the business plan (Excel)")),
        guideButtons(page.guides),
      ),
    ),
    stocked &&
      card(
        say("The calendar"),
        el("p", { class: "hint" }, say("A letter: stock that recipe. ● harvest. × no water.")),
        page.grid.flat().some((month) => month.fish && month.later) &&
          el(
            "p",
            { class: "hint" },
            say("The striped months are empty the first time round, and ○ sells nothing then."),
          ),
        el(
          "div",
          { class: "halves" },
          Array.from({ length: 2 * calendar.years }, (_, i) => halfYear(calendar, i)),
        ),
        el("p", { class: "hint" }, page.afterwards),
        steps(page.recipes),
      ),
    stocked && card(say("The crops"), crops(calendar), page.cash && cashChart(page.cash, currency)),
    stocked && el("div", { class: "card folds" }, guideFold(page.guides)),
    warnings(calendar.warnings),
  ];
}

/** Six months fit a phone. @type {(calendar: Calendar, index: number) => HTMLElement} */
function halfYear({ months, page }, index) {
  const six = months.slice(6 * index, 6 * index + 6);
  /** @type {(pond: number, month: number) => HTMLElement} */
  const cell = (pond, month) => {
    const { fish, harvest, letter, later } = page.grid[pond][month - 1];
    return fish
      ? el(
          "td",
          { class: letter ? "crop stocked" : later ? "crop later" : "crop" },
          harvest && (later ? "○" : "●"),
          letter,
        )
      : el("td", {}, page.dry[month - 1] && "×");
  };
  const title = say("Year {0}", Math.floor(index / 2) + 1);
  const grid = table(
    title,
    [title, ...six.map((month) => monthName(month.month_of_year, "short"))],
    [
      ...page.ponds.map((name, pond) => [name, ...six.map(({ month }) => cell(pond, month))]),
      [say("Sold, kg"), ...six.map((month) => (month.sold_kg ? whole(month.sold_kg) : ""))],
    ],
  );
  grid.classList.add("calendar");
  return grid;
}

/** @param {Calendar} calendar */
function crops({ cycles, page, currency }) {
  const rows = cycles.map((cycle, i) => [
    cycle.pond,
    page.crops[i].letter,
    page.crops[i].stocked,
    whole(cycle.tilapia_per_m2 * cycle.area_m2),
    page.crops[i].harvests,
    rough(cycle.sold_kg.mean),
    span(cycle.sold_kg),
    amount(cycle.margin.mean),
  ]);
  return table(
    say("The crops"),
    [
      "",
      say("Recipe"),
      say("Stocked"),
      say("Tilapia"),
      say("Harvested"),
      say("Sold, kg"),
      say("Range, 8 times in 10"),
      say("Margin, {0}", sign(currency)),
    ],
    rows,
  );
}
