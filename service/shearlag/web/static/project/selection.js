// The members that are ticked in the table, and what can be done to them together.

import { contract } from "../shared/contract.js";
import { byId, element, option } from "../shared/dom.js";
import { getState } from "../store/store.js";
import { replaceWork, reporting } from "./changing.js";
import { withDetailGiven, withoutMembers, withSteel } from "./edits.js";
import { wholeInputs } from "./whole-members.js";
import { counted, sectionName } from "./wording.js";

/** @import { Project } from "../store/types.js" */

/** @type {Set<number>} */
const selected = new Set();

function showCount() {
  byId("selection").hidden = selected.size === 0;
  byId("selection-count").textContent = `${counted(selected.size, "member")} selected`;
}

/** @type {(index: number, mark: string) => HTMLElement} */
export function tickBox(index, mark) {
  const change = (/** @type {{target: HTMLInputElement}} */ { target }) => {
    if (target.checked) selected.add(index);
    else selected.delete(index);
    showCount();
  };
  return element("input", { id: `select-${index}`, type: "checkbox", "aria-label": `Select ${mark}`, checked: selected.has(index), change });
}

/** @param {number[]} indexes */
export function select(indexes) {
  selected.clear();
  for (const index of indexes) selected.add(index);
  showCount();
}

/**
 * A member's place means nothing in another project, so the selection starts afresh.
 * @param {Project} project
 */
export function resetSelection(project) {
  select([]);
  const details = project.details.map(({ name, section }) => option(name, [name, sectionName(section)].filter(Boolean).join(": ")));
  byId("selection-detail").replaceChildren(...details);
  byId("give-detail", HTMLButtonElement).disabled = details.length === 0;
  const grades = /** @type {string[]} */ (contract["x-standards"][project.standard].steel_grades);
  byId("selection-steel").replaceChildren(...grades.map((grade) => option(grade)));
  byId("members-status").replaceChildren();
}

/** @type {(id: string, act: (project: Project, indexes: number[], who: string) => Promise<string>) => void} */
function onClick(id, act) {
  const task = () => act(getState().project, [...selected], counted(selected.size, "member"));
  byId(id).addEventListener("click", () => reporting(byId("members-status"), "Working…", task));
}

export function connectSelection() {
  onClick("give-detail", async (project, indexes, who) => {
    const name = byId("selection-detail", HTMLSelectElement).value;
    replaceWork("the change of detail", project, withDetailGiven(project, indexes, await wholeInputs(project, indexes), name));
    return `${who} took the joint of ${name}. Sections, steels and forces are as they were.`;
  });
  onClick("give-steel", async (project, indexes, who) => {
    const grade = byId("selection-steel", HTMLSelectElement).value;
    replaceWork("the change of steel", project, withSteel(project, indexes, grade));
    return `${who} took the steel ${grade}.`;
  });
  onClick("delete-members", async (project, indexes, who) => {
    replaceWork(`the deletion of ${who}`, project, withoutMembers(project, new Set(indexes)));
    return `Deleted ${who}. Undo takes that back.`;
  });
}
