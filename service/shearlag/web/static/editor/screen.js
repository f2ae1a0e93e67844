// What the editor remembers of the screen, and the way in which it changes the state.
// None of this is the user's work, which is all in the store.

import { withLinkMarked } from "../store/guests.js";
import { amend, change } from "../store/store.js";

/** @import { State } from "../store/types.js" */
/** @import { Joint } from "./joint.js" */
/**
 * @typedef {object} Screen
 * @property {string} [key] The subject that is shown.
 * @property {Joint} [joint] Its joint, as the service last gave it.
 * @property {boolean} [isAlone] Whether a change goes to the member alone, and not to its detail.
 * @property {string} [kind] The kind of joint that was chosen last.
 * @property {string} [blankRow] A field of a list's row that has been added and is still empty.
 * @property {{field: string, text: string, isShared: boolean}} [typing] The field that is being typed in.
 * @property {"shape" | "standard" | "kind"} [toFit] What has changed, so that the starting values must follow.
 */

/** @type {Screen} */
export let screen = {};
let isChanging = false;

/** @param {string | undefined} key */
export function startScreen(key) {
  screen = { key };
}

/** Whether the change that is being announced is the editor's, and not Undo's, say. */
export const isEditorsChange = () => isChanging;

/** @param {() => void} act */
function asEditor(act) {
  isChanging = true;
  try {
    act();
  } finally {
    isChanging = false;
  }
}

/** @type {(label: string, edit: (state: State) => State, mergeWith?: string) => void} */
export const commit = (label, edit, mergeWith) => asEditor(() => change(label, (state) => withLinkMarked(state, edit(state)), { mergeWith }));

/**
 * Complete the last change with the service's answer. Undo takes both back together.
 * @type {(edit: (state: State) => State) => void}
 */
export const complete = (edit) => asEditor(() => amend(edit));
