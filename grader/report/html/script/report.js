// The report as a whole: which view the address names, the bar, and the keys.
import { button, byId, element, saveFile } from "../../../web/page/dom.js";
import { drawEverything, drawIn } from "./drawings.js";
import { book } from "./mark_book.js";
import { everyoneView, similarView, studentView } from "./other_views.js";
import { prepareOverview, refreshOverview, showAllGroups, showNames } from "./overview.js";
import { isLeft, progress, queuedCards } from "./queue.js";
import { cardsIn, cardsOfGroup, QueueView } from "./queue_view.js";
import { reviewView } from "./review_view.js";
import { changeSettings, settings } from "./settings.js";
import { renderQuestions } from "./work.js";

/** Nothing while the overview shows. @type {import("./other_views.js").View | undefined} */
let view;
let overviewScroll = 0;
let hasHistory = false;
const counts = element("p", { id: "progress", role: "status" });
const news = element("p", { id: "news", class: "quiet", role: "status" });
const undoButton = button("Undo", undo, { "data-repeats": "" });
const namesButton = button("", toggleNames);

/** @param {string} address @returns {import("./other_views.js").View | undefined} */
function viewAt(address) {
  const [route, card] = address.split("/");
  const [, name, first = "", second] = /^#([a-z]+)(?:-(-?\w+))?(?:-(\w+))?$/.exec(route) ?? [];
  if (name === "queue") return new QueueView(cardsIn(first || "all", second), route, card);
  if (name === "group") return new QueueView(cardsOfGroup(Number(first), Number(second)), route, card);
  if (name === "review") return reviewView(first, second);
  if (name === "student") return studentView(Number(first));
  if (name === "everyone") return everyoneView(first ? Number(first) : -1);
  return name === "similar" && first ? similarView(Number(first)) : undefined;
}

function refresh() {
  if (view) view.refresh?.();
  else refreshOverview();
  const { left, total } = progress();
  const changes = [...book.changes.values()];
  const unsent = changes.filter(({ downloads }) => !downloads.length).length;
  counts.replaceChildren(element("b", {}, total ? `${left} of ${total} left to mark` : "Nothing left to mark"),
    unsent ? ` · ${unsent} not downloaded` : changes.length ? " · Now grade again with --overrides" : "",
    book.store.isStored ? "" : " · This browser does not keep your marks: download them before you leave.");
  undoButton.disabled = !book.actions.length;
  namesButton.textContent = settings.hidesNames ? "Show names" : "Hide names";
}

async function showAddress() {
  const [, exercise, position] = /^#group-(\d+)-(\d+)/.exec(location.hash) ?? [];
  if (exercise && !document.querySelectorAll(`#exercise-${exercise} .group`)[Number(position)]) await showAllGroups(Number(exercise));
  view?.sheet?.save();
  const wasOverview = !view;
  if (wasOverview) overviewScroll = scrollY;
  view = viewAt(location.hash);
  byId("overview").hidden = Boolean(view);
  document.body.classList.toggle("marks", Boolean(view?.sheet));
  byId("view").replaceChildren(view?.node ?? "");
  view?.open?.();
  refresh();
  if (view) scrollTo(0, 0);
  else if (!wasOverview) scrollTo(0, overviewScroll);
  else if (location.hash !== "#overview") document.getElementById(location.hash.slice(1))?.scrollIntoView();
}

function undo() {
  view?.sheet?.save();
  const action = book.undo();
  if (!action) return;
  if (action.address !== location.hash) location.hash = action.address;
  else if (!view?.sheet) view?.open?.();
}

function toggleNames() {
  changeSettings({ hidesNames: !settings.hidesNames });
  showNames();
  news.textContent = "";
  if (view) showAddress();
  else refresh();
}

function download() {
  view?.sheet?.save();
  saveFile(settings.name ? `overrides-${settings.name}` : "overrides", "json", "application/json", book.download());
  refresh();
}

function nextUnmarked() {
  const next = queuedCards().find(isLeft);
  if (view?.nextUnmarked) view.nextUnmarked();
  else if (next) location.hash = `#queue-${next.exercise}`;
}

function beginScore() {
  view?.sheet?.current?.score.focus();
  view?.sheet?.current?.score.select();
}

