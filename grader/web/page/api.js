// The only module that talks to the grader: the server's, or on a static site the one in a worker.
import { EngineWorker } from "./engine_worker.js";

/**
 * @typedef {{id: string, title: string, prompt: string, kind: string, topic: string,
 *   difficulty: string, points: number, reason_points: number | null, bonus: boolean, feedback: string,
 *   variant: number, variants: number, asks: string, common_title: string, alphabet: string[], givens: string,
 *   given_automata: (Automaton & {table: string})[], template: string, editor: Editor, traits: Traits}} Exercise
 * @typedef {{is_one_regex: boolean, is_deterministic: boolean, may_be_argument: boolean, is_argument: boolean,
 *   is_split: boolean, chooses_own_symbols: boolean}} Traits
 * @typedef {{title: string, instructions: string, exercises: Exercise[]}} Listing
 * @typedef {{course: string, edition: string}} Edition See requests/listing.hpp.
 * @typedef {{listing: Listing, edition: Edition, compiled: string[], variants: ({salt: string, questions: Exercise[]} | null)[]}} Site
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
 *   automata?: Automaton[], wrong_cells?: number[][], blank_cells?: string[]}} Result
 * @typedef {{word: string, steps: number[][]}} Run
 * @typedef {{states: string[], starts: number[], accepting: number[],
 *   edges: {from: number, symbol: string, to: number}[], runs?: Run[]}} Automaton
 * @typedef {{reading?: string, problem?: string, excerpt?: string, automaton?: Automaton,
 *   in_doubt?: boolean, from_regex?: boolean, trouble?: string}} Preview A problem is the answer's, and trouble is not.
 * @typedef {{text: string, places: number[][][]}} Written For a table, where each row's name and cells are.
 */

/** Only a static site's scripts define these. */
const { myhillSite, myhillWorker, myhillBinary } =
  /** @type {{myhillSite?: Site, myhillWorker?: Function, myhillBinary?: string}} */ (globalThis);
/** @type {EngineWorker | undefined} */
let localEngine;

export const isStaticSite = myhillSite !== undefined;

/** Paths are relative, so any URL prefix works. @param {string} route @param {object} [request] */
async function askServer(route, request) {
  // A busy server lets a check wait 20 seconds for its turn.
  const signal = AbortSignal.timeout(route === "check" ? 25_000 : 8000);
  const post = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(request) };
  const fail = () => {
    throw new Error(`The server ${signal.aborted ? "does not answer" : "cannot be reached"}. Your answer is still kept in this browser. Try again later.`);
  };
  const response = await fetch(`api/${route}`, { signal, ...(request && post) }).catch(fail);
  const reply = await response.json().catch(response.ok ? fail : () => ({}));
  if (!response.ok) throw new Error(reply.error ?? `The server answered ${response.status}. Try again later.`);
  return reply;
}

/** @param {Site} site @param {Exercise} exercise */
const positionIn = (site, exercise) => site.listing.exercises.findIndex(({ id }) => id === exercise.id);

/**
 * Rejects with an Error whose message can be shown to the student.
 * @param {string} route
 * @param {Exercise} exercise
 * @param {{answer: string, words?: string[], format?: string}} request
 */
function askGrader(route, exercise, request) {
  // Half of a surrogate pair is not JSON to the grader.
  const asked = { ...request, answer: request.answer.replace(/\p{Surrogate}/gu, "\uFFFD"), variant: exercise.variant };
  if (!myhillSite || !localEngine) return askServer(route, { ...asked, exercise: exercise.id, asks: exercise.asks, svg: false });
  return localEngine.ask({ ...asked, route, compiled: myhillSite.compiled[positionIn(myhillSite, exercise)] });
}

/** With that student's variants, or the first of each. Call it first: it starts a site's grader too. @returns {Promise<Listing>} */
export async function fetchAssignment(student = "") {
  if (!myhillSite) return askServer(student ? `exercises?${new URLSearchParams({ student })}` : "exercises");
  localEngine ??= new EngineWorker(myhillWorker, myhillBinary);
  const { listing, variants } = myhillSite;
  if (!student) return listing;
  const drawn = await localEngine.ask({ student, draws: variants.map((each) => [each?.salt ?? "0", each?.questions.length ?? 1]) });
  return { ...listing, exercises: listing.exercises.map((exercise, at) => variants[at]?.questions[drawn.variants[at]] ?? exercise) };
}

/** @returns {Promise<Edition>} */
export const fetchEdition = async () => myhillSite?.edition ?? askServer("edition");

/** @param {Exercise} exercise @param {number} variant @returns {Promise<Exercise>} */
export async function fetchVariant(exercise, variant) {
  return myhillSite?.variants[positionIn(myhillSite, exercise)]?.questions[variant] ?? askServer("question", { exercise: exercise.id, variant });
}

/** @type {(exercise: Exercise, answer: string) => Promise<Result>} */
export const checkAnswer = (exercise, answer) => askGrader("check", exercise, { answer });

/** It never rejects. @type {(exercise: Exercise, answer: string, words?: string[]) => Promise<Preview>} */
export const previewAnswer = (exercise, answer, words = []) => askGrader("preview", exercise, { answer, words })
  .catch((error) => ({ trouble: error.message }));

/** @param {Exercise} exercise @param {string} draft @param {"answer" | "jflap" | "tikz"} format @returns {Promise<Written>} */
export async function writeDraft(exercise, draft, format) {
  const reply = await askGrader("write", exercise, { answer: draft, format });
  if (reply.problem) throw new Error(reply.problem);
  return reply;
}
