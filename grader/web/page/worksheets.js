// The tables in which worked steps are filled in. Each says what it shows, given what is filled in so
// far, and how that is written as the answer's text. The grader's `Worksheet` names one.

/**
 * @typedef {{key: string, label: string, hint?: string, choices?: string[], advice?: string[], isBox?: boolean,
 *   name?: string, isNeeded?: boolean}} Cell The grader knows a blank one by its name, or else its key. No text can be read while a needed one is blank.
 * @typedef {{caption?: string, columns?: string[], rows: (Cell | string)[][]}} CellTable Text heads a row, or is a gap.
 * @typedef {string | {key: string, text: string}} Piece Of the answer: plain text, or that of a cell.
 * @typedef {{tables: CellTable[], lines: Piece[][]}} Filled
 * @typedef {(sheet: import("./api.js").Worksheet, value: (key: string) => string) => Filled} Shape
 */

/** @param {number} count */
const upTo = (count) => [...Array(count).keys()];
/** @param {string} text */
const asSet = (text) => (/^[{∅]/.test(text) ? text : `{${text}}`);
/** @param {Piece[]} pieces */
const withCommas = (pieces) => pieces.flatMap((piece, at) => (at ? [", ", piece] : [piece]));

/** A line for a cell, if it is filled in. @param {string} lead @param {string} key @param {string} text @returns {Piece[][]} */
const lineIf = (lead, key, text) => (text ? [[lead, { key, text }]] : []);

/** The numbers of the rows that are in use, and one more. @param {(row: number) => string} content */
function growing(content) {
  const most = 200;
  return upTo(Math.max(2, ...upTo(most - 1).filter(content).map((row) => row + 2)));
}

/** @param {boolean} hasSets @returns {Shape} */
const runShape = (hasSets) => ({ labels }, value) => {
  const steps = upTo(labels.length + 1);
  const reached = steps.slice(0, Math.max(0, ...steps.filter((step) => value(`${step}`)).map((step) => step + 1)));
  const prefix = (/** @type {number} */ step) => (step ? labels.slice(0, step).join("") : "ε, the start");
  return {
    tables: [{ columns: ["Read so far", hasSets ? "States, with ε-moves followed" : "State"],
      rows: steps.map((step) => [prefix(step), { key: `${step}`, label: `After ${prefix(step)}`, hint: hasSets ? "{...} or ∅" : "", isNeeded: step < reached.length }]) }],
    // A gap must not let the later steps move up.
    lines: [withCommas(reached.map((step) => {
      const text = value(`${step}`);
      return { key: `${step}`, text: !text ? "(blank)" : hasSets ? asSet(text) : text };
    }))],
  };
};

/** @type {Shape} */
const closuresShape = ({ labels }, value) => ({
  tables: [{ columns: ["State", "Its ε-closure"], rows: labels.map((name, at) => [name, { key: `${at}`, name, label: `Closure of ${name}`, hint: "{...}" }]) }],
  lines: labels.flatMap((name, at) => lineIf(`${name}: `, `${at}`, value(`${at}`) && asSet(value(`${at}`)))),
});

/** @type {CellTable} */
const finalRegex = { rows: [["Regex", { key: "regex", label: "The final regex" }]] };

/** @type {Shape} */
const pathsShape = ({ labels, sizes: [last] }, value) => {
  const numbers = labels.map((_, at) => at + 1);
  const keys = upTo(last + 1).map((k) => numbers.map((i) => numbers.map((j) => `R(${i},${j},${k})`)));
  return {
    tables: [...keys.map((rows, k) => ({ caption: `R(i, j, ${k})`, columns: ["", ...numbers.map((j) => `j = ${j}`)],
      rows: rows.map((row, i) => [`i = ${i + 1}`, ...row.map((key) => ({ key, label: key }))]) })),
    ...(last === labels.length ? [{ ...finalRegex, caption: "Optional" }] : [])],
    lines: [...keys.flat(2).flatMap((key) => lineIf(`${key} = `, key, value(key))), ...lineIf("regex: ", "regex", value("regex"))],
  };
};

/** The last two labels are the new start and accepting states. @type {Shape} */
const removalsShape = ({ labels }, value) => {
  const [start, accept] = labels.slice(-2);
  /** @type {Filled} */
  const filled = { tables: [{ rows: [], caption: `Two states are added first. “${start}” has an ε-edge to the old start, and each accepting state has one to “${accept}”. `
    + "Then remove the old states one at a time." }], lines: [] };
  for (let left = labels.slice(0, -2), step = 1; left.length; step += 1) {
    const removed = value(`${step}`);
    filled.tables.push({ rows: [[`Step ${step}: remove`, { key: `${step}`, label: `Step ${step}: the state to remove`, choices: left }]] });
    if (!left.includes(removed)) break;
    left = left.filter((name) => name !== removed);
    const targets = [...left, accept];
    const rows = [start, ...left].map((from) => ({ from, cells: targets.map((to) => ({ key: `${step} ${from} ${to}`, name: `${left.length}: ${from} to ${to}`, label: `Step ${step}: ${from} to ${to}`, to })) }));
    filled.tables.push({ caption: "Fill in the edges that change.", columns: ["", ...targets.map((to) => `to ${to}`)], rows: rows.map(({ from, cells }) => [from, ...cells]) });
    filled.lines.push(...lineIf("remove ", `${step}`, removed),
      ...rows.flatMap(({ from, cells }) => cells.flatMap(({ key, to }) => lineIf(`  ${from} -> ${to}: `, key, value(key)))));
  }
  return { tables: [...filled.tables, finalRegex], lines: [...filled.lines, ...lineIf("regex: ", "regex", value("regex"))] };
};

/** The sizes are the states that cannot be reached. @type {Shape} */
const pairsShape = ({ labels, sizes: unreached }, value) => {
  const keyOf = (/** @type {number} */ row, /** @type {number} */ column) => `${row - 1} ${column}`;
  const all = upTo(labels.length);
  const isTicked = (/** @type {number} */ state) => all.some((other) => value(keyOf(Math.max(state, other), Math.min(state, other))));
  const kept = unreached.some(isTicked) || labels.length - unreached.length < 2 ? all : all.filter((state) => !unreached.includes(state));
  const padded = (/** @type {string} */ text) => text.padEnd(Math.max(...labels.map(({ length }) => length)) + 2);
  return {
    tables: [{ caption: "Tick each pair that some suffix tells apart. States that cannot be reached may be left blank. For blocks or rounds, switch to Text.", columns: ["", ...labels.slice(0, -1)],
      rows: all.slice(1).map((row) => [labels[row], ...upTo(row).map((column) => ({ key: keyOf(row, column), label: `${labels[column]} and ${labels[row]} differ`, isBox: true }))]) }],
    lines: [...kept.slice(1).map((row) => [padded(labels[row]), ...kept.filter((column) => column < row).map((column) => ({ key: keyOf(row, column), text: padded(value(keyOf(row, column)) ? "X" : "-") }))]),
      ["", ...kept.slice(0, -1).map((column) => labels[column])].map(padded)],
  };
};

/** @type {Shape} */
const wordsShape = ({ sizes }, value) => {
  const sides = [["in", "In the language"], ["out", "Not in the language"]].map(([side, words], at) => ({
    side, words, cells: upTo(Math.min(sizes[at], 50)).map((row) => ({ key: `${side} ${row}`, name: side, label: `${words}: word ${row + 1}` })),
  })).filter(({ cells }) => cells.length);
  return {
    tables: [{ columns: sides.map(({ words }) => words), rows: upTo(Math.max(...sides.map(({ cells }) => cells.length))).map((row) => sides.map(({ cells }) => cells[row] ?? "")) }],
    lines: sides.flatMap(({ side, cells }) => {
      const words = cells.map(({ key }) => ({ key, text: value(key) })).filter(({ text }) => text);
      return words.length ? [[`${side}: `, ...withCommas(words)]] : [];
    }),
  };
};

/** How many there are is part of the answer, so the table grows. @type {Shape} */
const classesShape = (_, value) => {
  const keys = growing((row) => value(`${row}`)).map(String);
  return {
    tables: [{ columns: ["Class", "A word of it"], rows: keys.map((key, at) => [`${at + 1}`, { key, label: `A word of class ${at + 1}` }]) }],
    lines: [withCommas(keys.map((key) => ({ key, text: value(key) })).filter(({ text }) => text))],
  };
};

/** @type {Shape} */
const chainShape = ({ labels }, value) => {
  const steps = growing((row) => value(`regex ${row}`) + value(`law ${row}`)).map((row) => [`regex ${row}`, `law ${row}`]);
  const used = steps.filter((keys) => keys.some(value));
  return {
    tables: [{ caption: `The laws are: ${labels.join(", ")}.`, columns: ["", "Regex", "By the law"], rows: steps.map((keys, at) => [
      "=", { key: keys[0], label: `Step ${at + 1}: regex`, isNeeded: used.includes(keys) },
      { key: keys[1], name: `law ${used.indexOf(keys) + 1}`, label: `Step ${at + 1}: law`, advice: labels }]) }],
    lines: used.map(([regex, law]) => [
      "= ", { key: regex, text: value(regex) || "(blank)" }, ...lineIf("   by ", law, value(law)).flat()]),
  };
};

/** @type {Shape} */
const recipeShape = (_, value) => {
  const parts = [["Q'", "the states"], ["s'", "the start state"], ["F'", "the accepting states"]];
  const fields = ["state", "symbol", "result"];
  const rules = growing((row) => fields.map((field) => value(`${field} ${row}`)).join("")).map((row) => fields.map((field) => `${field} ${row}`));
  const piece = (/** @type {string} */ key) => ({ key, text: value(key) });
  return {
    tables: [{ rows: parts.map(([key, hint]) => [`${key} =`, { key, label: `${key}, ${hint}`, hint, isNeeded: true }]) },
      { caption: "The rules δ'(state, symbol) = result. For example, state q, symbol σ and result δ(q, σ) copy every move. A result may end in “if …” or “otherwise”.",
        columns: ["State", "Symbol", "Result"],
        rows: rules.map((keys, row) => keys.map((key, at) => ({ key, label: `Rule ${row + 1}: ${fields[at]}`, isNeeded: keys.some(value) }))) }],
    lines: [...parts.flatMap(([key]) => lineIf(`${key} = `, key, value(key))),
      ...rules.filter((keys) => keys.some(value)).map(([state, symbol, result]) => ["δ'(", piece(state), ", ", piece(symbol), ") = ", piece(result)])],
  };
};

/** @type {Record<string, Shape>} */
export const worksheetShapes = {
  run: runShape(false), "sets-of-a-run": runShape(true), closures: closuresShape, paths: pathsShape, removals: removalsShape,
  pairs: pairsShape, words: wordsShape, classes: classesShape, chain: chainShape, recipe: recipeShape,
};
