// A sketch as a JFLAP, TikZ or SVG file, and the places that a JFLAP file holds.
import { writeDraft } from "./api.js";
import { diagramOf } from "./diagram.js";
import { draftOf } from "./drafts.js";
import { distance, routesOf } from "./geometry.js";

/** @typedef {import("./sketch.js").Sketch} Sketch */

/** With each loop's direction, and each other arrow's bend. @param {Sketch} sketch */
function draftWithCurves(sketch) {
  const { states } = sketch;
  const { routes } = routesOf(sketch);
  const arrows = sketch.arrows.map((arrow, at) => {
    const { angle, bend = 0 } = routes[at];
    const turn = angle ?? Math.atan2(2 * bend, distance(states[arrow.from], states[arrow.to]));
    return { ...arrow, degrees: Math.round(turn * 180 / Math.PI) };
  });
  return draftOf({ states, arrows });
}

/** @param {"jflap" | "tikz"} format @returns {(sketch: Sketch, exercise: import("./api.js").Exercise) => Promise<string>} */
const byTheGrader = (format) => async (sketch, exercise) => (await writeDraft(exercise, draftWithCurves(sketch), format)).text;

/** @type {{name: string, extension: string, type: string, write: ReturnType<typeof byTheGrader>}[]} */
export const sketchFormats = [
  { name: "JFLAP", extension: "jff", type: "application/octet-stream", write: byTheGrader("jflap") },
  { name: "TikZ", extension: "tex", type: "text/x-tex", write: byTheGrader("tikz") },
  { name: "SVG", extension: "svg", type: "image/svg+xml", write: async (sketch) => new XMLSerializer().serializeToString(diagramOf(sketch)) },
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
