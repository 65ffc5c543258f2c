// One exercise: its editor, the preview that follows the typing, and its result.
import { checkAnswer, previewAnswer } from "./api.js";
import { AutomatonViews } from "./automaton_views.js";
import { lightStates } from "./diagram.js";
import { button, byId, element, saveFile } from "./dom.js";
import { isDraft, writeOut } from "./drafts.js";
import { editorsFor, textEditor } from "./editors.js";
import { previewContent, resultCard, shownVerdict, troubleCard } from "./feedback.js";
import { textOfFile } from "./files.js";
import { showMathematics, showQuestion } from "./question.js";
import { sketchFormats } from "./sketch_files.js";
import { Stepper } from "./stepper.js";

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
    this.stepper = new Stepper(exercise.alphabet, (word) => previewAnswer(exercise.id, this.answer, [word]), (states) => {
      this.view?.showStep?.(states);
      lightStates(byId("preview"), "current", states);
    });
  }

  get answer() {
    return this.store.work(this.exercise.id).answer;
  }

  async open() {
    showQuestion(this.exercise);
    const reason = /** @type {HTMLTextAreaElement} */ (byId("reason"));
    reason.value = this.store.work(this.exercise.id).reason ?? "";
    reason.oninput = () => this.store.update(this.exercise.id, { reason: reason.value });
    for (const part of ["result", "editor", "tools", "under-editor"]) byId(part).replaceChildren();
    byId("preview").hidden = true;
    byId("downloads").hidden = !this.automaton;
    byId("downloads").replaceChildren("Save as", ...sketchFormats.map((format) => button(format.name, () => this.save(format))));
    const modes = [...this.editors.keys()];
    byId("modes").replaceChildren(...(modes.length < 2 ? [] : modes).map((mode) => button(mode, () => this.choose(mode))));
    // Someone who needs the grid should have to choose it only once.
    const habit = modes[0] === "Draw" ? this.store.read("automaton-mode") : undefined;
    await this.showEditor([this.store.work(this.exercise.id).mode, habit].find((mode) => modes.includes(mode ?? "")) ?? modes[0]);
  }

  close() {
    this.edition += 1;
    clearTimeout(this.timer);
    this.stepper.reset();
  }

  /** @param {string} answer */
  change(answer) {
    this.close();
    this.store.update(this.exercise.id, { answer, verdict: undefined, score: undefined });
    byId("result").replaceChildren();
    this.view?.showResult?.(this.result = undefined);
    this.onProgress();
    this.timer = setTimeout(() => this.showPreview(), 200);
  }

  /** @param {string} mode */
  choose(mode) {
    this.store.update(this.exercise.id, { mode });
    if (mode === "Draw" || mode === "Grid") this.store.write("automaton-mode", mode);
    return this.showEditor(mode);
  }

  /** @param {string} wanted */
  async showEditor(wanted) {
    const edition = this.edition;
    await writeOut(this.store, this.exercise.id);
    const fitting = await this.editors.get(wanted)?.();
    if (edition !== this.edition) return;
    const mode = fitting ? wanted : "Text";
    const view = this.view = fitting ?? textEditor(this.exercise, this.answer, this.change);
    byId("givens").hidden = mode === "Options";
    byId("signs").hidden = mode === "Draw" || !(view.node.matches("textarea") || view.node.querySelector("input.formal"));
    byId("signs").classList.toggle("all", this.exercise.editor.worksheet?.is === "recipe");
    const remark = element("p", { class: "quiet" }, `“${wanted}” cannot show all of this answer, so it is shown as text. Mend it or clear it to switch.`);
    const isUnwritten = mode === "Text" && isDraft(this.answer);
    if (isUnwritten) remark.textContent = "The server cannot be reached, so this is your automaton as the page keeps it. You can hand it in like this.";
    byId("editor").replaceChildren(view.node, ...(fitting && !isUnwritten ? [] : [remark]));
    byId("tools").replaceChildren(...view.tools ?? []);
    byId("under-editor").replaceChildren(...(view.showStep ? [this.stepper.node] : []));
    for (const each of byId("modes").children) each.ariaPressed = String(each.textContent === mode);
    view.onShown?.();
    view.showResult?.(this.result);
    showMathematics(view.node);
    await this.showPreview();
  }

  /** A drawing is its own preview. @returns {Promise<import("./api.js").Preview>} */
  async showPreview() {
    const { edition, view } = this;
    clearTimeout(this.timer);
    await writeOut(this.store, this.exercise.id);
    const preview = view?.showStep ? {} : await previewAnswer(this.exercise.id, this.answer);
    if (edition !== this.edition || view !== this.view) return preview;
    byId("preview").replaceChildren(...previewContent(preview), ...(preview.automaton ? [this.stepper.node] : []));
    byId("preview").hidden = !byId("preview").hasChildNodes();
    if (this.stepper.automaton) this.stepper.go(0);
    return preview;
  }

  async check() {
    const { id } = this.exercise;
    const { edition } = this;
    const slow = setTimeout(() => {
      if (edition === this.edition) byId("result").replaceChildren(element("p", { class: "card" }, "Checking…"));
    }, 300);
    try {
      await writeOut(this.store, this.exercise.id);
      const { answer } = this;
      const [result, preview] = await Promise.all([checkAnswer(id, answer), this.showPreview()]).finally(() => clearTimeout(slow));
      if (edition !== this.edition) return;
      this.store.update(id, { verdict: shownVerdict(result), score: result.score ?? 0 });
      this.onProgress();
      this.view?.showResult?.(this.result = result);
      byId("result").replaceChildren(resultCard(result, answer, preview, this.exercise, !this.view?.showResult));
      if (preview.problem) byId("preview").hidden = true;
      if (preview.automaton || this.view?.showStep) this.stepper.offer(result);
    } catch (error) {
      if (edition === this.edition) byId("result").replaceChildren(troubleCard(/** @type {Error} */ (error).message));
    }
    byId("result").firstElementChild?.scrollIntoView({ block: "nearest" });
  }

  /** @param {typeof sketchFormats[number]} format */
  async save({ extension, type, write }) {
    try {
      await writeOut(this.store, this.exercise.id);
      const sketch = await this.automaton?.sketch();
      if (!sketch?.states.length) throw new Error("There is no automaton that can be drawn yet.");
      saveFile(this.exercise.id, extension, type, await write(sketch, this.exercise.id));
    } catch (error) {
      byId("result").replaceChildren(troubleCard(/** @type {Error} */ (error).message, "Not saved"));
    }
  }

  /** @param {File} file */
  async load(file) {
    try {
      this.change(await textOfFile(file));
    } catch (error) {
      return byId("result").replaceChildren(troubleCard(/** @type {Error} */ (error).message, "Not opened"));
    }
    const { automaton, from_regex: fromRegex } = this.automaton ? await previewAnswer(this.exercise.id, this.answer) : {};
    const mode = automaton && !fromRegex ? this.store.read("automaton-mode") ?? "Draw" : "Text";
    this.store.update(this.exercise.id, { mode });
    await this.showEditor(mode);
  }
}
