// A project's file: its text for saving, and the project in a file that the service has accepted.

import { call, post } from "../shared/api.js";
import { valueAt } from "./entries.js";
import { emptyProject } from "./guests.js";

/** @import { Entry, Project, Typed } from "./types.js" */

const TEXTS_IN_A_REQUEST = 2000;

/**
 * Each detail and member has a line, as the command writes them, so that two versions compare well.
 * @param {Project} project
 */
export function textOfProject({ details, members, ...head }) {
  /** @param {Entry[]} entries */
  const lines = (entries) => entries.map((entry) => `\n${JSON.stringify(entry)}`).join(",");
  return `${JSON.stringify(head).slice(0, -1)},\n"details":[${lines(details)}],\n"members":[${lines(members)}]}\n`;
}

/**
 * Windows programs often write UTF-16, which they mark in the first two bytes.
 * @param {Uint8Array} bytes
 */
function decoded(bytes) {
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.slice(0, 2).join()];
  return new TextDecoder(encoding ?? "utf-8").decode(bytes);
}

/** @type {(list: unknown) => any[]} */
const listed = (list) => (Array.isArray(list) ? list : []);

/**
 * The service accepts a project with a malformed member, and gives that member an error. Only what
 * the page itself relies on is put in order here.
 * @type {(given: any) => Entry}
 */
function asEntry(given) {
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    return { error: `A member is a JSON object, and this is ${JSON.stringify(given).slice(0, 100)}.` };
  }
  const { typed, starting, ...entry } = given;
  const texts = listed(typed).filter((item) => typeof item?.field === "string" && typeof item.text === "string");
  const fields = listed(starting).filter((field) => typeof field === "string");
  if (Number.isInteger(entry.id)) entry.id = String(entry.id);
  return { ...entry, ...(texts.length && { typed: texts }), ...(fields.length && { starting: fields }) };
}

/** @type {(value: unknown, read: unknown) => boolean} */
const agree = (value, read) =>
  typeof value === "number" && typeof read === "number" ? Math.abs(value - read) <= 1e-12 * Math.abs(value) : value === read;

/**
 * Where a file was edited so that a value and its typed text disagree, the value wins. Otherwise the
 * form would show one number while the check used another.
 * @param {Project} project
 * @returns {Promise<Project>}
 */
async function withoutStaleTexts(project) {
  /** @param {Typed} typed */
  const keyOf = ({ field, text, units }) => JSON.stringify({ field, text, units });
  const texts = [...project.details, ...project.members].flatMap((entry) => entry.typed ?? []);
  const keys = [...new Set(texts.map(keyOf))];
  const readings = new Map();
  for (let start = 0; start < keys.length; start += TEXTS_IN_A_REQUEST) {
    const part = keys.slice(start, start + TEXTS_IN_A_REQUEST);
    const { values } = await (await post("/values/read", { units: project.units, values: part.map((key) => JSON.parse(key)) })).json();
    for (const [index, key] of part.entries()) readings.set(key, values[index].number ?? values[index].text ?? values[index].flag);
  }
  /** @param {Entry} entry */
  const cleaned = ({ typed, ...entry }) => {
    const kept = typed?.filter((item) => valueAt(entry, item.field) === undefined || agree(valueAt(entry, item.field), readings.get(keyOf(item))));
    return kept?.length ? { ...entry, typed: kept } : entry;
  };
  return { ...project, details: project.details.map(cleaned), members: project.members.map(cleaned) };
}

/**
 * Rejects with the service's reason if the file is no project.
 * @param {File} file
 * @returns {Promise<Project>}
 */
export async function projectInFile(file) {
  await call("/project/inputs", { method: "POST", headers: { "Content-Type": "application/json" }, body: file });
  const given = JSON.parse(decoded(new Uint8Array(await file.arrayBuffer())));
  return withoutStaleTexts({
    ...emptyProject(),
    ...given,
    title_block: given.title_block ?? {},
    details: listed(given.details).map(asEntry),
    members: listed(given.members).map(asEntry),
  });
}
