// Every view has an address, so that Back and Forward stay in the site:
// #member/3, #detail/0, #project, #operation=/box/profile, and links that carry their inputs.

import { findOperation } from "../shared/contract.js";

/** @import { View } from "./types.js" */

/** @type {Set<(view: View) => void>} */
const listeners = new Set();

/** @returns {View} */
export function currentView() {
  const address = location.hash;
  if (address === "#project" || address === "#schedule") return { name: "project" };
  const [, name, index] = /^#(member|detail)\/(\d{1,6})$/.exec(address) ?? [];
  if (name === "member" || name === "detail") return { name, index: Number(index) };
  const query = new URLSearchParams(address.slice(1));
  const operation = query.get("operation") ?? "";
  const found = findOperation(operation);
  if (!found) return { name: "member", index: 0 };
  if (found.operation.isMember) return { name: "member", index: 0, link: address };
  return { name: "calculator", operation, link: [...query].length > 1 ? address : undefined };
}

/** @param {View} view */
export function addressOf(view) {
  if (view.name === "project") return "#project";
  return view.name === "calculator" ? `#operation=${view.operation}` : `#${view.name}/${view.index}`;
}

function announce() {
  // A listener may lead elsewhere, so each is given the view as it stands.
  for (const listener of listeners) listener(currentView());
}

/**
 * Show a view. With `replace`, Back does not return to the present one.
 * @param {View} view
 * @param {{replace?: boolean}} [options]
 */
export function go(view, { replace = false } = {}) {
  const address = addressOf(view);
  if (address === location.hash) return;
  history[replace ? "replaceState" : "pushState"](null, "", address);
  announce();
}

/**
 * The listener is called after each change of view, but not at once.
 * @param {(view: View) => void} listener
 */
export function onView(listener) {
  listeners.add(listener);
}

addEventListener("hashchange", announce);
