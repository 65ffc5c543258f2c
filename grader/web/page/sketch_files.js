// A sketch as a JFLAP, TikZ or SVG file, and the places that a JFLAP file holds.
import { diagramOf } from "./diagram.js";
import { distance, routesOf } from "./geometry.js";
import { freePlace } from "./layout.js";
import { freshName } from "./sketch.js";

/** @typedef {import("./sketch.js").Sketch} Sketch */

/** @param {Sketch} sketch */
export function jflapText({ states, arrows }) {
  const escaped = (/** @type {string} */ text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  // JFLAP cannot scroll to a negative place.
  const [right, down] = /** @type {const} */ (["x", "y"]).map((axis) => Math.max(0, ...states.map((state) => (state[axis] < 0 ? 40 - state[axis] : 0))));
  return ['<?xml version="1.0" encoding="UTF-8"?>', "<structure>", "  <type>fa</type>", "  <automaton>",
    ...states.map(({ name, x, y, start, accepting }, id) => `    <state id="${id}" name="${escaped(name)}">`
      + `<x>${x + right}</x><y>${y + down}</y>${start ? "<initial/>" : ""}${accepting ? "<final/>" : ""}</state>`),
    ...arrows.flatMap(({ from, to, symbols }) => symbols.map((symbol) => `    <transition><from>${from}</from><to>${to}</to>`
      + `${symbol === "ε" ? "<read/>" : `<read>${escaped(symbol)}</read>`}</transition>`)),
    "  </automaton>", "</structure>", ""].join("\n");
}

/** JFLAP itself keeps only one start state. @param {Sketch} sketch */
function withOneStart(sketch) {
  const { states, arrows } = sketch;
  const starts = [...states.keys()].filter((at) => states[at].start);
  return starts.length < 2 ? sketch : {
    states: [...states.map((state) => ({ ...state, start: false })),
      { name: freshName(states, "start"), ...freePlace(states, 800), start: true, accepting: false }],
    arrows: [...arrows, ...starts.map((to) => ({ from: states.length, to, symbols: ["ε"] }))],
  };
}

/** @param {Sketch} sketch */
function tikzText(sketch) {
  /** @type {Record<string, string>} */
  const commands = { "\\": "\\backslash ", "ε": "\\varepsilon", "∅": "\\emptyset", "^": "\\wedge ", "~": "\\sim " };
  const math = (/** @type {string} */ text) => `$${text.replace(/[{}_#%&$\\ε∅^~]/g, (sign) => commands[sign] ?? `\\${sign}`)}$`;
  const centimetres = (/** @type {number} */ pixels) => (pixels / 50).toFixed(2);
  const degrees = (/** @type {number} */ angle) => Math.round(angle * 180 / Math.PI);
  const { routes } = routesOf(sketch);
  return ["% Needs \\usetikzlibrary{automata}.", "\\begin{tikzpicture}[->, auto, initial text=]",
    ...sketch.states.map(({ name, x, y, start, accepting }, at) => `  \\node[state${start ? ", initial" : ""}${accepting ? ", accepting" : ""}] `
      + `(s${at}) at (${centimetres(x)},${centimetres(-y)}) {${math(name)}};`),
    ...sketch.arrows.flatMap(({ from, to, symbols }, at) => {
      const { angle, bend = 0 } = routes[at];
      const turn = degrees(Math.atan2(2 * Math.abs(bend), distance(sketch.states[from], sketch.states[to])));
      const style = angle !== undefined ? `loop ${["right", "below", "left", "above"][Math.round(degrees(angle) / 90) % 4]}`
        : bend ? `bend ${bend > 0 ? "left" : "right"}=${turn}` : "";
      return (symbols.includes(",") ? symbols : [symbols.join(", ")])
        .map((label) => `  \\path (s${from}) edge [${style}] node {${math(label)}} (s${to});`);
    }),
    "\\end{tikzpicture}", ""].join("\n");
}

/** @type {{name: string, extension: string, type: string, write: (sketch: Sketch) => string}[]} */
export const sketchFormats = [
  { name: "JFLAP", extension: "jff", type: "application/octet-stream", write: (sketch) => jflapText(withOneStart(sketch)) },
  { name: "TikZ", extension: "tex", type: "text/x-tex", write: tikzText },
  { name: "SVG", extension: "svg", type: "image/svg+xml", write: (sketch) => new XMLSerializer().serializeToString(diagramOf(sketch)) },
];

/**
 * Where a JFLAP file puts each state, in the order in which the grader numbers them. All else in the
 * file is the grader's to read.
 * @param {string} text
 */
export function jflapPlaces(text) {
  if (!text.includes("<structure")) return [];
  const file = new DOMParser().parseFromString(text.slice(text.indexOf("<structure")), "application/xml");
  const inside = (/** @type {Element | undefined} */ parent, /** @type {string} */ name) => parent?.querySelector(name)?.textContent?.trim();
  const points = [...file.querySelectorAll("state_point")];
  const holders = points.length
    ? [...file.querySelectorAll("[type=state_set] > state")].map((state) => points.find((point) => inside(point, "state") === inside(state, "id")))
    : [...file.querySelectorAll("state")];
  return holders.map((holder) => {
    const [x, y] = ["x", "y"].map((axis) => Math.round(parseFloat(inside(holder, axis) ?? "")));
    return Math.abs(x) < 1e4 && Math.abs(y) < 1e4 ? { x, y } : undefined;
  });
}
