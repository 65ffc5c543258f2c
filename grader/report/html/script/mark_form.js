// The form that gives one mark to one answer, or to several equal ones. Nothing in it changes its
// size as marks are given, so no button moves under the pointer.
import { button, element } from "../../../web/page/dom.js";
import { CommentBox } from "./comment_box.js";
import { data, pointsFor, rounded, seatOf } from "./data.js";
import { book } from "./mark_book.js";
import { countsDown, rubricScore, valueOf, whatChanged } from "./mark_rules.js";
import { isDisputed, isExcused, saysAnything, scoreOfEntry, scoreOfPart, standingFor, suggestionFor } from "./outcomes.js";
import { numberIn, RubricList } from "./rubric_list.js";
import { shownName } from "./work.js";

/** @typedef {import("./data.js").Marking} Marking @typedef {import("./data.js").Answer} Answer */

/** @type {Record<string, string>} */
const outdatedBy = {
  answer: "for an earlier answer", key: "under an earlier key", points: "before the points changed", rubric: "by an item that the rubric no longer has",
};

/** @param {import("./data.js").Entry} entry */
export function inWords(entry) {
  const score = entry.rubric && ["points", "rubric"].includes(whatChanged(entry, book.basisOf(entry))) ? undefined : scoreOfEntry(book, entry);
  const value = entry.excused ? "excused" : entry.adjust ?? (score === undefined ? "" : `${score}/${entry.points ?? book.basisOf(entry).points}`);
  return [value, entry.rubric ? `(${entry.rubric.join("; ")})` : "", entry.comment ? `“${entry.comment}”` : ""].filter(Boolean).join(" ");
}

/** @param {import("./data.js").Entry} entry @returns {Marking} */
export const markingIn = ({ score, comment, rubric, extra, excused, adjust }) => ({ score, comment, rubric, extra, excused, adjust });

/** @param {import("./data.js").Entry[]} sides @param {(marking: Marking) => void} choose */
export function disputeNodes(sides, choose) {
  return sides.map((entry) => element("p", { class: "flag row" },
    element("span", {}, `${entry.by ?? "A marker"} gave ${entry.student === "*" ? "everyone " : ""}${inWords(entry)}`), button("Use this", () => choose(markingIn(entry)))));
}

export class MarkForm {
  /** @param {Answer[]} answers @param {string | undefined} part @param {() => void} goOn */
  constructor(answers, part, goOn) {
    this.answers = answers;
    this.part = part;
    this.goOn = goOn;
    const exercise = data.exercises[answers[0].exercise];
    this.points = pointsFor(exercise, part);
    this.subject = `${answers.length > 1 ? `${answers.length} students` : shownName(answers[0].student)}, ${exercise.id}${part ? ` (${part})` : ""}`;
    this.score = element("input", { name: "score", inputmode: "decimal", autocomplete: "off" });
    this.comment = new CommentBox(exercise.id, (goesOn) => this.save(goesOn));
    const hasRubric = part === "reason" || exercise.reason_points === null;
    this.rubric = hasRubric ? new RubricList(answers[0].exercise, part, (id) => this.tick(id)) : undefined;
    const likely = suggestionFor(book, answers[0], part);
    // Where items only take points off, there is none to tick for a right answer.
    this.suggestion = likely ?? (countsDown(this.rubric?.rubric ?? []) ? { score: this.points } : undefined);
    this.status = element("output");
    this.dispute = element("div", { class: "dispute" });
    this.clear = button("Clear", () => this.give(undefined));
    this.replace = button("Replace their marks too", () => this.give(this.shared(), "Marked", true));
    this.node = element("form", { class: "marking", tabindex: "-1", "aria-label": `Mark for ${this.subject}` },
      element("div", { class: "row" },
        element("label", {}, `${part === "reason" ? "Reason" : part ? "Answer" : "Score"} `, this.score, ` / ${this.points}`),
        element("button", {}, answers.length > 1 ? `Mark all ${answers.length}` : "Mark"), this.clear),
      this.suggestion ? button(`${likely ? "Accept" : "Nothing wrong (a):"} ${this.suggestion.score}/${this.points}`, () => this.accept(), { class: "primary" }) : "",
      this.rubric?.items ?? "", this.comment.field, this.status, this.dispute, this.comment.offers,
      answers.length > 1 ? this.replace : "", this.rubric?.editor ?? "");
    /** It shows even if every member keeps a mark of their own. @type {Marking | undefined} */
    this.lastGiven = undefined;
    /** As they were last shown, so that only what was typed is saved. */
    this.shown = { score: "", comment: "" };
    this.listen();
    this.show();
  }

