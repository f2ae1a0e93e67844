// New, Open and Save. A project's file may also be dropped anywhere on the page.

import { byId, download } from "../shared/dom.js";
import { projectInFile, textOfProject } from "../store/file.js";
import { emptyProject, hasWork } from "../store/guests.js";
import { go } from "../store/routes.js";
import { change, getState } from "../store/store.js";
import { clearNotice, notify } from "./notice.js";

/** @import { Project } from "../store/types.js" */

/**
 * The project as it was last saved or opened.
 * @type {Project | undefined}
 */
let inFile;

/** Undo does not outlast a reload, so work that is in no file is replaced only with consent. */
function mayReplace() {
  const { project } = getState();
  return !hasWork(project) || project === inFile || confirm("Replace your project? It has changes that are not saved to a file.");
}

function startAnew() {
  if (!mayReplace()) return;
  clearNotice();
  change("starting a new project", (state) => ({ ...state, project: emptyProject(state.project.standard, state.project.units), aside: [] }));
  go({ name: "member", index: 0 });
}

/** @param {File} file */
async function open(file) {
  let project;
  try {
    project = await projectInFile(file);
  } catch (problem) {
    notify(`${file.name} was not opened. ${/** @type {Error} */ (problem).message}`, "refusal");
    return;
  }
  if (!mayReplace()) return;
  inFile = project;
  change(`opening ${file.name}`, (state) => ({ ...state, project, aside: [] }));
  go(project.members.length === 1 ? { name: "member", index: 0 } : { name: "project" });
  notify(`Opened ${file.name}.`);
}

function save() {
  const { project } = getState();
  if (!hasWork(project)) {
    notify("There is nothing to save yet. Enter a member, or import some under Project.");
    return;
  }
  const name = project.title_block.project?.replace(/[^\p{L}\p{N}]+/gu, " ").trim() || "project";
  download(new Blob([textOfProject(project)], { type: "application/json" }), `${name}.json`);
  inFile = project;
}

/** @param {DragEvent} event */
function onDrop(event) {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length !== 1 || !/\.json$/i.test(files[0].name)) return;
  event.preventDefault();
  // Any other drop goes on to the import of exports.
  event.stopImmediatePropagation();
  open(files[0]);
}

export function connectFiles() {
  const chooser = byId("project-file", HTMLInputElement);
  byId("new-project").addEventListener("click", startAnew);
  byId("open-project").addEventListener("click", () => chooser.click());
  byId("save-project").addEventListener("click", save);
  chooser.addEventListener("change", async () => {
    if (chooser.files?.length) await open(chooser.files[0]);
    // Otherwise choosing the same file again would not count as a change.
    chooser.value = "";
  });
  addEventListener("drop", onDrop, { capture: true });
}
