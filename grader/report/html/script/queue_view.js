// One card at a time, with the question at hand.
import { button, element } from "../../../web/page/dom.js";
import { answers, data, sortNames } from "./data.js";
import { answersOn, isLeft, nameOf, queuedCards } from "./queue.js";
import { Sheet } from "./sheet.js";
import { linkTo, questionOf, titleOf, workOf } from "./work.js";

/** @typedef {import("./queue.js").Card} Card */

const mostNamed = 30;

/** @param {import("./data.js").Answer[]} all */
export function namesOf(all) {
  const students = [...new Set(all.map(({ student }) => student))];
  return [students.length > 1 ? `${students.length} students: ` : "",
    ...students.slice(0, mostNamed).flatMap((student, at) => [at ? ", " : "", linkTo(student)]), students.length > mostNamed ? ", …" : ""];
}

/** One for each different text. @param {import("./data.js").Answer[]} block */
function byText(block) {
  /** @type {Map<string, import("./data.js").Answer[]>} */
  const texts = new Map();
  for (const answer of block) texts.set(answer.fingerprints[0], [...texts.get(answer.fingerprints[0]) ?? [], answer]);
  return [...texts.values()];
}

/** Answers with one language are marked at once, and those that only share a fault one by one. @param {number} exercise @param {number} position @returns {Card[]} */
export function cardsOfGroup(exercise, position) {
  const group = /** @type {HTMLElement | undefined} */ (document.querySelectorAll(`#exercise-${exercise} .group`)[position]);
  const members = (group?.dataset.students?.split(" ") ?? []).flatMap((student) => answers[Number(student)][exercise] ?? []);
  return (group?.hasAttribute("data-by-fault") ? byText(members) : [members]).filter(({ length }) => length)
    .map((block) => ({ blocks: [block], sort: "incorrect", exercise }));
}

/** @param {string} scope An exercise's position, -1, or "all". @param {string} [sort] */
export const cardsIn = (scope, sort) => queuedCards().filter((card) => (scope === "all" || String(card.exercise) === scope) && (!sort || card.sort === sort));

export class QueueView {
  /** @param {Card[]} cards @param {string} address Without the card's name. @param {string} [name] Of the card to begin with. */
  constructor(cards, address, name) {
    this.cards = cards;
    this.address = address;
    this.node = element("div", { class: "queue" });
    this.place = element("span", { class: "quiet" });
    this.sheet = new Sheet(() => {});
    const named = cards.findIndex((card) => answersOn(card).some(({ exercise, student }) => `${exercise}.${student}` === name));
    this.at = named >= 0 ? named : Math.max(0, cards.findIndex(isLeft));
  }

  open() {
    const card = this.cards[this.at];
    this.sheet = new Sheet(() => this.goOn());
    if (card) history.replaceState(history.state, "", `${this.address}/${nameOf(card)}`);
    this.node.replaceChildren(
      element("nav", { class: "row", "aria-label": "The queue" }, element("a", { href: "#overview" }, "← The whole class"), this.place,
        button("Previous", () => this.step(-1), { "data-repeats": "" }), button("Next", () => this.step(1), { "data-repeats": "" }),
        button("Next unmarked", () => this.nextUnmarked(), { "data-repeats": "" })),
      card ? this.cardNode(card) : this.endNode());
    this.sheet.begin();
    this.refresh();
    scrollTo(0, 0);
  }

  /** @param {Card} card */
  cardNode(card) {
    const { blocks, exercise, sort } = card;
    const [first, ...others] = exercise < 0 ? [blocks[0]] : byText(blocks[0]);
    const otherTexts = others.slice(0, 2 * mostNamed).map((same) => element("div", { class: "item" },
      element("p", { class: "quiet" }, ...namesOf(same)), workOf(same[0].student, exercise)));
    const forms = blocks.map((block) => (exercise >= 0 ? this.sheet.formsFor(block)
      : element("div", { class: "block" }, element("h3", {}, titleOf(block[0].exercise)), questionOf(block[0]), this.sheet.formsFor(block))));
    return element("div", { class: `desk${exercise < 0 ? " uncut" : ""}` },
      element("div", {},
        exercise < 0 ? "" : element("section", { class: "card asked" }, element("h2", {}, titleOf(exercise)), questionOf(first[0])),
        element("section", { class: "card", id: "work" },
          element("h3", {}, ...namesOf(answersOn(card)), element("span", { class: "sort" }, sortNames[sort])),
          workOf(first[0].student, exercise),
          others.length ? element("h3", { class: "others" }, "The mark also goes to these, which say the same in other ways") : "", ...otherTexts,
          others.length > otherTexts.length ? element("p", { class: "quiet" }, `And ${others.length - otherTexts.length} more ways.`) : "")),
      element("section", { class: "card panel", "aria-label": "Marks" }, ...forms));
  }

  endNode() {
    const next = queuedCards().find(isLeft);
    return element("section", { class: "card" }, element("h2", {}, "Nothing is left to mark here"),
      next ? element("p", {}, element("a", { href: `#queue-${next.exercise}` }, `Go on to ${next.exercise < 0 ? "the work that was not cut into answers" : data.exercises[next.exercise].id}`), " (n)")
        : element("p", {}, "Download your marks, and grade again with --overrides and that file."));
  }

  /** @param {number} at */
  go(at) {
    if (!this.sheet.save()) return;
    this.at = at;
    this.open();
  }

  /** @param {number} step */
  step(step) {
    if (this.cards[this.at + step]) this.go(this.at + step);
  }

  /** @param {number} step */
  move(step) {
    if (!this.sheet.move(step)) this.step(step);
  }

  /** After a mark: to what waits, or in a group that does not wait, to its next answer. */
  goOn() {
    const later = this.cards.findIndex((card, at) => at > this.at && (isLeft(card) || card.sort === "incorrect" || card.sort === "zeroed"));
    const earlier = this.cards.findIndex(isLeft);
    this.go(later >= 0 ? later : earlier >= 0 ? earlier : this.cards.length);
  }

  nextUnmarked() {
    const order = [...this.cards.keys()].map((at) => (at + this.at + 1) % this.cards.length);
    const next = order.find((at) => isLeft(this.cards[at]));
    const elsewhere = queuedCards().find(isLeft);
    if (next !== undefined) this.go(next);
    else if (elsewhere) location.hash = `#queue-${elsewhere.exercise}`;
    else this.go(this.cards.length);
  }

  refresh() {
    this.sheet.refresh();
    this.place.textContent = this.cards[this.at] ? `${this.at + 1} of ${this.cards.length} · ${this.cards.filter(isLeft).length} unmarked` : "";
  }
}
