// Shows a result, and how an answer was read.
import { figure, picture, stepper } from "./automaton.js";
import { element, verdicts } from "./dom.js";

/** @typedef {import("./api.js").Preview} Preview */

/** @param {string} text @param {string} [excerpt] */
function message(text, excerpt) {
  return [element("p", {}, text), ...(excerpt ? [element("pre", {}, excerpt)] : [])];
}

/** @param {import("./api.js").Refutation} refutation */
function split(refutation) {
  /** @param {string} word */
  const short = (word) => word.replace(/(.)\1{11,}/gu, (run, symbol) => ` ${symbol}^${[...run].length} `).slice(0, 200);
  return element("div", { class: "split formal" }, .../** @type {const} */ (["x", "y", "z"]).map((part) =>
    element("div", { class: part }, short(refutation[part] || "ε"), element("small", {}, part))));
}

/** @param {import("./api.js").Result} result */
function suggested({ suggestion, points }) {
  return suggestion ? message(`Suggestion: ${suggestion.verdict}, ${suggestion.score}/${points}, if it is read as:`, suggestion.reading) : [];
}

/** @param {import("./api.js").Result} result */
export function resultCard(result) {
  const { sign, words } = verdicts[result.verdict];
  const marks = result.score === null ? "" : ` · ${result.score}/${result.points}`;
  const drawings = [...(result.drawings ?? [])];
  /** @param {boolean} doubts */
  const messages = (doubts) => result.messages.filter(({ code }) => (code === "doubt") === doubts)
    .flatMap(({ code, text, excerpt }) => (code === "automaton"
      ? [figure(text, drawings.shift())]
      : message(text.replace(/^answer:\d+:\d+: /, ""), excerpt)));
  return element("div", { class: `card verdict ${result.verdict}` },
    element("h2", {}, `${sign} ${words}${marks}`),
    ...messages(true), ...suggested(result), ...messages(false),
    ...(result.refutation?.y === undefined ? [] : [split(result.refutation)]));
}

/** @param {string} text */
export function troubleCard(text) {
  return element("div", { class: "card verdict undecided", role: "alert" }, element("h2", {}, "? Not checked"), ...message(text));
}

/** @param {import("./api.js").Result} result @param {Preview} preview */
export function steppers(result, { automaton }) {
  return automaton?.runs.map((run) => stepper(automaton, run, run.word === result.counterexamples.should_accept)) ?? [];
}

/** @param {Preview} preview */
export function previewContent({ reading, problem, excerpt, automaton }) {
  if (problem) return [element("h3", {}, "Not readable yet"), ...message(problem, excerpt)];
  if (!reading && !automaton) return [];
  return [
    element("h3", {}, "Read as"),
    ...(reading ? [element("p", { class: "formal reading" }, reading)] : []),
    ...(automaton ? [picture(automaton)] : []),
  ];
}
