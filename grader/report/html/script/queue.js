// The answers that need a person, as cards in the order in which they are marked.
import { answers, data, idOf, seatOf } from "./data.js";
import { book, Marks } from "./mark_book.js";
import { partsOf, sortOf, waits } from "./outcomes.js";
import { settings } from "./settings.js";

/**
 * @typedef {import("./data.js").Answer} Answer
 * @typedef {object} Card
 * @property {Answer[][]} blocks Each holds equal answers to one exercise, which get one mark.
 * @property {string} sort
 * @property {number} exercise Or -1 for a student's work that was not cut into answers.
 */

const asGraded = new Marks();
const everyAnswer = data.exercises.flatMap((_, exercise) => answers.flatMap((row) => row[exercise] ?? []));

/** @param {Card} card */
export const answersOn = ({ blocks }) => blocks.flat();

/** @param {Card} card */
export const isLeft = (card) => answersOn(card).some((answer) => waits(book, answer));

/** By which an address names it. @param {Card} card */
export const nameOf = ({ blocks: [[{ exercise, student }]] }) => `${exercise}.${student}`;

/** What was marked stays, so that it can be looked at again. @param {Answer} answer */
function isQueued(answer) {
  const hasReason = data.exercises[answer.exercise].reason_points !== null && answer.sort !== "missing";
  return answer.computed === undefined || answer.sort === "zeroed" || hasReason || waits(book, answer) || waits(asGraded, answer);
}

/** Equal for the answers that are marked together. @param {Answer} answer @param {string} sort */
function companyOf(answer, sort) {
  const earlier = sort === "stale" ? partsOf(book, answer).map((part) => book.standing(seatOf(answer, part)).stale) : [];
  const isAlone = answer.standsAlone || sort === "disputed" || earlier.some((entry) => entry && !entry.together);
  return JSON.stringify([answer.exercise, answer.variant, sort, isAlone ? answer.student : answer.fingerprints[0], earlier.map((entry) => [entry?.score, entry?.comment])]);
}

/** This marker's. @returns {Card[]} */
export function queuedCards() {
  /** @type {Map<string, Card>} */
  const cards = new Map();
  for (const answer of everyAnswer.filter(isQueued)) {
    const sort = sortOf(waits(book, answer) || !waits(asGraded, answer) ? book : asGraded, answer);
    const isUncut = sort === "uncut";
    const key = isUncut ? idOf(answer.student) : companyOf(answer, sort);
    const card = cards.get(key) ?? { blocks: [], sort, exercise: isUncut ? -1 : answer.exercise };
    if (isUncut || !card.blocks.length) card.blocks.push([]);
    card.blocks.at(-1)?.push(answer);
    cards.set(key, card);
  }
  const place = (/** @type {Card} */ { exercise }) => (exercise < 0 ? Infinity : exercise);
  // Whoever joins the files has to see every disagreement.
  return [...cards.values()].filter(({ sort, blocks }) => sort === "disputed" || blocks[0][0].student % settings.shares === settings.share - 1)
    .sort((one, other) => place(one) - place(other) || 0);
}

/** Whose totals have adjustments that disagree. */
export const disputedTotals = () => [-1, ...data.students.keys()].filter((student) => book.standing({ student: idOf(student) }).disputed);

/** For the whole class, as the next run would count. */
export function progress() {
  const left = everyAnswer.filter((answer) => waits(book, answer)).length;
  const settled = everyAnswer.filter((answer) => waits(asGraded, answer) && !waits(book, answer)).length;
  const totals = disputedTotals().reduce((sum, student) => sum + (student < 0 ? data.students.length : 1), 0);
  return { left: left + totals, total: left + totals + settled };
}
