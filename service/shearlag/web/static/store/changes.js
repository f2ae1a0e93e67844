// The changes that concern a whole project. Each takes a state and returns another. They apply to
// an opened link while that is shown, and otherwise to the user's project. The example follows
// them, and stays the example.

import { exampleInput, withShown } from "./guests.js";
import { projectUnder } from "./standards.js";
import { projectInUnits } from "./units.js";

/** @import { State, Units } from "./types.js" */

/** @type {(state: State, units: Units) => State} */
export function withUnits(state, units) {
  if (state.guest?.kind === "example") return { ...state, project: projectInUnits(state.project, units) };
  return withShown(state, (project) => projectInUnits(project, units));
}

/** @type {(state: State, standard: string) => State} */
export function withStandard(state, standard) {
  if (state.guest?.kind !== "example") return withShown(state, (project) => projectUnder(project, standard));
  // The example takes the units that are usual for its standard, unless others had been chosen.
  const { project } = state;
  const hasUsualUnits = project.units === exampleInput(project.standard).units;
  const units = hasUsualUnits ? exampleInput(standard).units : project.units;
  return { ...state, project: { ...projectInUnits(project, units), standard } };
}
