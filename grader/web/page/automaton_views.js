// Keeps the canvas and the grid in step with the answer, which is always text. A view is made from the
// grader's reading of that text, and rewrites it only when the student changes something there.
import { previewAnswer } from "./api.js";
import { Canvas } from "./canvas.js";
import { canvasWithControls } from "./canvas_controls.js";
import { isNarrow } from "./diagram.js";
import { draftOf, rowsOfAnswer } from "./drafts.js";
import { distance } from "./geometry.js";
import { gridEditor } from "./grid.js";
import { freePlace, tidy } from "./layout.js";
import { SketchHistory, isSameAutomaton, mostStates, sketchOf } from "./sketch.js";
import { jflapPlaces } from "./sketch_files.js";
import { hasTableNames, rowsOf, sketchOfRows } from "./table_rows.js";

/** @typedef {import("./sketch.js").Sketch} Sketch @typedef {import("./editors.js").View} View */

export class AutomatonViews {
  /**
   * @param {import("./api.js").Exercise} exercise
   * @param {import("./store.js").Store} store
   * @param {(answer: string) => void} onChange
   */
  constructor(exercise, store, onChange) {
    this.exercise = exercise;
    this.store = store;
    this.onChange = onChange;
    this.columns = exercise.editor.empty_moves ? [...exercise.alphabet, "ε"] : exercise.alphabet;
    this.history = new SketchHistory();
    // A name that spells one of the given states would be taken to mean it.
    const given = exercise.editor.worksheet ? exercise.given_automata.flatMap(({ states }) => states) : [];
    this.prefix = ["q", "S", "D", "T"].find((letter) => !given.some((name) => name.startsWith(letter))) ?? "Row";
  }

  get work() {
    return this.store.work(this.exercise.id);
  }

  /** From the file, or from the last drawing. @param {Sketch} sketch @param {string} answer */
  place(sketch, answer) {
    const [inFile, earlier] = [jflapPlaces(answer), this.work.sketch?.states ?? []];
    const known = sketch.states.map(({ name }, at) => (inFile.length ? inFile[at] : earlier.find((state) => state.name === name)));
    /** @type {import("./sketch.js").Point[]} */
    const taken = [];
    const placed = known.map((place) => place && taken.every((other) => distance(place, other) > 10) && taken.push(place));
    if (taken.length * 2 < known.length + 1) return tidy(sketch, isNarrow());
    sketch.states.forEach((state, at) => {
      const { x, y } = (placed[at] && known[at]) || taken[taken.push(freePlace(taken, 700)) - 1];
      Object.assign(state, { x, y });
    });
  }

  /** Nothing if a drawing could not show all that the answer says. @returns {Promise<Sketch | undefined>} */
  async sketch() {
    const { answer, drawn, sketch: last } = this.work;
    if (last && drawn === answer) return last;
    if (!answer.trim()) return { states: [], arrows: [] };
    const { automaton, in_doubt: inDoubt } = await previewAnswer(this.exercise.id, answer);
    const rows = automaton ? undefined : await rowsOfAnswer(this.store, this.exercise.id, this.columns);
    const sketch = automaton ? sketchOf(automaton) : rows && sketchOfRows(rows, this.columns);
    const hasColumns = sketch?.arrows.every(({ symbols }) => symbols.every((symbol) => this.columns.includes(symbol)));
    if (!sketch || inDoubt || !hasColumns || sketch.states.length > mostStates) return undefined;
    this.place(sketch, answer);
    return sketch;
  }

  /** @param {Sketch} sketch */
  keep(sketch) {
    const { answer, drawn, sketch: last } = this.work;
    const names = (/** @type {Sketch} */ each) => JSON.stringify(each.states.map(({ name }) => name));
    // Moving a state changes neither the answer nor its verdict.
    const isAsBefore = last && drawn === answer && isSameAutomaton(last, sketch) && names(last) === names(sketch);
    const table = hasTableNames(sketch) ? { columns: this.columns, rows: rowsOf(sketch, this.columns) } : {};
    const text = isAsBefore ? answer : draftOf({ ...sketch, ...table });
    this.store.update(this.exercise.id, { sketch, drawn: text });
    if (text !== answer) this.onChange(text);
  }

  /** @returns {Promise<View | undefined>} */
  async canvas() {
    const { answer } = this.work;
    const sketch = await this.sketch();
    if (!sketch) return undefined;
    this.history.record(sketch);
    this.store.update(this.exercise.id, { sketch, drawn: answer });
    const hasOneStart = this.exercise.traits.is_deterministic || this.exercise.editor.worksheet !== undefined;
    const canvas = new Canvas(this.history, { symbols: this.columns, hasOneStart, prefix: this.prefix }, (changed) => this.keep(changed));
    return {
      ...canvasWithControls(canvas),
      onShown: () => canvas.draw(),
      showResult: (result) => canvas.light("blamed", [result?.diagnosis?.state_index ?? -1]),
      showStep: (states) => canvas.light("current", states),
    };
  }

  /** @returns {Promise<View | undefined>} */
  async grid() {
    const typed = await rowsOfAnswer(this.store, this.exercise.id, this.columns);
    const sketch = typed ? undefined : await this.sketch();
    const rows = typed ?? (sketch && rowsOf(sketch, this.columns));
    const places = () => {
      const { answer, table } = this.work;
      return table?.text === answer ? table.places : [];
    };
    return rows && gridEditor(rows, this.columns, this.exercise.editor.worksheet, places, this.onChange);
  }
}
