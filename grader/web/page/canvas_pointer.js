// Drawing with a mouse, a pen or a finger.
import { clearance, distance } from "./geometry.js";

/** @typedef {import("./sketch.js").Point} Point */

/** @param {import("./canvas.js").Canvas} canvas */
export function listenToPointer(canvas) {
  const { svg } = canvas;
  /** @type {{id: number, from: Point, state?: number, arrow?: number, drawsArrow: boolean, hasMoved: boolean} | undefined} */
  let press;
  let lastTap = { time: -Infinity, x: 0, y: 0 };

  /** @param {PointerEvent} event */
  function placeOf({ clientX, clientY }) {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse());
    return { x: Math.round(x), y: Math.round(y) };
  }

  /** @param {Event} event @param {string} part */
  function numberOf({ target }, part) {
    const found = /** @type {Element} */ (target).closest(`[data-${part}]`);
    return found ? Number(found.getAttribute(`data-${part}`)) : undefined;
  }

  /** @param {Point} place */
  function stateNear(place) {
    const gaps = canvas.sketch.states.map((state) => clearance(state, place));
    return Math.min(...gaps) < 26 ? gaps.indexOf(Math.min(...gaps)) : undefined;
  }

  /** @param {number} state @param {Point} from @param {Point} to */
  function draggedPlace(state, from, to) {
    const { x, y } = canvas.sketch.states[state];
    return { x: x + to.x - from.x, y: y + to.y - from.y };
  }

  /** @param {NonNullable<typeof press>} tapped @param {PointerEvent} event */
  function tap({ state, arrow, from, drawsArrow }, { timeStamp }) {
    const isDouble = timeStamp - lastTap.time < 450 && distance(lastTap, from) < 20;
    lastTap = { ...from, time: isDouble ? -Infinity : timeStamp };
    if (canvas.aim !== undefined && state !== undefined) return canvas.connect(state);
    canvas.select(state === undefined ? { arrow } : { state });
    if (state !== undefined && drawsArrow) canvas.startAiming();
    else if (isDouble && state !== undefined) canvas.toggle("accepting");
    else if (isDouble && arrow === undefined) canvas.addState(from);
  }

  svg.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || !event.isPrimary) return;
    // A name that is being typed is kept first, and that redraws what the event points at.
    const [state, arrow] = [numberOf(event, "state"), numberOf(event, "arrow")];
    const drawsArrow = event.shiftKey || /** @type {Element} */ (event.target).closest(".handle") !== null;
    press = { id: event.pointerId, from: placeOf(event), state, arrow, drawsArrow, hasMoved: false };
    canvas.area.focus({ preventScroll: true });
    svg.setPointerCapture(event.pointerId);
  });

  // A finger on a state drags it. Anywhere else it scrolls the page.
  svg.addEventListener("touchstart", (event) => {
    if (press?.state !== undefined) event.preventDefault();
  }, { passive: false });

  svg.addEventListener("pointermove", (event) => {
    if (press?.id !== event.pointerId) return;
    const place = placeOf(event);
    press.hasMoved ||= distance(place, press.from) > 6;
    if (!press.hasMoved || press.state === undefined) return;
    const dragged = structuredClone(canvas.sketch);
    canvas.selected = { state: press.state };
    canvas.aim = press.drawsArrow ? stateNear(place) ?? place : undefined;
    if (!press.drawsArrow) Object.assign(dragged.states[press.state], draggedPlace(press.state, press.from, place));
    canvas.draw(dragged);
  });

  svg.addEventListener("pointerup", (event) => {
    if (press?.id !== event.pointerId) return;
    const [ended, place] = [press, placeOf(event)];
    press = undefined;
    if (!ended.hasMoved) return tap(ended, event);
    if (ended.state === undefined) return;
    const target = stateNear(place);
    if (!ended.drawsArrow) canvas.moveTo(draggedPlace(ended.state, ended.from, place));
    else if (target === undefined) canvas.addState(place);
    else canvas.connect(target);
  });

  svg.addEventListener("pointercancel", () => {
    press = undefined;
    canvas.select(canvas.selected);
  });
}
