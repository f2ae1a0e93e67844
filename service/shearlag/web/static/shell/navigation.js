// Show the view that the address names, and keep the header's links and the link's banner in step.

import { contract } from "../shared/contract.js";
import { byId } from "../shared/dom.js";
import { shownProject } from "../store/guests.js";
import { openLink, withLinkAdded } from "../store/links.js";
import { addressOf, currentView, go, onView } from "../store/routes.js";
import { change, getState, subscribe } from "../store/store.js";
import { clearNotice, notify } from "./notice.js";

/** @import { View } from "../store/types.js" */

/**
 * Whether the view is of a member or detail that is not there, as after Undo or a deletion.
 * @param {View} view
 */
function isGone(view) {
  const { members, details } = shownProject(getState());
  return (view.name === "member" && !members[view.index]) || (view.name === "detail" && !details[view.index]);
}

/**
 * The header's Member returns to the member or detail that was shown last, while that is there.
 * @type {View}
 */
let lastEdited = { name: "member", index: 0 };

function render() {
  const view = currentView();
  const { guest, project } = getState();
  if (isGone(view)) {
    go(view.name === "member" && view.index > 0 && project.members.length < 2 ? { name: "member", index: 0 } : { name: "project" }, { replace: true });
    return;
  }
  const isAtLink = guest?.kind === "link";
  const tab = view.name === "detail" ? "member" : view.name;
  if (tab === "member" && !isAtLink) lastEdited = view;
  if (!isAtLink && isGone(lastEdited)) lastEdited = { name: "member", index: 0 };
  byId("to-member").setAttribute("href", addressOf(lastEdited));
  for (const name of ["member", "project", "calculator"]) byId(`to-${name}`).ariaCurrent = name === tab ? "page" : null;
  byId("editor-view").hidden = view.name === "project";
  byId("project-view").hidden = view.name !== "project";
  byId("link-banner").hidden = !isAtLink;
  byId("link-edited").hidden = !guest?.isEdited;
}

function arrive() {
  clearNotice();
  const fault = openLink(currentView());
  render();
  if (fault) notify(fault, "refusal");
}

function addLink() {
  const { project, link } = getState();
  change("adding the link's member", withLinkAdded);
  go({ name: "member", index: project.members.length });
  if (link?.project.standard !== project.standard) {
    notify(`The link was for another standard. The member is checked to your project's, ${contract["x-standards"][project.standard].title}.`, "warning");
  }
}

export function connectNavigation() {
  byId("add-link").addEventListener("click", addLink);
  onView(arrive);
  subscribe(render);
  arrive();
}
