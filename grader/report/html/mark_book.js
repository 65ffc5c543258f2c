// The instructor's marks: those that the report was graded with, and the changes made since, which
// the browser keeps.

/**
 * @typedef {{student: string, exercise: string, score?: number, comment?: string, fingerprint?: string,
 *   key?: string, points?: number, together?: boolean, unless_marked?: boolean}} Override See override_file.hpp.
 * @typedef {{title: string, students: string[], exercises: {id: string, points: number, key: string}[],
 *   renamed: Record<string, string>, overrides: Override[], removed: Override[]}} ReportData
 * @typedef {{student: string, exercise: string, fingerprint: string, key: string, points: number}} Answer
 * @typedef {{score?: number, comment?: string}} Marking
 * @typedef {object} Change
 * @property {Override} entry Without a score or a comment, it takes the override away.
 * @property {string} base What the overrides file said when the change was made.
 * @property {boolean} downloaded
 * @property {boolean} [followsDownload] An earlier change was downloaded, so the folder may have it.
 */

/** @param {Override | Answer} entry */
const keyOf = (entry) => JSON.stringify([entry.student, entry.exercise]);

/** @param {Marking} [marking] */
export const isBlank = (marking) => marking?.score === undefined && !marking?.comment;

/** Equal for equal markings. @param {Marking} [marking] */
export const gistOf = (marking) => JSON.stringify([marking?.score, marking?.comment ?? ""]);

/** @param {Override} [entry] */
const wholeOf = (entry) => gistOf(entry) + (isBlank(entry) ? "" : entry?.fingerprint ?? "");

/** What a change does not record is taken to agree. @param {Override} changed @param {Override} [filed] */
const isFiledAs = (changed, filed) => wholeOf(changed) === wholeOf(filed) && (isBlank(changed) || !changed.key ||
  (changed.key === filed?.key && (!changed.score || changed.points === filed.points) && changed.together === filed.together));

/** The rule of overrides.cpp. Empty if nothing has. @param {Override} entry @param {Answer} answer */
export function whatChanged(entry, answer) {
  if ((entry.fingerprint ?? answer.fingerprint) !== answer.fingerprint) return "answer";
  if ((entry.key ?? answer.key) !== answer.key) return "key";
  return entry.score && (entry.points ?? answer.points) !== answer.points ? "points" : "";
}

/** @param {HTMLElement} slot @param {ReportData} data @returns {Answer[]} */
export function answersIn(slot, data) {
  const { id, key, points } = data.exercises[Number(slot.dataset.exercise)];
  return (slot.dataset.answers ?? slot.dataset.unlisted ?? "").split(" ").map((pair) => {
    const [position, fingerprint] = pair.split(":");
    return { student: data.students[Number(position)], exercise: id, fingerprint, key, points };
  });
}

export class MarkBook {
  /** @param {ReportData} data */
  constructor(data) {
    this.prefix = `myhill-marks:${location.pathname}:${data.title}:`;
    this.students = new Set(data.students);
    this.renamed = new Map(Object.entries(data.renamed));
    this.exercises = new Map(data.exercises.map(({ id, key, points }) => [id, { key, points }]));
    // A mark's key and points are its exercise's, unless it has others.
    /** @type {Map<string, Override>} */
    this.filed = new Map(data.overrides.map((entry) => [keyOf(entry),
      this.students.has(entry.student) ? { ...entry, ...this.exercises.get(entry.exercise), ...entry } : entry]));
    this.removed = new Set(data.removed.map(keyOf));
    /** @type {Map<string, Change>} */
    this.changes = new Map();
    this.isStored = true;
    this.load();
  }

  /** One key for each change, so that two tabs do not undo each other. @param {string | null} [only] */
  load(only) {
    try {
      for (const key of only ? [only] : Object.keys(localStorage)) {
        if (key.startsWith(`${this.prefix}[`) && key in localStorage) this.take(JSON.parse(localStorage[key]));
      }
    } catch {
      this.isStored = false;
    }
  }

