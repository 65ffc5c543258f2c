// The answers of one sort, to be seen and then marked all at once.
import { button, element } from "../../../web/page/dom.js";
import { answers, data, pointsFor, seatOf, sortNames } from "./data.js";
import { book } from "./mark_book.js";
import { backLink } from "./other_views.js";
import { partsOf, scoreOfPart, suggestionFor, waits } from "./outcomes.js";
import { answersOn, nameOf } from "./queue.js";
import { cardsIn, namesOf } from "./queue_view.js";
import { questionOf, titleOf, workOf } from "./work.js";

/**
 * @typedef {import("./queue.js").Card} Card
 * @typedef {{card: Card, left: import("./data.js").Answer[], part?: string, marking: import("./data.js").Marking}} Offer
 */

const mostAtOnce = 100;
const zero = { score: 0, unless_marked: true };

/** The names of the cards, so that a look elsewhere does not tick them again. @type {Set<string>} */
const unticked = new Set();

/** @param {string} sort */
export const givesZero = (sort) => sort === "unreadable" || sort === "uncut";

/** @param {Card} card @returns {Offer | undefined} */
function offerFor(card) {
  const waiting = answersOn(card).filter((answer) => waits(book, answer));
  if (!waiting.length || card.sort === "disputed") return undefined;
  // Someone who has answered other exercises may have skipped these, but a whole homework has to be read.
  if (card.exercise < 0) return answers[waiting[0].student].some(({ sort }) => sort !== "uncut") ? { card, left: waiting, marking: zero } : undefined;
  const part = partsOf(book, waiting[0]).find((each) => waiting.some((answer) => scoreOfPart(book, answer, each) === undefined));
  const left = waiting.filter((answer) => scoreOfPart(book, answer, part) === undefined);
  const marking = givesZero(card.sort) && part !== "reason" ? zero : suggestionFor(book, left[0], part);
  return marking && { card, left, part, marking };
}

/** What accepting would give to the answers that still wait. @param {Card[]} cards */
export const offersIn = (cards) => cards.flatMap((card) => offerFor(card) ?? []);

/** Within book.act(). @param {Offer} offer */
function take({ card, left, part, marking }) {
  for (const answer of left) {
    const parts = card.exercise < 0 ? partsOf(book, answer).filter((each) => scoreOfPart(book, answer, each) === undefined) : [part];
    for (const seat of parts.map((each) => seatOf(answer, each)))
      book.mark(seat, { ...marking, comment: book.standing(seat).comment || marking.comment, together: left.length > 1 || marking.unless_marked });
  }
}

/** @param {Offer} offer */
function rowFor({ card, left, part, marking }) {
  const box = element("input", { type: "checkbox" });
  box.checked = !unticked.has(nameOf(card));
  box.addEventListener("change", () => (box.checked ? unticked.delete(nameOf(card)) : unticked.add(nameOf(card))));
  const mark = card.exercise < 0 ? `0 for ${left.map(({ exercise }) => data.exercises[exercise].id).join(", ")}`
    : `${marking.score}/${pointsFor(data.exercises[card.exercise], part)}${part ? ` for the ${part}` : ""}`;
  return element("div", { class: "item" },
    element("p", { class: "row" }, element("label", {}, box, ` ${mark}`), element("span", {}, ...namesOf(left))), workOf(left[0].student, card.exercise));
}

/** The button comes after the answers, so that they are seen first. @param {string} scope @param {string} sort @returns {import("./other_views.js").View} */
export function reviewView(scope, sort) {
  const node = element("div", { class: "review" });
  const open = () => {
    const all = offersIn(cardsIn(scope, sort));
    const shown = all.slice(0, mostAtOnce);
    const chosen = () => shown.filter(({ card }) => !unticked.has(nameOf(card)));
    const count = () => chosen().reduce((sum, { left }) => sum + left.length, 0);
    const label = () => (givesZero(sort) ? `Give 0 to these ${count()}` : `Accept these ${count()}`);
    const accept = button(label(), () => {
      book.act(`${givesZero(sort) ? "Gave 0 to" : "Accepted"} ${count()} answers`, () => chosen().forEach(take));
      open();
      scrollTo(0, 0);
    }, { class: "primary" });
    node.onchange = () => { accept.textContent = label(); };
    node.replaceChildren(backLink(), element("section", { class: "card" }, element("h2", {}, `All at once: ${sortNames[sort]}`),
      element("p", {}, shown.length ? "Untick any that needs a closer look. It stays in the queue." : "None is left."),
      ...shown.flatMap((offer, at) => {
        const { exercise } = offer.card;
        const [[answer], [before]] = [offer.card.blocks[0], shown[at - 1]?.card.blocks[0] ?? []];
        const isAsked = exercise < 0 || (before?.exercise === exercise && before.variant === answer.variant);
        return [isAsked ? "" : element("div", { class: "asked" }, element("h3", {}, titleOf(exercise)), questionOf(answer)), rowFor(offer)];
      }),
      shown.length ? element("p", { class: "item" }, accept, all.length > shown.length ? ` ${all.length - shown.length} more follow.` : "") : ""));
  };
  return { node, open };
}
