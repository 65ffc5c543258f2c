// Turns the tables that drawing.cpp wrote into pictures, each when it comes near the screen.
import { isNarrow, lightStates, pictureOfSketch } from "../../../web/page/diagram.js";
import { tidy } from "../../../web/page/layout.js";
import { arrowBetween, sketchOf } from "../../../web/page/sketch.js";

const drawnAtOnce = 24;

/** Where the student put the states, unless they would overlap here. @param {import("../../../web/page/sketch.js").Sketch} sketch @param {[number, number][]} points */
function place(sketch, points) {
  const scale = 1.2;
  const areApart = points.every(([x, y], at) => points.slice(0, at).every(([left, top]) => Math.hypot(x - left, y - top) * scale > 70));
  if (points.length === sketch.states.length && areApart) sketch.states.forEach((state, at) => Object.assign(state, { x: scale * points[at][0], y: scale * points[at][1] }));
  else tidy(sketch, isNarrow());
}

/** @param {Element} table */
function draw(table) {
  nearScreen.unobserve(table);
  const read = (/** @type {string} */ name) => JSON.parse(table.getAttribute(`data-${name}`) ?? "[]");
  /** @type {[string[], number[], number[], [number, string, number][], [number, number][]]} */
  const [states, starts, accepting, edges, points] = read("automaton");
  const sketch = sketchOf({ states, starts, accepting, edges: edges.map(([from, symbol, to]) => ({ from, symbol, to })) });
  place(sketch, points);
  const picture = pictureOfSketch(sketch, "An automaton");
  lightStates(picture, "blamed", [read("blamed")].flat());
  lightStates(picture, "current", read("ends"));
  for (const [from, to] of read("run")) picture.querySelector(`[data-arrow="${arrowBetween(sketch, from, to)}"]`)?.classList.add("taken");
  table.replaceWith(picture);
}

const nearScreen = new IntersectionObserver((entries) => {
  for (const { isIntersecting, target } of entries) {
    if (isIntersecting) draw(target);
  }
}, { rootMargin: "100% 0px" });

/** @param {ParentNode} part */
export function drawIn(part) {
  part.querySelectorAll("[data-automaton]").forEach((table, at) => (at < drawnAtOnce ? draw(table) : nearScreen.observe(table)));
}

export function drawEverything() {
  document.querySelectorAll("[data-automaton]").forEach(draw);
}
