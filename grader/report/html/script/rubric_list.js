// An exercise's rubric: the items to tick, and a place to change what they are worth or to add one.
import { button, element } from "../../../web/page/dom.js";
import { data, pointsFor } from "./data.js";
import { book } from "./mark_book.js";
import { countsDown, sumOf } from "./mark_rules.js";

/** @param {number} points */
export const withSign = (points) => (points < 0 ? `−${-points}` : `+${points}`);

/** As people type it. NaN for anything else. @param {string} text */
export function numberIn(text) {
  const plain = text.trim().replace(",", ".").replace(/^[−–]/, "-");
  return /^[+-]?(\d+\.?\d{0,4}|\.\d{1,4})$/.test(plain) ? Number(plain) : NaN;
}

export class RubricList {
  /** @param {number} exercise @param {string | undefined} part @param {(id: string) => void} onTick */
  constructor(exercise, part, onTick) {
    this.exercise = data.exercises[exercise].id;
    this.most = pointsFor(data.exercises[exercise], part);
    this.onTick = onTick;
    this.items = element("div", { class: "rubric" });
    this.worths = element("div");
    this.summary = element("summary");
    const text = element("input", { "aria-label": "A new item", placeholder: "A new item", autocomplete: "off" });
    const worth = element("input", { class: "worth", "aria-label": "Its points", placeholder: "±", autocomplete: "off" });
    const add = () => {
      if (text.value.trim() && this.setWorth(text.value.trim(), worth)) text.value = worth.value = "";
      text.focus();
    };
    this.editor = element("details", { class: "rubric-editor" }, this.summary, this.worths,
      element("p", { class: "row" }, text, worth, button("Add", add)),
      element("p", { class: "quiet" }, "New points change every mark that has the item. If the first item is negative, marks count down from full."));
    this.editor.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement)) return;
      event.preventDefault();
      if (event.target === text) worth.focus();
      else if (event.target === worth) add();
      else event.target.blur();
    });
    this.shownRubric = "";
  }

  get rubric() {
    return book.rubricOf(this.exercise);
  }

  /** @param {string} item @param {HTMLInputElement} field */
  setWorth(item, field) {
    const worth = numberIn(field.value);
    field.setCustomValidity(Math.abs(worth) <= this.most ? "" : `Give a number from −${this.most} to ${this.most}.`);
    if (!field.reportValidity()) return false;
    const at = this.rubric.findIndex(({ id }) => id === item);
    book.act(`“${item}” is worth ${withSign(worth)}`, () => book.mark({ exercise: this.exercise, item }, { worth, position: (at < 0 ? this.rubric.length : at) + 1 }));
    return true;
  }

  /** @param {import("./data.js").RubricItem} item */
  worthRow({ id, text }) {
    const field = element("input", { class: "worth", "aria-label": `Points for ${text}`, autocomplete: "off" });
    field.addEventListener("input", () => field.setCustomValidity(""));
    field.addEventListener("change", () => this.setWorth(id, field));
    return element("p", { class: "row" }, element("span", {}, text), field);
  }

  /** @param {string[]} ticked */
  show(ticked) {
    const { rubric } = this;
    const disputes = rubric.map(({ id }) => book.standing({ exercise: this.exercise, item: id }).disputed);
    // Rebuilding would take the focus from whoever is at work in it.
    if (this.shownRubric !== JSON.stringify(rubric.map(({ id }) => id))) {
      this.shownRubric = JSON.stringify(rubric.map(({ id }) => id));
      this.items.replaceChildren(...rubric.map(({ id, text }, at) => {
        const box = element("input", { type: "checkbox" });
        box.addEventListener("change", () => this.onTick(id));
        return element("label", {}, at < 9 ? element("kbd", {}, String(at + 1)) : element("span"), box, element("b"), element("span", {}, text));
      }));
      this.worths.replaceChildren(...rubric.map((item) => this.worthRow(item)));
    }
    this.summary.textContent = !rubric.length ? "Start a rubric"
      : `Change the rubric${countsDown(rubric) || sumOf(rubric) >= this.most ? "" : `, which adds up to only ${sumOf(rubric)} of ${this.most}`}`;
    rubric.forEach(({ id, points }, at) => {
      const [, box, worth] = this.items.children[at].children;
      /** @type {HTMLInputElement} */ (box).checked = ticked.includes(id);
      worth.textContent = disputes[at]?.map((entry) => withSign(entry.worth ?? 0)).join(" or ") ?? withSign(points);
      const field = /** @type {HTMLInputElement} */ (this.worths.children[at].lastElementChild);
      if (field !== document.activeElement) field.value = disputes[at] ? "" : String(points);
    });
    if (disputes.some(Boolean)) {
      this.editor.open = true;
      this.summary.textContent = "Markers disagree on what an item is worth. Give its points here";
    }
  }
}
