// One exercise: its editor, the preview that follows the typing, and its result.
import * as api from "./api.js";
import { button, byId, element, formal } from "./dom.js";
import { previewContent, resultCard, steppers, troubleCard } from "./feedback.js";
import { fieldsEditor, formsOf, valuesOf } from "./fields.js";
import { gridEditor, lightRow, rowsOf } from "./grid.js";
import { optionsEditor } from "./options.js";

export class Workspace {
  /**
   * @param {api.Exercise} exercise
   * @param {import("./store.js").Store} store
   * @param {() => void} onProgress
   */
  constructor(exercise, store, onProgress) {
    this.exercise = exercise;
    this.store = store;
    this.onProgress = onProgress;
    // Replies to anything but the latest text are dropped.
    this.edition = 0;
    this.timer = 0;
    this.forms = formsOf(exercise);
    const { is, options } = exercise.editor;
    const others = [...(is.endsWith("grid") ? ["Grid"] : []), ...(options.length ? ["Options"] : []), ...this.forms.keys()];
    this.modes = is === "text-or-grid" ? ["Text", ...others] : [...others, "Text"];
  }

  get answer() {
    return this.store.work(this.exercise.id).answer;
  }

  async open() {
    const { id, title, prompt, givens, alphabet, points } = this.exercise;
    byId("title").textContent = title;
    byId("facts").textContent = `${points} point${points === 1 ? "" : "s"}${alphabet.length ? ` · alphabet {${alphabet.join(", ")}}` : ""}`;
    byId("prompt").textContent = prompt;
    byId("givens").textContent = givens;
    for (const part of ["result", "editor"]) byId(part).replaceChildren();
    byId("preview").hidden = true;
    await this.showEditor(this.modes.find((mode) => mode === this.store.work(id).mode) ?? this.modes[0]);
    await this.showPreview();
  }

  close() {
    this.edition += 1;
    clearTimeout(this.timer);
  }

  /** @param {string} answer */
  change(answer) {
    this.close();
    this.store.update(this.exercise.id, { answer, verdict: undefined, score: undefined });
    byId("result").replaceChildren();
    lightRow(byId("editor"));
    this.onProgress();
    this.timer = setTimeout(() => this.showPreview(), 250);
  }

  /** Nothing if the answer so far does not fit that editor. @param {string} mode */
  async structuredEditor(mode) {
    const { id, editor, alphabet } = this.exercise;
    const onChange = this.change.bind(this);
    if (mode === "Options") return optionsEditor(editor, this.answer, onChange);
    const form = this.forms.get(mode);
    if (form) {
      const values = valuesOf(form, this.answer);
      return values && fieldsEditor(form, values, onChange);
    }
    const columns = editor.empty_moves ? [...alphabet, "ε"] : alphabet;
    if (!this.answer.trim()) return gridEditor([], columns, onChange);
    const { automaton } = await api.preview(id, this.answer).catch(() => /** @type {api.Preview} */ ({}));
    const fits = automaton?.edges.every((edge) => columns.includes(edge.symbol));
    return automaton && fits ? gridEditor(rowsOf(automaton, columns), columns, onChange) : undefined;
  }

  /** @param {string} wanted */
  async showEditor(wanted) {
    const { id, kind, template, editor, givens } = this.exercise;
    const edition = this.edition;
    const structured = wanted === "Text" ? undefined : await this.structuredEditor(wanted);
    if (edition !== this.edition) return;
    const mode = structured ? wanted : "Text";
    byId("givens").hidden = !givens || mode === "Options";
    byId("signs").hidden = editor.options.length > 0;
    const rows = kind === "regex" ? "2" : "8";
    const text = element("textarea", { ...(editor.is === "prose" ? { class: "prose" } : formal), id: "answer", "aria-label": "Your answer", rows, placeholder: kind === "regex" ? "Your regex" : template }, this.answer);
    text.addEventListener("input", () => this.change(text.value));
    const remark = element("p", { class: "quiet" }, `This answer does not fit the ${wanted === "Grid" ? "grid" : "form"} yet, so it is shown as text.`);
    byId("editor").replaceChildren(structured ?? text, ...(mode === wanted ? [] : [remark]));
    byId("modes").replaceChildren(...(this.modes.length < 2 ? [] : this.modes).map((name, at) => button(name, async () => {
      this.store.update(id, { mode: name });
      await this.showEditor(name);
      byId("modes").querySelectorAll("button")[at].focus();
    }, { "aria-pressed": String(name === mode) })));
  }

  async showPreview() {
    const edition = this.edition;
    const preview = await api.preview(this.exercise.id, this.answer).catch((error) => ({ problem: error.message }));
    if (edition !== this.edition || byId("result").querySelector(".stepper")) return;
    byId("preview").replaceChildren(...previewContent(preview));
    byId("preview").hidden = !byId("preview").hasChildNodes();
  }

  async check() {
    const { id } = this.exercise;
    const { answer, edition } = this;
    try {
      const result = await api.check(id, answer);
      const words = Object.values(result.counterexamples).filter((word) => typeof word === "string");
      const preview = words.length ? await api.preview(id, answer, words).catch(() => ({})) : {};
      const runs = steppers(result, preview);
      if (edition !== this.edition) return;
      this.store.update(id, { verdict: result.verdict, score: result.score ?? 0 });
      this.onProgress();
      byId("result").replaceChildren(resultCard(result, answer, preview), ...runs);
      // A one-change hint may name another row, and that is the one to edit.
      lightRow(byId("editor"), result.messages.some(({ code }) => code === "repair") ? undefined : result.diagnosis?.state);
      if (runs.length) byId("preview").hidden = true;
    } catch (error) {
      if (edition === this.edition) byId("result").replaceChildren(troubleCard(/** @type {Error} */ (error).message));
    }
    byId("result").firstElementChild?.scrollIntoView({ block: "nearest" });
  }

  /** @param {File} file */
  async load(file) {
    if (file.size > 256 * 1024) {
      byId("result").replaceChildren(troubleCard(`${file.name} is too large for this page, which takes 256 KiB.`));
      return;
    }
    const bytes = new Uint8Array(await file.arrayBuffer());
    const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
    this.change(new TextDecoder(encoding).decode(bytes));
    this.store.update(this.exercise.id, { mode: "Text" });
    await this.showEditor("Text");
  }
}
