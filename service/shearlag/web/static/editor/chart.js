// A line chart. It only scales and draws the points that it is given.

import { element, figure } from "../shared/dom.js";

/** @typedef {{name: string, points: number[][], isMain?: boolean}} Series Each point is [x, y]. */
/** @typedef {[x: number, y: number, label: string]} Dot */
/**
 * @typedef {object} Chart
 * @property {string} title
 * @property {string} xLabel
 * @property {string} yLabel
 * @property {number} xMost
 * @property {number} yMost
 * @property {Series[]} series
 * @property {Dot[]} [dots]
 * @property {[y: number, label: string]} [level]
 * @property {Dot} [mark]
 * @property {string} caption
 */

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [640, 310, 46, 18, 28, 46];
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#a0527f", "#8a6d00", "#444444", "#5b3fbf"];
const DASHES = ["", "7 3", "2 3", "10 3 2 3"];

/** @type {(most: number) => number[]} */
function ticks(most) {
  const decade = 10 ** Math.floor(Math.log10(most / 5));
  const step = decade * ([1, 2, 5].find((size) => most / (size * decade) <= 7) ?? 10);
  return Array.from({ length: Math.floor(most / step + 1e-9) + 1 }, (_, index) => index * step);
}

/** @type {(line: Series, index: number) => Record<string, string | number>} */
const stroke = ({ isMain }, index) =>
  isMain
    ? { stroke: "#9cc7ef", "stroke-width": 7, "stroke-linejoin": "round", fill: "none" }
    : { stroke: COLOURS[index % COLOURS.length], "stroke-dasharray": DASHES[index % DASHES.length], "stroke-width": 1.7, fill: "none" };

/** @type {(chart: Chart) => Element[]} */
export function chart({ title, xLabel, yLabel, xMost, yMost, series, dots = [], level, mark, caption }) {
  /** @type {(value: number) => number} */
  const x = (value) => LEFT + (value / xMost) * (WIDTH - LEFT - RIGHT);
  /** @type {(value: number) => number} */
  const y = (value) => HEIGHT - BOTTOM - (value / yMost) * (HEIGHT - TOP - BOTTOM);
  /** @type {(x1: number, y1: number, x2: number, y2: number) => Element} */
  const rule = (x1, y1, x2, y2) => element("line", { x1, y1, x2, y2, stroke: "#d9dfe6" });
  /** @type {(left: number, top: number, anchor: string, words: string) => Element} */
  const text = (left, top, anchor, words) => element("text", { x: left, y: top, "text-anchor": anchor }, words);
  /** @type {(dot: Dot, look: Record<string, string | number>) => Element} */
  const dot = ([across, up, label], look) =>
    element("circle", { cx: x(across), cy: y(up), ...look }, element("title", {}, label));
  const seen = series.filter(({ points }) => points.some(([, up]) => up <= yMost));
  const curves = seen.map((line, index) =>
    element("polyline", { points: line.points.map(([a, b]) => `${x(a)},${y(b)}`).join(" "), ...stroke(line, index) }),
  );
  // The curves have an inner view, so that a curve which leaves the top is cut off there.
  const frame = { y: TOP - 2, width: WIDTH, height: HEIGHT - TOP, viewBox: `0 ${TOP - 2} ${WIDTH} ${HEIGHT - TOP}` };
  const svg = element(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": title },
    ticks(xMost).flatMap((t) => [rule(x(t), y(0), x(t), y(yMost)), text(x(t), y(0) + 19, "middle", figure(t))]),
    ticks(yMost).flatMap((t) => [rule(x(0), y(t), x(xMost), y(t)), text(LEFT - 7, y(t) + 4, "end", figure(t))]),
    text(x(xMost / 2), HEIGHT - 8, "middle", xLabel),
    text(2, 14, "start", yLabel),
    element("svg", frame, curves),
    level && element("line", { x1: x(0), x2: x(xMost), y1: y(level[0]), y2: y(level[0]), stroke: "#b3261e" }),
    level && text(x(0) + 5, y(level[0]) - 5, "start", level[1]),
    dots.map((point) => dot(point, { r: 3.5, fill: "#fff", stroke: "#1c2733", class: "test" })),
    mark && dot(mark, { r: 6, fill: "#b3261e", stroke: "#fff", "stroke-width": 2, class: "mark" }),
    mark && text(x(mark[0]) + 9, y(mark[1]) + 19, "start", mark[2]),
  );
  /** @type {(line: Series, index: number) => Element} */
  const sample = (line, index) =>
    element("svg", { viewBox: "0 0 28 8", "aria-hidden": "true" }, element("line", { x2: 28, y1: 4, y2: 4, ...stroke(line, index) }));
  const legend = seen.map((line, index) => element("li", {}, sample(line, index), line.name));
  return [element("h2", {}, title), svg, element("ul", { class: "legend" }, legend), element("figcaption", {}, caption)];
}
