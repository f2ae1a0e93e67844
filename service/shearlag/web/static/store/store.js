// The page's one state. It is immutable, `change` replaces it, and the views render from it.

import { withAsideInStep } from "./aside.js";
import { emptyProject, withGuestFor } from "./guests.js";
import { currentView, onView } from "./routes.js";

/** @import { State } from "./types.js" */
/** @typedef {{label: string, state: State}} Step A state to return to, and the change that left it. */

const MOST_STEPS = 200;

/** @type {State} */
let state = withGuestFor({ project: emptyProject(), aside: [], guest: null, link: null, calculators: {} }, currentView());
/** @type {Step[]} */
const past = [];
/** @type {Step[]} */
const future = [];
/** @type {string | undefined} */
let lastMergeKey;
let changeCount = 0;
/** @type {Set<(state: State) => void>} */
const listeners = new Set();

export const getState = () => state;

/** It rises with each change, Undo and Redo, but not with an amendment. */
export const changesMade = () => changeCount;

/**
 * The listener is called after each change, but not at once.
 * @param {(state: State) => void} listener
 */
export function subscribe(listener) {
  listeners.add(listener);
}

/** @param {State} next */
function show(next) {
  state = withGuestFor(next, currentView());
  for (const listener of listeners) listener(state);
}

/**
 * Make a change that can be undone. Changes in a row with one `mergeWith` key are one step.
 * @param {string} label Words that follow "Undo", such as "the import".
 * @param {(state: State) => State} edit
 * @param {{mergeWith?: string}} [options]
 */
export function change(label, edit, { mergeWith } = {}) {
  const next = edit(state);
  if (next === state) return;
  if (mergeWith === undefined || mergeWith !== lastMergeKey) past.push({ label, state });
  if (past.length > MOST_STEPS) past.shift();
  future.length = 0;
  lastMergeKey = mergeWith;
  changeCount += 1;
  show(withAsideInStep(state, next));
}

/**
 * Complete the present state without a step of its own, as when the service has read a text.
 * It leaves Redo as it was.
 * @param {(state: State) => State} edit
 */
export function amend(edit) {
  const next = edit(state);
  if (next !== state) show(next);
}

/** @type {(from: Step[], to: Step[]) => void} */
function travel(from, to) {
  const step = from.pop();
  if (!step) return;
  to.push({ label: step.label, state });
  lastMergeKey = undefined;
  changeCount += 1;
  show(step.state);
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);

/** The labels of the changes that Undo and Redo would take back and make again. */
export const nextSteps = () => ({ undo: past.at(-1)?.label, redo: future.at(-1)?.label });

onView(() => {
  lastMergeKey = undefined;
  show(state);
});
