// A student's page, the marks for everyone, and similar work.
import { button, byId, element } from "../../../web/page/dom.js";
import { answers, data, everyonesAnswer, idOf, seatOf } from "./data.js";
import { book } from "./mark_book.js";
import { disputeNodes } from "./mark_form.js";
import { hasOwnMark, isExcused, scoreOf, totalInWords, waits } from "./outcomes.js";
import { namesOf } from "./queue_view.js";
import { numberIn } from "./rubric_list.js";
import { settings } from "./settings.js";
import { Sheet } from "./sheet.js";
import { linkTo, questionOf, shownName, titleOf, workOf } from "./work.js";

/**
 * @typedef {{node: HTMLElement, sheet?: Sheet, open?: () => void, refresh?: () => void, move?: (step: number) => void,
 *   nextUnmarked?: () => void}} View
 */

export const backLink = () => element("nav", { "aria-label": "Back" }, element("a", { href: "#overview", "data-back": "" }, "← Back"));

/** @param {Sheet} sheet @param {HTMLElement} node @returns {View} */
const viewOfSheet = (sheet, node) => ({ node, sheet, open: () => sheet.begin(), refresh: () => sheet.refresh(), move: (step) => sheet.move(step) });

/** Changes a total, or excuses from everything. @param {number} student @param {Sheet} sheet */
function adjustmentForm(student, sheet) {
  const seat = { student: idOf(student) };
  const change = element("input", { name: "adjust", class: "worth", placeholder: "−10%", autocomplete: "off" });
  const comment = element("input", { name: "why", placeholder: "Comment", "aria-label": "Comment on the total", autocomplete: "off" });
  const dispute = element("div");
  const give = (/** @type {import("./data.js").Marking} */ marking) => book.act(`Changed the total of ${shownName(student)}`,
    () => book.mark(seat, marking.adjust || marking.excused || marking.comment ? marking : undefined));
  const isOut = () => book.standing(seat).entry?.excused;
  const excuse = button("", () => give({ excused: !isOut() || undefined, comment: comment.value.trim() || undefined }));
  const form = element("form", { class: "row adjustment", novalidate: "" }, element("label", {}, "Adjust the total by ", change), comment, student < 0 ? "" : excuse);
  form.addEventListener("change", () => {
    const amount = numberIn(change.value.replace(/\s*%\s*$/, ""));
    change.setCustomValidity(change.value.trim() && Number.isNaN(amount) ? "Give a change such as -2, +1 or -10%." : "");
    if (!change.reportValidity()) return;
    const adjust = amount ? `${amount > 0 ? "+" : ""}${amount}${change.value.includes("%") ? "%" : ""}` : undefined;
    give({ adjust, excused: (!adjust && isOut()) || undefined, comment: comment.value.trim() || undefined });
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  sheet.watchers.push(() => {
    const standing = book.standing(seat);
    if (change !== document.activeElement) change.value = standing.entry?.adjust ?? "";
    if (comment !== document.activeElement) comment.value = standing.comment;
    excuse.textContent = isOut() ? "Count everything again" : "Excuse from everything";
    dispute.replaceChildren(...disputeNodes(standing.disputed ?? [], give));
  });
  return element("div", {}, form, dispute);
}

/** @param {number} student @returns {View} */
export function studentView(student) {
  if (!answers[student]?.length) return { node: element("section", { class: "card" }, backLink(), "So large a class has no page for this student. See the folder feedback.") };
  const sheet = new Sheet(() => {});
  const total = element("span");
  sheet.watchers.push(() => { total.textContent = `: ${totalInWords(book, student)}`; });
  const name = settings.hidesNames || !data.names[student] ? "" : ` (${data.names[student]})`;
  const cards = answers[student].map((answer) => {
    const outcome = element("span", { class: "sort" });
    const { points } = data.exercises[answer.exercise];
    sheet.watchers.push(() => { outcome.textContent = isExcused(book, answer) ? "excused" : waits(book, answer) ? "waits" : `${scoreOf(book, answer)}/${points}`; });
    return element("div", { class: "desk" },
      element("section", { class: "card" }, element("h3", {}, titleOf(answer.exercise), outcome),
        element("div", { class: "asked" }, questionOf(answer)), workOf(student, answer.exercise)),
      element("div", { class: "card panel" }, sheet.formsFor([answer])));
  });
  const uncut = answers[student].some(({ sort }) => sort === "uncut") ? element("section", { class: "card" }, element("h3", {}, titleOf(-1)), workOf(student, -1)) : "";
  return viewOfSheet(sheet, element("div", { class: "student" }, backLink(),
    element("section", { class: "card" }, element("h2", {}, linkTo(student), name, total), adjustmentForm(student, sheet)), uncut, ...cards));
}

/** Of one exercise, or with -1 of the total. @param {number} exercise @returns {View} */
export function everyoneView(exercise) {
  const sheet = new Sheet(() => {});
  if (!data.exercises[exercise]) return viewOfSheet(sheet, element("div", {}, backLink(), element("section", { class: "card" }, element("h2", {}, "Everyone's total"), adjustmentForm(-1, sheet))));
  const owners = () => answers.flatMap((row) => row[exercise] ?? []).filter((answer) => hasOwnMark(book, answer) && !isExcused(book, answer));
  const names = element("p");
  const replace = button("Take their own marks away", () => book.act(`Cleared ${owners().length} marks`, () => {
    for (const answer of owners()) [undefined, "answer", "reason"].forEach((part) => book.mark(seatOf(answer, part)));
  }));
  sheet.watchers.push(() => {
    replace.hidden = !owners().length;
    names.replaceChildren(...(replace.hidden ? [] : ["These have a mark of their own, and keep it. ", ...namesOf(owners())]));
  });
  return viewOfSheet(sheet, element("div", {}, backLink(), element("div", { class: "desk" },
    element("section", { class: "card" }, element("h2", {}, `A mark for everyone: ${titleOf(exercise)}`), questionOf(everyonesAnswer(exercise)),
      element("p", {}, "Everyone gets it, whatever they handed in. Excusing everyone takes the exercise out of the total."), names, replace),
    element("div", { class: "card panel" }, sheet.formsFor([everyonesAnswer(exercise)])))));
}

/** @param {number} position @returns {View} */
export function similarView(position) {
  const evidence = /** @type {HTMLElement[]} */ ([...byId(`likeness-${position}`)?.querySelectorAll("li") ?? []]);
  const sections = [...new Set(evidence.map(({ dataset }) => Number(dataset.exercise)))].map((exercise) => {
    const about = evidence.filter(({ dataset }) => Number(dataset.exercise) === exercise);
    const students = new Set(about.flatMap(({ dataset }) => (dataset.students ?? "").split(" ").map(Number)));
    return element("section", { class: "card" }, element("h2", {}, titleOf(exercise)),
      element("ul", {}, ...about.map(({ textContent }) => element("li", {}, textContent ?? ""))),
      element("div", { class: "beside" }, ...[...students].map((student) => element("div", {}, element("h3", {}, linkTo(student)), workOf(student, exercise)))));
  });
  return { node: element("div", { class: "similar" }, backLink(), ...sections) };
}
