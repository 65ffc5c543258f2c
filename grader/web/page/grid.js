// Edits a transition table as a grid. The answer is a draft of it, and then the table's text.
import { button, element, formal } from "./dom.js";
import { draftOf } from "./drafts.js";
import { freshName } from "./sketch.js";
import { markCell } from "./worksheet_editor.js";

/** @typedef {import("./table_rows.js").Row} Row */

/**
 * @param {Row[]} rows
 * @param {string[]} columns
 * @param {import("./api.js").Worksheet | undefined} worksheet Set where rows are named by what they stand for.
 * @param {() => number[][][]} placesInAnswer Of each row's name and cells, if they are known.
 * @param {(text: string) => void} onChange
 * @returns {import("./editors.js").View}
 */
export function gridEditor(rows, columns, worksheet, placesInAnswer, onChange) {
  const body = element("tbody");
  const changed = () => onChange(draftOf({ columns, rows }));

  /** @param {string} label @param {string} value @param {(value: string) => void} set */
  function textCell(label, value, set) {
    const input = element("input", { ...formal, "aria-label": label, value, placeholder: worksheet?.labels[0] ?? "" });
    input.addEventListener("input", () => {
      set(input.value);
      changed();
    });
    return element("td", {}, input);
  }

  /** @param {Row} row @param {"start" | "accepting"} mark @param {string} place */
  function boxCell(row, mark, place) {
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
        boxCell(row, "start", place), boxCell(row, "accepting", place),
        textCell(`${place}: name`, row.name, (name) => { row.name = name; }),
        ...columns.map((symbol, i) => textCell(`${place}: on ${symbol}`, row.cells[i], (cell) => { row.cells[i] = cell; })),
        element("td", {}, remove));
    }));
  }

  function addRow() {
    rows.push({ name: worksheet ? "" : freshName(rows, "q"), start: rows.length === 0, accepting: false, cells: columns.map(() => "") });
  }

  /** @param {import("./api.js").Result} [result] */
  function showResult(result) {
    const places = placesInAnswer();
    // A one-change hint may name another row, and that is the one to edit.
    const blamed = result?.messages.some(({ code }) => code === "repair") ? undefined : result?.diagnosis?.state;
    [...body.rows].forEach((line, at) => {
      line.classList.toggle("blamed", rows[at].name.trim() === blamed);
      line.querySelectorAll(".formal").forEach((input, i) => markCell(input, places[at]?.[i], result));
    });
  }

  const add = button("Add a state", () => {
    addRow();
    draw();
    changed();
    body.querySelector("tr:last-child")?.querySelectorAll("input")[worksheet ? 2 : 3].focus();
  });
  while (rows.length < Math.min(worksheet?.sizes[0] ?? 1, 64)) addRow();
  draw();
  const header = ["Start", "Accept", "State", ...columns].map((text) => element("th", { scope: "col" }, text));
  const advice = worksheet ? "Name each row by what it stands for." : "Separate several targets with commas.";
  const node = element("div", {},
    element("div", { class: "scroll" }, element("table", { class: worksheet ? "grid named" : "grid" }, element("thead", {}, element("tr", {}, ...header, element("td"))), body)),
    element("div", { class: "toolbar" }, add, element("span", { class: "quiet" }, advice)));
  return { node, showResult };
}
