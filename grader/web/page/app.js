// The page as a whole: which exercise is open, the events that reach it, and the submission file.
import { fetchAssignment } from "./api.js";
import { Contents } from "./contents.js";
import { button, byId, saveFile } from "./dom.js";
import { writeOut } from "./drafts.js";
import { troubleCard } from "./feedback.js";
import { Store } from "./store.js";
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

/** @param {import("./api.js").Exercise[]} exercises @param {Store} store */
function offerDownload(exercises, store) {
  const field = /** @type {HTMLInputElement} */ (byId("student"));
  field.value = store.read("student") ?? "";
  field.addEventListener("input", () => store.write("student", field.value));
  byId("hand-in").addEventListener("submit", async (event) => {
    event.preventDefault();
    await Promise.all(exercises.map(({ id }) => writeOut(store, id)));
    const student = field.value.trim();
    const answers = Object.fromEntries(exercises.map(({ id }) => {
      const { answer, reason = "" } = store.work(id);
      return [id, reason.trim() ? `${answer.trimEnd() || "(no answer)"}\n\nReason: ${reason.trim()}` : answer];
    }));
    saveFile(student || "submission", "json", "application/json", JSON.stringify({ version: 1, student, answers }, null, 2));
  });
}

async function start() {
  const { title, exercises } = await fetchAssignment();
  document.title = title;
  byId("assignment").textContent = title;
  const store = new Store(title, () => { byId("unsaved").hidden = false; });
  const contents = new Contents(exercises, store);
  /** @type {Workspace | undefined} */
  let workspace;

  function openChosen() {
    const exercise = contents.follow();
    workspace?.close();
    workspace = exercise && new Workspace(exercise, store, () => contents.refresh(exercise));
    return workspace?.open();
  }

  addSignButtons();
  offerDownload(exercises, store);
  addEventListener("hashchange", () => {
    openChosen();
    byId("title").focus();
  });
  // Another tab may be working on the same site.
  addEventListener("storage", () => contents.refresh());
  byId("skip").addEventListener("click", () => byId("title").focus());
  byId("answer-form").addEventListener("submit", (event) => {
    event.preventDefault();
    workspace?.check();
  });
  byId("answer-form").addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    workspace?.check();
  });
  const chooser = /** @type {HTMLInputElement} */ (byId("file"));
  chooser.addEventListener("change", async () => {
    if (chooser.files?.length) await workspace?.load(chooser.files[0]);
    chooser.value = "";
  });
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    workspace?.load(event.dataTransfer.files[0]);
  });
  await openChosen();
}

start().catch((error) => byId("result").replaceChildren(troubleCard(error.message)));
