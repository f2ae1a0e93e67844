// How each column was understood, with a list to correct it from.

import { contract } from "../shared/contract.js";
import { byId, element, option } from "../shared/dom.js";

/** @typedef {{heading: string, field: string | null, unit: string | null}} ColumnReading */
/** @typedef {{role: string, file: string | null, sheet: string | null, columns: ColumnReading[]}} TableReading */

const MEANINGS = {
  ignore: "Not read",
  member: "Member's name",
  story: "Storey",
  force: "Axial force",
  combination: "Combination",
  case_type: "Case type",
  direction: "Tension or compression",
  node: "Node",
  start_node: "Start node",
  member_node_case: "Member/node/case",
  detail: "Detail's name",
};
/** @type {Map<string, string>} The corrections, by "role:heading". */
const chosen = new Map();

export const columnChoices = () => [...chosen].map(([column, field]) => `${column}=${field}`);

/** @param {string} role */
export function forgetChoices(role) {
  for (const column of chosen.keys()) if (role === "members" || column.startsWith(`${role}:`)) chosen.delete(column);
}

/** @type {(role: string, column: ColumnReading, id: string) => HTMLElement} */
function choice(role, { heading, field, unit }, id) {
  const meanings = Object.entries(role === "forces" ? MEANINGS : { ...MEANINGS, ...contract["x-columns"] });
  const change = (/** @type {{target: HTMLSelectElement}} */ { target }) => chosen.set(`${role}:${heading}`, target.value);
  const list = element("select", { id, change }, meanings.map(([value, text]) => option(value, text)));
  list.value = field ?? "ignore";
  const label = element("label", { for: id }, heading, field && unit && element("span", { class: "aside" }, ` in ${unit}`));
  return element("div", { class: field ? "field" : "field unread" }, label, list);
}

/** @param {TableReading[]} tables */
export function showColumns(tables) {
  const focused = document.activeElement?.id;
  const groups = tables.map(({ role, file, sheet, columns }, table) =>
    element(
      "fieldset",
      {},
      element("legend", {}, `The ${role}${file ? ` in ${file}` : ""}${sheet ? `, from the sheet ${sheet}` : ""}`),
      element("div", { class: "fields many" }, columns.map((column, index) => choice(role, column, `column-${table}-${index}`))),
    ),
  );
  byId("import-columns").hidden = !tables.length;
  byId("import-column-lists").replaceChildren(...groups);
  if (focused?.startsWith("column-")) document.getElementById(focused)?.focus();
}
