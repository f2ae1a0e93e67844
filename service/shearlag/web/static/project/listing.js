// A table with a search, a filter by verdict and sorting. It draws one page of its rows at a time.

import { byId, element, option } from "../shared/dom.js";

/** @import { Child } from "../shared/dom.js" */
/** @typedef {{index: number, verdict: string | undefined, searched: string}} Row `searched` is in lower case. */
/**
 * @template R
 * @typedef {object} Column
 * @property {string} heading
 * @property {(row: R) => Child | Child[]} cell
 * @property {(row: R) => string | number} [sortBy] Text rises first, and numbers fall first.
 * @property {string} [look] The class of its cells.
 */

const PAGE = 50;
// The worst comes first.
const VERDICTS = ["fail", "error", "incomplete", "no demand", "no joint", "never in tension", "pass"];
const FILTERS = [
  { text: "all", verdicts: undefined },
  { text: "failures and errors", verdicts: ["fail", "error"] },
  { text: "all that do not pass", verdicts: VERDICTS.filter((verdict) => verdict !== "pass") },
  ...VERDICTS.map((verdict) => ({ text: verdict, verdicts: [verdict] })),
];
const collator = new Intl.Collator("en", { numeric: true });

/** @param {{verdict: string | undefined}} row */
export const severityOf = ({ verdict = "" }) => (VERDICTS.includes(verdict) ? VERDICTS.length - VERDICTS.indexOf(verdict) : 0);

/** @template {Row} R */
export class Listing {
  /** @type {R[]} */
  #sorted = [];
  /** @type {R[]} */
  #rows = [];
  /** @type {R[]} The rows that the search and the filter leave, on every page. */
  listed = [];
  /** @type {{column: Column<R>, isReversed: boolean} | undefined} */
  #order;
  #page = 0;

  /**
   * @param {string} name It begins the ids of the table and its controls.
   * @param {Column<R>[]} columns
   * @param {(shown: R[]) => void} [afterDrawing]
   */
  constructor(name, columns, afterDrawing = () => {}) {
    this.name = name;
    this.columns = columns;
    this.afterDrawing = afterDrawing;
    this.search = byId(`${name}-search`, HTMLInputElement);
    this.filter = byId(`${name}-filter`, HTMLSelectElement);
    this.filter.append(...FILTERS.map(({ text }) => option(text)));
    for (const control of [this.search, this.filter]) control.addEventListener("input", () => this.#turnTo(0));
    byId(`${name}-previous`).addEventListener("click", () => this.#turnTo(this.#page - 1));
    byId(`${name}-next`).addEventListener("click", () => this.#turnTo(this.#page + 1));
  }

  /** @param {R[]} rows */
  show(rows) {
    this.#rows = rows;
    this.#sort();
    this.draw();
  }

  #sort() {
    // Until an order is chosen, a failure must not lie unseen on a later page.
    const sortBy = this.#order?.column.sortBy ?? (this.#rows.length > PAGE ? severityOf : () => 0);
    const direction = this.#order?.isReversed ? -1 : 1;
    const keyed = this.#rows.map((row) => ({ row, key: sortBy(row) }));
    keyed.sort((a, b) => direction * (typeof a.key === "string" ? collator.compare(a.key, String(b.key)) : Number(b.key) - a.key));
    this.#sorted = keyed.map(({ row }) => row);
  }

  /** @param {number} page */
  #turnTo(page) {
    this.#page = page;
    this.draw();
  }

  /** @param {Column<R>} column */
  #heading(column) {
    if (!column.sortBy) return element("th", { scope: "col" }, column.heading);
    const order = this.#order?.column === column ? this.#order : undefined;
    const isText = this.#rows.length > 0 && typeof column.sortBy(this.#rows[0]) === "string";
    const isRising = isText !== order?.isReversed;
    const click = () => {
      this.#order = { column, isReversed: order ? !order.isReversed : false };
      this.#sort();
      this.#turnTo(0);
    };
    const [direction, arrow] = isRising ? ["ascending", " ▲"] : ["descending", " ▼"];
    const id = `${this.name}-by-${column.heading.toLowerCase()}`;
    const button = element("button", { id, type: "button", click }, column.heading, element("span", { "aria-hidden": "true" }, order ? arrow : " ↕"));
    return element("th", { scope: "col", "aria-sort": order && direction }, button);
  }

  /** @param {R} row */
  #line(row) {
    const cells = this.columns.map(({ cell, look }) => element("td", { class: look }, cell(row)));
    return element("tr", { class: row.verdict && `is-${row.verdict.replaceAll(" ", "-")}` }, cells);
  }

  draw() {
    const terms = this.search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const { verdicts } = FILTERS[this.filter.selectedIndex];
    const isWanted = (/** @type {R} */ { verdict, searched }) =>
      (!verdicts || verdicts.includes(verdict ?? "")) && terms.every((term) => searched.includes(term));
    this.listed = this.#sorted.filter(isWanted);
    const lastPage = Math.max(0, Math.ceil(this.listed.length / PAGE) - 1);
    this.#page = Math.min(this.#page, lastPage);
    const first = this.#page * PAGE;
    const shown = this.listed.slice(first, first + PAGE);

    const table = byId(`${this.name}-table`);
    const focused = table.contains(document.activeElement) ? document.activeElement?.id : undefined;
    table.replaceChildren(
      element("thead", {}, element("tr", {}, this.columns.map((column) => this.#heading(column)))),
      element("tbody", {}, shown.map((row) => this.#line(row))),
    );
    if (focused) document.getElementById(focused)?.focus({ preventScroll: true });

    const [from, to, listed, all] = [first + 1, first + shown.length, this.listed.length, this.#rows.length].map((n) => n.toLocaleString("en"));
    const range = lastPage > 0 ? `${from} to ${to} of ${listed}` : `${listed} listed`;
    byId(`${this.name}-count`).textContent = listed === all ? range : `${range}, out of ${all}`;
    for (const [button, end] of Object.entries({ previous: 0, next: lastPage })) {
      Object.assign(byId(`${this.name}-${button}`), { hidden: lastPage === 0, disabled: this.#page === end });
    }
    this.afterDrawing(shown);
  }
}
