// Shows a student's automaton, and steps a word through it.
import { button, element } from "./dom.js";
import { rowsOf, tableText } from "./grid.js";

/** @typedef {import("./api.js").Automaton} Automaton */

/** @param {string | undefined} svg @param {string} title @param {string} table */
function drawingOrTable(svg, title, table) {
  if (!svg) return element("pre", {}, table);
  const drawing = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  return element("div", { class: "drawing", role: "img", "aria-label": `${title}\n${table}` }, drawing);
}

/** For a message that is a caption and then a table. @param {string} text @param {string} [svg] */
export function figure(text, svg) {
  const [caption, ...rows] = text.split("\n");
  return element("figure", {}, element("figcaption", {}, caption), drawingOrTable(svg, caption, rows.join("\n")));
}

/** The drawing, or a table where the server has no Graphviz. @param {Automaton} automaton */
export function picture(automaton) {
  const columns = [...new Set(automaton.edges.map((edge) => edge.symbol))].sort();
  return drawingOrTable(automaton.svg, "Your automaton:", tableText(rowsOf(automaton, columns), columns));
}

/**
 * @param {Automaton} automaton
 * @param {import("./api.js").Run} run
 * @param {boolean} wanted Whether the word is in the language.
 */
export function stepper(automaton, run, wanted) {
  const symbols = [...run.word];
  const drawing = picture(automaton);
  const tape = element("span", { class: "tape formal" });
  const status = element("p", { role: "status" });
  let read = 0;

  /** @param {number} count */
  function show(count) {
    read = Math.max(0, Math.min(symbols.length, count));
    const states = run.steps[read];
    tape.replaceChildren(...symbols.map((symbol, i) => element("span", { class: i < read ? "read" : "" }, symbol)));
    automaton.states.forEach((_, state) => {
      drawing.querySelector(`.state-${state}`)?.classList.toggle("current", states.includes(state));
    });
    const where = states.length ? `in ${states.map((state) => automaton.states[state]).join(", ")}` : "stuck, with no transition";
    const accepted = states.some((state) => automaton.accepting.includes(state));
    const ending = read < symbols.length ? "" : ` The word is ${accepted ? "accepted" : "rejected"}.`;
    status.textContent = `After ${read} of ${symbols.length} symbols: ${where}.${ending}`;
  }

  show(0);
  return element("div", { class: "card stepper" },
    element("h3", {}, `${run.word || "The empty word"} should be ${wanted ? "accepted" : "rejected"}`),
    element("div", { class: "toolbar" }, button("◀ Back", () => show(read - 1)), button("Step ▶", () => show(read + 1)), tape),
    status, drawing);
}
