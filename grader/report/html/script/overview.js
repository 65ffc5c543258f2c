// The parts of the overview that follow the marks: what is left, who takes which share, and the counts.
import { button, byId, element } from "../../../web/page/dom.js";
import { answers, data, pointsFor, sortNames } from "./data.js";
import { drawIn } from "./drawings.js";
import { book } from "./mark_book.js";
import { isExcused, partsOf, scoreOfEntry, standingFor, totalInWords, waits } from "./outcomes.js";
import { answersOn, disputedTotals, isLeft, queuedCards } from "./queue.js";
import { namesOf } from "./queue_view.js";
import { givesZero, offersIn } from "./review_view.js";
import { withSign } from "./rubric_list.js";
import { changeSettings, settings } from "./settings.js";
import { linkTo, shownName, titleOf, unpack } from "./work.js";

/** @typedef {import("./queue.js").Card} Card */

const table = element("div");
/** Until then, the totals that the report came with are right. */
let hasChanged = false;

/** @param {Card[]} cards */
const leftOn = (cards) => cards.flatMap(answersOn).filter((answer) => waits(book, answer)).length;

/** @param {Card[]} cards @param {string} scope */
function reasonLinks(cards, scope) {
  return Object.keys(sortNames).flatMap((sort) => {
    const some = cards.filter((card) => card.sort === sort);
    const count = sort === "zeroed" ? some.flatMap(answersOn).length : leftOn(some);
    if (!count) return [];
    const offers = offersIn(some).reduce((sum, { left }) => sum + left.length, 0);
    return element("li", { class: sort }, element("a", { href: `#queue-${scope}-${sort}` }, `${count} ${sortNames[sort]}`),
      offers > 1 ? element("a", { href: `#review-${scope}-${sort}`, class: "at-once" }, givesZero(sort) ? "see all, and give 0" : "see all, and accept") : "");
  });
}

function showQueue() {
  const cards = queuedCards();
  const row = (/** @type {string} */ scope, /** @type {string} */ title, /** @type {Card[]} */ some) => element("tr", {},
    element("th", { scope: "row" }, element("a", { href: `#queue-${scope}` }, title)),
    element("td", {}, `${leftOn(some)} of ${some.flatMap(answersOn).length}`), element("td", {}, element("ul", { class: "reasons" }, ...reasonLinks(some, scope))));
  const rows = [...new Set(cards.map(({ exercise }) => exercise))].map((exercise) => row(String(exercise), titleOf(exercise), cards.filter((card) => card.exercise === exercise)));
  const totals = disputedTotals();
  table.replaceChildren(
    cards.some(isLeft) ? element("p", {}, button("Start marking", () => { location.hash = `#queue-${cards.find(isLeft)?.exercise}`; }, { class: "primary" }))
      : element("p", {}, settings.shares > 1 ? "No answer in your share is waiting for a mark." : "No answer is waiting for a mark."),
    rows.length ? element("table", { class: "to-mark" }, element("tr", {}, ...["Exercise", settings.shares > 1 ? "Left in your share" : "Left", "Why"].map((name) => element("th", { scope: "col" }, name))),
      ...rows, rows.length > 1 ? row("all", "All", cards) : "") : "",
    totals.length ? element("p", { class: "flag" }, "Markers disagree on an adjustment for ", ...totals.flatMap((student) => [linkTo(student), " "])) : "");
}

/** What people have marked counts as they marked it, and what they took points from is listed. @param {number} exercise */
function showExercise(exercise) {
  const counts = { correct: 0, incorrect: 0, unreadable: 0, missing: 0, undecided: 0, excused: 0 };
  /** @type {Map<string, import("./data.js").Answer[]>} */
  const findings = new Map();
  const { id } = data.exercises[exercise];
  const rubric = book.rubricOf(id);
  for (const answer of answers.flatMap((row) => row[exercise] ?? [])) {
    const parts = partsOf(book, answer);
    const entries = parts.map((part) => standingFor(book, answer, part).entry);
    const [score, points] = [entries[0] && scoreOfEntry(book, entries[0]), pointsFor(data.exercises[exercise], parts[0])];
    const computed = answer.isMissing && answer.sort === "missing" ? "missing" : answer.sort === "zeroed" ? "unreadable" : answer.sort in counts ? answer.sort : "undecided";
    const outcome = isExcused(book, answer) ? "excused" : score === undefined || (score === 0 && computed === "missing") ? computed : score >= points ? "correct" : "incorrect";
    counts[/** @type {keyof counts} */ (outcome)] += 1;
    entries.forEach((entry, at) => {
      if (!entry || entry.student === "*" || outcome === "excused") return;
      const [given, most] = [scoreOfEntry(book, entry) ?? 0, pointsFor(data.exercises[exercise], parts[at])];
      const ticked = rubric.filter((item) => entry.rubric?.includes(item.id)).map((item) => `${withSign(item.points)} ${item.text}`);
      const said = [`${given}/${most}${parts[at] ? ` for the ${parts[at]}` : ""}`, ...ticked, entry.comment ? `“${entry.comment}”` : ""].filter(Boolean).join(" · ");
      if (given < most) findings.set(said, [...findings.get(said) ?? [], answer]);
    });
  }
  const section = byId(`exercise-${exercise}`);
  // Students without a page are counted only by the run.
  if (answers.every(({ length }) => length)) {
    /** @type {HTMLElement} */ (section.querySelector(".counts")).textContent =
      Object.entries(counts).filter(([name, count]) => count || name !== "excused").map(([name, count]) => `${count} ${name}`).join(" · ");
  }
  const commonest = [...findings].sort((one, other) => other[1].length - one[1].length);
  section.querySelector(".by-people")?.replaceChildren(...(findings.size ? [element("h3", {}, "Where markers took points off")] : []),
    ...commonest.slice(0, 40).map(([said, some]) => element("p", {}, said, element("br"), element("span", { class: "quiet" }, ...namesOf(some)))));
}