/** A digit ticks an item where there is a rubric, and otherwise lands in the score. @param {KeyboardEvent} event */
function onDigit(event) {
  const form = view?.sheet?.current;
  const rubric = form?.rubric?.rubric ?? [];
  const item = rubric[Number(event.key) - 1];
  if (item) form?.tick(item.id);
  else if (!rubric.length || event.key === "0" || event.key === ".") return beginScore();
  event.preventDefault();
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  if (event.defaultPrevented) return;
  const target = document.activeElement ?? document.body;
  const form = view?.sheet?.current;
  if (target.matches("input:not([type=checkbox]), textarea")) {
    if (event.key === "Escape") form?.node.focus();
    return;
  }
  const key = (event.ctrlKey || event.metaKey) && event.key === "z" ? "u" : event.ctrlKey || event.metaKey || event.altKey ? "" : event.key;
  if (/^[0-9.]$/.test(key) && !event.repeat) onDigit(event);
  /** @type {Record<string, () => void>} */
  const actions = {
    j: () => (view ? view.move?.(1) : nextUnmarked()), k: () => view?.move?.(-1), n: nextUnmarked, a: () => form?.accept(),
    s: beginScore, c: () => form?.comment.field.focus(), u: undo, d: download, h: toggleNames,
    m: () => /** @type {HTMLElement | null} */ (byId("view").querySelector(".solution summary"))?.click(),
    ...(form && !target.matches("a, button, summary") ? { Enter: () => form.save(true) } : {}),
  };
  if (!Object.hasOwn(actions, key)) return;
  event.preventDefault();
  // A key that is held down must not mark answers that nobody has seen.
  if (!event.repeat || "jk".includes(key)) actions[key]();
}

/** @param {MouseEvent} event */
function onClick(event) {
  const target = /** @type {HTMLElement} */ (event.target);
  // The second half of a double click would land on the next student's card.
  if (event.detail > 1 && target.closest("#view button:not([data-repeats]), #view .rubric, #view a")) {
    event.preventDefault();
    event.stopPropagation();
  } else if (target.matches("[data-back]") && hasHistory) {
    event.preventDefault();
    history.back();
  }
}

/** What the mouse has left the focus on would take the next keys. @param {string} selector */
function takeKeysBackFrom(selector) {
  if (document.activeElement?.matches(selector)) view?.sheet?.current?.node.focus({ preventScroll: true });
}

const keys = [["j k", "move"], ["n", "next unmarked"], ["a", "accept"], ["0–9", "score or tick"], ["s", "score"], ["c", "comment"], ["Enter", "go on"], ["m", "solution"], ["u", "undo"]];
byId("bar").append(element("div", {}, counts, news), element("div", { class: "row" }, undoButton, namesButton, button("Download overrides", download, { class: "primary" })),
  element("p", { id: "keys", class: "quiet" }, ...keys.flatMap(([key, does]) => [element("kbd", {}, key), ` ${does}\u2003`])));
book.onChange = (text) => {
  news.textContent = news.title = text;
  refresh();
};
history.scrollRestoration = "manual";
document.addEventListener("keydown", onKey);
document.addEventListener("click", onClick, true);
document.addEventListener("click", ({ detail }) => detail && takeKeysBackFrom("button, summary, a"));
document.addEventListener("mouseout", () => takeKeysBackFrom("iframe"));
addEventListener("hashchange", () => {
  hasHistory = true;
  showAddress();
});
addEventListener("beforeprint", drawEverything);
let afterBurst = 0;
addEventListener("storage", ({ key }) => {
  book.store.attempt(() => book.store.read(key ?? ""));
  // Another tab may mark thousands at once, and each is an event.
  clearTimeout(afterBurst);
  afterBurst = setTimeout(() => {
    book.forget();
    refresh();
  });
});
// A reload does not take the focus from a field, so it would not save it.
addEventListener("beforeunload", (event) => {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  view?.sheet?.save();
  if (!book.store.isStored && [...book.changes.values()].some(({ downloads }) => !downloads.length)) event.preventDefault();
});
renderQuestions();
prepareOverview(refresh);
showAddress();
drawIn(byId("overview"));
