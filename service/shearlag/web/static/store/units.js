// Convert values between the two systems of units, by the quantities that the contract gives them.

import { contract, resolve } from "../shared/contract.js";

/** @import { Schema } from "../shared/contract.js" */
/** @import { Project, Units } from "./types.js" */

/**
 * Remove the error of the arithmetic and no more, so that 35 comes back from a round trip as 35.
 * @param {number} number
 */
function withoutNoise(number) {
  const short = Number(number.toPrecision(12));
  return Math.abs(short - number) <= 4 * Number.EPSILON * Math.abs(number) ? short : number;
}

/**
 * A value of the other system in `units`, at full precision.
 * @param {any} value
 * @param {Schema | undefined} described
 * @param {Units} units
 * @returns {any}
 */
export function converted(value, described, units) {
  if (!described) return value;
  if (typeof value === "number") {
    const factor = contract["x-units"][described["x-quantity"]]?.si_per_us;
    return factor ? withoutNoise(units === "si" ? value * factor : value / factor) : value;
  }
  if (typeof value !== "object" || value === null) return value;
  const { items, properties } = resolve(described);
  if (Array.isArray(value)) return value.map((item) => converted(item, items, units));
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, converted(item, properties?.[name], units)]));
}

/** @type {(project: Project, units: Units) => Project} */
export const projectInUnits = (project, units) =>
  project.units === units ? project : { ...converted(project, contract.components.schemas.Project, units), units };
