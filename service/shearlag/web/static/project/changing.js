// Changes of the project that wait for the service.

import { element } from "../shared/dom.js";
import { change, getState } from "../store/store.js";
import { isSameWork } from "./checking.js";

/** @import { Project } from "../store/types.js" */

/**
 * Put `next` in the project's place, as one step that can be undone. It is refused if the work is
 * no longer that of `basis`, from which it was made, since it would wipe out what was done since.
 * @type {(label: string, basis: Project, next: Project) => void}
 */
export function replaceWork(label, basis, next) {
  if (!isSameWork(basis, getState().project)) throw new Error("The project was changed in the meantime, so nothing was done. Try again.");
  change(label, (state) => ({ ...state, project: { ...next, title_block: state.project.title_block } }));
}

/**
 * Show in `status` that a task is running, and then what it returns or why it failed.
 * @type {(status: HTMLElement, waiting: string, task: () => Promise<string | void>) => Promise<void>}
 */
export async function reporting(status, waiting, task) {
  status.textContent = waiting;
  try {
    status.textContent = (await task()) ?? "";
  } catch (problem) {
    status.replaceChildren(element("span", { class: "refusal" }, /** @type {Error} */ (problem).message));
  }
}
