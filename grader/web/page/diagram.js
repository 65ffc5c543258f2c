// Draws a sketch as SVG. Its attributes are enough for a file of its own, and diagram.css adds colour.
import { element, shape } from "./dom.js";
import { bearing, boundsOf, halfWidth, labelOf, routesOf, shownName, stateRadius, towards } from "./geometry.js";
import { tidy } from "./layout.js";
import { describeState, mostStates, sketchOf } from "./sketch.js";

/** @typedef {import("./sketch.js").Point} Point @typedef {import("./sketch.js").Sketch} Sketch */

export const isNarrow = () => innerWidth < 560;

/** @param {Point[]} points */
const coordinates = (points) => points.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");

/** @param {Point} centre @param {string} text */
const lettering = ({ x, y }, text) => shape("text", { x: x.toFixed(1), y: (y + 5).toFixed(1), fill: "currentColor", stroke: "none" }, text);

/** A line or a curve with its head. @param {Point[]} points */
export function arrowShapes(points) {
  const tip = points[points.length - 1];
  const back = bearing(tip, points[points.length - 2]);
  return [
    shape("path", { d: `M${coordinates(points.slice(0, 1))} ${"LQC"[points.length - 2]}${coordinates(points.slice(1))}` }),
    shape("polygon", { points: coordinates([tip, towards(tip, back - 0.38, 10), towards(tip, back + 0.38, 10)]), fill: "currentColor" }),
  ];
}

/** @param {Sketch} sketch */
export function drawSketch(sketch) {
  const routed = routesOf(sketch);
  const arrows = routed.routes.map(({ points, label }, at) => shape("g", { class: "arrow", "data-arrow": at },
    ...arrowShapes(points), lettering(label, labelOf(sketch.arrows[at].symbols))));
  const states = sketch.states.map((state, at) => {
    const ring = (/** @type {number} */ inset) => shape("ellipse", { cx: state.x, cy: state.y, rx: halfWidth(state) - inset, ry: stateRadius - inset });
    const entry = routed.entries[at];
    return shape("g", { class: "state", "data-state": at },
      ...(entry ? arrowShapes(entry) : []), ring(0), ...(state.accepting ? [ring(4)] : []), lettering(state, shownName(state)));
  });
  const group = shape("g", {
    fill: "none", stroke: "currentColor", "stroke-width": 1.5, "text-anchor": "middle", "font-size": 15,
    "font-family": "ui-monospace, 'DejaVu Sans Mono', Menlo, Consolas, monospace",
  }, ...arrows, ...states);
  return { group, bounds: boundsOf(sketch, routed) };
}

/** An <svg> just large enough. @param {Sketch} sketch */
export function diagramOf(sketch) {
  const { group, bounds: { left, top, right, bottom } } = drawSketch(sketch);
  const [width, height] = [Math.ceil(right - left), Math.ceil(bottom - top)];
  return shape("svg", { viewBox: `${Math.floor(left)} ${Math.floor(top)} ${width} ${height}`, width, height }, group);
}

/** @param {import("./api.js").Automaton} automaton @param {string} title */
export function pictureOf(automaton, title) {
  if (automaton.states.length > mostStates || automaton.edges.length > 400)
    return element("p", { class: "quiet" }, `${title} is too large to draw.`);
  const sketch = sketchOf(automaton);
  tidy(sketch, isNarrow());
  return pictureOfSketch(sketch, title);
}

/** @param {Sketch} sketch @param {string} title */
export function pictureOfSketch(sketch, title) {
  const words = sketch.states.map((_, at) => describeState(sketch, at)).join(" ");
  return element("div", { class: "diagram", role: "img", "aria-label": `${title}. ${words}` }, diagramOf(sketch));
}

/** Gives the class to these states, and to no other. @param {Element} root @param {string} name @param {number[]} states */
export function lightStates(root, name, states) {
  for (const state of root.querySelectorAll("[data-state]")) state.classList.toggle(name, states.includes(Number(state.getAttribute("data-state"))));
}
