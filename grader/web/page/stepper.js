// Steps a word through the student's automaton: a counterexample, or one that they type. The grader
// works out the run.
import { button, element, formal } from "./dom.js";

/** @typedef {import("./api.js").Preview} Preview */

export class Stepper {
  /**
   * @param {string[]} alphabet
   * @param {(word: string) => Promise<Preview>} runOf
   * @param {(states: number[]) => void} onStep
   */
  constructor(alphabet, runOf, onStep) {
    this.alphabet = alphabet;
    this.runOf = runOf;
    this.onStep = onStep;
    /** Its one run is that of the word. @type {import("./api.js").Automaton | undefined} */
    this.automaton = undefined;
    this.read = 0;
    this.asked = 0;
    this.word = element("input", { ...formal, id: "word" });
    this.tape = element("span", { class: "tape formal", "aria-hidden": "true" });
    this.status = element("p", { role: "status" });
    this.offers = element("div", { class: "toolbar" });
    this.word.addEventListener("input", () => this.load());
    this.word.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      this.go(1);
    });
    this.node = element("div", { class: "stepper" }, this.offers,
      element("div", { class: "toolbar" }, element("label", { for: "word" }, "Try a word"), this.word,
        button("◀ Back", () => this.go(-1)), button("Step ▶", () => this.go(1)), this.tape),
      this.status);
  }

  /** The word stays, to be tried again on the changed answer. */
  reset() {
    this.asked += 1;
    this.automaton = undefined;
    this.offers.replaceChildren();
    this.tape.replaceChildren();
    this.status.textContent = "";
    this.onStep([]);
  }

  /** @param {import("./api.js").Result} result */
  async offer({ counterexamples: { should_accept: missing, should_reject: extra } }) {
    const words = [[missing, "accepted"], [extra, "rejected"]].flatMap(([word, verb]) => (typeof word === "string" ? [{ word, verb }] : []));
    const choose = (/** @type {string} */ word) => {
      this.word.value = word || "ε";
      return this.load();
    };
    this.offers.replaceChildren(...words.map(({ word, verb }) => button(`${word.slice(0, 40) || "ε"}${word.length > 40 ? "…" : ""} should be ${verb}`, () => choose(word))));
    if (words.length) await choose(words.reduce((one, other) => (other.word.length < one.word.length ? other : one)).word);
  }

  async load() {
    const asked = ++this.asked;
    const symbols = [...this.word.value].filter((symbol) => this.alphabet.includes(symbol) || !/[\sελ]/.test(symbol));
    const stranger = symbols.find((symbol) => !this.alphabet.includes(symbol));
    const { automaton, trouble } = stranger ? /** @type {Preview} */ ({}) : await this.runOf(symbols.join(""));
    if (asked !== this.asked) return;
    this.automaton = automaton?.runs?.length ? automaton : undefined;
    if (this.automaton) return this.show(0);
    this.tape.replaceChildren();
    this.onStep([]);
    this.status.textContent = trouble ?? (stranger ? `${stranger} is not in the alphabet.`
      : automaton ? "This word is too long to step through." : "There is no automaton to run yet. It needs a start state.");
  }

  /** @param {number} steps */
  go(steps) {
    if (this.automaton) this.show(this.read + steps);
    else this.load();
  }

  /** @param {number} count */
  show(count) {
    const { states: names = [], accepting = [], runs = [] } = this.automaton ?? {};
    const symbols = [...runs[0].word];
    this.read = Math.max(0, Math.min(symbols.length, count));
    const states = runs[0].steps[this.read];
    this.tape.replaceChildren(...symbols.map((symbol, at) => element("span", { class: at < this.read ? "read" : "" }, symbol)));
    this.onStep(states);
    const where = states.length ? `in ${states.map((state) => names[state]).join(", ")}` : "stuck, with no transition";
    const ending = this.read < symbols.length ? "" : ` The word is ${states.some((state) => accepting.includes(state)) ? "accepted" : "rejected"}.`;
    this.status.textContent = `After ${this.read} of ${symbols.length} symbols: ${where}.${ending}`;
  }
}
