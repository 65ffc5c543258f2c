// Shows a student's automaton, and steps a word through it.
import { button, element } from "./dom.js";
import { rowsOf, tableText } from "./grid.js";

/** @typedef {import("./api.js").Automaton} Automaton */

/** The drawing, or a table where the server has no Graphviz. @param {Automaton} automaton */
export function picture(automaton) {
  const columns = [...new Set(automaton.edges.map((edge) => edge.symbol))].sort();
  const table = tableText(rowsOf(automaton, columns), columns);
  if (!automaton.svg) return element("pre", {}, table);
  const svg = new DOMParser().parseFromString(automaton.svg, "image/svg+xml").documentElement;
  return element("div", { class: "drawing", role: "img", "aria-label": `Your automaton:\n${table}` }, svg);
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
