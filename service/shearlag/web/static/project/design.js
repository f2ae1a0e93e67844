// "Design the details": the service completes every joint that is missing or partial.

import { post } from "../shared/api.js";
import { contract } from "../shared/contract.js";
import { byId, element, option } from "../shared/dom.js";
import { getState } from "../store/store.js";
import { replaceWork } from "./changing.js";
import { currentCheck, isSameWork, onChecking } from "./checking.js";
import { withSteel } from "./edits.js";
import { counted } from "./wording.js";

/** @import { Entry, Project } from "../store/types.js" */
/** @import { Check } from "./checking.js" */
/** @typedef {{members: string[], section: string | null, cause: string, suggestions: string[]}} NotDesigned */

const NO_STEEL = "none";
const MOST_MARKS = 8;

/** @type {Project | undefined} The project that the status speaks of. */
let described;

/** @type {(entry: Entry) => boolean} */
const hasSteel = (entry) => Boolean(entry.steel || entry.typed?.some?.(({ field }) => field.startsWith("steel.")));

/** @type {(project: Project, check: Check) => number[]} */
function lackingSteel({ details, members }, check) {
  const withOne = new Set(details.filter(hasSteel).map(({ name }) => name));
  return [...members.keys()].filter((index) => !hasSteel(members[index]) && !withOne.has(check.members[index].detail));
}

/** @param {HTMLElement[]} lines */
function tell(...lines) {
  described = getState().project;
  byId("design-status").replaceChildren(...lines);
}

/** @param {NotDesigned} entry */
function notDesignedLine({ members, section, cause, suggestions }) {
  const marks = members.slice(0, MOST_MARKS).join(", ") + (members.length > MOST_MARKS ? " and more" : "");
  const unsaid = suggestions.filter((suggestion) => !cause.includes(suggestion));
  const advice = unsaid.length ? ` Try ${unsaid.join(", ")}.` : "";
  return element("li", {}, `${section ?? "No section"}, ${counted(members.length, "member")} (${marks}): ${cause}${advice}`);
}

/** @type {(before: Project, earlier: Check, answer: {project: Project, check: Check, not_designed: NotDesigned[]}) => HTMLElement[]} */
function account(before, earlier, { project, check, not_designed }) {
  const added = project.details.length - before.details.length;
  const known = new Set(earlier.warnings.map(({ message }) => message));
  // A design's own warnings begin with the names of the details that they concern.
  const names = new Set(project.details.map(({ name }) => name.slice(0, 40)));
  const warnings = check.warnings.filter(({ message }) => !known.has(message) && names.has(message.split(/[,:] /)[0]));
  const left = not_designed.reduce((sum, { members }) => sum + members.length, 0);
  const list = element("ul", {}, not_designed.map(notDesignedLine));
  return [
    element("p", {}, `The design added ${counted(added, "detail")} and completed any partial joint. A complete joint is left as it is, even if it fails.`),
    ...warnings.map(({ message }) => element("p", { class: "warning" }, message)),
    ...(left ? [element("details", { class: "warning", open: not_designed.length <= MOST_MARKS }, element("summary", {}, `Not designed: ${counted(left, "member")}`), list)] : []),
  ];
}

async function design() {
  const [{ project }, check] = [getState(), currentCheck()];
  if (!check) return;
  const steel = byId("design-steel", HTMLSelectElement);
  const lacking = lackingSteel(project, check);
  if (lacking.length && !steel.value) {
    tell(element("p", { class: "refusal" }, `Choose a steel for the ${counted(lacking.length, "member")} without one. It is never assumed.`));
    steel.focus();
    return;
  }
  const given = lacking.length && steel.value !== NO_STEEL ? withSteel(project, lacking, steel.value) : project;
  const button = byId("design", HTMLButtonElement);
  button.disabled = true;
  tell(element("p", {}, "Designing…"));
  try {
    const answer = await (await post("/project/design", { ...given, joint: byId("design-joint", HTMLSelectElement).value })).json();
    replaceWork("the design of the details", project, answer.project);
    tell(...account(project, check, answer));
  } catch (problem) {
    tell(element("p", { class: "refusal" }, /** @type {Error} */ (problem).message));
    button.disabled = !currentCheck();
  }
}

function render() {
  const [{ project }, check] = [getState(), currentCheck()];
  if (!isSameWork(described, project)) tell();
  byId("design", HTMLButtonElement).disabled = !check;
  const lacking = check ? lackingSteel(project, check).length : 0;
  byId("design-steel-field").hidden = lacking === 0;
  byId("design-steel-label").textContent = `Steel of the ${counted(lacking, "member")} without one`;
  const steel = byId("design-steel", HTMLSelectElement);
  if (steel.dataset.standard === project.standard) return;
  steel.dataset.standard = project.standard;
  const grades = /** @type {string[]} */ (contract["x-standards"][project.standard].steel_grades);
  steel.replaceChildren(option(""), ...grades.map((grade) => option(grade)), option(NO_STEEL, "leave them out"));
}

export function connectDesign() {
  onChecking(render);
  byId("design").addEventListener("click", design);
}