  listen() {
    this.node.noValidate = true;
    this.node.addEventListener("submit", (event) => {
      event.preventDefault();
      this.save(true);
    });
    // So that what was typed and never confirmed is not lost either.
    for (const field of [this.score, this.comment.field]) field.addEventListener("change", () => this.save(false));
    this.score.addEventListener("input", () => this.score.setCustomValidity(""));
    this.score.addEventListener("keydown", (event) => {
      if (!/^\p{L}$/u.test(event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
      // Words are the comment's, but a key that moves on does so straight after a digit too.
      if ("jkn".includes(event.key) && /\d$/.test(this.score.value)) this.node.focus();
      else this.comment.field.focus();
    });
  }

  /** @param {Answer} answer */
  standingOf(answer) {
    return book.standing(seatOf(answer, this.part));
  }

  /** Those with a mark that was not given to several at once, however many have the same. */
  apart() {
    const isOwn = (/** @type {import("./mark_rules.js").Standing} */ { entry, stale, disputed }) => disputed || ((entry ?? stale) && !(entry ?? stale)?.together);
    return this.answers.length === 1 ? [] : this.answers.filter((answer) => isOwn(this.standingOf(answer)) ||
      (this.part && book.standing(seatOf(answer)).entry));
  }

  /** The form's own marking. @returns {Marking} */
  shared() {
    const apart = new Set(this.apart());
    const standings = this.answers.filter((answer) => !apart.has(answer)).map((answer) => this.standingOf(answer));
    const { entry, comment } = standings.find((each) => each.entry) ?? standings[0] ?? { entry: this.lastGiven, comment: this.lastGiven?.comment };
    return { ...markingIn(entry ?? {}), comment: comment || undefined };
  }

  /** @param {Marking | undefined} marking @param {string} [verb] @param {boolean} [replacesOwn] */
  give(marking, verb = "Marked", replacesOwn = false) {
    const apart = new Set(replacesOwn ? [] : this.apart());
    const given = marking && (valueOf(marking) || marking.comment) ? { ...marking, together: this.answers.length > 1 || undefined } : undefined;
    this.lastGiven = given;
    this.shown = { score: this.score.value, comment: this.comment.field.value };
    const what = given ? `: ${inWords({ ...seatOf(this.answers[0], this.part), ...given, comment: undefined }) || "a comment"}` : "";
    book.act(`${given ? verb : "Cleared"} ${this.subject}${apart.size ? `, but for ${apart.size}` : ""}${what}`, () => {
      for (const answer of this.answers.filter((each) => !apart.has(each))) {
        book.mark(seatOf(answer, this.part), given);
        if (!this.part && given && valueOf(given)) for (const part of ["answer", "reason"]) book.mark(seatOf(answer, part));
      }
    });
  }

  accept() {
    if (!this.suggestion) return;
    // A comment that went with another score goes with it.
    const keepsComment = this.comment.isTyped || !valueOf(this.shared());
    this.give({ score: this.suggestion.score, comment: (keepsComment && this.comment.field.value.trim()) || this.suggestion.comment }, "Accepted");
    this.goOn();
  }

  /** @param {string} id */
  tick(id) {
    const { rubric: before = [], extra } = this.shared();
    const rubric = before.includes(id) ? before.filter((each) => each !== id) : [...before, id];
    this.give({ ...(rubric.length ? { rubric, extra } : {}), comment: this.comment.field.value.trim() || undefined });
  }

  /** "3", or "3/5" if there are five points. */
  typedScore() {
    const [score, outOf = String(this.points), more] = this.score.value.split("/");
    return numberIn(outOf) === this.points && more === undefined ? numberIn(score) : NaN;
  }

  /** Whether all that was typed is saved. @param {boolean} goesOn */
  save(goesOn) {
    const isEmpty = !this.score.value.trim();
    const score = this.typedScore();
    if (!isEmpty && !(score >= 0 && score <= this.points)) {
      this.score.setCustomValidity(`Give a number from 0 to ${this.points}.`);
      this.status.value = `Not saved: give a number from 0 to ${this.points}.`;
      if (goesOn) this.score.reportValidity();
      return false;
    }
    const comment = this.comment.field.value.trim() || undefined;
    const before = this.shared();
    if (this.score.value !== this.shown.score) {
      const ticked = isEmpty ? undefined : before.rubric;
      const extra = ticked && rounded(score - rubricScore(this.rubric?.rubric ?? [], ticked, this.points));
      this.give({ ...(ticked ? { rubric: ticked, extra: extra || undefined } : { score: isEmpty ? undefined : score }), comment });
    } else if (this.comment.field.value !== this.shown.comment && !this.isHeld()) {
      this.give({ ...before, comment });
    }
    if (goesOn) this.goOn();
    return true;
  }

  /** A comment alone does not settle these. It is saved with the score that does. */
  isHeld() {
    const { stale, disputed } = this.standingOf(this.answers[0]);
    return this.answers.length === 1 && Boolean(stale ?? disputed);
  }

  waits() {
    return this.answers.some((answer) => scoreOfPart(book, answer, this.part) === undefined && !isExcused(book, answer));
  }

  /** @param {Marking} marking */
  statusFor(marking) {
    const [first] = this.answers;
    const apart = this.apart();
    const { stale } = this.standingOf(this.answers.find((answer) => !apart.includes(answer) && this.standingOf(answer).stale) ?? first);
    const score = scoreOfPart(book, first, this.part);
    const isEveryones = first.student >= 0 && !saysAnything(this.standingOf(first)) && standingFor(book, first, this.part).entry;
    const named = apart.slice(0, 20).map(({ student }) => shownName(student)).join(", ") + (apart.length > 20 ? ", …" : "");
    return [
      this.answers.every((answer) => isExcused(book, answer)) ? "Excused."
      : isDisputed(book, standingFor(book, first, this.part)) && !apart.length ? "It waits, as the markers disagree."
      : valueOf(marking) && apart.length < this.answers.length ? `Marked ${inWords({ ...seatOf(first, this.part), ...marking, comment: undefined }).replace(/ \(.*/s, "")}.`
      : isEveryones && score !== undefined ? `Everyone gets ${score}/${this.points}.`
      : score !== undefined && this.answers.length === 1 ? `Graded ${score}/${this.points}.` : "",
      this.standingOf(first).disputed?.length === 1 ? "Its parts have marks too: Clear this one to use those." : "",
      stale ? `You gave ${inWords(stale)} ${outdatedBy[whatChanged(stale, book.basisOf(stale))]}.` : "",
      apart.length ? `These keep a mark of their own: ${named}.` : "",
    ].filter(Boolean).join(" ");
  }

  /** The sides of a disagreement, or a mark that was for an earlier answer. */
  showChoices() {
    const { disputed, stale } = standingFor(book, this.answers[0], this.part);
    const again = stale && ["answer", "key"].includes(whatChanged(stale, book.basisOf(stale))) ? [stale] : [];
    const sides = this.answers.length === 1 ? disputed ?? again : [];
    if (sides.length === this.dispute.children.length) return;
    this.dispute.replaceChildren(...disputeNodes(sides, (chosen) => {
      if (sides[0].student === "*") book.act("Chose the mark for everyone", () => book.mark({ ...seatOf(this.answers[0], this.part), student: "*" }, chosen));
      else this.give(chosen, "Chose");
      this.goOn();
    }));
  }

  show() {
    const marking = this.shared();
    const [first] = this.answers;
    const now = { score: String(scoreOfEntry(book, { ...seatOf(first, this.part), ...marking }) ?? ""), comment: marking.comment ?? "" };
    // What is being typed stays.
    if (this.score.value === this.shown.score && this.score.value !== now.score) this.score.value = now.score;
    if (this.comment.field.value === this.shown.comment && this.comment.field.value.trim() !== now.comment) this.comment.field.value = now.comment;
    this.shown = { score: now.score, comment: this.comment.field.value.trim() === now.comment ? this.comment.field.value : now.comment };
    this.score.placeholder = this.answers.length === 1 ? String(scoreOfPart(book, first, this.part) ?? "") : "";
    this.rubric?.show(marking.rubric ?? []);
    this.comment.offer();
    this.showChoices();
    this.clear.disabled = !this.answers.some((answer) => saysAnything(this.standingOf(answer)) || this.standingOf(answer).comment);
    this.replace.disabled = !valueOf(marking) || this.apart().length === 0;
    this.node.classList.toggle("marked", !this.waits());
    if (this.score.validity.valid) this.status.value = this.statusFor(marking);
  }
}
