// The calculations of a box pier or a wide flange link to each other, above the form.

import { byId, element } from "../shared/dom.js";
import { addressOf } from "../store/routes.js";

/** @type {Record<string, string>} */
const TITLES = {
  "/box/profile": "Across a flange",
  "/box/cantilever": "Along a cantilever",
  "/box/joint": "Joint",
  "/box/compare": "Every method",
  "/jra/effective-width": "Japan",
  "/kds/effective-width": "Korea",
  "/en/1993-1-5/effective-width": "Eurocode",
};

/** @param {string} path The operation that is shown. */
export function drawFlangeLinks(path) {
  const links = byId("flange-links");
  links.hidden = !(path in TITLES || path.startsWith("/box/"));
  // The links are made once, so that the one which was followed keeps the focus.
  if (!links.children.length) {
    links.append(...Object.entries(TITLES).map(([operation, title]) => element("a", { href: addressOf({ name: "calculator", operation }) }, title)));
  }
  for (const link of links.children) link.ariaCurrent = link.textContent === TITLES[path] ? "true" : null;
}
