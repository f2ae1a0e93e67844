// "Design the details": the service completes every joint that is missing or partial.

import { post } from "../shared/api.js";
import { byId, element } from "../shared/dom.js";
import { getState } from "../store/store.js";
import { replaceWork } from "./changing.js";
import { currentCheck, isSameWork, onChecking } from "./checking.js";
import { askForSteels, withChosenSteels, withSteelsLeftToDetails } from "./steels.js";
import { counted, someOf } from "./wording.js";

/** @import { Project } from "../store/types.js" */
/** @import { Check } from "./checking.js" */
/** @typedef {{members: string[], section: string | null, cause: string, suggestions: string[]}} NotDesigned */

const MOST_CAUSES_SHOWN = 8;

/** @type {Project | undefined} The project that the status speaks of. */
let described;

/** @param {HTMLElement[]} lines */
function tell(...lines) {
  described = getState().project;
  byId("design-status").replaceChildren(...lines);
}

/** @param {NotDesigned} entry */
function notDesignedLine({ members, section, cause, suggestions }) {
  const unsaid = suggestions.filter((suggestion) => !cause.includes(suggestion));
  const advice = unsaid.length ? ` Try ${unsaid.join(", ")}.` : "";
  return element("li", {}, `${section ?? "No section"}, ${counted(members.length, "member")} (${someOf(members)}): ${cause}${advice}`);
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
    ...(left ? [element("details", { class: "warning", open: not_designed.length <= MOST_CAUSES_SHOWN }, element("summary", {}, `Not designed: ${counted(left, "member")}`), list)] : []),
  ];
}

async function design() {
  const [{ project }, check] = [getState(), currentCheck()];
  if (!check) return;
  const button = byId("design", HTMLButtonElement);
  button.disabled = true;
  tell(element("p", {}, "Designing…"));
  try {
    const questions = await askForSteels(project, check);
    const given = withChosenSteels(project, questions);
    const answer = await (await post("/project/design", { ...given, joint: byId("design-joint", HTMLSelectElement).value })).json();
    replaceWork("the design of the details", project, withSteelsLeftToDetails(answer.project, answer.check, questions));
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
  if (check) askForSteels(project, check);
}

export function connectDesign() {
  onChecking(render);
  byId("design").addEventListener("click", design);
}
