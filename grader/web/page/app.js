// The page as a whole: which exercise is open, and the events that reach it.
import { fetchAssignment, fetchEdition, fetchVariant } from "./api.js";
import { Contents } from "./contents.js";
import { button, byId } from "./dom.js";
import { troubleCard } from "./feedback.js";
import { textOfFile } from "./files.js";
import { HandIn } from "./hand_in.js";
import { showInstructions, showVariants } from "./question.js";
import { showReplaced } from "./replacements.js";
import { Store } from "./store.js";
import { submissionIn } from "./submission.js";
import { renewVerdicts } from "./verdicts.js";
import { Workspace } from "./workspace.js";

function addSignButtons() {
  /** @type {HTMLInputElement | HTMLTextAreaElement | null} */
  let last = null;
  byId("editor").addEventListener("focusin", ({ target }) => {
    if (target instanceof HTMLElement && target.matches(".formal, .prose")) last = /** @type {HTMLInputElement} */ (target);
  });
  const signs = { "ε": "the empty word", "∅": "the empty language", "Σ": "any symbol", "∪": "union", "δ": "delta", "×": "product", "∈": "is in" };
  byId("signs").append(...Object.entries(signs).map(([sign, meaning]) => button(sign, () => {
    const field = last?.isConnected ? last : byId("editor").querySelector("textarea, input.formal");
    if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) return;
    field.setRangeText(sign, field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
    field.focus();
    field.dispatchEvent(new Event("input", { bubbles: true }));
  }, { title: meaning, "aria-label": `${sign}, ${meaning}` })));
}

/** @param {string} heading @returns {(error: Error) => void} */
const showTrouble = (heading) => (error) => {
  byId("result").replaceChildren(troubleCard(error.message, heading));
  byId("result").firstElementChild?.scrollIntoView({ block: "nearest" });
};

class App {
  /** @param {import("./api.js").Listing} listing @param {import("./api.js").Edition} edition */
  constructor(listing, edition) {
    this.store = new Store(listing, edition, () => { byId("unsaved").hidden = false; });
    this.handIn = new HandIn(listing, this.store, () => this.showAll());
    /** @type {Contents | undefined} */
    this.contents = undefined;
    /** @type {Workspace | undefined} */
    this.workspace = undefined;
    this.openings = 0;
    this.handIn.onVerdict = (exercise) => this.contents?.refresh(exercise);
  }

  async start() {
    await this.handIn.follow();
    this.handIn.offerOthers(showReplaced);
    if (!this.contents) await this.showAll();
  }

  showAll() {
    this.contents = new Contents(this.handIn.exercises, this.store, this.handIn.student);
    return this.openChosen();
  }

  async openChosen() {
    const opening = ++this.openings;
    const chosen = this.contents?.follow();
    this.workspace?.leave();
    this.workspace = undefined;
    renewVerdicts(this.store, this.handIn.exercises, this.handIn.onVerdict);
    if (!chosen) return;
    const { own, variant } = chosen;
    const exercise = variant === own.variant ? own : await fetchVariant(own, variant).catch(showTrouble("Not opened"));
    if (opening !== this.openings || !exercise || !showVariants(exercise, own, this.handIn.student)) return;
    this.workspace = new Workspace(exercise, this.store, () => this.contents?.refresh(own));
    await this.workspace.open();
  }

  /** Another tab may have worked on the same site, even while this one was asleep. */
  followOtherTabs() {
    this.workspace?.follow();
    for (const exercise of this.handIn.exercises) this.store.follow(exercise);
    this.contents?.refresh();
    this.handIn.follow()?.catch(showTrouble("Not opened"));
  }

  /** @param {File} file */
  async openFile(file) {
    const text = await textOfFile(file);
    const submission = submissionIn(text);
    if (!submission && !this.workspace) throw new Error(`${file.name} is not a submission. To use it as an answer, open its exercise first.`);
    if (!submission) return this.workspace?.load(file.name, text);
    const opened = await this.handIn.open(file.name, submission);
    showReplaced(opened.text, opened.undo);
  }

  listen() {
    addEventListener("hashchange", () => {
      showReplaced();
      this.openChosen();
      byId("title").focus();
    });
    for (const name of ["storage", "focus", "pageshow"]) addEventListener(name, () => this.followOtherTabs());
    byId("skip").addEventListener("click", () => byId("title").focus());
    byId("answer-form").addEventListener("submit", (event) => {
      event.preventDefault();
      this.workspace?.check();
    });
    byId("answer-form").addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      this.workspace?.check();
    });
    byId("identify").addEventListener("submit", (event) => {
      event.preventDefault();
      this.handIn.take(/** @type {HTMLInputElement} */ (byId("identify-student")).value).then(() => byId("title").focus(), showTrouble("Not opened"));
    });
    for (const chooser of /** @type {HTMLInputElement[]} */ ([byId("file"), byId("submission-file")])) {
      chooser.addEventListener("change", async () => {
        if (chooser.files?.length) await this.openFile(chooser.files[0]).catch(showTrouble("Not opened"));
        chooser.value = "";
      });
    }
    addEventListener("dragover", (event) => event.preventDefault());
    addEventListener("drop", (event) => {
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      this.openFile(event.dataTransfer.files[0]).catch(showTrouble("Not opened"));
    });
  }
}

async function start() {
  const [listing, edition] = await Promise.all([fetchAssignment(), fetchEdition()]);
  document.title = listing.title;
  byId("assignment").textContent = listing.title;
  showInstructions(listing.instructions);
  addSignButtons();
  const app = new App(listing, edition);
  app.listen();
  await app.start();
}

start().catch(showTrouble("Not opened"));
