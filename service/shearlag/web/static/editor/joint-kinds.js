// A joint has a grid of bolts, staggered holes or welds. The fields of one kind do not stay in
// the entry under another, where they would be checked; they are set aside, and come back with it.

import { contract } from "../shared/contract.js";
import { fieldsOf, without } from "../store/entries.js";
import { converted } from "../store/units.js";
import { withFieldOf } from "./edits.js";
import { isWithin } from "./subject.js";

/** @import { Entry } from "../store/types.js" */
/** @import { Subject } from "./subject.js" */

export const JOINT_KINDS = [
  ["bolts", "Bolts"],
  ["holes", "Staggered"],
  ["welds", "Welds"],
];
const GRID = ["lines", "per_line", "pitch", "gage", "edge_distance", "web_lines", "web_gage"].map((name) => `bolts.${name}`);
const OF_WELDS = ["welds", "covers", "gusset.along", "gusset.slot_width"];
/** @type {Record<string, string[]>} */
const FOREIGN = { bolts: [...OF_WELDS, "bolts.holes"], holes: [...OF_WELDS, ...GRID], welds: ["bolts", "gusset.end_distance"] };

/** @type {Map<string, Entry>} */
const setAside = new Map();

/** @type {(kind: string, field: string) => boolean} */
const isForeign = (kind, field) => FOREIGN[kind].some((name) => isWithin(field, name));

/**
 * The kind that the fields show. `chosen` decides where they fit it, as when none is filled in yet.
 * @type {(fields: string[], chosen: string | undefined) => string}
 */
export function kindOf(fields, chosen) {
  if (chosen && !fields.some((field) => /^(bolts|welds)\./.test(field) && isForeign(chosen, field))) return chosen;
  /** @param {string} name */
  const uses = (name) => fields.some((field) => isWithin(field, name));
  if (uses("bolts.holes")) return "holes";
  return uses("welds") && !uses("bolts") ? "welds" : "bolts";
}

/**
 * `holder` tells apart the member and the detail of one subject.
 * @type {(entry: Entry, kind: string, subject: Subject, holder: string) => Entry}
 */
export function withKind(entry, kind, { key, units }, holder) {
  const place = `${key} ${holder}`;
  const stored = setAside.get(place) ?? { units };
  const earlier = stored.units === units ? stored : converted(stored, contract.components.schemas.Member, units);
  const leaving = fieldsOf(entry).filter((field) => isForeign(kind, field));
  const returning = fieldsOf(earlier).filter((field) => field !== "units" && !isForeign(kind, field));
  const kept = returning.reduce(without, earlier);
  setAside.set(place, { ...leaving.reduce((aside, field) => withFieldOf(aside, entry, field), kept), units });
  const given = new Set(fieldsOf(entry));
  return returning.filter((field) => !given.has(field)).reduce((edited, field) => withFieldOf(edited, earlier, field), leaving.reduce(without, entry));
}

/** Another project has other members at the same places. */
export const forgetSetAside = () => setAside.clear();
