// The address that opens these inputs in any browser.

import { fieldsOf, typedAt, valueAt } from "../store/entries.js";

/** @import { Joint } from "./joint.js" */

/** @type {(joint: Joint) => string} */
export function linkTo({ item, entry }) {
  const query = new URLSearchParams({ operation: item.operation });
  for (const field of fieldsOf(item.input)) {
    const [typed, value] = [typedAt(entry, field), valueAt(item.input, field)];
    // A converted number goes with all its digits, so that the link gives the same verdict.
    const isAsTyped = typed && typed.units === item.input.units && valueAt(entry, field) === value;
    query.set(field, isAsTyped ? typed.text : String(value));
  }
  for (const { field, text } of entry.typed ?? []) if (valueAt(entry, field) === undefined) query.set(field, text);
  return new URL(`#${query.toString().replaceAll("%2F", "/")}`, location.href).href;
}
