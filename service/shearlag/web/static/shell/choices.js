// The choices of working and paper are the user's habits and no part of a project, so the browser keeps them.

import { byId } from "../shared/dom.js";

/** The selects that show each choice. */
const CHOICES = [["sheet-working", "shown-working"], ["sheet-paper"], ["project-working"], ["project-paper"]];

/** @param {string[]} ids */
function keepChoice(ids) {
  const key = `shearlag ${ids[0]}`;
  const kept = localStorage.getItem(key);
  for (const select of ids.map((id) => byId(id, HTMLSelectElement))) {
    if (kept !== null && [...select.options].some(({ value }) => value === kept)) select.value = kept;
    select.addEventListener("input", () => localStorage.setItem(key, select.value));
  }
}

export function keepChoices() {
  try {
    for (const ids of CHOICES) keepChoice(ids);
  } catch (problem) {
    // A browser that forbids storage starts from the usual choices each time.
    if (!(problem instanceof DOMException)) throw problem;
  }
}
