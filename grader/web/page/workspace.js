// One exercise: its editor, the preview that follows the typing, and its result.
import { previewAnswer } from "./api.js";
import { AutomatonViews } from "./automaton_views.js";
import { lightStates } from "./diagram.js";
import { button, byId, element, saveFile } from "./dom.js";
import { isDraft, writeOut } from "./drafts.js";
import { editorsFor, textEditor } from "./editors.js";
import { blanksCard, previewContent, readingOf, resultCard, troubleCard } from "./feedback.js";
import { showMathematics, showQuestion } from "./question.js";
import { showEarlier, showReplaced } from "./replacements.js";
import { clearResult, revealResult } from "./reveal.js";
import { sketchFormats } from "./sketch_files.js";
import { Stepper } from "./stepper.js";
import { isWritten, nameOf } from "./store.js";
import { checkWork } from "./verdicts.js";

export class Workspace {
  /**
   * @param {import("./api.js").Exercise} exercise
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
    this.change = this.change.bind(this);
    this.automaton = exercise.editor.is.endsWith("grid") ? new AutomatonViews(exercise, store, this.change) : undefined;
    this.editors = editorsFor(exercise, store, this.automaton, this.change);
    /** @type {import("./editors.js").View | undefined} */
    this.view = undefined;
    /** @type {import("./api.js").Result | undefined} */
    this.result = undefined;
    /** The editor that is being made. @type {Promise<unknown> | undefined} */
    this.showing = undefined;
    this.stepper = new Stepper(exercise.alphabet, (word) => previewAnswer(exercise, this.answer, [word]), (states) => {
      this.view?.showStep?.(states);
      lightStates(byId("preview"), "current", states);
    });
  }

  get answer() {
    return this.store.work(this.exercise).answer;
  }

  get mode() {
    const modes = [...this.editors.keys()];
    // Someone who needs the grid should have to choose it only once.
    const habit = modes[0] === "Draw" ? this.store.read("automaton-mode") : undefined;
    return [this.store.read(`mode:${nameOf(this.exercise)}`), this.store.work(this.exercise).mode, habit].find((mode) => modes.includes(mode ?? "")) ?? modes[0];
  }

  open() {
    showQuestion(this.exercise);
    const reason = /** @type {HTMLTextAreaElement} */ (byId("reason"));
    reason.oninput = () => {
      this.store.edit(this.exercise, { reason: reason.value });
      this.onProgress();
    };
    for (const part of ["editor", "tools", "under-editor"]) byId(part).replaceChildren();
    byId("preview").hidden = true;
    byId("check").textContent = this.exercise.feedback === "none" ? "Show how it is read" : "Check";
    byId("downloads").hidden = !this.automaton;
    byId("downloads").replaceChildren("Save as", ...sketchFormats.map((format) => button(format.name, () => this.save(format))));
    const modes = [...this.editors.keys()];
    byId("modes").replaceChildren(...(modes.length < 2 ? [] : modes).map((mode) => button(mode, () => this.choose(mode))));
    this.store.follow(this.exercise);
    return this.showWork();
  }

  close() {
    this.edition += 1;
    clearTimeout(this.timer);
    clearResult();
    this.stepper.reset();
    this.view?.showResult?.(this.result = undefined);
  }

  leave() {
    this.showing = undefined;
    this.close();
  }

  /** After it was changed from outside the editor. */
  showWork() {
    this.close();
    /** @type {HTMLTextAreaElement} */ (byId("reason")).value = this.store.work(this.exercise).reason ?? "";
    showEarlier(this.store.earlier(this.exercise), (work) => this.replace(work, "Before an earlier answer was put back", "The earlier answer is back."));
    if (this.store.hasChangedSince(this.exercise)) showReplaced("This exercise has changed since you answered it. Look at your answer again.");
    this.onProgress();
    return this.showEditor(this.mode);
  }

  follow() {
    const isFirst = !this.store.followed.has(nameOf(this.exercise));
    const before = this.store.follow(this.exercise);
    if (!before) return;
    if (isFirst && isWritten(before)) showReplaced("This answer was changed in another tab.", () => this.replace(before, "Written in another tab"));
    this.showWork();
  }

  /** @param {import("./store.js").Work} work @param {string} why @param {string} [notice] */
  replace(work, why, notice) {
    const undo = this.store.replace(this.exercise, work, why);
    if (notice) {
      showReplaced(notice, () => {
        undo();
        this.showWork();
      });
    }
    return this.showWork();
  }

  /** @param {string} answer @param {Partial<import("./store.js").Work>} [source] From which it was written. */
  change(answer, source) {
    this.close();
    this.store.edit(this.exercise, { ...source, answer });
    this.onProgress();
    this.timer = setTimeout(() => this.showPreview(), 200);
  }

  /** @param {string} mode */
  choose(mode) {
    this.store.write(`mode:${nameOf(this.exercise)}`, mode);
    if (mode === "Draw" || mode === "Grid") this.store.write("automaton-mode", mode);
    return this.showEditor(mode);
  }

  /** @param {string} wanted */
  async showEditor(wanted) {
    // Until it is replaced, the old editor must not write what it shows over the answer.
    byId("editor").inert = byId("tools").inert = true;
    const showing = (wanted === "Text" ? writeOut(this.store, this.exercise) : Promise.resolve()).then(() => this.editors.get(wanted)?.());
    this.showing = showing;
    const fitting = await showing.catch((/** @type {Error} */ error) => error);
    if (showing !== this.showing) return;
    byId("editor").inert = byId("tools").inert = false;
    const [made, trouble] = fitting instanceof Error ? [undefined, fitting] : [fitting];
    const mode = made ? wanted : "Text";
    const view = this.view = made ?? textEditor(this.exercise, this.answer, this.change);
    byId("givens").hidden = mode === "Options";
    byId("signs").hidden = mode === "Draw" || !view.node.querySelector("textarea, input.formal");
    byId("signs").classList.toggle("all", this.exercise.editor.worksheet?.is === "recipe");
    const remark = mode === "Text" && isDraft(this.answer) ? "Your automaton could not be written out as a table, so this is how the page keeps it. The other views still show it."
      : trouble ? `${trouble.message} It is shown as text until then.`
        : made ? "" : `“${wanted}” cannot show all of this answer, so it is shown as text. Mend it or clear it to switch.`;
    byId("editor").replaceChildren(view.node, ...(remark ? [element("p", { class: "quiet" }, remark)] : []));
    byId("tools").replaceChildren(...view.tools ?? []);
    byId("under-editor").replaceChildren(...(view.showStep ? [this.stepper.node] : []));
    for (const each of byId("modes").children) each.ariaPressed = String(each.textContent === mode);
    if (view.rewritten !== undefined) this.change(view.rewritten);
    view.onShown?.();
    view.showResult?.(this.result);
    showMathematics(view.node);
    await this.showPreview();
  }

  /** A drawing is its own preview. @returns {Promise<import("./api.js").Preview>} */
  async showPreview() {
    const { edition, view, exercise } = this;
    clearTimeout(this.timer);
    await writeOut(this.store, exercise);
    let preview = view?.showStep || !this.answer.trim() ? {} : await previewAnswer(exercise, this.answer);
    if (exercise.feedback === "none" && this.answer.trim() && !preview.trouble) {
      // To check is only to read here, so it needs no button.
      const result = await checkWork(this.store, exercise).catch(() => undefined);
      this.onProgress();
      if (result && !view?.showStep && !preview.reading && !preview.automaton && !preview.problem) preview = readingOf(result);
    }
    if (edition !== this.edition || view !== this.view) return preview;
    byId("preview").replaceChildren(...previewContent(preview, view?.blanks?.() ?? []), ...(preview.automaton ? [this.stepper.node] : []));
    byId("preview").hidden = !byId("preview").hasChildNodes();
    if (this.stepper.automaton) this.stepper.go(0);
    return preview;
  }

  async check() {
    this.view?.beforeCheck?.();
    const { edition, exercise, view } = this;
    const isCurrent = () => edition === this.edition;
    const slow = setTimeout(() => isCurrent() && byId("result").replaceChildren(element("p", { class: "card" }, "Checking…")), 300);
    try {
      const [result, preview] = await Promise.all([checkWork(this.store, exercise), this.showPreview()]).finally(() => clearTimeout(slow));
      if (!isCurrent()) return;
      this.onProgress();
      // The grader would blame whatever stands near the gap.
      const blanks = result.verdict === "invalid" || result.verdict === "undecided" || result.messages.some(({ code }) => code === "doubt") ? view?.blanks?.() ?? [] : [];
      this.result = blanks.length ? { ...result, wrong_cells: [], blank_cells: blanks.map(({ name }) => name) } : result;
      this.view?.showResult?.(this.result);
      byId("result").replaceChildren(blanks.length ? blanksCard(blanks) : resultCard(result, this.answer, preview, exercise, !this.view?.showResult));
      if (preview.problem || (exercise.feedback === "none" && !preview.automaton)) byId("preview").hidden = true;
      if (preview.automaton || this.view?.showStep) this.stepper.offer(result);
    } catch (error) {
      if (!isCurrent()) return;
      byId("preview").hidden = true;
      byId("result").replaceChildren(troubleCard(/** @type {Error} */ (error).message));
    }
    revealResult();
  }

  /** @param {typeof sketchFormats[number]} format */
  async save({ extension, type, write }) {
    try {
      const sketch = await this.automaton?.sketch();
      if (!sketch?.states.length) throw new Error("There is no automaton that can be drawn yet.");
      saveFile(this.exercise.id, extension, type, await write(sketch, this.exercise));
      if (extension === "jff" && sketch.states.filter(({ start }) => start).length > 1)
        showReplaced("The file has all of your start states, and is graded so. The program JFLAP shows only one of them.");
    } catch (error) {
      byId("result").replaceChildren(troubleCard(/** @type {Error} */ (error).message, "Not saved"));
      revealResult();
    }
  }

  /** @param {string} name Of the file. @param {string} answer */
  async load(name, answer) {
    const { edition } = this;
    const { automaton, from_regex: fromRegex } = this.automaton ? await previewAnswer(this.exercise, answer) : {};
    // Its places must outlast the grid.
    const sketch = automaton && !fromRegex ? await this.automaton?.sketchOfText(answer).catch(() => undefined) : undefined;
    if (edition !== this.edition) throw new Error(`${name} was not opened, as you went on working. Open it again.`);
    this.store.write(`mode:${nameOf(this.exercise)}`, sketch ? this.store.read("automaton-mode") ?? "Draw" : "Text");
    await this.replace({ answer, reason: this.store.work(this.exercise).reason, sketch, drawn: sketch && answer }, `Before ${name} was opened`, `${name} is now your answer.`);
  }
}
