// Turns the tables that drawing.cpp wrote into pictures, each when it comes near the screen.
import { lightStates, pictureOf } from "../../web/page/diagram.js";

const drawnAtOnce = 24;

/** @param {Element} table */
function draw(table) {
  nearScreen.unobserve(table);
  /** @type {[string[], number[], number[], [number, string, number][]]} */
  const [states, starts, accepting, edges] = JSON.parse(table.getAttribute("data-automaton") ?? "");
  const picture = pictureOf(
    { states, starts, accepting, edges: edges.map(([from, symbol, to]) => ({ from, symbol, to })) }, "An automaton");
  if (table.hasAttribute("data-blamed")) lightStates(picture, "blamed", [Number(table.getAttribute("data-blamed"))]);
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
