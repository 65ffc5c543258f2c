// The only module that talks to the grader: the server's, or on a static site the one in a worker.
import { EngineWorker } from "./engine_worker.js";

/**
 * @typedef {{id: string, title: string, prompt: string, kind: string, topic: string,
 *   difficulty: string, points: number, reason_points: number | null, bonus: boolean, alphabet: string[], givens: string,
 *   given_automata: (Automaton & {table: string})[], template: string, editor: Editor, traits: Traits}} Exercise
 * @typedef {{is_one_regex: boolean, is_deterministic: boolean, may_be_argument: boolean, is_argument: boolean,
 *   is_split: boolean, chooses_own_symbols: boolean}} Traits
 * @typedef {{title: string, exercises: Exercise[]}} Listing
 * @typedef {{is: string, labels: string[], sizes: number[]}} Worksheet
 * @typedef {{is: string, empty_moves: boolean, options: string[], worksheet?: Worksheet}} Editor
 * @typedef {{code: string, text: string, excerpt?: string, aside?: boolean}} Message
 * @typedef {{reason: string, state?: string, state_index?: number, span?: number[]}} Diagnosis
 * @typedef {{reason: string, x?: string, y?: string, z?: string}} Refutation
 * @typedef {{reading: string, verdict: string, score: number}} Suggestion
 * @typedef {{verdict: string, score: number | null, points: number, messages: Message[],
 *   counterexamples: {should_accept?: string | null, should_reject?: string | null},
 *   refutation?: Refutation, suggestion?: Suggestion, diagnosis?: Diagnosis, assurance?: string,
 *   parts?: {answer: {score: number | null, points: number}, reason: {points: number}},
 *   automata?: Automaton[], wrong_cells?: number[][]}} Result
 * @typedef {{word: string, steps: number[][]}} Run
 * @typedef {{states: string[], starts: number[], accepting: number[],
 *   edges: {from: number, symbol: string, to: number}[], runs?: Run[]}} Automaton
 * @typedef {{reading?: string, problem?: string, excerpt?: string, automaton?: Automaton,
 *   in_doubt?: boolean, from_regex?: boolean}} Preview
 * @typedef {{text: string, places: number[][][]}} Written For a table, where each row's name and cells are.
 */

/** Only a static site's scripts define these. */
const { myhillSite, myhillWorker, myhillBinary } =
  /** @type {{myhillSite?: {listing: Listing, compiled: string[]}, myhillWorker?: Function, myhillBinary?: string}} */ (globalThis);
/** @type {EngineWorker | undefined} */
let localEngine;

export const isStaticSite = myhillSite !== undefined;

/** Paths are relative, so any URL prefix works. @param {string} route @param {object} [request] */
async function askServer(route, request) {
  const post = { method: "POST", headers: { "Content-Type": "application/json" } };
  const response = await fetch(`api/${route}`, request && { ...post, body: JSON.stringify(request) })
    .catch(() => {
      throw new Error("The server cannot be reached. Your answer is still kept in this browser.");
    });
  const reply = await response.json().catch(() => ({}));
  if (!response.ok) throw new Error(reply.error ?? `The server answered ${response.status}.`);
  return reply;
}

/**
 * Rejects with an Error whose message can be shown to the student.
 * @param {string} route
 * @param {string} exercise
 * @param {{answer: string, words?: string[], format?: string}} request
 */
function askGrader(route, exercise, request) {
  // Half of a surrogate pair is not JSON to the grader.
  const answer = request.answer.replace(/\p{Surrogate}/gu, "\uFFFD");
  if (!myhillSite || !localEngine) return askServer(route, { ...request, answer, exercise, svg: false });
  const compiled = myhillSite.compiled[myhillSite.listing.exercises.findIndex(({ id }) => id === exercise)];
  return localEngine.ask({ ...request, answer, route, compiled });
}

/** Call it first. It starts a site's grader too. @returns {Promise<Listing>} */
export async function fetchAssignment() {
  if (!myhillSite) return askServer("exercises");
  localEngine = new EngineWorker(myhillWorker, myhillBinary);
  return myhillSite.listing;
}

/** @type {(exercise: string, answer: string) => Promise<Result>} */
export const checkAnswer = (exercise, answer) => askGrader("check", exercise, { answer });

/** It never rejects. @type {(exercise: string, answer: string, words?: string[]) => Promise<Preview>} */
export const previewAnswer = (exercise, answer, words = []) => askGrader("preview", exercise, { answer, words })
  .catch((error) => ({ problem: error.message }));

/** @param {string} exercise @param {string} draft @param {"answer" | "jflap" | "tikz"} format @returns {Promise<Written>} */
export async function writeDraft(exercise, draft, format) {
  const reply = await askGrader("write", exercise, { answer: draft, format });
  if (reply.problem) throw new Error(reply.problem);
  return reply;
}
