// The finite element analysis of a welded member, run only when it is asked for.

import { post } from "../shared/api.js";
import { byId, element } from "../shared/dom.js";

/** @import { Item } from "../shared/api.js" */

const PATH = "/analysis/welded";
const INPUTS = ["units", "section", "steel", "connected", "welds", "gusset", "mesh"];
/** @type {AbortController | undefined} */
let running;
/** @type {Item | undefined} */
let shown;

/** The analysis that is on the screen, for the sheet. */
export const shownAnalysis = () => shown;

/**
 * Stop any run, take its picture away, and offer a new one if the input has welds to analyse.
 * @param {boolean} isOffered
 */
export function resetAnalysis(isOffered) {
  running?.abort();
  running = shown = undefined;
  byId("analysis").hidden = !isOffered;
  byId("analyse").removeAttribute("aria-disabled");
  byId("analysis-status").replaceChildren();
  byId("analysis-result").replaceChildren();
}

/** @param {Item} member */
export async function analyse({ input }) {
  if (running) return;
  resetAnalysis(true);
  const own = new AbortController();
  running = own;
  const item = { operation: PATH, input: { ...Object.fromEntries(INPUTS.map((name) => [name, input[name]])), field: true } };
  const [started, seconds] = [performance.now(), element("span", { "aria-hidden": "true" })];
  const clock = setInterval(() => seconds.replaceChildren(` ${((performance.now() - started) / 1000).toFixed(1)} s`), 100);
  byId("analyse").setAttribute("aria-disabled", "true");
  byId("analysis-status").replaceChildren(element("progress", { "aria-label": "Analysing" }), " Analysing…", seconds);
  try {
    const markup = await (await post("/report/preview", item, own.signal)).text();
    if (running !== own) return;
    resetAnalysis(true);
    const answer = new DOMParser().parseFromString(markup, "text/html").querySelector('[data-part="answer"]');
    if (!answer) return;
    shown = answer.querySelector(".refusal") ? undefined : item;
    byId("analysis-result").replaceChildren(answer);
    answer.scrollIntoView({ block: "nearest" });
  } catch (problem) {
    if (running !== own) return;
    resetAnalysis(true);
    byId("analysis-status").replaceChildren(element("span", { class: "error" }, /** @type {Error} */ (problem).message));
  } finally {
    clearInterval(clock);
  }
}
