// Asks for the steel of the members that have none. Tubes and angles are not made of the same
// steels, so each kind of shape has its own list.

import { contract } from "../shared/contract.js";
import { byId, element, option, words } from "../shared/dom.js";
import { without } from "../store/entries.js";
import { withSteel } from "./edits.js";
import { wholeInputs } from "./whole-members.js";
import { counted } from "./wording.js";

/** @import { Entry, Project } from "../store/types.js" */
/** @import { Check } from "./checking.js" */
/** @typedef {{members: number[], name: string, list: HTMLSelectElement}} Question */

const NO_STEEL = "none";
/** @type {Record<string, string>} */
const KIND_NAMES = { rectangular_hss: "rectangular tube", round_hss: "round tube", i: "I-shape", unknown: "other member" };

/** @type {{check: Check, questions: Promise<Question[]>} | undefined} */
let asked;

/** @type {(entry: Entry) => boolean} */
const hasSteel = (entry) => Boolean(entry.steel || entry.typed?.some?.(({ field }) => field.startsWith("steel.")));

/** @type {(project: Project, check: Check) => Promise<Map<string, number[]>>} */
async function lackingByKind(project, check) {
  const withOne = new Set(project.details.filter(hasSteel).map(({ name }) => name));
  const lacking = [...project.members.keys()].filter((index) => !hasSteel(project.members[index]) && !withOne.has(check.members[index].detail));
  // The service is asked about one member of each section and detail.
  const keyOf = (/** @type {number} */ index) => JSON.stringify([project.members[index].section, check.members[index].detail]);
  const samples = [...new Map(lacking.map((index) => [keyOf(index), index])).values()];
  const wholes = samples.length ? await wholeInputs(project, samples) : [];
  const kinds = new Map(samples.map((index, place) => [keyOf(index), wholes[place].kind]));
  const byKind = new Map();
  for (const index of lacking) {
    const kind = kinds.get(keyOf(index)) ?? "unknown";
    if (!byKind.has(kind)) byKind.set(kind, []);
    byKind.get(kind).push(index);
  }
  return byKind;
}

/** @type {(project: Project, check: Check) => Promise<Question[]>} */
async function ask(project, check) {
  const grades = /** @type {string[]} */ (contract["x-standards"][project.standard].steel_grades);
  const questions = [...(await lackingByKind(project, check))].map(([kind, members]) => {
    const id = `design-steel-${kind}`;
    const list = element("select", { id }, option(""), grades.map((grade) => option(grade)), option(NO_STEEL, "leave them out"));
    const earlier = document.getElementById(id);
    if (earlier instanceof HTMLSelectElement) list.value = earlier.value;
    return { members, name: counted(members.length, KIND_NAMES[kind] ?? words(kind)), list };
  });
  const labelled = (/** @type {Question} */ { name, list }) => element("span", { class: "inline" }, element("label", { for: list.id }, `Steel of ${name}`), list);
  if (asked?.check === check) byId("design-steels").replaceChildren(...questions.map(labelled));
  return questions;
}

/**
 * Show a list for each kind of shape that lacks a steel.
 * @type {(project: Project, check: Check) => Promise<Question[]>}
 */
export function askForSteels(project, check) {
  if (asked?.check !== check) {
    asked = { check, questions: ask(project, check) };
    // The design asks again, and then says why it failed.
    asked.questions.catch(() => {
      if (asked?.check === check) asked = undefined;
    });
  }
  return asked.questions;
}

/** @type {(project: Project, questions: Question[]) => Project} */
export function withChosenSteels(project, questions) {
  const open = questions.filter(({ list }) => !list.value);
  if (open.length) {
    open[0].list.focus();
    throw new Error(`Choose a steel for ${open.map(({ name }) => `the ${name}`).join(" and ")}. It is never assumed.`);
  }
  return questions.reduce((given, { members, list }) => (list.value === NO_STEEL ? given : withSteel(given, members, list.value)), project);
}

/**
 * A chosen steel that the design wrote into a detail stays there alone, so that the members follow
 * a change of it.
 * @type {(project: Project, check: Check, questions: Question[]) => Project}
 */
export function withSteelsLeftToDetails(project, check, questions) {
  const grades = new Map(project.details.map(({ name, steel }) => [name, steel?.grade]));
  const members = [...project.members];
  for (const index of questions.flatMap((question) => question.members)) {
    const grade = members[index].steel?.grade;
    if (grade && grade === grades.get(check.members[index].detail)) members[index] = without(members[index], "steel");
  }
  return { ...project, members };
}
