// The two plots. Every point is an answer of the service.

import { batch, getJson } from "./api.js";
import { chart } from "./chart.js";
import { contract } from "./contract.js";

const STEPS = 60;
const spread = (most) => Array.from({ length: STEPS }, (_, index) => (most * (index + 1)) / STEPS);

export async function plotFor(path, input, result) {
  if (path.startsWith("/box/") && path !== "/box/effective-width") return etaPlot(input, result);
  if (path.endsWith("/check") || path === "/compare") return weldPlot(input, result);
  return [];
}

async function weldPlot({ units, section, steel, connected, gusset, welds }, result) {
  const { depth, long_leg, width, height, diameter } = result.section;
  const size = long_leg ?? depth ?? height ?? diameter ?? width;
  const [first, second] = [welds?.length ?? 1, welds?.length_2 ?? welds?.length ?? 1];
  const mean = (first + second) / 2;
  const xMost = Math.max(3 * size, 1.5 * (result.length ?? (welds?.length ? mean : 0)));
  const lengths = spread(xMost);
  // Both welds grow together, so the joint keeps its proportions along each curve.
  const inputs = lengths.map((length) => ({
    ...{ units, section, steel, connected, gusset },
    welds: { ...welds, size: undefined, length: (length * first) / mean, length_2: (length * second) / mean },
  }));
  const curves = new Map();
  (await batch("/compare", inputs)).forEach((comparison, index) => {
    for (const { method, u } of comparison?.methods ?? []) {
      if (u !== null) curves.set(method, [...(curves.get(method) ?? []), [lengths[index], u]]);
    }
  });
  if (!curves.size) return [];
  return chart({
    title: "U against weld length",
    xLabel: `Mean weld length, ${contract["x-units"].length[units]}`,
    yLabel: "U",
    xMost,
    yMost: 1,
    series: merged(curves),
    mark: result.length && [result.length, result.u, welds ? "this joint" : "this bolted joint"],
    caption:
      "Each curve starts where its method applies. None includes the minimum U of Section D3." +
      (welds ? "" : " They show the same member with two equal welds in place of its bolts."),
  });
}

// Methods that agree all along share one line, or they would hide each other.
function merged(curves) {
  const lines = new Map();
  for (const [name, points] of curves) {
    const key = points.map(([, u]) => u.toFixed(9)).join();
    lines.set(key, { name: lines.has(key) ? `${lines.get(key).name} = ${name}` : name, points });
  }
  return [...lines.values()];
}

async function etaPlot(input, result) {
  const member = result.beam ?? result;
  const ratio = member.area_ratio ?? input.area_ratio;
  const xMost = Math.max(2, 1.3 * ratio);
  const ratios = spread(xMost);
  const models = [
    ...[5, 4, 3, 2].map((order) => [`cantilever, order ${order}`, { order }]),
    ["okumura", { method: "okumura", span_ratio: input.span_ratio ?? 10 }],
    ["nakai", { method: "nakai" }],
  ];
  const inputs = models.flatMap(([, model]) => ratios.map((area_ratio) => ({ area_ratio, ...model })));
  const [answers, tests] = await Promise.all([batch("/box/eta", inputs), getJson("/evidence/box-piers")]);
  return chart({
    title: "η against S, with the tests",
    xLabel: "S = Aw/Af",
    yLabel: "η",
    xMost,
    yMost: 1.1,
    series: models.map(([name], row) => ({
      name,
      points: ratios.flatMap((s, index) => (answers[row * STEPS + index] ? [[s, answers[row * STEPS + index].eta]] : [])),
    })),
    dots: tests.specimens.map((test) => [test.data.area_ratio, test.measured, test.id]),
    mark: [ratio, member.eta, result.beam ? "this beam" : "this member"],
    caption: `Open circles: ${tests.reference}. A test above a curve is one that the curve underestimates.`,
  });
}
