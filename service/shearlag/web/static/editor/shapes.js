// The shapes that are suggested while one is typed, and the ways in which it can be connected.

import { getJson } from "../shared/api.js";
import { byId, option } from "../shared/dom.js";

/** @type {{query?: string, kind?: string, connections: Record<string, string[]>}} */
const known = { connections: {} };
let lastQuery = "";

/**
 * The connections of this kind of shape, or else of the one that was looked up last.
 * @type {(kind: string | undefined) => string[] | undefined}
 */
export const connectionsOf = (kind) => known.connections[kind || (known.kind ?? "")];

/** @type {(designation: string, standard: string | undefined) => Promise<void>} */
export async function lookUpShape(designation, standard) {
  const query = String(new URLSearchParams({ q: designation.slice(0, 100), limit: "12", ...(standard && { standard }) }));
  lastQuery = query;
  if (query === known.query) return;
  /** @type {{shapes: {designation: string, kind: string}[], connections: Record<string, string[]>}} */
  const { shapes, connections } = await getJson(`/shapes?${query}`);
  if (query !== lastQuery) return;
  byId("shapes").replaceChildren(...shapes.map((shape) => option(shape.designation)));
  const kind = /^\s*(PL|FL|FB)/i.test(designation) ? "plate" : designation && shapes[0]?.kind;
  Object.assign(known, { query, connections, kind: kind || known.kind });
}
