// The student's work, kept in the browser. Where storage is refused, it lasts until the page closes.
//
// Each tab works on its own copy, which is what it shows and has checked. Only the student's edits make a new
// revision, and other tabs follow those. Whatever an edit here did not build on is kept as an earlier answer.
import { aboutOf, prefixFor } from "./shelf.js";

/**
 * @typedef {import("./api.js").Exercise} Exercise
 * @typedef {object} Work
 * @property {string} answer
 * @property {string} [reason]
 * @property {string} [asks] Of the exercise, as it was when this was written.
 * @property {string} [revision]
 * @property {string} [version] Like the revision, but it changes only with the answer.
 * @property {Record<string, string>} [cells] From which the answer was last written, or else the sketch.
 * @property {import("./sketch.js").Sketch} [sketch]
 * @property {string} [drawn] The text that the sketch stands for.
 * @property {import("./api.js").Written} [table] The draft that was last written out.
 * @property {string} [mode] Only version 1 keeps this and the verdict here.
 * @property {string} [verdict]
 * @typedef {{work: Work, why: string}} Earlier
 */

const mostEarlier = 10;

/** Each variant has its own work. @param {Exercise} exercise */
export const nameOf = ({ id, variant }) => (variant ? `${id}#${variant}` : id);

/** @param {Work} work */
export const isWritten = ({ answer, reason = "" }) => Boolean(answer.trim() || reason.trim());

/** @param {Work} one @param {Work} other */
const saysTheSame = (one, other) => one.answer === other.answer && (one.reason ?? "") === (other.reason ?? "");

/** @param {Work} later @param {Work} work */
const goesOnFrom = (later, work) => later.answer.startsWith(work.answer) && (later.reason ?? "").startsWith(work.reason ?? "");

export class Store {
  /** @param {import("./api.js").Listing} listing @param {import("./api.js").Edition} edition @param {() => void} onRefusal */
  constructor(listing, { course, edition }, onRefusal) {
    const about = aboutOf(listing, course);
    this.onRefusal = onRefusal;
    this.onEdit = () => {};
    this.edition = edition;
    this.prefix = prefixFor(about);
    this.exactPrefix = this.prefix.replace(/^myhill:[^:]*/, () => `myhill:${location.pathname}`);
    /** @type {Map<string, string>} */
    this.unsaved = new Map();
    /** @type {Map<string, Work>} */
    this.copies = new Map();
    /** The last revision that this tab made, by exercise. @type {Map<string, string>} */
    this.own = new Map();
    /** Those whose copy came from another tab, as the one before it did. @type {Set<string>} */
    this.followed = new Set();
    this.write("about", JSON.stringify(about));
  }

  /** @param {string} key */
  read(key) {
    try {
      return this.unsaved.get(key) ?? localStorage.getItem(this.prefix + key) ?? localStorage.getItem(this.exactPrefix + key);
    } catch {
      return null;
    }
  }

  /** @param {string} key @param {string} value */
  write(key, value) {
    try {
      localStorage.setItem(this.prefix + key, value);
      this.unsaved.delete(key);
    } catch {
      this.unsaved.set(key, value);
      this.onRefusal();
    }
  }

  /** @param {Exercise} exercise @returns {Work} */
  stored(exercise) {
    return JSON.parse(this.read(`work:${nameOf(exercise)}`) ?? '{"answer": ""}');
  }

  /** @param {Exercise} exercise */
  work(exercise) {
    const work = this.copies.get(nameOf(exercise)) ?? this.stored(exercise);
    this.copies.set(nameOf(exercise), work);
    return work;
  }

  /** A change that the student made. @param {Exercise} exercise @param {Partial<Work>} change */
  edit(exercise, change) {
    const [work, stored] = [this.work(exercise), this.stored(exercise)];
    if (stored.revision !== work.revision) this.keepEarlier(exercise, stored, "Written in another tab");
    const revision = Math.random().toString(36).slice(2);
    this.own.set(nameOf(exercise), revision);
    this.followed.delete(nameOf(exercise));
    const isNewAnswer = change.answer !== undefined && change.answer !== work.answer;
    this.copies.set(nameOf(exercise), { ...work, asks: exercise.asks, ...change, revision, ...(isNewAnswer ? { version: revision, verdict: undefined } : {}) });
    this.write(`work:${nameOf(exercise)}`, JSON.stringify(this.work(exercise)));
    this.onEdit();
  }

  /** Such as the order of its options, which gives a letter another meaning. @param {Exercise} exercise */
  hasChangedSince(exercise) {
    const work = this.work(exercise);
    return isWritten(work) && work.asks !== undefined && work.asks !== exercise.asks;
  }

  /** What follows from the work, such as a draft's text. @param {Exercise} exercise @param {Partial<Work>} change */
  note(exercise, change) {
    const work = { ...this.work(exercise), ...change };
    this.copies.set(nameOf(exercise), work);
    // A tab that only follows must never write over the one that is being typed in.
    if (work.revision && work.revision === this.own.get(nameOf(exercise)) && work.revision === this.stored(exercise).revision)
      this.write(`work:${nameOf(exercise)}`, JSON.stringify(work));
  }

  /** Takes over what another tab has written. Gives the work that was here, if there was any such. @param {Exercise} exercise */
  follow(exercise) {
    const [work, stored] = [this.work(exercise), this.stored(exercise)];
    if (stored.revision === work.revision) return undefined;
    if (!this.followed.has(nameOf(exercise)) && !goesOnFrom(stored, work)) this.keepEarlier(exercise, work, "Before a change in another tab");
    this.followed.add(nameOf(exercise));
    this.copies.set(nameOf(exercise), stored);
    return work;
  }

  /** Gives a function that undoes it. @param {Exercise} exercise @param {Work} work @param {string} why @returns {() => void} */
  replace(exercise, { answer, reason, cells, sketch, drawn, table, asks = exercise.asks }, why) {
    const before = this.work(exercise);
    if (!saysTheSame(before, { answer, reason })) this.keepEarlier(exercise, before, why);
    this.edit(exercise, { answer, reason, cells, sketch, drawn, table, asks });
    return () => this.replace(exercise, before, "Before an undo");
  }

  /** The latest is first. @param {Exercise} exercise @returns {Earlier[]} */
  earlier(exercise) {
    return JSON.parse(this.read(`earlier:${nameOf(exercise)}`) ?? "[]");
  }

  /** @param {Exercise} exercise @param {Work} work @param {string} why */
  keepEarlier(exercise, work, why) {
    if (!isWritten(work)) return;
    const others = this.earlier(exercise).filter((each) => !saysTheSame(each.work, work));
    this.write(`earlier:${nameOf(exercise)}`, JSON.stringify([{ work, why }, ...others].slice(0, mostEarlier)));
  }

  /**
   * A verdict holds for one version of the answer, and one edition of the exercises.
   * @param {Exercise} exercise @returns {{verdict?: string, isStale?: boolean}}
   */
  standing(exercise) {
    const work = this.work(exercise);
    const kept = JSON.parse(this.read(`verdict:${nameOf(exercise)}`) ?? "null");
    if (!kept || kept.version !== work.version) return { isStale: work.verdict !== undefined };
    return kept.edition === this.edition ? { verdict: kept.verdict } : { isStale: true };
  }

  /** @param {Exercise} exercise @param {Work} work That was checked. @param {string} verdict */
  keepVerdict(exercise, { version }, verdict) {
    if (version === this.work(exercise).version) this.write(`verdict:${nameOf(exercise)}`, JSON.stringify({ version, verdict, edition: this.edition }));
  }
}
