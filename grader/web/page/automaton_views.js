// Keeps the canvas and the grid in step with the answer, which is always text. A view is made from the
// grader's reading of that text, and rewrites it only when the student changes something there.
import { previewAnswer } from "./api.js";
import { Canvas } from "./canvas.js";
import { canvasWithControls } from "./canvas_controls.js";
import { isNarrow } from "./diagram.js";
import { draftOf, isDraft, rowsOfAnswer } from "./drafts.js";
import { distance } from "./geometry.js";
import { gridEditor } from "./grid.js";
import { History } from "./history.js";
import { freePlace, tidy } from "./layout.js";
import { isSameAutomaton, mostStates, sketchOf, withLongLabels } from "./sketch.js";
import { jflapPlaces } from "./sketch_files.js";
import { nameOf } from "./store.js";
import { hasTableNames, isBlankRow, rowsOf, sketchOfRows } from "./table_rows.js";

/** @typedef {import("./sketch.js").Sketch} Sketch @typedef {import("./editors.js").View} View */

/** They outlast a look at another exercise. @type {Map<string, {ofCanvas: History<Sketch>, ofGrid: History<import("./table_rows.js").Row[]>}>} */
const historiesOf = new Map();

export class AutomatonViews {
  /**
   * @param {import("./api.js").Exercise} exercise
   * @param {import("./store.js").Store} store
   * @param {import("./editors.js").OnChange} onChange
   */
  constructor(exercise, store, onChange) {
    this.exercise = exercise;
    this.store = store;
    this.onChange = onChange;
    this.columns = exercise.editor.empty_moves ? [...exercise.alphabet, "ε"] : exercise.alphabet;
    const histories = historiesOf.get(nameOf(exercise)) ?? { ofCanvas: new History(), ofGrid: new History() };
    historiesOf.set(nameOf(exercise), histories);
    /** @type {History<Sketch>} */
    this.history = histories.ofCanvas;
    /** @type {History<import("./table_rows.js").Row[]>} */
    this.gridHistory = histories.ofGrid;
    // A name that spells one of the given states would be taken to mean it.
    const given = exercise.editor.worksheet ? exercise.given_automata.flatMap(({ states }) => states) : [];
    this.prefix = ["q", "S", "D", "T"].find((letter) => !given.some((name) => name.startsWith(letter))) ?? "Row";
  }

  get work() {
    return this.store.work(this.exercise);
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

  /** Nothing if a drawing could not show all that the answer says. Rejects if the grader is out of reach. @returns {Promise<Sketch | undefined>} */
  async sketch() {
    const { answer, drawn, sketch: last } = this.work;
    if (last && drawn === answer) return last;
    if (!answer.trim()) return { states: [], arrows: [] };
    // The rows of a draft need no grader, and those of a table that it cannot read yet have none.
    const fromRows = async () => {
      const rows = await rowsOfAnswer(this.store, this.exercise, this.columns);
      return this.placed(rows && sketchOfRows(rows, this.columns), answer);
    };
    return (isDraft(answer) ? await fromRows() : undefined) ?? await this.sketchOfText(answer, fromRows);
  }

  /** @param {string} answer @param {() => Promise<Sketch | undefined>} [ifUnread] */
  async sketchOfText(answer, ifUnread) {
    const { automaton, in_doubt: inDoubt, trouble } = await previewAnswer(this.exercise, answer);
    if (automaton) return inDoubt ? undefined : this.placed(sketchOf(withLongLabels(automaton)), answer);
    const sketch = await ifUnread?.();
    if (!sketch && trouble) throw new Error(trouble);
    return sketch;
  }

  /** @param {Sketch | undefined} sketch @param {string} answer */
  placed(sketch, answer) {
    const hasColumns = sketch?.arrows.every(({ symbols }) => [...symbols.join("")].every((symbol) => this.columns.includes(symbol)));
    if (!sketch || !hasColumns || sketch.states.length > mostStates) return undefined;
    this.place(sketch, answer);
    return sketch;
  }

  /** @param {Sketch} sketch */
  keep(sketch) {
    const { answer, drawn, sketch: last } = this.work;
    const names = (/** @type {Sketch} */ each) => JSON.stringify(each.states.map(({ name }) => name));
    // Moving a state changes neither the answer nor its verdict.
    if (last && drawn === answer && isSameAutomaton(last, sketch) && names(last) === names(sketch)) return this.store.edit(this.exercise, { sketch });
    const rows = rowsOf(sketch, this.columns);
    const text = sketch.states.length ? draftOf({ ...sketch, ...(rows && { columns: this.columns, rows }) }) : "";
    this.onChange(text, { sketch, drawn: text });
  }

  /** With a sketch, the grader makes sure that the table says what the grid does. @param {import("./table_rows.js").Row[]} rows */
  keepRows(rows) {
    if (rows.every(isBlankRow)) return this.onChange("");
    const ofRows = sketchOfRows(rows, this.columns);
    const sketch = ofRows && !hasTableNames(ofRows) ? this.placed(ofRows, "") : undefined;
    const text = draftOf({ ...sketch, columns: this.columns, rows });
    this.onChange(text, sketch && { sketch, drawn: text });
  }

  /** @returns {Promise<View | undefined>} */
  async canvas() {
    const { version } = this.work;
    const sketch = await this.sketch();
    if (!sketch || version !== this.work.version) return undefined;
    this.history.record(sketch);
    this.store.note(this.exercise, { sketch, drawn: this.work.answer });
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
    const typed = await rowsOfAnswer(this.store, this.exercise, this.columns);
    const sketch = typed ? undefined : await this.sketch();
    const rows = typed ?? (sketch && rowsOf(sketch, this.columns));
    if (!rows) return undefined;
    if (sketch) this.store.note(this.exercise, { sketch, drawn: this.work.answer });
    const places = () => {
      const { answer, table } = this.work;
      return table?.text === answer ? table.places : [];
    };
    this.gridHistory.record(rows);
    return gridEditor(this.gridHistory, this.columns, this.exercise.editor.worksheet, places, (changed) => this.keepRows(changed));
  }
}
