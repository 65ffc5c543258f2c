// The file that a student hands in, and can open again.
import { isDraft } from "./drafts.js";
import { isWritten } from "./store.js";

/** @typedef {import("./api.js").Exercise} Exercise @typedef {import("./store.js").Store} Store */

const [noAnswer, beforeReason] = ["(no answer)", "\n\nReason: "];

/** @param {string} assignment @param {string} student @param {Exercise[]} exercises @param {Store} store */
export function submissionText(assignment, student, exercises, store) {
  const answers = Object.fromEntries(exercises.map((exercise) => {
    const { answer, reason = "" } = store.work(exercise);
    return [exercise.id, reason.trim() ? (answer.trimEnd() || noAnswer) + beforeReason + reason.trim() : answer];
  }));
  const asked = Object.fromEntries(exercises.map((exercise) => [exercise.id, store.work(exercise).asks]));
  return JSON.stringify({ version: 1, assignment, student, answers, asked }, null, 2);
}

/** Nothing for any other text. @param {string} text @returns {{assignment?: string, student?: string, answers: Record<string, unknown>, asked?: Record<string, string>} | undefined} */
export function submissionIn(text) {
  try {
    const file = isDraft(text) ? {} : JSON.parse(text);
    return file.answers && typeof file.answers === "object" ? file : undefined;
  } catch {
    return undefined;
  }
}

/** @param {Exercise} exercise @param {unknown} given @returns {import("./store.js").Work} */
export function workFrom(exercise, given) {
  const text = typeof given === "string" ? given : JSON.stringify(given ?? undefined) ?? "";
  const at = exercise.reason_points === null ? -1 : text.indexOf(beforeReason);
  return at < 0 ? { answer: text } : { answer: text.slice(0, at).replace(noAnswer, ""), reason: text.slice(at + beforeReason.length) };
}

/** Those that have work only in another variant. @param {Exercise[]} exercises @param {Store} store */
export const answeredElsewhere = (exercises, store) => exercises.filter((exercise) => !isWritten(store.work(exercise))
  && [...Array(exercise.variants).keys()].some((variant) => isWritten(store.stored({ ...exercise, variant }))));

/** What the student should know of the file before they hand it in. @param {Exercise[]} exercises @param {Store} store */
export function gapsIn(exercises, store) {
  const unanswered = exercises.filter((exercise) => !store.work(exercise).answer.trim());
  const isUnread = (/** @type {Exercise} */ exercise) => ["invalid", ...(exercise.feedback === "none" ? ["undecided"] : [])].includes(store.standing(exercise).verdict ?? "");
  /** @param {string} lead @param {Exercise[]} some */
  const listed = (lead, some) => (some.length ? [`${lead} ${some.slice(0, 8).map(({ id }) => id).join(", ")}${some.length > 8 ? ` and ${some.length - 8} more` : ""}.`] : []);
  return [...listed("There is no answer to", unanswered),
    ...listed("With this id you get another variant than the one you answered in", answeredElsewhere(exercises, store)),
    ...listed("Since you answered, the question has changed in", exercises.filter((each) => store.hasChangedSince(each))),
    ...listed("myhill could not read", exercises.filter(isUnread))];
}
