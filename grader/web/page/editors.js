// The ways in which one exercise's answer can be written, by the names of their buttons.
import { element, formal } from "./dom.js";
import { fieldsEditor, formsOf, valuesOf } from "./fields.js";
import { optionsEditor } from "./options.js";
import { worksheetEditor } from "./worksheet_editor.js";
import { worksheetShapes } from "./worksheets.js";

/**
 * @typedef {{node: HTMLElement, tools?: HTMLElement[], onShown?: () => void, showStep?: (states: number[]) => void,
 *   showResult?: (result?: import("./api.js").Result) => void}} View Only a drawing has showStep.
 * @typedef {() => View | undefined | Promise<View | undefined>} MakeView Nothing if the answer does not fit.
 */

/** @param {import("./api.js").Exercise} exercise @param {string} answer @param {(text: string) => void} onChange @returns {View} */
export function textEditor({ traits, template, editor }, answer, onChange) {
  const node = element("textarea", {
    ...(editor.is === "prose" ? { class: "prose" } : formal), id: "answer", "aria-label": "Your answer",
    rows: traits.is_one_regex ? "2" : "8", placeholder: traits.is_one_regex ? "Your regex" : template,
  });
  node.value = answer;
  node.addEventListener("input", () => onChange(node.value));
  return { node };
}

/**
 * The first is the one to begin with.
 * @param {import("./api.js").Exercise} exercise
 * @param {import("./store.js").Store} store
 * @param {import("./automaton_views.js").AutomatonViews | undefined} automaton
 * @param {(text: string) => void} onChange
 */
export function editorsFor(exercise, store, automaton, onChange) {
  const { id, editor } = exercise;
  const work = () => store.work(id);
  const viewOf = (/** @type {HTMLElement | undefined} */ node) => node && { node };
  /** @type {MakeView} */
  const text = () => textEditor(exercise, work().answer, onChange);
  /** @type {Map<string, MakeView>} */
  const editors = new Map(editor.is === "text-or-grid" ? [["Text", text]] : []);
  const sheet = editor.worksheet;
  const sheetShape = sheet && worksheetShapes[sheet.is];
  if (automaton && sheet) editors.set("Grid", () => automaton.grid());
  if (automaton) editors.set("Draw", () => automaton.canvas()).set("Grid", () => automaton.grid());
  if (sheetShape) {
    editors.set(sheet.is === "recipe" ? "Form" : "Table", () => worksheetEditor((value) => sheetShape(sheet, value), work(), (answer, cells) => {
      store.update(id, { cells });
      onChange(answer);
    }));
  }
  if (editor.options.length) editors.set("Options", () => viewOf(optionsEditor(editor, work().answer, onChange)));
  for (const [name, form] of formsOf(exercise)) {
    editors.set(name, () => {
      const values = valuesOf(form, work().answer);
      return viewOf(values && fieldsEditor(form, values, onChange));
    });
  }
  return editors.set("Text", text);
}
