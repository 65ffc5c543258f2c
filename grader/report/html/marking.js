// Puts the forms into the report, with the keys that move between them and the download.
import { button, byId, element, saveFile } from "../../web/page/dom.js";
import { promptNodes, typeset } from "../../web/page/prompt.js";
import { drawEverything, drawIn } from "./drawings.js";
import { MarkBook } from "./mark_book.js";
import { MarkForm } from "./mark_form.js";
import { holderOfPage, unpack } from "./unpack.js";
import { WaitingAnswers } from "./waiting.js";

/** @type {import("./mark_book.js").ReportData} */
const data = JSON.parse(byId("data").textContent ?? "");
const book = new MarkBook(data);
const waitingAnswers = new WaitingAnswers(byId("waiting"), data, book, () => refresh());
/** @type {Map<Element, MarkForm>} */
const formOf = new Map();
const progress = element("p", { id: "progress", role: "status" });

/** A part gets its forms when it is first shown. @param {Element} view */
function formsIn(view) {
  for (const slot of view.querySelectorAll("[data-answers]")) {
    const form = new MarkForm(/** @type {HTMLElement} */ (slot), data, book, (goesOn) => {
      refresh((other) => other.answers[0].exercise === form.answers[0].exercise);
      if (goesOn) moveFrom(form, 1);
    });
    formOf.set(form.form, form);
  }
  return [...view.querySelectorAll("form")].flatMap((form) => formOf.get(form) ?? []);
}

function shownForms() {
  const page = document.getElementById(location.hash.slice(1));
  return formsIn(page?.matches(".student") ? page : byId("overview"));
}

/** @param {(form: MarkForm) => boolean} [isAffected] */
function refresh(isAffected = () => true) {
  for (const form of shownForms().filter(isAffected)) form.show();
  waitingAnswers.show();
  const total = waitingAnswers.all.length;
  const left = waitingAnswers.left().length;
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

async function showAddress() {
  const holder = holderOfPage();
  if (holder) {
    await unpack(holder);
    // Only a navigation makes the new page the target.
    location.replace(location.hash || "#overview");
  }
  refresh();
}

/** @param {Element} holder */
function offerMoreGroups(holder) {
  const section = /** @type {Element} */ (holder.parentElement);
  const offer = element("p", {}, button(`Show ${holder.getAttribute("data-more")}`, async () => {
    const before = section.querySelectorAll(".group").length;
    await unpack(holder);
    offer.remove();
    drawIn(section);
    refresh();
    /** @type {HTMLElement | undefined} */ (section.querySelectorAll(".group")[before])?.focus();
  }));
  holder.before(offer);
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
addEventListener("hashchange", showAddress);
addEventListener("beforeprint", drawEverything);
let afterBurst = 0;
addEventListener("storage", (event) => {
  book.load(event.key);
  // Another tab may mark thousands at once, and each is an event.
  cancelAnimationFrame(afterBurst);
  afterBurst = requestAnimationFrame(() => refresh());
});
// A reload does not take the focus from a field, so it would not save it.
addEventListener("beforeunload", (event) => {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  if (!book.isStored && book.pending().some((change) => !change.downloaded)) event.preventDefault();
});
showAddress();
document.querySelectorAll("[data-more]").forEach(offerMoreGroups);
drawIn(document);

for (const prompt of document.querySelectorAll(".prompt")) {
  prompt.replaceChildren(...promptNodes(prompt.textContent ?? ""));
  typeset(prompt);
}
