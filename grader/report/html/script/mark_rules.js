// Which entries stand, by the rules of docket.cpp, and what a rubric comes to, by those of rubric.cpp.
import { rounded } from "./data.js";

/**
 * @typedef {import("./data.js").Entry} Entry
 * @typedef {import("./data.js").RubricItem} RubricItem
 * @typedef {{fingerprints?: string[], key?: string, points?: number, rubric?: RubricItem[]}} Basis
 * @typedef {{entry?: Entry, comment: string, stale?: Entry, disputed?: Entry[]}} Standing
 */

/** Equal for entries that agree, and empty for a mere comment. @param {import("./data.js").Marking} marking */
export function valueOf({ excused, worth, adjust, rubric, extra, score }) {
  if (excused) return "excused";
  return rubric ? JSON.stringify([[...rubric].sort(), extra ?? 0]) : String(worth ?? adjust ?? score ?? "");
}

/** Empty if nothing has. @param {Entry} entry @param {Basis} now */
export function whatChanged(entry, { fingerprints = [], key, points, rubric = [] }) {
  if (entry.excused) return "";
  if (entry.fingerprint && fingerprints.length && !fingerprints.includes(entry.fingerprint)) return "answer";
  if (entry.key && key && entry.key !== key) return "key";
  if (entry.rubric?.some((id) => !rubric.some((item) => item.id === id))) return "rubric";
  if (entry.points === undefined || points === undefined || entry.points === points) return "";
  return (entry.rubric ? !entry.extra && sumOf(rubric) === points : entry.worth === undefined && !entry.score) ? "" : "points";
}

/** Those that no other replaces. Of two with one id, the first counts. @param {Entry[]} entries */
export function liveAmong(entries) {
  return entries.filter((entry, at) => !entry.removed && entries.findIndex(({ id }) => id === entry.id) === at &&
    !entries.some((other) => other.replaces?.includes(entry.id ?? "") && (other.removed || !entry.replaces?.includes(other.id ?? ""))));
}

/** @param {Entry[]} live @param {Basis} now @returns {Standing} */
export function standingOf(live, now) {
  const fitting = live.filter((entry) => !whatChanged(entry, now));
  const all = fitting.filter(valueOf);
  const valued = all.some((entry) => !entry.unless_marked) ? all.filter((entry) => !entry.unless_marked) : all;
  const comment = [...new Set(fitting.flatMap((entry) => entry.comment || []))].join("\n");
  if (new Set(valued.map(valueOf)).size > 1) return { comment: "", disputed: valued };
  if (!valued.length && fitting.length < live.length) return { comment: "", stale: live.find((entry) => !fitting.includes(entry)) };
  return { entry: valued[0], comment };
}

/** @param {RubricItem[]} rubric */
export const countsDown = (rubric) => (rubric.find(({ points }) => points !== 0)?.points ?? 0) < 0;

/** The most that ticks can add. @param {RubricItem[]} rubric */
export const sumOf = (rubric) => rounded(rubric.reduce((sum, item) => sum + Math.max(0, item.points), 0));

/** @param {RubricItem[]} rubric @param {string[]} ticked @param {number} most @param {number} [extra] */
export function rubricScore(rubric, ticked, most, extra = 0) {
  const within = (/** @type {number} */ score) => Math.min(most, Math.max(0, score));
  const start = countsDown(rubric) ? most : 0;
  return rounded(within(within(rubric.reduce((sum, { id, points }) => sum + (ticked.includes(id) ? points : 0), start)) + extra));
}
