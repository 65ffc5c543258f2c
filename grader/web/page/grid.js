// Edits a transition table as a grid. The answer itself stays the table's text.
import { button, element, formal } from "./dom.js";

/** @typedef {{name: string, start: boolean, accepting: boolean, cells: string[]}} Row */

/**
 * @param {import("./api.js").Automaton} automaton
 * @param {string[]} columns
 * @returns {Row[]}
 */
export function rowsOf({ states, starts, accepting, edges }, columns) {
  // A JFLAP file may repeat a name, or use one that a table cannot hold.
  const usable = new Set(states).size === states.length && !states.some((name) => /[|*>·]/.test(name));
  const names = usable ? states : states.map((_, state) => `q${state}`);
  return names.map((name, state) => ({
    name,
    start: starts.includes(state),
    accepting: accepting.includes(state),
    cells: columns.map((symbol) => edges
      .filter((edge) => edge.from === state && edge.symbol === symbol)
      .map((edge) => names[edge.to]).join(",")),
  }));
}

/** @param {Row[]} rows @param {string[]} columns */
export function tableText(rows, columns) {
  const lines = [["δ", ...columns], ...rows.map((row) => [
    `${row.start ? "->" : "  "}${row.accepting ? "*" : " "} ${row.name}`,
    ...row.cells.map((cell) => cell.trim() || "-"),
  ])];
  const widths = lines[0].map((_, i) => Math.max(...lines.map((line) => line[i].length)));
  return lines.map((line) => line.map((cell, i) => cell.padEnd(widths[i])).join(" | ").trimEnd()).join("\n");
}

/** Lights up the row of a state, and no other. @param {HTMLElement} editor @param {string} [state] */
export function lightRow(editor, state) {
  for (const row of editor.querySelectorAll(".grid tbody tr")) {
    row.classList.toggle("blamed", row.querySelectorAll("input")[2].value.trim() === state);
  }
}

/**
 * @param {Row[]} rows
 * @param {string[]} columns
 * @param {(text: string) => void} onChange
 */
export function gridEditor(rows, columns, onChange) {
  const body = element("tbody");
  const changed = () => onChange(tableText(rows, columns));

  /** @param {string} label @param {string} value @param {(value: string) => void} set */
  function textCell(label, value, set) {
    const input = element("input", { ...formal, "aria-label": label, value });
    input.addEventListener("input", () => {
      set(input.value);
      changed();
    });
    return element("td", {}, input);
  }

  /** @param {Row} row @param {"start" | "accepting"} mark @param {string} place */
  function markCell(row, mark, place) {
    const box = element("input", { type: "checkbox", "aria-label": `${place}: ${mark}` });
    box.checked = row[mark];
    box.addEventListener("change", () => {
      row[mark] = box.checked;
      changed();
    });
    return element("td", {}, box);
  }

  function draw() {
    body.replaceChildren(...rows.map((row, at) => {
      const place = `Row ${at + 1}`;
      const remove = button("×", () => {
        rows.splice(at, 1);
        draw();
        changed();
        add.focus();
      }, { "aria-label": `${place}: remove` });
      return element("tr", {},
        markCell(row, "start", place), markCell(row, "accepting", place),
        textCell(`${place}: name`, row.name, (name) => { row.name = name; }),
        ...columns.map((symbol, i) => textCell(`${place}: on ${symbol}`, row.cells[i], (cell) => { row.cells[i] = cell; })),
        element("td", {}, remove));
    }));
  }

  function addRow() {
    let number = rows.length;
    while (rows.some((row) => row.name === `q${number}`)) number += 1;
    rows.push({ name: `q${number}`, start: rows.length === 0, accepting: false, cells: columns.map(() => "") });
    draw();
  }

  const add = button("Add a state", () => {
    addRow();
    changed();
    body.querySelector("tr:last-child")?.querySelectorAll("input")[3].focus();
  });
  if (rows.length === 0) addRow();
  draw();
  const header = ["Start", "Accept", "State", ...columns].map((text) => element("th", { scope: "col" }, text));
  return element("div", {},
    element("div", { class: "scroll" }, element("table", { class: "grid" }, element("thead", {}, element("tr", {}, ...header)), body)),
    element("div", { class: "toolbar" }, add, element("span", { class: "quiet" }, "Separate several targets with commas.")));
}
