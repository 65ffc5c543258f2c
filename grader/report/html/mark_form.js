// The form that gives one mark to one answer, or to a group of them.
import { button, element } from "../../web/page/dom.js";
import { answersIn, gistOf, isBlank, whatChanged } from "./mark_book.js";

/** @typedef {import("./mark_book.js").Marking} Marking */

/** @param {Marking} marking @param {number} points */
const inWords = ({ score, comment }, points) =>
  [score === undefined ? "" : `${score}/${points}`, comment ? `“${comment}”` : ""].join(" ").trim();

/** @type {Record<string, string>} */
const outdatedBy = { answer: "for an earlier answer", key: "under an earlier key", points: "before the points changed" };

export class MarkForm {
  /**
   * @param {HTMLElement} slot
   * @param {import("./mark_book.js").ReportData} data
   * @param {import("./mark_book.js").MarkBook} book
   * @param {(goesOn: boolean) => void} onChange
   */
  constructor(slot, data, book, onChange) {
    this.book = book;
    this.onChange = onChange;
    this.answers = answersIn(slot, data);
    this.points = this.answers[0].points;
    /** The last that was given here. @type {Marking | undefined} */
    this.given = undefined;
    this.suggested = slot.dataset.suggested;
    this.card = /** @type {HTMLElement} */ (slot.parentElement);
    this.card.tabIndex = -1;
    this.score = element("input", { name: "score", inputmode: "decimal", autocomplete: "off" });
    this.comment = element("textarea", { name: "comment", placeholder: "Comment", "aria-label": "Comment" });
    this.status = element("output");
    this.clear = button("Clear", () => this.give({}, false));
    this.replace = button("Replace their marks too", () => this.give(this.shared().marking, false, true));
    this.form = element("form", { class: "marking" },
      this.suggested ? button(`Accept ${this.suggested}/${this.points}`, () => this.accept(), { class: "primary" }) : "",
      element("label", {}, "Score ", this.score, ` / ${this.points}`), this.comment,
      element("button", {}, this.answers.length > 1 ? `Mark all ${this.answers.length}` : "Mark"),
      this.clear, this.status, this.replace);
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

  /**
   * The form's marking, and the members who are apart from it. Only what was given to several
   * answers together can be a group's: a mark of one's own stays so, however many have the same.
   */
  shared() {
    if (this.answers.length === 1) return { marking: this.book.markingOf(this.answers[0]) ?? {}, apart: [] };
    /** @type {Map<string, {marking: Marking, count: number}>} */
    const counts = new Map();
    for (const answer of this.answers) {
      const marking = this.book.markingOf(answer);
      if (marking?.together) counts.set(gistOf(marking), { marking, count: (counts.get(gistOf(marking))?.count ?? 0) + 1 });
    }
    const isAllOwn = this.answers.every((answer) => this.hasOwnMark(answer));
    /** @type {Marking} */
    const marking = counts.get(gistOf(this.given))?.marking ?? (isAllOwn ? this.given : undefined) ??
      [...counts.values()].reduce((best, each) => (each.count > best.count ? each : best), { marking: {}, count: 0 }).marking;
    const apart = this.answers.filter((answer) =>
      this.hasOwnMark(answer) || ![gistOf({}), gistOf(marking)].includes(gistOf(this.book.markingOf(answer))));
    return { marking, apart };
  }

  /** Stale or not. @param {import("./mark_book.js").Answer} answer */
  hasOwnMark(answer) {
    const entry = this.book.entryFor(answer);
    return entry !== undefined && !entry.together;
  }

  /** @param {Marking} marking @param {boolean} goesOn @param {boolean} [replacesOwn] */
  give(marking, goesOn, replacesOwn = false) {
    const apart = new Set(replacesOwn ? [] : this.shared().apart);
    for (const answer of this.answers) {
      if (!apart.has(answer)) this.book.mark(answer, marking, this.answers.length > 1);
    }
    this.given = marking;
    this.onChange(goesOn);
  }

  accept() {
    if (!this.suggested) return;
    const earlier = this.book.entryFor(this.answers[0]);
    const stillTrue = earlier && whatChanged(earlier, this.answers[0]) === "points" ? earlier.comment : "";
    this.give({ score: Number(this.suggested), comment: this.comment.value.trim() || stillTrue }, true);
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
    const own = new Set(apart);
    const outdated = this.answers.find((answer) => !own.has(answer) && this.book.isStale(answer));
    const earlier = outdated && this.book.entryFor(outdated);
    /** @type {Marking[]} */
    const markings = this.answers.map((answer) => this.book.markingOf(answer) ?? {});
    const isAlike = markings.every((each) => gistOf(each) === gistOf(markings[0]));
    /** @type {Marking} */
    const shown = isAlike ? markings[0] : apart.length < this.answers.length ? marking : {};
    this.score.value = String(marking.score ?? "");
    this.score.setCustomValidity("");
    this.comment.value = marking.comment ?? "";
    this.clear.disabled = isBlank(marking) && !earlier;
    this.replace.hidden = isBlank(marking) || apart.length === 0;
    this.card.classList.toggle("marked", markings.every((each) => each.score !== undefined));
    this.status.value = [
      isBlank(shown) ? "" : `Marked ${inWords(shown, this.points)}${shown.comment ? "" : "."}`,
      earlier ? `You gave ${inWords(earlier, earlier.points ?? this.points)} ${outdatedBy[whatChanged(earlier, outdated)]}.` : "",
      apart.length ? `These keep a mark of their own: ${apart.map((answer) => answer.student).join(", ")}.` : "",
    ].join(" ").trim();
  }
}
