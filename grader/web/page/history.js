// Undo and redo. What it holds is never changed.

/** @template Item */
export class History {
  constructor() {
    /** @type {Item[]} */
    this.items = [];
    this.at = -1;
  }

  get current() {
    return this.items[this.at];
  }

  /** @param {Item} item @param {boolean} [amends] Whether it is undone together with the last. */
  record(item, amends = false) {
    if (JSON.stringify(item) === JSON.stringify(this.current)) return;
    this.items.length = this.at + (amends ? 0 : 1);
    this.at = this.items.push(item) - 1;
  }

  /** @param {number} steps */
  canGo(steps) {
    return this.items[this.at + steps] !== undefined;
  }
}
