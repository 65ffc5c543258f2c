// The canvas with its buttons: a row for the whole drawing, and one for what is selected.
import { keyHelp, listenToKeys } from "./canvas_keys.js";
import { listenToPointer } from "./canvas_pointer.js";
import { button, element, formal } from "./dom.js";

/** @typedef {import("./canvas.js").Canvas} Canvas */

function canvasHelp() {
  return element("details", { class: "help" }, element("summary", {}, "How to draw"),
    element("p", { id: "canvas-help" }, "Double-click to add a state, and double-click a state to make it accept. Drag a state to move it. "
      + "Drag from its blue handle, or with Shift held, to draw an arrow: to another state, back to itself, or to a new one."),
    element("dl", {}, ...keyHelp.flatMap(([keys, action]) => [element("dt", {}, keys), element("dd", {}, action)])));
}

/** It is kept when the field is left. @param {Canvas} canvas */
function nameField(canvas) {
  const field = element("input", { ...formal, id: "state-name", "aria-label": "Name of the state" });
  let named = 0;
  field.addEventListener("focus", () => { named = canvas.selected.state ?? 0; });
  field.addEventListener("blur", () => {
    if (field.value !== canvas.sketch.states[named]?.name) canvas.rename(named, field.value.trim());
  });
  field.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== "Escape") return;
    event.preventDefault();
    if (event.key === "Escape") field.value = canvas.sketch.states[named].name;
    canvas.area.focus();
  });
  return field;
}

/** @param {Canvas} canvas */
export function canvasWithControls(canvas) {
  /** For a button after which the keys should go to the drawing. @param {() => void} command */
  const thenDraw = (command) => () => {
    command();
    canvas.area.focus({ preventScroll: true });
  };
  /** Someone who reached the button by keyboard stays on it. @param {() => void} command */
  const inPlace = (command) => (/** @type {MouseEvent} */ { detail: clicks }) => (clicks ? thenDraw(command) : command)();
  const [undo, redo] = [button("Undo", thenDraw(() => canvas.travel(-1))), button("Redo", thenDraw(() => canvas.travel(1)))];
  const name = nameField(canvas);
  const [start, accepting] = [button("Start", inPlace(() => canvas.toggle("start"))), button("Accepting", inPlace(() => canvas.toggle("accepting")))];
  const symbols = canvas.rules.symbols.map((symbol) => button(symbol, inPlace(() => canvas.pickSymbol(symbol)), { class: "formal" }));
  const remove = () => button("Delete", thenDraw(() => canvas.remove()));
  const ofState = element("span", { role: "group", "aria-label": "The selected state" }, name, start, accepting,
    button("Arrow", thenDraw(() => canvas.startAiming())), button("Loop", thenDraw(() => canvas.connect(canvas.selected.state ?? 0))), remove());
  const ofArrow = element("span", { role: "group", "aria-label": "The selected arrow" }, "Symbols", ...symbols, remove());
  const ofNothing = element("span", { class: "quiet" }, "Select a state or an arrow to change it. Drag from a state's handle to draw an arrow.");

  canvas.onDraw = () => {
    const state = canvas.sketch.states[canvas.selected.state ?? -1];
    const arrow = canvas.sketch.arrows[canvas.selected.arrow ?? -1];
    undo.disabled = !canvas.history.canGo(-1);
    redo.disabled = !canvas.history.canGo(1);
    [ofState.hidden, ofArrow.hidden, ofNothing.hidden] = [!state, !arrow, Boolean(state ?? arrow)];
    if (state && document.activeElement !== name) name.value = state.name;
    start.ariaPressed = String(Boolean(state?.start));
    accepting.ariaPressed = String(Boolean(state?.accepting));
    symbols.forEach((each, at) => {
      each.ariaPressed = String(!canvas.selected.isNew && Boolean(arrow?.symbols.includes(canvas.rules.symbols[at])));
    });
  };
  listenToPointer(canvas);
  listenToKeys(canvas, () => {
    name.focus();
    name.select();
  });
  let width = 0;
  new ResizeObserver(() => {
    if (width !== (width = canvas.area.clientWidth)) requestAnimationFrame(() => canvas.draw());
  }).observe(canvas.area);
  return {
    tools: [button("Add a state", thenDraw(() => canvas.addState())), undo, redo, button("Tidy", inPlace(() => canvas.tidy()))],
    node: element("div", {}, canvas.area, element("div", { class: "toolbar selection" }, ofState, ofArrow, ofNothing, canvas.status), canvasHelp()),
  };
}
