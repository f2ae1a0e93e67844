// A standard's metric rules are not exact conversions of its others, so a joint near its limit can
// pass in one system of units and fail in the other. This says so, in whichever view it happens.

import { byId } from "../shared/dom.js";
import { clearNotice, notify } from "../shell/notice.js";
import { getState, subscribe } from "../store/store.js";
import { projectInUnits } from "../store/units.js";
import { checkOf, isSameWork } from "./checking.js";
import { counted, markOf, someOf } from "./wording.js";

/** @import { Project } from "../store/types.js" */

const CAUSE =
  "The inputs were converted exactly, but the standard's metric rules differ from its US ones: a hole's clearance and its allowance " +
  "are in whole millimetres, for example, and steels and bolts have rounded stresses.";

/** @type {(project: Project) => string} */
const inputsOf = ({ standard, details, members }) => JSON.stringify([standard, details, members]);

/** @type {(before: Project, after: Project) => boolean} */
const isConverted = (before, after) =>
  before.units !== after.units && after.members.length > 0 && inputsOf(projectInUnits(before, after.units)) === inputsOf(after);

/** @type {(before: Project, after: Project) => Promise<string | undefined>} */
async function changedVerdicts(before, after) {
  const earlier = await checkOf(before);
  if (!isSameWork(after, getState().project)) return undefined;
  const changes = (await checkOf(after)).members.flatMap(({ verdict }, index) => {
    const was = earlier.members[index].verdict;
    return was === verdict ? [] : [`${markOf(after.members[index], index)} from ${was} to ${verdict}`];
  });
  if (changes.length === 0) return undefined;
  return `The change to ${after.units.toUpperCase()} units altered the verdict of ${counted(changes.length, "member")}: ${someOf(changes)}. ${CAUSE}`;
}

/** Call it before `connectChecking`, so that the check in the earlier units is still at hand. */
export function connectUnitChange() {
  let seen = getState().project;
  /** @type {string | undefined} */
  let told;
  subscribe(async ({ project }) => {
    const before = seen;
    seen = project;
    if (isSameWork(before, project)) return;
    const wasTold = told !== undefined && byId("notice").textContent?.includes(told);
    if (wasTold) clearNotice();
    told = undefined;
    if (!isConverted(before, project)) return;
    // If the service cannot be reached, the view says so and shows no verdict to explain.
    const words = await changedVerdicts(before, project).catch(() => undefined);
    if (!words || !isSameWork(project, getState().project)) return;
    told = words;
    notify(words, "warning");
  });
}
