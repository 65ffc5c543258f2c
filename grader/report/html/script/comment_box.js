// A comment, with those that were given before for the same exercise a click or a key away.
import { button, element } from "../../../web/page/dom.js";
import { book } from "./mark_book.js";

const mostOffered = 5;

/** Each line of the comments so far, the commonest first. @param {string} exercise */
function earlierComments(exercise) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const seat of book.seats().filter((each) => each.exercise === exercise)) {
    for (const line of book.standing(seat).comment.split("\n").filter(Boolean)) counts.set(line, (counts.get(line) ?? 0) + 1);
  }
  return [...counts].sort((one, other) => other[1] - one[1]).map(([line]) => line);
}

export class CommentBox {
  /** @param {string} exercise @param {(goesOn: boolean) => void} save */
  constructor(exercise, save) {
    this.exercise = exercise;
    this.save = save;
    this.field = element("textarea", { name: "comment", placeholder: "Comment", "aria-label": "Comment", rows: "2" });
    this.offers = element("div", { class: "offers", role: "group", "aria-label": "Earlier comments" });
    this.isTyped = false;
    this.completes = false;
    this.field.addEventListener("input", () => {
      this.isTyped = true;
      this.offer();
    });
    this.field.addEventListener("keydown", (event) => this.onKey(event));
    this.offers.addEventListener("keydown", ({ key, target }) => {
      const { nextElementSibling: next, previousElementSibling: previous } = /** @type {HTMLElement} */ (target);
      /** @type {HTMLElement | null} */ (key === "ArrowDown" ? next : key === "ArrowUp" ? previous ?? this.field : null)?.focus();
    });
    // Leaving the field saves it, which would rebuild the list under the pointer.
    this.offers.addEventListener("mousedown", (event) => event.preventDefault());
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    if (event.key === "ArrowDown" && this.field.selectionStart === this.field.value.length) {
      event.preventDefault();
      /** @type {HTMLElement | null} */ (this.offers.firstElementChild)?.focus();
    }
    if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    this.save(true);
  }

  /** Those that hold the line that is being typed, or else the commonest. */
  offer() {
    const lines = this.field.value.split("\n");
    const typed = (lines.at(-1) ?? "").trim().toLowerCase();
    const unused = earlierComments(this.exercise).filter((line) => !lines.includes(line));
    const fitting = unused.filter((line) => typed && line.toLowerCase().includes(typed));
    const offered = (fitting.length ? fitting : unused).slice(0, mostOffered);
    this.completes = fitting.length > 0;
    if (String(offered) === String([...this.offers.children].map(({ textContent }) => textContent))) return;
    this.offers.replaceChildren(...offered.map((line) => button(line, () => this.take(line), { title: line })));
  }

  /** @param {string} line */
  take(line) {
    const lines = this.field.value.split("\n");
    this.field.value = [...(this.completes ? lines.slice(0, -1) : lines), line].filter(Boolean).join("\n");
    this.isTyped = true;
    if (this.offers.contains(document.activeElement)) this.field.focus();
    this.save(false);
  }
}
