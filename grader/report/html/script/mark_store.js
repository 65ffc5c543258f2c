// The changes that the report was not graded with, as the browser keeps them. Each has a key of its
// own, so that two tabs do not undo each other. They belong to a report that is at the same place,
// or that is of the same exercises and students, so the file may be moved.
import { answers, data, exercisePositions, keyOf, studentPositions } from "./data.js";
import { liveAmong } from "./mark_rules.js";

/**
 * @typedef {import("./data.js").Entry} Entry
 * @typedef {{entries: Entry[], downloads: string[]}} Change `downloads` names those that hold it.
 */

const prefix = "myhill-change:";

export const freshId = () => [...crypto.getRandomValues(new Uint8Array(6))].map((byte) => byte.toString(16).padStart(2, "0")).join("").replace(/^/, "m");

/** Under the id that the student has now, which a roster may have changed. @param {Entry} entry @returns {Entry} */
function renamed(entry) {
  const { student = "" } = entry;
  return !studentPositions.has(student) && Object.hasOwn(data.renamed, student) ? { ...entry, student: data.renamed[student] } : entry;
}

/** @param {Entry} entry */
export function hasPlace({ student = "*", exercise }) {
  return (student === "*" || studentPositions.has(student)) && (exercise === undefined || exercisePositions.has(exercise));
}

export class MarkStore {
  /** @param {Map<string, Entry[]>} filed What the report was graded with, by seat. */
  constructor(filed) {
    this.filed = filed;
    /** By seat. @type {Map<string, Change>} */
    this.changes = new Map();
    /** @type {Map<string, string>} */
    this.storedUnder = new Map();
    this.isStored = true;
    this.attempt(() => {
      const names = Object.keys(localStorage);
      for (const name of names) this.read(name, true);
      for (const name of names) this.takeOverVersion1(name);
    });
  }

  /** @param {() => void} use */
  attempt(use) {
    try {
      use();
    } catch {
      this.isStored = false;
    }
  }

  /** @param {string} name @param {boolean} [tidies] */
  read(name, tidies = false) {
    if (!name.startsWith(prefix)) return;
    const stored = JSON.parse(localStorage.getItem(name) ?? "null");
    if (!stored) {
      const [key] = [...this.storedUnder].find(([, each]) => each === name) ?? [""];
      // A later report lets go of what was downloaded, but this one was not graded with it.
      if (!this.changes.get(key)?.downloads.length) this.changes.delete(key);
      return;
    }
    const [isHere, isThis] = [stored.path === location.pathname, stored.edition === data.edition];
    /** @type {Change} */
    const change = { entries: stored.entries.map(renamed), downloads: stored.downloads };
    if (stored.title !== data.title || !(isHere || isThis) || !hasPlace(change.entries[0])) return;
    const key = keyOf(change.entries[0]);
    this.storedUnder.set(key, name);
    this.changes.set(key, change);
    if (tidies && this.isGraded(key, change)) this.put(key, undefined);
    else if (tidies && !(isHere && isThis)) this.put(key, change);
  }

  /** A run has seen it, so the folder has the last word. @param {string} key @param {Change} change */
  isGraded(key, { entries, downloads }) {
    const filed = this.filed.get(key) ?? [];
    const idsOf = (/** @type {Entry[]} */ all) => String(liveAmong(all).map(({ id }) => id));
    return downloads.some((name) => data.downloads.includes(name)) || (filed.length > 0 && idsOf([...filed, ...entries]) === idsOf(filed));
  }

  /** That version has one entry for a change, and says what the report had at the time. @param {string} name */
  takeOverVersion1(name) {
    if (!name.startsWith("myhill-marks:") || !name.includes(`:${data.title}:[`)) return;
    const stored = JSON.parse(localStorage[name]);
    const entry = renamed(stored.entry);
    const answer = answers[studentPositions.get(entry.student ?? "") ?? -1]?.[exercisePositions.get(entry.exercise ?? "") ?? -1];
    const isHere = name.startsWith(`myhill-marks:${location.pathname}:${data.title}:[`);
    if (!answer || !(isHere || (!stored.downloaded && answer.fingerprints.includes(entry.fingerprint ?? "")))) return;
    const key = keyOf(entry);
    const filed = this.filed.get(key) ?? [];
    const gistOf = (/** @type {Entry | undefined} */ each) => JSON.stringify([each?.score, each?.comment ?? ""]);
    const [live] = liveAmong(filed);
    const isAsSeen = stored.base.startsWith(gistOf(live)) && !filed.some(({ removed }) => removed);
    const isFiled = gistOf(live) === gistOf(entry) && (stored.downloaded || live?.fingerprint === entry.fingerprint);
    if (!this.changes.has(key) && !isFiled && (isAsSeen || !stored.downloaded)) {
      const replaces = live && isAsSeen ? [live.id ?? ""] : [];
      this.put(key, { entries: [{ ...entry, id: freshId(), replaces, removed: gistOf(entry) === gistOf(undefined) || undefined }], downloads: [] });
    }
    if (this.isStored) localStorage.removeItem(name);
  }

  /** @param {string} key @param {Change | undefined} change */
  put(key, change) {
    const name = this.storedUnder.get(key) ?? `${prefix}${data.edition}:${data.title}:${key}`;
    this.storedUnder.set(key, name);
    if (change) this.changes.set(key, change);
    else this.changes.delete(key);
    this.attempt(() => (change
      ? localStorage.setItem(name, JSON.stringify({ ...change, title: data.title, path: location.pathname, edition: data.edition }))
      : localStorage.removeItem(name)));
  }
}
