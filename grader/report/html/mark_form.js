// The form that gives one mark to one answer, or to a group of them.
import { button, element } from "../../web/page/dom.js";
import { gistOf, isBlank } from "./mark_book.js";

/** @typedef {import("./mark_book.js").Marking} Marking */

/** @param {Marking} marking @param {number} points */
const inWords = ({ score, comment }, points) =>
  [score === undefined ? "" : `${score}/${points}`, comment ? `“${comment}”` : ""].join(" ").trim();

export class MarkForm {
  /**
   * @param {HTMLElement} slot
   * @param {import("./mark_book.js").ReportData} data
   * @param {import("./mark_book.js").MarkBook} book
   * @param {(goesOn: boolean) => void} onChange
   */
  constructor(slot, data, book, onChange) {
    const exercise = data.exercises[Number(slot.dataset.exercise)];
    this.book = book;
    this.onChange = onChange;
    this.points = exercise.points;
    this.given = "";
    this.suggested = slot.dataset.suggested;
    this.answers = (slot.dataset.answers ?? "").split(" ").map((pair) => {
      const [position, fingerprint] = pair.split(":");
      return { student: data.students[Number(position)], exercise: exercise.id, fingerprint };
    });
    this.card = /** @type {HTMLElement} */ (slot.parentElement);
    this.card.tabIndex = -1;
    this.score = element("input", { name: "score", inputmode: "decimal", autocomplete: "off" });
    this.comment = element("textarea", { name: "comment", placeholder: "Comment", "aria-label": "Comment" });
    this.status = element("output");
    this.clear = button("Clear", () => this.give({}, false));
    this.form = element("form", { class: "marking" },
      this.suggested ? button(`Accept ${this.suggested}/${this.points}`, () => this.accept(), { class: "primary" }) : "",
      element("label", {}, "Score ", this.score, ` / ${this.points}`), this.comment,
      element("button", {}, this.answers.length > 1 ? `Mark all ${this.answers.length}` : "Mark"),
      this.clear, this.status);
    this.listen();
    slot.replaceWith(this.form);
    this.show();
  }

  listen() {
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.save(true);
    });
    // So that what was typed and never confirmed is not lost either.
    this.form.addEventListener("change", () => this.save(false));
    this.score.addEventListener("input", () => this.score.setCustomValidity(""));
    this.comment.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
      event.preventDefault();
      this.save(true);
    });
  }

  /** The group's marking is the last that it got here, or else the commonest. Whoever has another was marked by themselves. */
  shared() {
    const counts = new Map([[gistOf({}), { marking: /** @type {Marking} */ ({}), count: 0 }]]);
    for (const answer of this.answers) {
      const marking = this.book.markingOf(answer) ?? {};
      counts.set(gistOf(marking), { marking, count: (counts.get(gistOf(marking))?.count ?? 0) + 1 });
    }
    const { marking } = counts.get(this.given) ??
      [...counts.values()].reduce((best, each) => (each.count > best.count ? each : best));
    const apart = this.answers.filter((answer) =>
      ![gistOf({}), gistOf(marking)].includes(gistOf(this.book.markingOf(answer))));
    return { marking, apart };
  }

  unscored() {
    return this.answers.filter((answer) => this.book.markingOf(answer)?.score === undefined).length;
  }

  /** @param {Marking} marking @param {boolean} goesOn */
  give(marking, goesOn) {
    const apart = new Set(this.shared().apart);
    for (const answer of this.answers) {
      if (!apart.has(answer)) this.book.mark(answer, marking);
    }
    this.given = isBlank(marking) && apart.size === 0 ? "" : gistOf(marking);
    this.onChange(goesOn);
  }

  accept() {
    if (this.suggested) this.give({ score: Number(this.suggested), comment: this.comment.value.trim() }, true);
  }

  /** @param {boolean} goesOn */
  save(goesOn) {
    const typed = this.score.value.trim().replace(",", ".");
    if (typed && !(/^(\d+\.?\d{0,4}|\.\d{1,4})$/.test(typed) && Number(typed) <= this.points)) {
      this.score.setCustomValidity(`Give a number from 0 to ${this.points}.`);
      this.score.reportValidity();
      return;
    }
    const marking = { score: typed ? Number(typed) : undefined, comment: this.comment.value.trim() };
    if (isBlank(marking) && isBlank(this.shared().marking)) {
      this.onChange(goesOn);
    } else {
      this.give(marking, goesOn);
    }
  }

  show() {
    const { marking, apart } = this.shared();
    const earlier = this.answers.length === 1 && isBlank(marking) && this.book.entryFor(this.answers[0]);
    this.score.value = String(marking.score ?? "");
    this.score.setCustomValidity("");
    this.comment.value = marking.comment ?? "";
    this.clear.disabled = isBlank(marking) && !earlier;
    this.card.classList.toggle("marked", this.unscored() === 0);
    this.status.value = [
      isBlank(marking) ? "" : `Marked ${inWords(marking, this.points)}${marking.comment ? "" : "."}`,
      earlier ? `You gave ${inWords(earlier, this.points)} for an earlier answer.` : "",
      apart.length ? `These keep a mark of their own: ${apart.map((answer) => answer.student).join(", ")}.` : "",
    ].join(" ").trim();
  }
}
