// Work with the forms that mark it. One form is the current one, and the keys go to that.
import { button, element } from "../../../web/page/dom.js";
import { data, seatOf } from "./data.js";
import { book } from "./mark_book.js";
import { MarkForm } from "./mark_form.js";
import { partsOf } from "./outcomes.js";
import { shownName } from "./work.js";

/** @typedef {import("./data.js").Answer} Answer */

export class Sheet {
  /** @param {() => void} onDone Called when the last form that waits has been dealt with. */
  constructor(onDone) {
    this.onDone = onDone;
    /** @type {MarkForm[]} */
    this.forms = [];
    /** @type {MarkForm | undefined} */
    this.current = undefined;
    /** @type {(() => void)[]} */
    this.watchers = [];
  }

  /** @param {Answer[]} answers Equal ones, to one exercise. */
  formsFor(answers) {
    const parts = answers.length > 1 && data.exercises[answers[0].exercise].reason_points !== null ? ["answer", "reason"] : partsOf(book, answers[0]);
    const forms = parts.map((part) => {
      const form = new MarkForm(answers, part, () => this.goOn(form));
      form.node.addEventListener("focusin", () => this.choose(form, false));
      return form;
    });
    // An answer that was judged is folded away behind its reason.
    const isJudged = forms.length > 1 && !forms[0].waits() && answers[0].computed !== undefined;
    this.forms.push(...(isJudged ? [forms[1]] : forms));
    if (!isJudged) return element("div", {}, ...forms.map(({ node }) => node), this.excuseFor(answers));
    const summary = element("summary");
    this.watchers.push(() => {
      forms[0].show();
      summary.textContent = `The answer: ${forms[0].status.value || "judged"}`;
    });
    return element("div", {}, forms[1].node, element("details", {}, summary, forms[0].node), this.excuseFor(answers));
  }

  /** @param {Answer[]} answers */
  excuseFor(answers) {
    if (answers.length > 1) return "";
    const seat = seatOf(answers[0]);
    const isExcused = () => book.standing(seat).entry?.excused;
    const toggle = button("", () => book.act(`${isExcused() ? "No longer excused" : "Excused"}: ${shownName(answers[0].student)}, ${seat.exercise}`,
      () => book.mark(seat, isExcused() ? undefined : { excused: true, comment: book.standing(seat).comment || undefined })), { class: "plain" });
    this.watchers.push(() => { toggle.textContent = isExcused() ? "Count it again" : `Excuse from ${seat.exercise}`; });
    return toggle;
  }

  /** @param {MarkForm | undefined} form @param {boolean} [focuses] */
  choose(form, focuses = true) {
    this.current?.node.classList.remove("current");
    this.current = form;
    form?.node.classList.add("current");
    if (focuses) form?.node.focus({ preventScroll: true });
  }

  begin() {
    this.refresh();
    this.choose(this.forms.find((form) => form.waits()) ?? this.forms[0]);
  }

  /** Whether there was another form to go to. @param {number} step @param {(form: MarkForm) => boolean} [isWanted] */
  move(step, isWanted = () => true) {
    const at = this.current ? this.forms.indexOf(this.current) : -1;
    const next = (step > 0 ? this.forms.slice(at + 1) : this.forms.slice(0, Math.max(0, at)).reverse()).find(isWanted);
    if (next) this.choose(next);
    next?.node.scrollIntoView({ block: "nearest" });
    return Boolean(next);
  }

  /** @param {MarkForm} form */
  goOn(form) {
    this.choose(form);
    if (!this.move(1, (each) => each.waits())) this.onDone();
  }

  /** Whether all that was typed is saved. */
  save() {
    const faulty = this.forms.find((form) => !form.save(false));
    faulty?.score.reportValidity();
    return !faulty;
  }

  refresh() {
    for (const form of this.forms) form.show();
    for (const watcher of this.watchers) watcher();
  }
}
