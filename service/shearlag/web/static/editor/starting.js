// A new shape or standard starts from a joint that is valid for it. The service chooses the joint.
// Only starting values give way to it; what the user gave is replaced only on request.

import { post, Problem } from "../shared/api.js";
import { contract } from "../shared/contract.js";
import { fieldsOf, isStarting, unreadOf, valueAt, withEntry, without, withValue } from "../store/entries.js";
import { shownProject, withShown } from "../store/guests.js";
import { getState } from "../store/store.js";
import { converted } from "../store/units.js";
import { withFieldOf } from "./edits.js";
import { complete } from "./screen.js";
import { isPerMember, isWithin } from "./subject.js";

/** @import { Entry, Project } from "../store/types.js" */

/** Each of these is an input of the member check under some standard. */
const INPUTS = Object.keys(contract.components.schemas.MemberToStart.properties).filter((name) => name in contract.components.schemas.Member.properties);
/** @type {Record<string, string>} */
const WANTED_KINDS = { bolts: "bolted", welds: "welded" };

/**
 * The members as they were under an earlier shape or standard, so that going back restores them.
 * @type {Map<string, Entry>}
 */
const earlier = new Map();

export const forgetStarts = () => earlier.clear();

/** @param {string} field */
export const isJointField = (field) => field !== "units" && !isPerMember(field) && INPUTS.some((name) => isWithin(field, name));

/** @param {Entry} member */
const hasStartingValues = (member) => Boolean(member.starting?.length) && !member.detail;

/** @type {(project: Project, index: number) => string} */
function keyOf({ standard, members }, index) {
  const member = members[index];
  /** @param {string} field */
  const given = (field) => (isStarting(member, field) ? true : String(valueAt(member, field)).toUpperCase());
  return JSON.stringify([index, standard, ...["section.designation", "section.kind", "connected"].map(given)]);
}

/**
 * Call this before the shape or the standard changes.
 * @param {Project} project
 */
export function rememberStarts(project) {
  for (const [index, member] of project.members.entries()) {
    if (hasStartingValues(member)) earlier.set(keyOf(project, index), { ...member, units: project.units });
  }
}

/** @type {(project: Project, index: number) => Entry} */
function withEarlierStart(project, index) {
  const [member, stored] = [project.members[index], earlier.get(keyOf(project, index))];
  if (!stored) return member;
  const before = stored.units === project.units ? stored : converted(stored, contract.components.schemas.Member, project.units);
  const given = (member.starting ?? []).reduce(without, member);
  const taken = new Set(fieldsOf(given));
  return (stored.starting ?? []).filter((field) => !taken.has(field)).reduce((edited, field) => withFieldOf(edited, before, field), given);
}

/**
 * The member with a valid joint around the fields in `keep`. It throws if they allow none.
 * @type {(project: Project, member: Entry, keep: string[], kind?: string) => Promise<Entry>}
 */
async function started({ standard, units }, member, keep, kind = "") {
  const joint = Object.fromEntries(Object.entries(member).filter(([name]) => isJointField(name)));
  const answer = await (await post("/design/start", { ...joint, standard, units, keep, joint: WANTED_KINDS[kind] })).json();
  if (answer.error) throw new Problem(answer.error);
  /** @type {string[]} */
  const changed = answer.changed;
  return changed.reduce((edited, field) => withValue(edited, field, valueAt(answer.member, field), { starting: true }), member);
}

/**
 * Let one member's starting values follow its shape and the standard.
 * With `kind`, the joint has just been given that kind, and only what it lacks is added.
 * @type {(index: number, kind?: string) => Promise<void>}
 */
export async function fitStart(index, kind) {
  const project = shownProject(getState());
  const before = project.members[index];
  const hasShape = before?.section?.designation || before?.section?.kind;
  if (getState().guest?.kind === "example" || !hasShape || !hasStartingValues(before) || unreadOf(before).length || kind === "holes") return;
  const member = kind ? before : withEarlierStart(project, index);
  const keep = fieldsOf(member).filter((field) => isJointField(field) && (kind || !isStarting(member, field)));
  const fitted = await started(project, member, keep, kind);
  complete((state) => {
    const present = shownProject(state);
    const isUnchanged = present.members[index] === before && present.standard === project.standard;
    return isUnchanged && fitted !== before ? withShown(state, (shown) => withEntry(shown, "members", index, () => fitted)) : state;
  });
}

/** A change of standard concerns every member. One that allows no joint says so when it is opened. */
export async function fitEveryStart() {
  for (const [index, member] of shownProject(getState()).members.entries()) {
    if (hasStartingValues(member)) await fitStart(index).catch(() => undefined);
  }
}

/**
 * The member with a valid joint, on request. It keeps as much of what the user gave as it can.
 * @type {(project: Project, member: Entry) => Promise<Entry>}
 */
export async function startedAnew(project, member) {
  const readable = unreadOf(member).map(({ field }) => field).filter(isJointField).reduce(without, member);
  const given = fieldsOf(readable).filter((field) => isJointField(field) && !isStarting(readable, field));
  /** @param {string[]} parts */
  const keeping = (parts) => started(project, readable, given.filter((field) => parts.some((part) => isWithin(field, part))));
  return keeping(INPUTS)
    .catch(() => keeping(["section", "steel", "gusset.thickness", "gusset.steel", "gusset.unbraced_length", "factors"]))
    .catch(() => keeping(["section", "steel", "factors"]))
    .catch(() => keeping(["section", "factors"]));
}
