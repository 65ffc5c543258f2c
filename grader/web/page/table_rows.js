// A transition table as rows of cells, and its way to and from a sketch.
import { sketchOf } from "./sketch.js";

/**
 * @typedef {{name: string, start: boolean, accepting: boolean, cells: string[]}} Row
 * @typedef {import("./sketch.js").Sketch} Sketch
 */

/** A JFLAP file may repeat a name, or use one that a table cannot hold. @param {Sketch} sketch */
export function hasTableNames({ states }) {
  const names = states.map(({ name }) => name);
  return new Set(names).size === names.length && names.every((name) => /^([\p{L}\p{N}_'∅]+|[{([][\p{L}\p{N}_'∅, ]*[})\]])$/u.test(name));
}

/** @param {Sketch} sketch @param {string[]} columns @returns {Row[]} */
export function rowsOf(sketch, columns) {
  const keepsNames = hasTableNames(sketch);
  const names = sketch.states.map(({ name }, at) => (keepsNames ? name : `q${at}`));
  return sketch.states.map(({ start, accepting }, at) => ({
    name: names[at],
    start,
    accepting,
    cells: columns.map((symbol) => sketch.arrows
      .filter(({ from, symbols }) => from === at && symbols.includes(symbol)).map(({ to }) => names[to]).join(",")),
  }));
}

/** Nothing unless every cell lists rows. For a table that the grader cannot read yet. @param {Row[]} rows @param {string[]} columns */
export function sketchOfRows(rows, columns) {
  const states = rows.map(({ name }) => name.trim());
  const edges = rows.flatMap(({ cells }, from) => cells.flatMap((cell, at) => (states.includes(cell.trim()) ? [cell] : cell.split(","))
    .filter((name) => name.trim()).map((name) => ({ from, symbol: columns[at], to: states.indexOf(name.trim()) }))));
  const marked = (/** @type {"start" | "accepting"} */ mark) => [...rows.keys()].filter((at) => rows[at][mark]);
  return edges.some(({ to }) => to < 0) || states.includes("") || new Set(states).size < states.length
    ? undefined : sketchOf({ states, starts: marked("start"), accepting: marked("accepting"), edges });
}
