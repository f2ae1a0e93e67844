// The line beside the buttons, which says what one of them did.

import { byId, element } from "../shared/dom.js";

/** @type {(words: string, look?: string) => void} */
export const tell = (words, look = "aside") => byId("told").replaceChildren(element("span", { class: look }, words));

export function clearTold() {
  byId("copy-text").hidden = true;
  byId("told").replaceChildren();
}
