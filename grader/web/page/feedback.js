// Shows a result, and how an answer was read.
import { isStaticSite } from "./api.js";
import { lightStates, pictureOf } from "./diagram.js";
import { element, verdicts } from "./dom.js";

/** @typedef {import("./api.js").Preview} Preview */

/** @param {string} text @param {string} [excerpt] */
function message(text, excerpt) {
  return [element("p", {}, text), ...(excerpt ? [element("pre", { tabindex: "0" }, excerpt)] : [])];
}

/** @param {import("./api.js").Refutation} refutation */
function split(refutation) {
  /** @param {string} word */
  const short = (word) => word.replace(/(.)\1{11,}/gu, (run, symbol) => ` ${symbol}^${[...run].length} `).slice(0, 200);
  return element("div", { class: "split formal" }, .../** @type {const} */ (["x", "y", "z"]).map((part) =>
    element("div", { class: part }, short(refutation[part] || "ε"), element("small", {}, part))));
}

/** @param {import("./api.js").Result} result */
function suggested({ suggestion, parts, points }) {
  return suggestion ? message(`Suggestion: ${suggestion.verdict}, ${suggestion.score}/${parts?.answer.points ?? points}, if it is read as:`, suggestion.reading) : [];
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
  if (diagnosis?.state_index === undefined || !automaton) return undefined;
  const drawing = pictureOf(automaton, "Your automaton");
  lightStates(drawing, "blamed", [diagnosis.state_index]);
  return drawing;
}

/** For a message that is a caption and then a table. @param {string} text @param {import("./api.js").Automaton} [automaton] */
function exhibit(text, automaton) {
  const [caption, ...rows] = text.split("\n");
  return element("figure", {}, element("figcaption", {}, caption),
    automaton ? pictureOf(automaton, caption) : element("pre", { tabindex: "0" }, rows.join("\n")));
}

/** An argument that lacks only a proof is as far as a student can get here. @param {import("./api.js").Result} result */
export function shownVerdict({ verdict, assurance }) {
  return verdict === "undecided" && assurance === "checked" ? "checked" : verdict;
}

/** @param {import("./api.js").Result} result @param {import("./api.js").Exercise} exercise @param {Preview} preview */
function withoutSolver({ assurance, suggestion }, { traits }, { automaton }) {
  // To classify, a student may also give a regex or an automaton, which the preview then draws.
  const isArgument = traits.is_argument || (traits.may_be_argument && !automaton);
  const holds = assurance === "checked" || suggestion?.verdict === "correct";
  const text = "This site has no solver, so it checks an argument over a range and cannot prove it. The grader that gives your mark may go further.";
  return isStaticSite && isArgument && holds ? [element("p", { class: "quiet" }, text)] : [];
}

/**
 * @param {import("./api.js").Result} result
 * @param {string} answer
 * @param {Preview} preview
 * @param {import("./api.js").Exercise} exercise
 * @param {boolean} quotesText False where the editor shows the place itself.
 */
export function resultCard(result, answer, preview, exercise, quotesText) {
  const verdict = shownVerdict(result);
  const { sign, words } = verdicts[verdict];
  const { score, points } = result.parts?.answer ?? result;
  const isOnlyRead = exercise.feedback === "none";
  const marks = score === null || isOnlyRead ? "" : ` · ${score}/${points}`;
  const automata = [...(result.automata ?? [])];
  const place = blamed(result, answer, preview);
  /** @param {(message: import("./api.js").Message) => boolean | undefined} wanted */
  const messages = (wanted) => result.messages.filter(wanted).flatMap(({ code, text, excerpt }) => {
    if (code === "automaton") return [exhibit(text, automata.shift())];
    const sentence = text.replace(/^answer:\d+:\d+: /, "");
    if (code === "reading" && isOnlyRead) return message("Read as:", text.replace(/^Read as:\s/, ""));
    return code === "diagnosis" && place ? [...message(sentence), place] : message(sentence, quotesText ? excerpt : "");
  });
  const asides = messages(({ aside }) => aside);
  return element("div", { class: `card verdict ${verdict}` },
    element("h2", {}, `${sign} ${words}${marks}`),
    ...messages(({ code }) => code === "doubt"), ...(verdict === "checked" ? [] : suggested(result)),
    ...messages(({ code, aside }) => code !== "doubt" && !aside), ...withoutSolver(result, exercise, preview),
    ...(verdict === "handed-in" ? [element("p", { class: "quiet" }, "This page does not know whether it is right. To hand it in, download your submission.")] : []),
    ...(result.parts && !isOnlyRead ? [element("p", { class: "quiet" }, "That is for the answer alone. A person marks your reason.")] : []),
    ...(asides.length ? [element("details", {}, element("summary", {}, "More"), ...asides)] : []),
    ...(result.refutation?.y === undefined ? [] : [split(result.refutation)]));
}

/** For a result that only says how the answer was read. @param {import("./api.js").Result} result @returns {Preview} */
export function readingOf(result) {
  const texts = (/** @type {boolean} */ isReading) => result.messages.filter(({ code }) => (code === "reading") === isReading)
    .map(({ text }) => text.replace(/^(answer:\d+:\d+: |Read as:\s)/, "")).join("\n");
  return result.verdict !== "handed-in" ? { problem: texts(false) } : { reading: texts(true), in_doubt: Boolean(texts(false)) };
}

/** @param {import("./editors.js").Blank[]} blanks */
const stillBlank = (blanks) => `Still to fill in: ${blanks.slice(0, 5).map(({ label }) => `“${label}”`).join(", ")}${blanks.length > 5 ? " and more" : ""}.`;

/** @param {import("./editors.js").Blank[]} blanks */
export const blanksCard = (blanks) => element("div", { class: "card verdict invalid" }, element("h2", {}, "! Not finished"), ...message(stillBlank(blanks)));

/** @param {string} text @param {string} [heading] */
export function troubleCard(text, heading = "Not checked") {
  return element("div", { class: "card verdict undecided", role: "alert" }, element("h2", {}, `? ${heading}`), ...message(text));
}

/** @param {Preview} preview @param {import("./editors.js").Blank[]} blanks */
export function previewContent({ reading, problem, excerpt, automaton, trouble, in_doubt: inDoubt, from_regex: fromRegex }, blanks) {
  if (trouble) return [element("h3", {}, "No preview"), ...message(trouble)];
  if (problem) return [element("h3", {}, "Not readable yet"), ...(blanks.length ? message(stillBlank(blanks)) : message(problem, excerpt))];
  if (!reading && !automaton) return [];
  return [
    element("h3", {}, "Read as"),
    ...(reading ? [element("p", { class: "formal reading" }, reading)] : []),
    ...(inDoubt ? [element("p", { class: "quiet" }, "Part of the answer was not understood. Press the button under it to see which.")] : []),
    ...(automaton ? [pictureOf(automaton, fromRegex ? "A DFA for your regex" : "Your automaton")] : []),
  ];
}
