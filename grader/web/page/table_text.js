// A transition table as rows of cells and as text. The grid and the canvas both write their answer so.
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

/**
 * The text, and for each row where its name and its cells are, in characters. A row that is quite
 * blank is left out.
 * @param {Row[]} rows
 * @param {string[]} columns
 */
export function writeTable(rows, columns) {
  const length = (/** @type {string} */ text) => [...text].length;
  const isBlank = (/** @type {Row} */ row) => ![row.name, ...row.cells].join("").trim();
  const written = rows.filter((row) => !isBlank(row));
  const lines = [["δ", ...columns], ...written.map((row) => [
    `${row.start ? "->" : "  "}${row.accepting ? "*" : " "} ${row.name}`,
    ...row.cells.map((cell) => cell.trim() || "-"),
  ])];
  const widths = lines[0].map((_, at) => Math.max(...lines.map((line) => length(line[at]))));
  // Where the bar is a symbol, spaces alone part the cells.
  const bar = columns.includes("|") ? "   " : " | ";
  let text = "";
  const places = lines.map((line) => line.map((cell, at) => {
    const begin = length(text);
    text += at < columns.length ? cell + " ".repeat(widths[at] - length(cell)) + bar : `${cell}\n`;
    return [begin, begin + length(cell)];
  }));
  return { text: written.length ? text.slice(0, -1) : "", places: rows.map((row) => (isBlank(row) ? [] : places[written.indexOf(row) + 1])) };
}

/** Nothing unless writeTable wrote it. @param {string} text @param {string[]} columns */
export function rowsIn(text, columns) {
  const rows = text.split("\n").slice(1).map((line) => {
    const [head, ...cells] = line.split(" | ").map((cell) => cell.trimEnd());
    return { name: head.slice(4), start: head.startsWith("->"), accepting: head[2] === "*", cells: cells.map((cell) => (cell === "-" ? "" : cell)) };
  });
  return rows.every(({ cells }) => cells.length === columns.length) && writeTable(rows, columns).text === text ? rows : undefined;
}
