// What the class was graded to: see marking_data.cpp.
import { byId } from "../../../web/page/dom.js";

/**
 * @typedef {{student?: string, exercise?: string, part?: string, item?: string}} Seat What an entry is for.
 * @typedef {{score?: number, comment?: string, rubric?: string[], extra?: number, excused?: boolean,
 *   adjust?: string, worth?: number, position?: number, together?: boolean, unless_marked?: boolean}} Marking
 * @typedef {Seat & Marking & {fingerprint?: string, key?: string, points?: number, by?: string, id?: string,
 *   replaces?: string[], removed?: boolean}} Entry See override_file.hpp.
 * @typedef {{id: string, text: string, points: number}} RubricItem
 * @typedef {{id: string, title: string, points: number, reason_points: number | null, bonus: boolean,
 *   key: string, rubric: RubricItem[]}} Exercise
 * @typedef {object} Answer
 * @property {number} student Their position, or -1 for everyone.
 * @property {number} exercise
 * @property {number} variant
 * @property {string[]} fingerprints The first is the one to save.
 * @property {string} sort
 * @property {number} [computed] The score of the answer alone, unless it needs a person.
 * @property {number} [suggested]
 * @property {boolean} [isMissing] So it has no reason either.
 * @property {boolean} [lacksReason]
 * @property {boolean} [standsAlone] It is not marked together with others that have its text.
 */

/**
 * @type {{title: string, edition: string, students: string[], names: string[], late: number[],
 *   exercises: Exercise[], renamed: Record<string, string>, overrides: Entry[], removed: Entry[],
 *   unused: Entry[], downloads: string[]}}
 */
export const data = JSON.parse(byId("data").textContent ?? "");

/** Why an answer is in the queue. Those up to "unreadable" are in the order of marking_data.cpp. @type {Record<string, string>} */
export const sortNames = {
  correct: "correct", incorrect: "incorrect", missing: "no answer", zeroed: "unreadable, and scored 0",
  essay: "essay", scan: "scan", uncut: "not cut into answers", right: "probably right",
  unproved: "checked, but not proved", wrong: "probably wrong", several: "several attempts",
  unclear: "no clear answer", unreadable: "unreadable",
  reason: "reason", bare: "no reason given", stale: "changed since it was marked", disputed: "markers disagree",
};

const sorts = Object.keys(sortNames);
/** @type {([string, number, number | null, number?, number?][] | null)[]} */
const rows = JSON.parse(byId("rows").textContent ?? "");

/** By student and exercise. A student without a page has none. @type {Answer[][]} */
export const answers = rows.map((row, student) => (row ?? []).map(([fingerprints, sort, score, flags = 0, variant = 0], exercise) => ({
  student, exercise, variant, fingerprints: fingerprints.split(" "), sort: sorts[sort],
  [sort <= sorts.indexOf("zeroed") ? "computed" : "suggested"]: score ?? undefined,
  lacksReason: (flags & 1) !== 0, standsAlone: (flags & 2) !== 0, isMissing: (flags & 4) !== 0,
})));

export const studentPositions = new Map(data.students.map((id, at) => [id, at]));
export const exercisePositions = new Map(data.exercises.map(({ id }, at) => [id, at]));

/** @param {number} student */
export const idOf = (student) => data.students[student] ?? "*";

/** What a mark for everyone is given to. @param {number} exercise @returns {Answer} */
export const everyonesAnswer = (exercise) => ({ student: -1, exercise, variant: -1, fingerprints: [], sort: "" });

/** @param {Answer} answer @param {string} [part] @returns {Seat} */
export const seatOf = ({ student, exercise }, part) => ({ student: idOf(student), exercise: data.exercises[exercise].id, part });

/** @param {Seat} seat */
export const keyOf = ({ student, exercise, part, item }) => JSON.stringify([student, exercise, part, item]);

/** @param {Exercise} exercise @param {string} [part] */
export function pointsFor({ points, reason_points: forReason }, part) {
  return part === "reason" ? forReason ?? 0 : rounded(points - (part ? forReason ?? 0 : 0));
}

/** @param {number} number */
export const rounded = (number) => Math.round(number * 1e4) / 1e4;
