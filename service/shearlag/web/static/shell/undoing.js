// Undo and Redo, as buttons and as keys.

import { byId } from "../shared/dom.js";
import { currentView, go } from "../store/routes.js";
import { getState, nextSteps, redo, subscribe, undo } from "../store/store.js";
import { clearNotice } from "./notice.js";

/**
 * A text box whose text is not in the state, such as a search, keeps the browser's own undo.
 * @param {EventTarget | null} target
 */
const hasOwnUndo = (target) =>
  target instanceof HTMLInputElement && ["text", "search", "password"].includes(target.type) && !target.closest("#editor-view, [data-in-state]");

/** @param {() => void} travel */
function step(travel) {
  clearNotice();
  travel();
  // A step from before the shown link was opened is a step in the user's own work.
  const view = currentView();
  if (view.name === "member" && view.link && getState().guest?.kind !== "link") go(view);
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !["z", "y"].includes(key) || hasOwnUndo(event.target)) return;
  event.preventDefault();
  step(key === "y" || event.shiftKey ? redo : undo);
}

/** @type {(id: string, label: string | undefined) => void} */
function offer(id, label) {
  const button = byId(id, HTMLButtonElement);
  button.disabled = label === undefined;
  button.title = label === undefined ? "" : `${button.textContent} ${label}`;
}

export function connectUndoing() {
  byId("undo").addEventListener("click", () => step(undo));
  byId("redo").addEventListener("click", () => step(redo));
  addEventListener("keydown", onKey);
  subscribe(() => {
    offer("undo", nextSteps().undo);
    offer("redo", nextSteps().redo);
  });
}
