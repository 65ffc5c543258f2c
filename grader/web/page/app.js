// The page as a whole: the list of exercises, the student's progress, and the submission file.
import * as api from "./api.js";
import { button, byId, element, verdicts } from "./dom.js";
import { troubleCard } from "./feedback.js";
import { Store } from "./store.js";
import { Workspace } from "./workspace.js";

/** @param {api.Exercise[]} exercises @param {Store} store @param {api.Exercise} current */
function showProgress(exercises, store, current) {
  byId("exercises").replaceChildren(...exercises.map((exercise) => {
    const { answer, verdict = "missing" } = store.work(exercise.id);
    const { sign, words } = answer.trim() && verdict === "missing" ? { sign: "…", words: "Not checked" } : verdicts[verdict];
    const link = element("a", { href: `#${encodeURIComponent(exercise.id)}` },
      element("span", { class: `sign ${verdict}`, role: "img", "aria-label": `${words}:` }, sign), exercise.title);
    if (exercise === current) link.setAttribute("aria-current", "page");
    return element("li", {}, link);
  }));
  const correct = exercises.filter(({ id }) => store.work(id).verdict === "correct");
  byId("progress").textContent = `${correct.length} of ${exercises.length} correct`;
}

function addSignButtons() {
  /** @type {HTMLInputElement | HTMLTextAreaElement | null} */
  let last = null;
  byId("editor").addEventListener("focusin", ({ target }) => {
    if (target instanceof HTMLElement && target.matches(".formal, .prose")) last = /** @type {HTMLInputElement} */ (target);
  });
  const signs = { "ε": "the empty word", "∅": "the empty language", "Σ": "any symbol", "∪": "union" };
  byId("signs").append(...Object.entries(signs).map(([sign, meaning]) => button(sign, () => {
    const field = last?.isConnected ? last : byId("editor").querySelector("textarea, input.formal");
    if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) return;
    field.setRangeText(sign, field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
    field.dispatchEvent(new Event("input"));
    field.focus();
  }, { title: meaning, "aria-label": `${sign}, ${meaning}` })));
}

/** @param {api.Exercise[]} exercises @param {Store} store */
function offerDownload(exercises, store) {
  const field = /** @type {HTMLInputElement} */ (byId("student"));
  field.value = store.read("student") ?? "";
  field.addEventListener("input", () => store.write("student", field.value));
  byId("hand-in").addEventListener("submit", (event) => {
    event.preventDefault();
    const student = field.value.trim();
    const answers = Object.fromEntries(exercises.map(({ id }) => [id, store.work(id).answer]));
    const file = new Blob([JSON.stringify({ version: 1, student, answers }, null, 2)], { type: "application/json" });
    element("a", { href: URL.createObjectURL(file), download: `${student.replace(/[^\p{L}\p{N}@-]+/gu, "_") || "submission"}.json` }).click();
  });
}

async function start() {
  const { title, exercises } = await api.fetchAssignment();
  document.title = title;
  byId("assignment").textContent = title;
  const store = new Store(title);
  /** @type {Workspace} */
  let workspace;

  function openChosen() {
    const exercise = exercises.find(({ id }) => `#${encodeURIComponent(id)}` === location.hash) ?? exercises[0];
    workspace?.close();
    workspace = new Workspace(exercise, store, () => showProgress(exercises, store, exercise));
    workspace.onProgress();
    return workspace.open();
  }

  addSignButtons();
  offerDownload(exercises, store);
  addEventListener("hashchange", () => {
    openChosen();
    byId("title").focus();
  });
  byId("answer-form").addEventListener("submit", (event) => {
    event.preventDefault();
    workspace.check();
  });
  byId("answer-form").addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) workspace.check();
  });
  const chooser = /** @type {HTMLInputElement} */ (byId("file"));
  chooser.addEventListener("change", async () => {
    if (chooser.files?.length) await workspace.load(chooser.files[0]);
    chooser.value = "";
  });
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    workspace.load(event.dataTransfer.files[0]);
  });
  await openChosen();
}

start().catch((error) => byId("result").replaceChildren(troubleCard(error.message)));
