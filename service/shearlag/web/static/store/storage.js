// Keep the state in the browser's IndexedDB, and keep the browser's tabs on one project.
//
// Each state is stored under the next revision number, and a number can be taken only once. A tab
// that is behind therefore cannot overwrite another's work: it takes that work, as a step to undo.

import { amend, change, changesMade, getState, subscribe } from "./store.js";

/** @import { State } from "./types.js" */
/** @typedef {Pick<State, "project" | "aside" | "calculators">} Work */

const DATABASE = "shearlag";
const REVISIONS = "revisions";
const otherTabs = new BroadcastChannel(DATABASE);

let revision = 0;
let changesWhenLoaded = 0;
/** @type {Work} */
let stored = getState();

/** @type {(request: IDBRequest) => Promise<any>} */
const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** @returns {Promise<IDBDatabase>} */
function openDatabase() {
  const request = indexedDB.open(DATABASE, 1);
  request.onupgradeneeded = () => request.result.createObjectStore(REVISIONS);
  return resultOf(request);
}

/**
 * The latest work, if this tab has not seen it. From then on it counts as stored.
 * @param {IDBDatabase} database
 * @returns {Promise<Work | undefined>}
 */
async function unseenWork(database, afterRefusal = false) {
  const latest = await resultOf(database.transaction(REVISIONS).objectStore(REVISIONS).openCursor(null, "prev"));
  if (!latest || (latest.key <= revision && !afterRefusal)) return undefined;
  revision = latest.key;
  stored = latest.value;
  return stored;
}

/**
 * Resolves to false if another tab has stored something that this one has not seen.
 * The write waits for no answer, so that it is completed even if the page is closed at once.
 * @param {IDBDatabase} database
 * @param {Work} work
 * @returns {Promise<boolean>}
 */
function write(database, work) {
  revision += 1;
  const transaction = database.transaction(REVISIONS, "readwrite");
  const revisions = transaction.objectStore(REVISIONS);
  revisions.add(work, revision);
  revisions.delete(IDBKeyRange.upperBound(revision, true));
  const later = revisions.count(IDBKeyRange.lowerBound(revision, true));
  transaction.commit();
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(later.result === 0);
    transaction.onabort = () => (transaction.error?.name === "ConstraintError" ? resolve(false) : reject(transaction.error));
  });
}

/**
 * Load the stored work, and store each change from then on.
 * @param {object} report
 * @param {(isKept: boolean) => void} report.onStoring Whether the browser took the latest change.
 * @param {() => void} report.onConflict Another tab's change came first, and has replaced this tab's.
 */
export async function keepInBrowser({ onStoring, onConflict }) {
  /** @type {IDBDatabase} */
  let database;
  try {
    database = await openDatabase();
    const work = await unseenWork(database);
    if (work) amend((state) => ({ ...state, ...work }));
  } catch {
    onStoring(false);
    return;
  }

  async function followOtherTab(afterRefusal = false) {
    const work = await unseenWork(database, afterRefusal);
    if (!work) return;
    change("the change made in another tab", (state) => ({ ...state, ...work }), { mergeWith: "another tab" });
    changesWhenLoaded = changesMade();
  }

  async function store() {
    // A tab that only follows has the texts read too. To store that would race the tab in use.
    if (changesMade() === changesWhenLoaded) return;
    const { project, aside, calculators } = getState();
    if (project === stored.project && aside === stored.aside && calculators === stored.calculators) return;
    stored = { project, aside, calculators };
    try {
      if (await write(database, stored)) {
        otherTabs.postMessage("stored");
      } else {
        await followOtherTab(true);
        onConflict();
      }
      onStoring(true);
    } catch {
      onStoring(false);
    }
  }

  // Changes that one event makes are stored together.
  subscribe(() => queueMicrotask(store));
  otherTabs.onmessage = () => followOtherTab();
  // A page that Back brings out of the browser's cache has heard no messages meanwhile.
  addEventListener("pageshow", () => followOtherTab());
}
