// What is set aside for a member or a detail: the fields of another kind of joint, and the starting
// joint of another shape or standard. It is stored with the work, but it is no part of the file.

/** @import { Aside, Entry, Place, Project, State } from "./types.js" */

/** Each half-typed name of a shape may leave a starting joint behind, so the oldest give way. */
const MOST_STARTS_OF_ONE = 24;
export const OTHER_KINDS = "other kinds";

/** @type {(one: Place, other: Place) => boolean} */
const isSamePlace = (one, other) => one.list === other.list && one.index === other.index;

/** @type {(state: State) => Aside[]} */
const shownAside = ({ guest, aside }) => (guest?.kind === "link" ? (guest.aside ?? []) : aside);

/** @type {(state: State, place: Place, name: string) => Entry | undefined} */
export const asideAt = (state, place, name) => shownAside(state).find((item) => isSamePlace(item, place) && item.name === name)?.fields;

/** @type {(state: State, place: Place, name: string, fields: Entry) => State} */
export function withAside(state, place, name, fields) {
  const others = shownAside(state).filter((item) => !isSamePlace(item, place) || item.name !== name);
  const outdated = others.filter((item) => isSamePlace(item, place) && item.name !== OTHER_KINDS).slice(0, -MOST_STARTS_OF_ONE);
  const aside = [...others.filter((item) => !outdated.includes(item)), { ...place, name, fields }];
  if (state.guest?.kind !== "link") return { ...state, aside };
  const link = { ...state.guest, aside };
  return { ...state, link, guest: link };
}

/**
 * Where the entry at this place is after a change, or -1 if it is gone.
 * @type {(place: Place, before: Project, after: Project) => number}
 */
function indexAfter({ list, index }, before, after) {
  const [entry, successor] = [before[list][index], after[list][index]];
  const moved = after[list].indexOf(entry);
  if (moved >= 0 || !entry || after[list].length !== before[list].length) return moved;
  // An import brings other members to the same places, and it alone changes both a mark and the source.
  return entry.id === successor.id || before.source === after.source ? index : -1;
}

/**
 * What was set aside follows its entry when others are deleted, and never passes to another.
 * @type {(before: State, after: State) => State}
 */
export function withAsideInStep(before, after) {
  if (!after.aside.length || after.aside !== before.aside || after.project === before.project) return after;
  const aside = after.aside.map((item) => ({ ...item, index: indexAfter(item, before.project, after.project) }));
  return { ...after, aside: aside.filter(({ index }) => index >= 0) };
}