/** @param {Element} section @param {number} exercise */
function offerMarking(section, exercise) {
  section.querySelectorAll(".group").forEach((group, at) => {
    const size = (group.getAttribute("data-students") ?? "").split(" ").length;
    if (!group.querySelector(".mark-group")) group.append(element("p", {}, element("a", { class: "mark-group", href: `#group-${exercise}-${at}` }, size > 1 ? `Mark these ${size}` : "Mark it")));
  });
  for (const link of /** @type {NodeListOf<HTMLAnchorElement>} */ (section.querySelectorAll(".who"))) nameLink(link);
}

/** @param {HTMLAnchorElement} link */
function nameLink(link) {
  link.textContent = shownName(Number(link.hash.slice("#student-".length)));
}

/** Opens the groups that are packed. @param {number} exercise */
export async function showAllGroups(exercise) {
  const section = document.getElementById(`exercise-${exercise}`);
  const holder = section?.querySelector("[data-more]");
  if (!section || !holder) return;
  await unpack(holder);
  section.querySelector(".more-groups")?.remove();
  offerMarking(section, exercise);
  drawIn(section);
}

/** @param {() => void} onChange */
function teamControls(onChange) {
  const name = element("input", { id: "marker", autocomplete: "name", value: settings.name });
  const [share, shares] = [settings.share, settings.shares].map((value, at) => element("input", { id: at ? "shares" : "share", type: "number", min: "1", class: "worth", value: String(value) }));
  const file = element("input", { id: "join", type: "file", accept: ".json", multiple: "" });
  const node = element("div", { class: "row team" }, element("label", {}, "Your name ", name),
    element("span", {}, element("label", {}, "You mark share ", share), element("label", {}, " of ", shares)), element("label", {}, "Join a marker's file ", file));
  node.addEventListener("change", async () => {
    const [mine, all] = [share, shares].map(({ valueAsNumber }) => Math.max(1, Math.floor(valueAsNumber) || 1));
    changeSettings({ name: name.value.trim(), share: mine, shares: Math.max(mine, all) });
    if (shares !== document.activeElement) shares.value = String(settings.shares);
    onChange();
    for (const each of [...file.files ?? []]) {
      try {
        book.join(await each.text());
      } catch (error) {
        book.onChange(`${each.name} was not joined: ${error instanceof SyntaxError ? "it is not a download from a report" : /** @type {Error} */ (error).message}`);
      }
    }
    file.value = "";
  });
  return node;
}

export function showNames() {
  document.body.classList.toggle("anonymous", settings.hidesNames);
  /** @type {NodeListOf<HTMLAnchorElement>} */ (document.querySelectorAll("#overview .who")).forEach(nameLink);
}

function showTotals() {
  document.querySelectorAll("#students td:nth-child(2)").forEach((cell, student) => { cell.textContent = totalInWords(book, student); });
}

export function refreshOverview() {
  showQueue();
  hasChanged ||= book.changes.size > 0;
  if (hasChanged) showTotals();
  data.exercises.forEach((_, exercise) => showExercise(exercise));
}

/** @param {() => void} onChange */
export function prepareOverview(onChange) {
  byId("waiting").append(table, teamControls(onChange));
  byId("marks")?.append(element("p", {}, element("a", { href: "#everyone" }, "Adjust everyone's total")));
  data.exercises.forEach((_, exercise) => {
    const section = byId(`exercise-${exercise}`);
    section.querySelector(".counts")?.after(element("p", {}, element("a", { href: `#everyone-${exercise}` }, "Give everyone a mark, or excuse everyone")), element("div", { class: "by-people" }));
    const holder = section.querySelector("[data-more]");
    holder?.before(element("p", { class: "more-groups" }, button(`Show ${holder.getAttribute("data-more")}`, () => showAllGroups(exercise))));
    offerMarking(section, exercise);
  });
  showNames();
}
