// Has the work checked as this tab holds it, and keeps the verdict for the list of exercises.
import { checkAnswer } from "./api.js";
import { writeOut } from "./drafts.js";
import { shownVerdict } from "./feedback.js";

/** @typedef {import("./api.js").Exercise} Exercise @typedef {import("./store.js").Store} Store */

/** @param {Store} store @param {Exercise} exercise */
export async function checkWork(store, exercise) {
  await writeOut(store, exercise);
  const work = store.work(exercise);
  const result = await checkAnswer(exercise, work.answer);
  store.keepVerdict(exercise, work, shownVerdict(result));
  return result;
}

/**
 * Checks again what was checked under other keys, and whatever can only be read. It never rejects.
 * @param {Store} store @param {Exercise[]} exercises @param {(exercise: Exercise) => void} onVerdict
 */
export async function renewVerdicts(store, exercises, onVerdict) {
  for (const exercise of exercises) {
    const { verdict, isStale } = store.standing(exercise);
    if (verdict || !store.work(exercise).answer.trim() || !(isStale || exercise.feedback === "none")) continue;
    if (!await checkWork(store, exercise).catch(() => undefined)) return;
    onVerdict(exercise);
  }
}
