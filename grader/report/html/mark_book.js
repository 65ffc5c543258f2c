// The instructor's marks: those of the overrides file that the report was graded with, and the
// changes made since, which the browser keeps.

/**
 * @typedef {{student: string, exercise: string, score?: number, comment?: string, fingerprint?: string}} Override
 * @typedef {{title: string, students: string[], exercises: {id: string, points: number}[], overrides: Override[]}} ReportData
 * @typedef {{student: string, exercise: string, fingerprint: string}} Answer
 * @typedef {{score?: number, comment?: string}} Marking
 * @typedef {object} Change
 * @property {Override} entry Without a score or a comment, it takes the override away.
 * @property {string} base What the overrides file said when the change was made.
 * @property {boolean} downloaded
 */

/** @param {Override | Answer} entry */
const keyOf = (entry) => JSON.stringify([entry.student, entry.exercise]);

/** @param {Marking} [marking] */
export const isBlank = (marking) => marking?.score === undefined && !marking?.comment;

/** Equal for equal markings. @param {Marking} [marking] */
export const gistOf = (marking) => JSON.stringify([marking?.score, marking?.comment ?? ""]);

/** @param {Override} [entry] */
const wholeOf = (entry) => gistOf(entry) + (isBlank(entry) ? "" : entry?.fingerprint ?? "");

export class MarkBook {
  /** @param {ReportData} data */
  constructor(data) {
    this.prefix = `myhill-marks:${location.pathname}:${data.title}:`;
    this.students = new Set(data.students);
    this.exercises = new Set(data.exercises.map((exercise) => exercise.id));
    this.filed = new Map(data.overrides.map((entry) => [keyOf(entry), entry]));
    /** @type {Map<string, Change>} */
    this.changes = new Map();
    this.isStored = true;
    this.load();
  }

  /** One key for each change, so that two tabs do not undo each other. */
  load() {
    try {
      for (const key of Object.keys(localStorage)) {
        if (key.startsWith(`${this.prefix}[`)) this.take(JSON.parse(localStorage[key]));
      }
    } catch {
      this.isStored = false;
    }
  }

  /** @param {Change} change */
  take(change) {
    const key = keyOf(change.entry);
    if (!this.students.has(change.entry.student) || !this.exercises.has(change.entry.exercise)) return;
    const filed = this.filed.get(key);
    // The file was edited after this change went into it, so the file is the newer.
    if (filed && change.downloaded && ![change.base, wholeOf(change.entry)].includes(wholeOf(filed))) {
      this.changes.delete(key);
    } else {
      this.changes.set(key, change);
    }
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

  /** Whichever answer it was given for. @param {Answer} answer */
  entryFor(answer) {
    const entry = this.changes.get(keyOf(answer))?.entry ?? this.filed.get(keyOf(answer));
    return isBlank(entry) ? undefined : entry;
  }

  /** @param {Answer} answer */
  markingOf(answer) {
    const entry = this.entryFor(answer);
    return (entry?.fingerprint ?? answer.fingerprint) === answer.fingerprint ? entry : undefined;
  }

  /** @param {Answer} answer @param {Marking} marking */
  mark(answer, { score, comment }) {
    const { student, exercise, fingerprint } = answer;
    const entry = { student, exercise, score, comment: comment || undefined, fingerprint };
    this.store({ entry, base: wholeOf(this.filed.get(keyOf(answer))), downloaded: false });
  }

  /** The changes that the marks in this report do not have yet. */
  pending() {
    return [...this.changes].filter(([key, change]) => wholeOf(change.entry) !== wholeOf(this.filed.get(key)))
      .map(([, change]) => change);
  }

  /** The whole overrides file, so that it can replace the earlier one. */
  download() {
    const entries = new Map(this.filed);
    for (const [key, change] of this.changes) {
      entries.set(key, change.entry);
      this.store({ ...change, downloaded: true });
    }
    const lines = [...entries.values()].filter((entry) => !isBlank(entry)).map((entry) => JSON.stringify(entry));
    return `{"version": 1, "overrides": [\n${lines.sort().join(",\n")}\n]}\n`;
  }
}
