// Puts the forms into the report, with the keys that move between them and the download.
import { button, byId, element, saveFile } from "../../web/page/dom.js";
import { promptNodes, typeset } from "../../web/page/prompt.js";
import { MarkBook } from "./mark_book.js";
import { MarkForm } from "./mark_form.js";

/** @type {import("./mark_book.js").ReportData} */
const data = JSON.parse(byId("data").textContent ?? "");
const book = new MarkBook(data);
/** @type {Map<Element, MarkForm[]>} */
const formsOfView = new Map();
const progress = element("p", { id: "progress", role: "status" });

/** A student's page gets its forms when it is first opened. @param {Element} view */
function formsIn(view) {
  const forms = formsOfView.get(view) ?? [...view.querySelectorAll("[data-answers]")].map((slot) => {
    const form = new MarkForm(/** @type {HTMLElement} */ (slot), data, book, (goesOn) => {
      refresh((other) => other.answers[0].exercise === form.answers[0].exercise);
      if (goesOn) moveFrom(form, 1);
    });
    return form;
  });
  formsOfView.set(view, forms);
  return forms;
}

function shownForms() {
  const page = document.getElementById(location.hash.slice(1));
  return formsIn(page?.matches(".student") ? page : byId("overview"));
}

/** @param {(form: MarkForm) => boolean} [isAffected] */
function refresh(isAffected = () => true) {
  for (const form of shownForms().filter(isAffected)) form.show();
  const waiting = formsIn(byId("overview")).filter((form) => form.card.closest("#waiting"));
  const total = waiting.reduce((sum, form) => sum + form.answers.length, 0);
  const left = waiting.reduce((sum, form) => sum + form.unscored(), 0);
  const pending = book.pending();
  const unsent = pending.filter((change) => !change.downloaded).length;
  progress.replaceChildren(
    element("b", {}, total ? `${left} of ${total} left to mark` : "Nothing left to mark"),
    unsent ? ` · ${unsent} not downloaded` : pending.length ? " · Now grade again with --overrides overrides.json" : "",
    book.isStored ? "" : " · This browser does not keep your marks: download them before you leave.");
}

/** @param {MarkForm | undefined} form @param {number} step */
function moveFrom(form, step) {
  const forms = shownForms();
  const firstInView = () => forms.find((each) => each.card.getBoundingClientRect().top >= 0);
  const next = form ? forms[forms.indexOf(form) + step] ?? form : firstInView() ?? forms.at(-1);
  next?.card.focus({ preventScroll: true });
  next?.card.scrollIntoView({ block: "nearest" });
}

function download() {
  saveFile("overrides", "json", "application/json", book.download());
  refresh();
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const target = /** @type {HTMLElement} */ (event.target);
  const form = shownForms().find((each) => each.card.contains(target));
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (target.matches("input, textarea")) {
    if (event.key === "Escape") form?.card.focus();
    return;
  }
  // The digit itself then lands in the field.
  if (/^[0-9.]$/.test(event.key) && form) {
    form.score.focus();
    form.score.select();
  }
  /** @type {Record<string, () => void>} */
  const actions = {
    j: () => moveFrom(form, 1), k: () => moveFrom(form, -1), a: () => form?.accept(),
    c: () => form?.comment.focus(), d: download,
  };
  if (!Object.hasOwn(actions, event.key)) return;
  event.preventDefault();
  actions[event.key]();
}

const keys = [["j", ""], ["k", "move"], ["a", "accept"], ["0–9", "score"], ["c", "comment"], ["Enter", "mark"], ["d", "download"]];
byId("bar").append(progress,
  element("p", { id: "keys", class: "quiet" }, ...keys.flatMap(([key, does]) => [element("kbd", {}, key), does ? ` ${does}\u2003` : " "])),
  button("Download overrides", download, { class: "primary" }));
document.addEventListener("keydown", onKey);
addEventListener("hashchange", () => refresh());
addEventListener("storage", () => {
  book.load();
  refresh();
});
// A reload does not take the focus from a field, so it would not save it.
addEventListener("beforeunload", (event) => {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  if (!book.isStored && book.pending().some((change) => !change.downloaded)) event.preventDefault();
});
refresh();

for (const prompt of document.querySelectorAll(".prompt")) {
  prompt.replaceChildren(...promptNodes(prompt.textContent ?? ""));
  typeset(prompt);
}
