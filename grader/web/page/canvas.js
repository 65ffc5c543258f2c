// The drawing editor: what is selected, the commands that change the sketch, and its picture. The
// pointer, the keys and the buttons each have a module that calls these commands.
import { arrowShapes, drawSketch, isNarrow, lightStates } from "./diagram.js";
import { element, shape } from "./dom.js";
import { bearing, labelOf, rim, towards } from "./geometry.js";
import { freePlace, tidy } from "./layout.js";
import { arrowBetween, describeState, freshName, mostStates, removeState } from "./sketch.js";

/**
 * @typedef {import("./sketch.js").Point} Point
 * @typedef {import("./sketch.js").Sketch} Sketch
 * @typedef {{symbols: string[], hasOneStart: boolean, prefix: string}} CanvasRules
 */

export class Canvas {
  /**
   * @param {import("./history.js").History<Sketch>} history
   * @param {CanvasRules} rules
   * @param {(sketch: Sketch) => void} onChange
   */
  constructor(history, rules, onChange) {
    this.history = history;
    this.rules = rules;
    this.onChange = onChange;
    /** At most one of the two. A new arrow has a guessed symbol, which the first choice replaces.
     * @type {{state?: number, arrow?: number, isNew?: boolean}} */
    this.selected = {};
    /** An arrow that is being drawn from the selected state, to a state or to the pointer. @type {number | Point | undefined} */
    this.aim = undefined;
    /** @type {Record<string, number[]>} */
    this.lit = {};
    this.onDraw = () => {};
    /** What is shown, and in how wide an area. @type {{left: number, top: number, right: number, bottom: number, room: number} | undefined} */
    this.frame = undefined;
    this.svg = shape("svg", { "aria-hidden": "true" });
    this.status = element("p", { class: "quiet", role: "status" });
    this.area = element("div", {
      class: "diagram canvas", tabindex: "0", role: "application", "aria-describedby": "canvas-help",
      "aria-label": "Drawing. With a screen reader, the grid is easier.",
    }, this.svg);
  }

  get sketch() {
    return this.history.current;
  }

  /** @param {Sketch} [dragged] Drawn in place of the sketch. The view then stays as it is. */
  draw(dragged) {
    const sketch = dragged ?? this.sketch;
    const { group, bounds } = drawSketch(sketch);
    const { state, arrow, isNew } = this.selected;
    for (const path of group.querySelectorAll(".arrow path")) path.before(shape("path", { class: "reach", d: path.getAttribute("d") ?? "" }));
    group.querySelectorAll(".state").forEach((drawn, at) => {
      const { x, y } = towards(rim(sketch.states[at], 0.6), 0.6, 8);
      drawn.append(shape("g", { class: "handle", transform: `translate(${x} ${y})` },
        shape("circle", { class: "reach", r: 17 }), shape("circle", { r: 9 }), shape("path", { d: "M-5 0H5M1-4L5 0L1 4" })));
    });
    group.querySelector(`[data-state="${state}"], [data-arrow="${arrow}"]`)?.classList.add("selected", ...(isNew ? ["new"] : []));
    if (state !== undefined && this.aim !== undefined) group.append(this.aimedArrow(sketch.states[state], this.aim));
    this.svg.replaceChildren(group);
    if (!dragged) this.fit(bounds);
    if (!sketch.states.length) group.append(shape("text", { class: "invitation", x: "50%", y: "50%" }, "Double-click or double-tap to add a state"));
    for (const [name, states] of Object.entries(this.lit)) lightStates(this.svg, name, states);
    lightStates(this.svg, "aimed", typeof this.aim === "number" ? [this.aim] : []);
    this.onDraw();
  }

  /** @param {import("./sketch.js").DrawnState} source @param {number | Point} aim */
  aimedArrow(source, aim) {
    const target = typeof aim === "number" ? this.sketch.states[aim] : undefined;
    if (target === source) return shape("g");
    const tip = target ? rim(target, bearing(target, source)) : /** @type {Point} */ (aim);
    return shape("g", { class: "aim" }, ...arrowShapes([rim(source, bearing(source, tip)), tip]));
  }

  /**
   * Shows all of the drawing, at full size if there is room. What is shown stays where it is unless the drawing outgrows it.
   * @param {ReturnType<typeof drawSketch>["bounds"]} bounds
   */
  fit({ left, top, right, bottom }) {
    const [margin, room] = [24, this.area.clientWidth];
    if (this.frame?.room !== room) {
      const [x, y] = [Math.min(left, Math.max(0, right + margin - room)), Math.min(top, Math.max(0, top - 120))];
      this.frame = { left: x, top: y, right: x + room, bottom: y + 300, room };
    }
    const { frame } = this;
    Object.assign(frame, { left: Math.min(frame.left, left), top: Math.min(frame.top, top), right: Math.max(frame.right, right), bottom: Math.max(frame.bottom, bottom + margin) });
    const width = frame.right - frame.left;
    this.svg.setAttribute("viewBox", `${frame.left} ${frame.top} ${width} ${Math.max(300 * width / (room || width), frame.bottom - frame.top)}`);
  }

