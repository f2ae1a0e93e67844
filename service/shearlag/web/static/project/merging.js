// Take a revised model's members and forces into a project that keeps its details.

import { contract } from "../shared/contract.js";
import { projectInUnits } from "../store/units.js";
import { detailNamed } from "./edits.js";

/** @import { Entry, Project } from "../store/types.js" */

const NEVER_CARRIED_OVER = ["units", "section", "demand", "compression", "member_length", "tension_only", "typed", "starting"];
const MOST_NOTES = 100;

/** @type {(section: any) => string} */
const sectionKey = (section) => JSON.stringify(Object.entries(section ?? {}).sort()).toUpperCase().replaceAll(" ", "");

/** @type {(member: Entry) => boolean} */
const hasJoint = (member) => Boolean(member.detail || member.connected || member.bolts || member.welds);

/**
 * A member with the mark and the section of an earlier one takes that one's detail, and whatever
 * of a joint and a steel it had of its own. What the files say of it wins.
 * @type {(member: Entry, earlier: Entry | undefined, kept: Project) => Entry}
 */
function withEarlierJoint(member, earlier, kept) {
  if (!earlier || hasJoint(member)) return member;
  const section = earlier.section ?? detailNamed(kept, earlier.detail)?.section;
  if (sectionKey(section) !== sectionKey(member.section)) return member;
  const fields = ["detail", ...Object.keys(contract.components.schemas.Detail.properties)];
  const carried = fields.filter((name) => !NEVER_CARRIED_OVER.includes(name) && member[name] === undefined);
  const isCarried = (/** @type {string} */ field) => carried.includes(field.split(".")[0]);
  const typed = earlier.typed?.filter(({ field }) => isCarried(field));
  const own = Object.fromEntries(Object.entries(earlier).filter(([name]) => isCarried(name)));
  return { ...own, ...(typed?.length ? { typed } : {}), ...member };
}

/**
 * The details of both. An imported one gives way to a kept one of the same name and section. An
 * import numbers its details afresh, so the name alone does not show that two are the same.
 * @type {(kept: Entry[], imported: Entry[]) => {details: Entry[], names: Map<string, string>}}
 */
function joinedDetails(kept, imported) {
  const byName = new Map(kept.map((detail) => [detail.name.toLowerCase(), detail]));
  const names = new Map();
  for (const detail of imported) {
    for (let copy = 1; !names.has(detail.name); copy++) {
      const name = copy === 1 ? detail.name : `${detail.name} (${copy})`;
      const namesake = byName.get(name.toLowerCase());
      if (!namesake) byName.set(name.toLowerCase(), { ...detail, name });
      if (!namesake || sectionKey(namesake.section) === sectionKey(detail.section)) names.set(detail.name, name);
    }
  }
  return { details: [...byName.values()], names };
}

/** @type {(project: Project, imported: Project) => Project} */
export function withNewMembers(project, imported) {
  const kept = projectInUnits(project, imported.units);
  const { details, names } = joinedDetails(kept.details, imported.details);
  const earlier = new Map(kept.members.filter(({ id }) => id).map((member) => [String(member.id), member]));
  const members = imported.members.map((member) =>
    names.has(member.detail) ? { ...member, detail: names.get(member.detail) } : withEarlierJoint(member, earlier.get(member.id), kept),
  );
  // The details still rest on what their design assumed.
  const assumed = (kept.source?.notes ?? []).filter((/** @type {{code: string}} */ { code }) => code === "assumed_input");
  const notes = [...(imported.source.notes ?? []), ...assumed];
  const last = notes.splice(MOST_NOTES - 1);
  if (last.length) notes.push({ code: last[0].code, message: last.map(({ message }) => message).join(" ") });
  return { ...kept, details, members, source: { ...imported.source, notes } };
}
