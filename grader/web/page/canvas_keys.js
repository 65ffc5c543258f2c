// Drawing by keyboard alone. The selection is the cursor.

/** @typedef {import("./canvas.js").Canvas} Canvas */

export const keyHelp = [
  ["N", "adds a state"], ["← →", "go from state to state"], ["↓ ↑", "go through a state's arrows"],
  ["Shift and ← → ↑ ↓", "move a state"], ["A", "starts an arrow; ← → choose its target, and Enter ends it"],
  ["L", "adds a loop"], ["Any symbol", "goes onto the selected arrow, or comes off it. Space is ε, and Enter is done"],
  ["S, F", "mark a state as the start, or as accepting"], ["R", "renames"], ["Delete", "deletes"], ["T", "tidies"],
  ["Ctrl+Z, Ctrl+Y", "undo and redo"],
];

/** @type {Record<string, number[]>} */
const keyDirections = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** @param {Canvas} canvas @param {number[]} direction @param {boolean} moves */
function steer(canvas, [right, down], moves) {
  const { states, arrows } = canvas.sketch;
  const { state, arrow } = canvas.selected;
  const at = state ?? arrows[arrow ?? -1]?.from;
  const round = (/** @type {number} */ position) => (position + states.length) % states.length;
  if (!states.length) return;
  if (at === undefined) return canvas.select({ state: 0 });
  if (typeof canvas.aim === "number") return canvas.aimAt(round(canvas.aim + right + down));
  if (moves) return canvas.moveTo({ x: states[at].x + 20 * right, y: states[at].y + 20 * down });
  if (right) return canvas.select({ state: round(at + right) });
  const stops = [undefined, ...[...arrows.keys()].filter((each) => arrows[each].from === at)];
  const next = stops.at((stops.indexOf(arrow) + down) % stops.length);
  canvas.select(next === undefined ? { state: at } : { arrow: next });
}

/** Nothing for a key that means nothing here. @param {Canvas} canvas @param {KeyboardEvent} event @param {() => void} startRenaming */
function commandFor(canvas, event, startRenaming) {
  const { key, shiftKey } = event;
  const { state, arrow } = canvas.selected;
  // AltGr, which types some symbols, shows as Ctrl and Alt together.
  if ((event.ctrlKey && !event.altKey) || event.metaKey)
    return { z: () => canvas.travel(shiftKey ? 1 : -1), y: () => canvas.travel(1) }[key.toLowerCase()];
  const symbol = key === " " ? "ε" : key;
  if (arrow !== undefined && canvas.rules.symbols.includes(symbol)) return () => canvas.pickSymbol(symbol);
  if (event.altKey) return undefined;
  if (key in keyDirections) return () => steer(canvas, keyDirections[key], shiftKey);
  if (key === "Delete" || key === "Backspace") return () => canvas.remove();
  if (arrow !== undefined) return key === "Enter" || key === "Escape" ? () => canvas.select({ state: canvas.sketch.arrows[arrow].from }) : undefined;
  const { aim } = canvas;
  return {
    n: () => canvas.addState(), a: () => canvas.startAiming(), l: () => canvas.connect(state ?? 0),
    s: () => canvas.toggle("start"), f: () => canvas.toggle("accepting"), r: startRenaming, f2: startRenaming,
    t: () => canvas.tidy(), escape: () => canvas.select(aim === undefined ? {} : { state }),
    enter: () => (typeof aim === "number" ? canvas.connect(aim) : startRenaming()),
  }[key.toLowerCase()];
}

/** @param {Canvas} canvas @param {() => void} startRenaming */
export function listenToKeys(canvas, startRenaming) {
  canvas.area.addEventListener("keydown", (event) => {
    const command = commandFor(canvas, event, startRenaming);
    if (!command) return;
    event.preventDefault();
    command();
  });
}
