// Keep an opened link, with the changes made to it, through a reload. It belongs to one tab,
// because another tab may be showing another link.

import { amend, subscribe } from "./store.js";

/** @import { Guest } from "./types.js" */

const KEY = "shearlag link";

/** @param {() => void} onRefusal The browser did not take a change. */
export function keepLinkInTab(onRefusal) {
  /** @type {Guest | null} */
  let stored = null;
  try {
    stored = JSON.parse(sessionStorage.getItem(KEY) ?? "null");
  } catch {
    // The link then opens from its address, and the first change to it meets the refusal.
  }
  if (stored) amend((state) => ({ ...state, link: stored }));
  subscribe(({ link }) => {
    if (link === stored) return;
    stored = link;
    try {
      sessionStorage.setItem(KEY, JSON.stringify(link));
    } catch {
      if (link?.isEdited) onRefusal();
    }
  });
}
