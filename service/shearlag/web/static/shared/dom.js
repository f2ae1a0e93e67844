// Build elements without parsing markup, so that any text stays text.

const SVG_TAGS = new Set(["svg", "polyline", "line", "circle", "text", "title"]);
const JUST_OVER_ONE = "1.0001";
// The arithmetic's own error does not put a value over 1.
const NOISE = 1e-9;

/** @typedef {Node | string | number | false | null | undefined} Child */

/**
 * The element with this id, which must be there. `kind`, such as HTMLInputElement, gives its type.
 * @template {HTMLElement} [Kind=HTMLElement]
 * @param {string} id
 * @param {new () => Kind} [kind]
 * @returns {Kind}
 */
export function byId(id, kind) {
  const node = document.getElementById(id);
  if (!(node instanceof (kind ?? HTMLElement))) throw new Error(`The page has no such element as #${id}.`);
  return /** @type {Kind} */ (node);
}

/**
 * An attribute that is a function listens to the event of its name.
 * @template {string} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean | undefined | ((event: any) => unknown)>} [attributes]
 * @param {(Child | Child[])[]} children
 * @returns {Tag extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[Tag] : SVGElement}
 */
export function element(tag, attributes = {}, ...children) {
  const node = SVG_TAGS.has(tag) ? document.createElementNS("http://www.w3.org/2000/svg", tag) : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value !== undefined && value !== false) node.setAttribute(name, String(value));
  }
  for (const child of children.flat()) {
    if (child || child === 0) node.append(typeof child === "number" ? String(child) : child);
  }
  return /** @type {any} */ (node);
}

/** @type {(value: string | number, text?: string | number) => HTMLOptionElement} */
export const option = (value, text = value) => element("option", { value }, text);

/** @param {string} name */
export const words = (name) => name.replaceAll("_", " ");

/**
 * For reading only. A ratio just over 1 keeps enough figures to show that it is.
 * @param {number} value
 * @returns {string}
 */
export function figure(value, digits = 4) {
  const rounded = Number(value.toPrecision(digits));
  if (rounded !== 1 || value <= 1 + NOISE) return String(rounded);
  return digits < JUST_OVER_ONE.length - 1 ? figure(value, digits + 1) : JUST_OVER_ONE;
}

/**
 * Hand a file to the user.
 * @param {Blob} content
 * @param {string} name
 */
export function download(content, name) {
  const href = URL.createObjectURL(content);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Show a page in a new tab, or hand it over as a file if the browser blocks that.
 * @param {Blob} content
 * @param {string} name
 */
export function openOrDownload(content, name) {
  if (!open(URL.createObjectURL(content))) download(content, name);
}