  /** @param {string} name @param {number[]} states */
  light(name, states) {
    lightStates(this.svg, name, this.lit[name] = states);
  }

  /** @param {Canvas["selected"]} selected */
  select(selected) {
    const { states, arrows } = this.sketch;
    this.selected = selected;
    this.aim = undefined;
    const arrow = arrows[selected.arrow ?? -1];
    this.status.textContent = selected.state !== undefined ? describeState(this.sketch, selected.state)
      : arrow ? `${states[arrow.from].name} to ${states[arrow.to].name} on ${labelOf(arrow.symbols)}. Type or pick its symbols.` : "";
    this.draw();
  }

  /** @param {(sketch: Sketch) => Canvas["selected"] | void} edit Gives what to select. @param {boolean} [amends] */
  apply(edit, amends) {
    const sketch = structuredClone(this.sketch);
    const selected = edit(sketch) ?? this.selected;
    this.history.record(sketch, amends);
    this.onChange(this.sketch);
    this.select(selected);
  }

  /** @param {number} steps -1 to undo, 1 to redo. */
  travel(steps) {
    if (!this.history.canGo(steps)) return;
    this.history.at += steps;
    this.onChange(this.sketch);
    this.select({});
  }

  /** If an arrow is being drawn, it ends there. @param {Point} [place] */
  addState(place = freePlace(this.sketch.states, this.area.clientWidth)) {
    const { states } = this.sketch;
    if (states.length >= mostStates) {
      this.select(this.selected);
      this.status.textContent = `A drawing holds ${mostStates} states. Go on in the grid or as text.`;
      return;
    }
    const from = this.aim === undefined ? undefined : this.selected.state;
    const added = { name: freshName(states, this.rules.prefix), ...place, start: !states.some(({ start }) => start), accepting: false };
    this.apply((sketch) => {
      const state = sketch.states.push(added) - 1;
      return from === undefined ? { state } : this.joined(sketch, from, state);
    });
  }

  /** @param {Sketch} sketch @param {number} from @param {number} to */
  joined(sketch, from, to) {
    const known = arrowBetween(sketch, from, to);
    if (known >= 0) return { arrow: known };
    const used = sketch.arrows.filter((arrow) => arrow.from === from).flatMap(({ symbols }) => symbols);
    const guess = this.rules.symbols.find((symbol) => symbol !== "ε" && !used.includes(symbol)) ?? this.rules.symbols[0];
    return { arrow: sketch.arrows.push({ from, to, symbols: [guess] }) - 1, isNew: true };
  }

  /** From the selected state. @param {number} to */
  connect(to) {
    const { state } = this.selected;
    if (state !== undefined) this.apply((sketch) => this.joined(sketch, state, to));
  }

  /** @param {number} state */
  aimAt(state) {
    this.aim = state;
    this.status.textContent = `Arrow to ${this.sketch.states[state].name}? Tap its target, or use ← → and Enter.`;
    this.draw();
  }

  startAiming() {
    if (this.selected.state !== undefined) this.aimAt((this.selected.state + 1) % this.sketch.states.length);
  }

  /** An arrow always has a symbol, so that all that is drawn is part of the answer. @param {string} symbol */
  pickSymbol(symbol) {
    const { arrow, isNew } = this.selected;
    if (arrow === undefined) return;
    const had = isNew ? [] : this.sketch.arrows[arrow].symbols;
    const symbols = this.rules.symbols.filter((each) => had.includes(each) !== (each === symbol));
    if (!symbols.length) {
      this.status.textContent = "An arrow needs a symbol. Pick another first, or delete the arrow.";
      return;
    }
    this.apply((sketch) => {
      sketch.arrows[arrow].symbols = symbols;
      return { arrow };
    }, isNew);
  }

  /** @param {"start" | "accepting"} mark */
  toggle(mark) {
    const { state } = this.selected;
    if (state === undefined) return;
    this.apply(({ states }) => {
      const wanted = !states[state][mark];
      if (mark === "start" && this.rules.hasOneStart) states.forEach((other) => { other.start = false; });
      states[state][mark] = wanted;
    });
  }

  /** @param {number} state @param {string} name */
  rename(state, name) {
    const isTaken = this.sketch.states.some((other, at) => at !== state && other.name === name);
    if (name && !isTaken) return this.apply(({ states }) => { states[state].name = name; });
    this.draw();
    this.status.textContent = name ? `Another state is called ${name}.` : "A state needs a name.";
  }

  /** @param {Point} place */
  moveTo(place) {
    const { state } = this.selected;
    if (state !== undefined) this.apply(({ states }) => { Object.assign(states[state], place); });
  }

  remove() {
    const { state, arrow } = this.selected;
    this.apply((sketch) => {
      if (state !== undefined) removeState(sketch, state);
      return arrow === undefined ? {} : { state: sketch.arrows.splice(arrow, 1)[0].from };
    });
  }

  tidy() {
    this.frame = undefined;
    this.apply((sketch) => tidy(sketch, isNarrow()));
  }
}
