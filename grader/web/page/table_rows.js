// A transition table as rows of cells, and its way to and from a sketch.
import { sketchOf } from "./sketch.js";

/**
 * @typedef {{name: string, start: boolean, accepting: boolean, cells: string[]}} Row
 * @typedef {import("./sketch.js").Sketch} Sketch
 */

/** @param {Row} row */
export const isBlankRow = ({ name, start, accepting, cells }) => !start && !accepting && ![name, ...cells].join("").trim();

/** A name with a space or a sign in it may need a file of another format. @param {Sketch} sketch */
export const hasTableNames = ({ states }) => states.every(({ name }) => /^([\p{L}\p{N}_'∅]+|[{([][\p{L}\p{N}_'∅, ]*[})\]])$/u.test(name));

/** Nothing if an arrow reads several symbols. A JFLAP file may repeat a name. @param {Sketch} sketch @param {string[]} columns @returns {Row[] | undefined} */
export function rowsOf(sketch, columns) {
  if (!sketch.arrows.every(({ symbols }) => symbols.every((symbol) => columns.includes(symbol)))) return undefined;
  /** @type {string[]} */
  const names = [];
  for (const { name } of sketch.states) {
    let unique = name.trim() || `q${names.length}`;
    while (names.includes(unique)) unique += "'";
    names.push(unique);
  }
  return sketch.states.map(({ start, accepting }, at) => ({
    name: names[at],
    start,
    accepting,
    cells: columns.map((symbol) => sketch.arrows
      .filter(({ from, symbols }) => from === at && symbols.includes(symbol)).map(({ to }) => names[to]).join(",")),
  }));
}

/** The names in a cell. One may have commas of its own. @param {string} cell @param {string[]} names Of all rows. */
function targetsIn(cell, names) {
  if (names.includes(cell.trim())) return [cell.trim()];
  const list = cell.trim().replace(/^\{([^{}]*)\}$/, "$1");
  return (list.match(/(?:[{([][^})\]]*[})\]]|[^,])+/g) ?? []).map((name) => name.trim()).filter(Boolean);
}

/** A copy, whose cells have another name for one row, or with "" none. @param {Row[]} rows @param {number} at @param {string} name */
export function withNameReplaced(rows, at, name) {
  const names = rows.map((row) => row.name.trim());
  const isMeant = (/** @type {string} */ target) => target === names[at] && names.indexOf(target) === names.lastIndexOf(target);
  return rows.map((row) => ({ ...row, cells: row.cells.map((cell) => {
    const targets = cell.trim() ? targetsIn(cell, names) : [];
    return targets.some(isMeant) ? targets.map((target) => (isMeant(target) ? name : target)).filter(Boolean).join(",") : cell;
  }) }));
}

/** Nothing unless every cell lists rows. For a table that the grader cannot read yet. @param {Row[]} all @param {string[]} columns */
export function sketchOfRows(all, columns) {
  const rows = all.filter((row) => !isBlankRow(row));
  const states = rows.map(({ name }) => name.trim());
  const edges = rows.flatMap(({ cells }, from) => cells.flatMap((cell, at) => targetsIn(cell, states)
    .map((name) => ({ from, symbol: columns[at], to: states.indexOf(name) }))));
  const marked = (/** @type {"start" | "accepting"} */ mark) => [...rows.keys()].filter((at) => rows[at][mark]);
  return edges.some(({ to }) => to < 0) || states.includes("") || new Set(states).size < states.length
    ? undefined : sketchOf({ states, starts: marked("start"), accepting: marked("accepting"), edges });
}
