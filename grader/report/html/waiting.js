// The answers that wait for a person, also those that have no card: how many are left, and the
// zero for the unreadable ones.
import { button, element } from "../../web/page/dom.js";
import { answersIn } from "./mark_book.js";

export class WaitingAnswers {
  /**
   * It must see the queue before the forms take their places.
   * @param {HTMLElement} queue
   * @param {import("./mark_book.js").ReportData} data
   * @param {import("./mark_book.js").MarkBook} book
   * @param {() => void} onChange
   */
  constructor(queue, data, book, onChange) {
    this.book = book;
    this.onChange = onChange;
    this.all = [...queue.querySelectorAll("[data-answers], [data-unlisted]")].flatMap((slot) => {
      const isUnreadable = slot.closest("#unreadable") !== null;
      const hasComputedScore = slot.closest("[data-computed]") !== null;
      return answersIn(/** @type {HTMLElement} */ (slot), data).map((answer) => ({ answer, isUnreadable, hasComputedScore }));
    });
    /** @type {import("./mark_book.js").Answer[]} */
    this.zeroed = [];
    this.zero = button("", () => this.giveZeros());
    this.undo = button("Take the zeros back", () => this.takeZerosBack());
    queue.querySelector("#unreadable h2")?.after(
      element("p", {}, "Some of these may be right, so look at them before you give the rest 0."),
      element("p", { class: "marking" }, this.zero, this.undo));
  }

  /** As the next run would count them. */
  left() {
    return this.all.filter(({ answer, hasComputedScore }) => this.book.markingOf(answer)?.score === undefined &&
      (!hasComputedScore || this.book.isStale(answer)));
  }

  unmarkedUnreadable() {
    return this.left().filter(({ answer, isUnreadable }) => isUnreadable && !this.book.isStale(answer))
      .map(({ answer }) => answer);
  }

  giveZeros() {
    this.zeroed = this.unmarkedUnreadable();
    for (const answer of this.zeroed) this.setScore(answer, 0);
    this.onChange();
    this.undo.focus();
  }

  takeZerosBack() {
    for (const answer of this.zeroed.splice(0)) {
      const marking = this.book.markingOf(answer);
      if (marking?.score === 0 && marking.together) this.setScore(answer, undefined);
    }
    this.onChange();
    this.zero.focus();
  }

  /** @param {import("./mark_book.js").Answer} answer @param {number | undefined} score */
  setScore(answer, score) {
    this.book.mark(answer, { score, comment: this.book.markingOf(answer)?.comment }, true, score === 0);
  }

  show() {
    const count = this.unmarkedUnreadable().length;
    this.zero.textContent = count === 1 ? "Give 0 to the unreadable answer that is left"
      : `Give 0 to all ${count || ""} unreadable answers that are left`;
    this.zero.disabled = count === 0;
    this.undo.hidden = this.zeroed.length === 0;
  }
}
