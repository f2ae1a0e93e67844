// One line under the header, which says what has just happened to the user's work.

import { byId, element } from "../shared/dom.js";

export const clearNotice = () => byId("notice").replaceChildren();

/**
 * @param {string} words
 * @param {"told" | "warning" | "refusal"} [look]
 */
export function notify(words, look = "told") {
  const close = element("button", { type: "button", click: clearNotice }, "Close");
  byId("notice").replaceChildren(element("p", { class: `banner ${look}` }, element("span", {}, words), close));
}
