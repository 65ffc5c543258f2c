// A student's page, the marks for everyone, suggestions to accept at once, and similar work.
import { button, byId, element } from "../../../web/page/dom.js";
import { answers, data, everyonesAnswer, idOf, pointsFor, seatOf, sortNames } from "./data.js";
import { book } from "./mark_book.js";
import { disputeNodes } from "./mark_form.js";
import { hasOwnMark, isExcused, partsOf, scoreOf, scoreOfPart, suggestionFor, totalInWords, waits } from "./outcomes.js";
import { cardsIn, namesOf } from "./queue_view.js";
import { numberIn } from "./rubric_list.js";
import { settings } from "./settings.js";
import { Sheet } from "./sheet.js";
import { linkTo, questionOf, shownName, titleOf, workOf } from "./work.js";

/**
 * @typedef {{node: HTMLElement, sheet?: Sheet, open?: () => void, refresh?: () => void, move?: (step: number) => void,
 *   nextUnmarked?: () => void}} View
 */

const backLink = () => element("nav", { "aria-label": "Back" }, element("a", { href: "#overview", "data-back": "" }, "← Back"));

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
        element("div", { class: "asked" }, questionOf(answer.exercise)), workOf(student, answer.exercise)),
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
    element("section", { class: "card" }, element("h2", {}, `A mark for everyone: ${titleOf(exercise)}`), questionOf(exercise),
      element("p", {}, "Everyone gets it, whatever they handed in. Excusing everyone takes the exercise out of the total."), names, replace),
    element("div", { class: "card panel" }, sheet.formsFor([everyonesAnswer(exercise)])))));
}

/** What accepting would give to the answers that still wait. @param {import("./queue.js").Card[]} cards @param {string} sort */
export function offersIn(cards, sort) {
  return cards.filter((card) => card.sort === sort && card.exercise >= 0).flatMap(({ blocks: [block] }) => {
    const part = partsOf(book, block[0]).find((each) => block.some((answer) => scoreOfPart(book, answer, each) === undefined));
    const left = block.filter((answer) => waits(book, answer) && scoreOfPart(book, answer, part) === undefined);
    const marking = sort === "unreadable" && part !== "reason" ? { score: 0, unless_marked: true } : left[0] && suggestionFor(book, left[0], part);
    return left.length && marking ? [{ left, part, marking }] : [];
  });
}

/** The button comes after the answers, so that they are seen first. @param {string} scope @param {string} sort @returns {View} */
export function reviewView(scope, sort) {
  const mostAtOnce = 100;
  const node = element("div", { class: "review" });
  const open = () => {
    const all = offersIn(cardsIn(scope, sort), sort);
    const rows = all.slice(0, mostAtOnce).map((offer) => ({ ...offer, box: element("input", { type: "checkbox", checked: "" }) }));
    const chosen = () => rows.filter(({ box }) => box.checked);
    const count = () => chosen().reduce((sum, { left }) => sum + left.length, 0);
    const label = () => (sort === "unreadable" ? `Give 0 to these ${count()}` : `Accept these ${count()}`);
    const accept = button(label(), () => {
      book.act(`${sort === "unreadable" ? "Gave 0 to" : "Accepted"} ${count()} answers`, () => {
        for (const { left, part, marking } of chosen()) {
          for (const seat of left.map((answer) => seatOf(answer, part)))
            book.mark(seat, { ...marking, comment: book.standing(seat).comment || marking.comment, together: left.length > 1 || marking.unless_marked });
        }
      });
      open();
      scrollTo(0, 0);
    }, { class: "primary" });
    node.onchange = () => { accept.textContent = label(); };
    node.replaceChildren(backLink(), element("section", { class: "card" }, element("h2", {}, `All at once: ${sortNames[sort]}`),
      element("p", {}, rows.length ? "Untick any that needs a closer look. It stays in the queue." : "None is left."),
      ...rows.flatMap(({ left, part, marking, box }, at) => {
        const { exercise, student } = left[0];
        const question = rows[at - 1]?.left[0].exercise === exercise ? [] : [element("div", { class: "asked" }, element("h3", {}, titleOf(exercise)), questionOf(exercise))];
        return [...question, element("div", { class: "item" },
          element("p", { class: "row" }, element("label", {}, box, ` ${marking.score}/${pointsFor(data.exercises[exercise], part)}${part ? ` for the ${part}` : ""}`), element("span", {}, ...namesOf(left))),
          workOf(student, exercise))];
      }),
      rows.length ? element("p", { class: "item" }, accept, all.length > rows.length ? ` ${all.length - rows.length} more follow.` : "") : ""));
  };
  return { node, open };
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
