// The student's work, kept in the browser. Where storage is refused, it lasts until the page closes.

/**
 * @typedef {{answer: string, reason?: string, mode?: string, verdict?: string, score?: number, cells?: Record<string, string>,
 *   sketch?: import("./sketch.js").Sketch, drawn?: string, table?: import("./api.js").Written}} Work
 *   `cells` and `sketch` are what the answer was last written from, `drawn` is the text that the sketch
 *   stands for, and `table` is the draft that was last written out.
 */

export class Store {
  /** @param {string} assignment @param {() => void} onRefusal */
  constructor(assignment, onRefusal) {
    this.onRefusal = onRefusal;
    // A folder and its index.html are one page.
    this.prefix = `myhill:${location.pathname.replace(/index\.html$/, "")}:${assignment}:`;
    this.exactPrefix = `myhill:${location.pathname}:${assignment}:`;
    /** @type {Map<string, string>} */
    this.unsaved = new Map();
  }

  /** @param {string} key */
  read(key) {
    try {
      return this.unsaved.get(key) ?? localStorage.getItem(this.prefix + key) ?? localStorage.getItem(this.exactPrefix + key);
    } catch {
      return null;
    }
  }

  /** @param {string} key @param {string} value */
  write(key, value) {
    try {
      localStorage.setItem(this.prefix + key, value);
      this.unsaved.delete(key);
    } catch {
      this.unsaved.set(key, value);
      this.onRefusal();
    }
  }

  /** @param {string} id @returns {Work} */
  work(id) {
    return JSON.parse(this.read(`work:${id}`) ?? '{"answer": ""}');
  }

  /** One key per exercise, so that two tabs do not undo each other. @param {string} id @param {Partial<Work>} change */
  update(id, change) {
    this.write(`work:${id}`, JSON.stringify({ ...this.work(id), ...change }));
  }
}
