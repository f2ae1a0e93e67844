// A project's check is brief. These calls give the whole joint and the whole check of a few members.

import { batch, post } from "../shared/api.js";
import { contract } from "../shared/contract.js";
import { messagesOf } from "./wording.js";

/** @import { Entry, Project } from "../store/types.js" */
/**
 * @typedef {object} Whole
 * @property {string | null} detail
 * @property {any} input The member over its detail.
 * @property {any} checked What of that is checked, or null.
 * @property {string | null} kind That of its section.
 * @property {any} [result]
 */

/** @type {(project: Project) => string} */
export const checkPathOf = (project) => contract["x-standards"][project.standard].path;

/** @type {(project: Project, indexes: number[]) => Promise<Whole[]>} */
export async function wholeInputs(project, indexes) {
  const members = indexes.map((index) => project.members[index]);
  return (await (await post("/project/inputs", { ...project, members })).json()).members;
}

/** @type {(project: Project, indexes: number[]) => Promise<Whole[]>} */
export async function wholeChecks(project, indexes) {
  const wholes = await wholeInputs(project, indexes);
  const checkable = wholes.filter(({ checked }) => checked);
  const results = checkable.length ? await batch(checkPathOf(project), checkable.map(({ checked }) => checked)) : [];
  checkable.forEach((whole, place) => {
    whole.result = results[place];
  });
  return wholes;
}

/** @type {(whole: Whole) => boolean} */
export const isCompressionSetAside = ({ input, checked }) => Boolean(checked && input.compression && !checked.compression);

/**
 * What only the project knows of a member, and its check does not say.
 * @type {(member: Entry, whole: Whole) => string[]}
 */
export function notesOf(member, whole) {
  if (!isCompressionSetAside(whole)) return messagesOf(member.notes);
  const force = Math.max(...Object.values(whole.input.compression).map(Number));
  const amount = `${Number(force.toPrecision(4))} ${contract["x-units"].force[whole.input.units]}`;
  return [...messagesOf(member.notes), `It is a rod or is marked Tension only, so its compression of ${amount} was not checked.`];
}
