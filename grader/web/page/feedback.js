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

/** The lines of an answer that hold a span, with the span lit up. @param {string} answer @param {number[]} span */
function underlined(answer, [begin, end]) {
  // The grader counts characters, after it has dropped a byte order mark and made line ends plain.
  const characters = [...answer.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n")];
  const before = characters.slice(0, begin).join("").split("\n").pop() ?? "";
  const [after] = characters.slice(end).join("").split("\n");
  return element("pre", { class: "reading" }, before, element("mark", {}, characters.slice(begin, end).join("")), after);
}

/** What the diagnosis is about. @param {import("./api.js").Result} result @param {string} answer @param {Preview} preview */
function blamed({ diagnosis }, answer, { automaton }) {
  if (diagnosis?.span) return underlined(answer, diagnosis.span);
  if (!diagnosis || !automaton?.svg) return undefined;
  const drawing = picture(automaton);
  drawing.querySelector(`.state-${diagnosis.state_index}`)?.classList.add("blamed");
  return drawing;
}

/** @param {import("./api.js").Result} result @param {string} answer @param {Preview} preview */
export function resultCard(result, answer, preview) {
  const { sign, words } = verdicts[result.verdict];
  const marks = result.score === null ? "" : ` · ${result.score}/${result.points}`;
  const drawings = [...(result.drawings ?? [])];
  const place = blamed(result, answer, preview);
  /** @param {(message: import("./api.js").Message) => boolean | undefined} wanted */
  const messages = (wanted) => result.messages.filter(wanted).flatMap(({ code, text, excerpt }) => {
    if (code === "automaton") return [figure(text, drawings.shift())];
    const sentence = text.replace(/^answer:\d+:\d+: /, "");
    return code === "diagnosis" && place ? [...message(sentence), place] : message(sentence, excerpt);
  });
  const asides = messages(({ aside }) => aside);
  return element("div", { class: `card verdict ${result.verdict}` },
    element("h2", {}, `${sign} ${words}${marks}`),
    ...messages(({ code }) => code === "doubt"), ...suggested(result),
    ...messages(({ code, aside }) => code !== "doubt" && !aside),
    ...(asides.length ? [element("details", {}, element("summary", {}, "More"), ...asides)] : []),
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
