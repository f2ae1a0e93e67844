// The project's verdict, and what must be known before it is used.

import { byId, element, words } from "../shared/dom.js";
import { change, getState } from "../store/store.js";
import { checkAgain, currentCheck, currentRefusal } from "./checking.js";
import { counted } from "./wording.js";

// These notes of an import are an account of it, and warn of nothing.
const PLAIN_NOTES = ["account_of_forces", "columns_not_read"];

function verdict() {
  const [check, refusal] = [currentCheck(), currentRefusal()];
  if (refusal) {
    const again = element("button", { type: "button", click: checkAgain }, "Check again");
    return [element("strong", { class: "fail" }, "NOT CHECKED"), ` ${refusal} `, again];
  }
  if (!check) return [element("strong", {}, "Checking…")];
  const counts = Object.entries(check.counts).filter(([, count]) => count > 0);
  const listed = counts.map(([name, count]) => `${count.toLocaleString("en")} ${name}`).join(", ");
  return [element("strong", { class: check.verdict }, check.verdict.toUpperCase()), ` ${counted(check.members.length, "member")}${listed && ": "}${listed}.`];
}

/**
 * Both read "D1, D3: what was assumed".
 * @type {(note: string, warning: string) => boolean}
 */
function isWarnedOf(note, warning) {
  const [[noted, said], [warned, repeated]] = [note, warning].map((text) => text.split(": "));
  return note === warning || (said === repeated && warned.split(", ").every((name) => noted.split(", ").includes(name)));
}

/**
 * Only the user knows when an assumed input has been confirmed. The check's warning may name fewer
 * details than the note that it comes from.
 * @param {string} message
 */
function removeAssumption(message) {
  change("the removal of a note", (state) => {
    const { source } = state.project;
    const notes = source.notes.filter((/** @type {{message: string}} */ note) => !isWarnedOf(note.message, message));
    return { ...state, project: { ...state.project, source: { ...source, notes } } };
  });
}

/** @param {{code: string, message: string}} notice */
function warningLine({ code, message }) {
  const remove = code === "assumed_input" && element("button", { type: "button", click: () => removeAssumption(message) }, "Settled: remove this note");
  return element("p", { class: code === "import_in_doubt" ? "refusal" : "warning" }, message, " ", remove);
}

function notes() {
  const { source } = getState().project;
  const check = currentCheck();
  // The check repeats the notes of the source, which stay in view while it is awaited.
  /** @type {{code: string, message: string}[]} */
  const notices = check?.warnings ?? [...(source?.doubt ? [{ code: "import_in_doubt", message: source.doubt }] : []), ...(source?.notes ?? [])];
  const skipped = new Set(check?.details.flatMap((detail) => detail.check?.not_checked ?? []));
  const plain = [
    source?.files?.length && `Imported from these files. ${source.files.join("; ")}.`,
    ...notices.filter(({ code }) => PLAIN_NOTES.includes(code)).map(({ message }) => message),
    skipped.size && `Not checked in some or all members: ${[...skipped].map(words).join(", ")}.`,
  ];
  const warnings = notices.filter(({ code }) => !PLAIN_NOTES.includes(code));
  return [
    ...warnings.map(warningLine),
    element("p", { class: "aside" }, plain.filter(Boolean).join(" ")),
  ];
}

export function showSummary() {
  const [shown, fresh] = [byId("project-verdict"), element("p", {}, verdict())];
  // A screen reader would read the verdict out again at each key of the title block.
  if (shown.textContent !== fresh.textContent) shown.replaceChildren(...fresh.childNodes);
  byId("project-notes").replaceChildren(...notes());
}
