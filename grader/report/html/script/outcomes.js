// What the next run would make of the marks, by the rules of overrides.cpp and marks.cpp.
import { answers, data, idOf, pointsFor, rounded, seatOf } from "./data.js";
import { rubricScore, whatChanged } from "./mark_rules.js";

/**
 * @typedef {import("./data.js").Answer} Answer
 * @typedef {import("./mark_book.js").Marks} Marks
 * @typedef {import("./mark_rules.js").Standing} Standing
 * @typedef {string | undefined} Part Nothing for the whole.
 */

/** @param {Standing} standing */
export const saysAnything = ({ entry, stale, disputed }) => Boolean(entry ?? stale ?? disputed);

/** @param {Marks} marks @param {Answer} answer @param {Part} part */
const forEveryone = (marks, answer, part) => marks.standing({ ...seatOf(answer, part), student: "*" });

/** @param {Marks} marks @param {Answer} answer */
export function hasOwnMark(marks, answer) {
  return [undefined, "answer", "reason"].some((part) => saysAnything(marks.standing(seatOf(answer, part))));
}

/** @param {Marks} marks @param {Answer} answer */
export function isExcused(marks, answer) {
  const { student, exercise } = seatOf(answer);
  return [{ student, exercise }, { student }, { student: "*", exercise }, { student: "*" }].some((seat) => marks.standing(seat).entry?.excused);
}

/** The student's own, or else everyone's. @param {Marks} marks @param {Answer} answer @param {Part} part */
export function standingFor(marks, answer, part) {
  const own = marks.standing(seatOf(answer, part));
  return saysAnything(own) || !marks.named.has("*") || (!part && hasOwnMark(marks, answer)) ? own : forEveryone(marks, answer, part);
}

/** The parts that are marked by themselves. @param {Marks} marks @param {Answer} answer @returns {Part[]} */
export function partsOf(marks, answer) {
  if (data.exercises[answer.exercise].reason_points === null || answer.student < 0) return [undefined];
  const whole = standingFor(marks, answer, undefined);
  return saysAnything(whole) && !whole.entry?.excused ? [undefined] : ["answer", "reason"];
}

/** @param {Marks} marks @param {import("./data.js").Entry} entry */
export function scoreOfEntry(marks, entry) {
  const { points = 0, rubric = [] } = marks.basisOf(entry);
  return entry.rubric ? rubricScore(rubric, entry.rubric, points, entry.extra) : entry.score;
}

/** Whether markers disagree on the mark, or on what an item of it is worth. @param {Marks} marks @param {Standing} standing */
export function isDisputed(marks, { entry, disputed }) {
  return Boolean(disputed ?? entry?.rubric?.some((item) => marks.standing({ exercise: entry.exercise, item }).disputed));
}

/** Nothing if it waits. @param {Marks} marks @param {Answer} answer @param {Part} part @returns {number | undefined} */
export function scoreOfPart(marks, answer, part) {
  const standing = standingFor(marks, answer, part);
  if (standing.stale || isDisputed(marks, standing)) return undefined;
  if (standing.entry) return scoreOfEntry(marks, standing.entry);
  if (part !== "reason") return answer.computed;
  return answer.isMissing && scoreOfPart(marks, answer, "answer") === 0 ? 0 : undefined;
}

/** Nothing if it waits. @param {Marks} marks @param {Answer} answer */
export function scoreOf(marks, answer) {
  const scores = partsOf(marks, answer).map((part) => scoreOfPart(marks, answer, part));
  return scores.includes(undefined) ? undefined : rounded(scores.reduce((/** @type {number} */ sum, score) => sum + (score ?? 0), 0));
}

/** @param {Marks} marks @param {Answer} answer */
export function waits(marks, answer) {
  const isUntouched = !marks.named.has(idOf(answer.student)) && !marks.named.has("*");
  if (isUntouched && data.exercises[answer.exercise].reason_points === null) return answer.computed === undefined;
  return scoreOf(marks, answer) === undefined && !isExcused(marks, answer);
}

/** Why it needs a person, as one of sortNames. @param {Marks} marks @param {Answer} answer */
export function sortOf(marks, answer) {
  const standings = partsOf(marks, answer).map((part) => standingFor(marks, answer, part));
  if (standings.some((standing) => isDisputed(marks, standing))) return "disputed";
  if (standings.some(({ stale }) => stale)) return "stale";
  const isJudged = answer.computed !== undefined || (standings.length > 1 && standings[0].entry && answer.sort !== "uncut");
  if (!isJudged || data.exercises[answer.exercise].reason_points === null) return answer.sort;
  return answer.lacksReason ? "bare" : "reason";
}

/** What Accept would give. @param {Marks} marks @param {Answer} answer @param {Part} part @returns {import("./data.js").Marking | undefined} */
export function suggestionFor(marks, answer, part) {
  const exercise = data.exercises[answer.exercise];
  const { stale } = marks.standing(seatOf(answer, part));
  if (stale && whatChanged(stale, marks.basisOf(stale)) === "points") {
    const before = stale.rubric ? rubricScore(marks.rubricOf(exercise.id), stale.rubric, stale.points ?? 0, stale.extra) : stale.score ?? 0;
    // Where the points grew by those of a reason, the share says nothing.
    if (part || exercise.reason_points === null) return { score: rounded(before / (stale.points || 1) * pointsFor(exercise, part)), comment: stale.comment };
  }
  if (!part && exercise.reason_points !== null) return undefined;
  const score = part === "reason" ? (answer.lacksReason ? 0 : undefined) : answer.suggested ?? (stale && answer.computed);
  return score === undefined ? undefined : { score };
}

/** @param {Marks} marks @param {number} student */
export function totalInWords(marks, student) {
  const counted = answers[student].filter((answer) => !isExcused(marks, answer));
  const earned = counted.reduce((sum, answer) => sum + (scoreOf(marks, answer) ?? 0), 0);
  const most = counted.map(({ exercise }) => data.exercises[exercise]).reduce((sum, { bonus, points }) => sum + (bonus ? 0 : points), 0);
  const adjustments = ["*", idOf(student)].map((id) => marks.standing({ student: id }));
  const total = adjustments.map(({ entry }) => entry?.adjust ?? "0")
    .reduce((sum, change) => sum + parseFloat(change) * (change.endsWith("%") ? earned / 100 : 1), earned);
  const isSettled = !counted.some((answer) => waits(marks, answer)) && !adjustments.some(({ disputed }) => disputed);
  return most > 0 || counted.length === answers[student].length ? `${rounded(Math.max(0, total))}/${rounded(most)}${isSettled ? "" : " so far"}` : "excused";
}
