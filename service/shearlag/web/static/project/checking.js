// Keeps the service's check of the project current while the Project view is shown.

import { post } from "../shared/api.js";
import { byId } from "../shared/dom.js";
import { hasWork } from "../store/guests.js";
import { currentView } from "../store/routes.js";
import { getState, subscribe } from "../store/store.js";

/** @import { Project } from "../store/types.js" */
/**
 * @typedef {object} Brief One member's result, as /project/check gives it.
 * @property {string | null} detail
 * @property {string} verdict
 * @property {number | null} utilization
 * @property {string | null} governs
 * @property {{detail: string} | null} error
 * @property {string} [reason]
 */
/**
 * @typedef {object} Check
 * @property {string} verdict
 * @property {Record<string, number>} counts
 * @property {Brief[]} members
 * @property {{name: string, check: any}[]} details
 * @property {{code: string, message: string}[]} warnings
 */

/** @type {{project: Project, request: AbortController, check?: Check, refusal?: string} | undefined} */
let latest;
/** @type {(() => void)[]} */
const listeners = [];

/**
 * Whether two projects must have the same check. The state is immutable, so identity tells.
 * @type {(one: Project | undefined, other: Project) => boolean}
 */
export const isSameWork = (one, other) =>
  one !== undefined && /** @type {const} */ (["standard", "units", "details", "members", "source"]).every((name) => one[name] === other[name]);

const current = () => (isSameWork(latest?.project, getState().project) ? latest : undefined);

/** The check of the project as it stands. That of an earlier project is never returned. */
export const currentCheck = () => current()?.check;
export const currentRefusal = () => current()?.refusal;

/**
 * The listener draws a part of the view. It is called when the project changes or its check arrives.
 * @param {() => void} listener
 */
export function onChecking(listener) {
  listeners.push(listener);
}

function announce() {
  if (currentView().name !== "project") return;
  const isAwaited = hasWork(getState().project) && !currentCheck() && !currentRefusal();
  byId("project").setAttribute("aria-busy", String(isAwaited));
  for (const listener of listeners) listener();
}

/** @param {Project} project */
async function ask(project) {
  latest?.request.abort();
  /** @type {NonNullable<typeof latest>} */
  const asked = { project, request: new AbortController() };
  latest = asked;
  try {
    asked.check = await (await post("/project/check", project, asked.request.signal)).json();
  } catch (problem) {
    asked.refusal = /** @type {Error} */ (problem).message;
  }
  if (asked === latest) announce();
}

function refresh() {
  const { project } = getState();
  if (currentView().name === "project" && hasWork(project) && !current()) ask(project);
  announce();
}

export function checkAgain() {
  latest = undefined;
  refresh();
}

export function connectChecking() {
  // The store calls its listeners on a change of view as well.
  subscribe(refresh);
  addEventListener("keychange", checkAgain);
  refresh();
}