  /** @param {Change} change */
  take(change) {
    const student = this.students.has(change.entry.student) ? undefined : this.renamed.get(change.entry.student);
    if (student !== undefined) {
      // It was kept under the id that the student's files give, which a roster has replaced.
      const formerKey = this.prefix + keyOf(change.entry);
      change.entry.student = student;
      if (this.prefix + keyOf(change.entry) in localStorage) return;
      localStorage.setItem(this.prefix + keyOf(change.entry), JSON.stringify(change));
      localStorage.removeItem(formerKey);
    }
    const key = keyOf(change.entry);
    if (!this.students.has(change.entry.student) || !this.exercises.has(change.entry.exercise)) return;
    const filed = this.filed.get(key);
    if (this.removed.has(key) && change.downloaded && change.base !== this.baseOf(key)) {
      // The next report will not know of the removal, and would bring the mark back.
      this.changes.delete(key);
      localStorage.removeItem(this.prefix + key);
    } else if (filed && change.downloaded && wholeOf(change.entry) !== wholeOf(filed) &&
      // A run adds the fingerprint to an entry that has none.
      ![wholeOf(filed), gistOf(filed)].includes(change.base)) {
      // The file was edited after this change went into it, so the file is the newer.
      this.changes.delete(key);
    } else {
      this.changes.set(key, change);
    }
  }

  /** @param {string} key */
  baseOf(key) {
    return this.removed.has(key) ? "removed" : wholeOf(this.filed.get(key));
  }

  /** @param {Change} change */
  store(change) {
    const key = keyOf(change.entry);
    this.changes.set(key, change);
    try {
      localStorage.setItem(this.prefix + key, JSON.stringify(change));
    } catch {
      this.isStored = false;
    }
  }

  /** Whatever it was given for. @param {Override | Answer} answer */
  entryFor(answer) {
    const changed = this.changes.get(keyOf(answer))?.entry;
    const filed = this.filed.get(keyOf(answer));
    const entry = changed && !isFiledAs(changed, filed) ? changed : filed;
    return isBlank(entry) ? undefined : entry;
  }

  /** @param {Answer} answer */
  isStale(answer) {
    const entry = this.entryFor(answer);
    return entry !== undefined && whatChanged(entry, answer) !== "";
  }

  /** @param {Answer} answer */
  markingOf(answer) {
    return this.isStale(answer) ? undefined : this.entryFor(answer);
  }

  /**
   * @param {Answer} answer @param {Marking} marking @param {boolean} together With other answers, at one go.
   * @param {boolean} [unlessMarked] It gives way to a score from another marker.
   */
  mark(answer, { score, comment }, together, unlessMarked) {
    const { student, exercise, fingerprint, key, points } = answer;
    const before = this.changes.get(keyOf(answer));
    this.store({
      entry: {
        student, exercise, score, comment: comment || undefined, fingerprint, key, points,
        together: together || undefined, unless_marked: unlessMarked || undefined,
      },
      base: this.baseOf(keyOf(answer)), downloaded: false, followsDownload: before?.downloaded || before?.followsDownload,
    });
  }

  /** The changes that the marks in this report do not have yet. */
  pending() {
    return [...this.changes].filter(([key, change]) =>
      !isFiledAs(change.entry, this.filed.get(key)) || (change.followsDownload && !change.downloaded))
      .map(([, change]) => change);
  }

  /** Every mark. Leaving one out would not take it from the folder, so those that were cleared are named. */
  download() {
    const marks = [];
    const removals = [];
    for (const key of new Set([...this.filed.keys(), ...this.changes.keys()])) {
      const [student, exercise] = JSON.parse(key);
      const entry = this.entryFor({ student, exercise });
      const change = this.changes.get(key);
      if (entry) {
        marks.push(JSON.stringify(entry));
      } else if (this.filed.has(key) || change?.followsDownload) {
        removals.push(JSON.stringify({ student, exercise }));
      }
      if (change) this.store({ ...change, downloaded: true });
    }
    const listOf = (/** @type {string[]} */ lines) => `[\n${lines.sort().join(",\n")}\n]`;
    return `{"version": 1, "overrides": ${listOf(marks)}${removals.length ? `, "remove": ${listOf(removals)}` : ""}}\n`;
  }
}
