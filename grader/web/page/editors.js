// The ways in which one exercise's answer can be written, by the names of their buttons.
import { element, formal } from "./dom.js";
import { fieldsEditor, formsOf, valuesOf } from "./fields.js";
import { optionsEditor } from "./options.js";
import { worksheetEditor } from "./worksheet_editor.js";
import { worksheetShapes } from "./worksheets.js";

/**
 * @typedef {{name: string, label: string}} Blank A field that must be filled in, and is not.
 * @typedef {object} View
 * @property {HTMLElement} node
 * @property {HTMLElement[]} [tools]
 * @property {string} [rewritten] The answer as this view writes it, if it was typed with other spacing.
 * @property {() => void} [onShown]
 * @property {() => void} [beforeCheck]
 * @property {() => Blank[]} [blanks]
 * @property {(states: number[]) => void} [showStep] Only a drawing has it.
 * @property {(result?: import("./api.js").Result) => void} [showResult]
 * @typedef {(answer: string, source?: Partial<import("./store.js").Work>) => void} OnChange
 * @typedef {() => View | undefined | Promise<View | undefined>} MakeView Nothing if the answer does not fit.
 */

/** @param {import("./api.js").Exercise} exercise @param {string} answer @param {(text: string) => void} onChange @returns {View} */
export function textEditor({ traits, template, editor }, answer, onChange) {
  const mayDescribe = traits.may_be_argument && !traits.is_argument;
  const field = element("textarea", {
    ...(editor.is === "prose" ? { class: "prose" } : formal), id: "answer", "aria-label": "Your answer",
    rows: traits.is_one_regex ? "2" : "8", placeholder: traits.is_one_regex ? "Your regex" : mayDescribe ? "Your regex, or your argument" : "Your answer",
  });
  field.value = answer;
  field.addEventListener("input", () => onChange(field.value));
  const advice = "If the language is regular, give a regex here, or an automaton under Draw. If it is not, choose a way to prove that above.";
  const form = traits.is_one_regex ? "Write | or + for union, * for repetition, ε for the empty word and ∅ for no word at all." : template;
  return { node: element("div", {}, mayDescribe ? element("p", { class: "quiet" }, advice) : "", field,
    editor.is === "prose" ? "" : element("details", { class: "help", ...(mayDescribe || traits.is_one_regex ? {} : { open: "" }) },
      element("summary", {}, "How to write it"), element("pre", { class: "reading" }, form))) };
}

/**
 * The first is the one to begin with.
 * @param {import("./api.js").Exercise} exercise
 * @param {import("./store.js").Store} store
 * @param {import("./automaton_views.js").AutomatonViews | undefined} automaton
 * @param {OnChange} onChange
 */
export function editorsFor(exercise, store, automaton, onChange) {
  const { editor } = exercise;
  const work = () => store.work(exercise);
  const viewOf = (/** @type {HTMLElement | undefined} */ node) => node && { node };
  /** @type {MakeView} */
  const text = () => textEditor(exercise, work().answer, onChange);
  /** @type {Map<string, MakeView>} */
  const editors = new Map(editor.is === "text-or-grid" ? [["Text", text]] : []);
  const sheet = editor.worksheet;
  if (automaton && sheet) editors.set("Grid", () => automaton.grid());
  if (automaton) editors.set("Draw", () => automaton.canvas()).set("Grid", () => automaton.grid());
  if (sheet && worksheetShapes[sheet.is]) editors.set(sheet.is === "recipe" ? "Form" : "Table", () => worksheetEditor(sheet, work(), onChange));
  if (editor.options.length) editors.set("Options", () => viewOf(optionsEditor(editor, work().answer, onChange)));
  for (const [name, form] of formsOf(exercise)) {
    editors.set(name, () => {
      const values = valuesOf(form, work().answer);
      return values && fieldsEditor(form, values, onChange);
    });
  }
  return editors.set("Text", text);
}
