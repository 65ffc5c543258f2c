// The only module that talks to the grader. Paths are relative, so any URL prefix works.

/**
 * @typedef {{id: string, title: string, prompt: string, kind: string, points: number,
 *   alphabet: string[], givens: string, template: string, editor: Editor}} Exercise
 * @typedef {{is: string, empty_moves: boolean, options: string[]}} Editor
 * @typedef {{code: string, text: string, excerpt?: string, aside?: boolean}} Message
 * @typedef {{reason: string, state?: string, state_index?: number, span?: number[]}} Diagnosis
 * @typedef {{reason: string, x?: string, y?: string, z?: string}} Refutation
 * @typedef {{reading: string, verdict: string, score: number}} Suggestion
 * @typedef {{verdict: string, score: number | null, points: number, messages: Message[],
 *   counterexamples: {should_accept?: string | null, should_reject?: string | null},
 *   refutation?: Refutation, suggestion?: Suggestion, diagnosis?: Diagnosis,
 *   drawings?: string[]}} Result
 * @typedef {{word: string, steps: number[][]}} Run
 * @typedef {{states: string[], starts: number[], accepting: number[],
 *   edges: {from: number, symbol: string, to: number}[], runs: Run[], svg?: string}} Automaton
 * @typedef {{reading?: string, problem?: string, excerpt?: string, automaton?: Automaton}} Preview
 */

/**
 * Rejects with an Error whose message can be shown to the student.
 * @param {string} route
 * @param {object} [request]
 */
async function call(route, request) {
  const post = { method: "POST", headers: { "Content-Type": "application/json" } };
  const response = await fetch(`api/${route}`, request && { ...post, body: JSON.stringify(request) })
    .catch(() => {
      throw new Error("The server cannot be reached. Your answer is still kept in this browser.");
    });
  const reply = await response.json().catch(() => ({}));
  if (!response.ok) throw new Error(reply.error ?? `The server answered ${response.status}.`);
  return reply;
}

/** @returns {Promise<{title: string, exercises: Exercise[]}>} */
export const fetchAssignment = () => call("exercises");

/** @type {(exercise: string, answer: string) => Promise<Result>} */
export const check = (exercise, answer) => call("check", { exercise, answer });

/** @type {(exercise: string, answer: string, words?: string[]) => Promise<Preview>} */
export const preview = (exercise, answer, words = []) => call("preview", { exercise, answer, words });
