// Edits a transition table as a grid. The answer is a draft of it, and then the table's text.
import { button, element, formal } from "./dom.js";
import { freshName } from "./sketch.js";
import { isBlankRow, withNameReplaced } from "./table_rows.js";
import { markCell } from "./worksheet_editor.js";

/** @typedef {import("./table_rows.js").Row} Row */

/**
 * @param {import("./history.js").History<Row[]>} history It holds the rows to begin with.
 * @param {string[]} columns
 * @param {import("./api.js").Worksheet | undefined} worksheet Set where rows are named by what they stand for.
 * @param {() => number[][][]} placesInAnswer Of each row's name and cells, if they are known.
 * @param {(rows: Row[]) => void} onChange
 * @returns {import("./editors.js").View}
 */
export function gridEditor(history, columns, worksheet, placesInAnswer, onChange) {
  const body = element("tbody");
  /** @type {Row[]} */
  let rows = [];
  /** The field that was last typed in, whose edits are undone together. @type {Element | undefined} */
  let typedIn;
  const blankRow = () => ({ name: "", start: false, accepting: false, cells: columns.map(() => "") });
  const inputsOf = (/** @type {number} */ at) => [...body.rows[at].querySelectorAll("input")];

  function showValues() {
    rows.forEach(({ start, accepting, name, cells }, at) => {
      const [startBox, acceptingBox, ...fields] = inputsOf(at);
      [startBox.checked, acceptingBox.checked] = [start, accepting];
      fields.forEach((field, i) => {
        if (field.value !== [name, ...cells][i]) field.value = [name, ...cells][i];
      });
    });
    [undo.disabled, redo.disabled] = [!history.canGo(-1), !history.canGo(1)];
  }

  /** @param {() => void} edit @param {Element} [field] That is being typed in, which stays where it is. */
  function apply(edit, field) {
    const wasEmpty = rows.every(isBlankRow);
    edit();
    // An untouched grid has no state. With the first edit it gets the one that its first row suggests.
    if (wasEmpty && rows.length && !rows.every(isBlankRow)) {
      rows[0].start = true;
      if (!worksheet && field !== inputsOf(0)[2]) rows[0].name ||= freshName(rows, "q");
    }
    history.record(structuredClone(rows), field !== undefined && field === typedIn && field.matches(".formal"));
    typedIn = field;
    field ? showValues() : draw();
    onChange(rows);
  }

  /** @param {number} steps */
  function travel(steps) {
    if (!history.canGo(steps)) return;
    history.at += steps;
    typedIn = undefined;
    takeRows();
    onChange(rows);
  }

  function takeRows() {
    rows = structuredClone(history.current);
    while (rows.length < Math.min(worksheet?.sizes[0] ?? 1, 64)) rows.push(blankRow());
    rows.length === body.rows.length ? showValues() : draw();
  }

  /** @param {string} label @param {string} placeholder @param {(value: string, before: Row[]) => void} set */
  function textCell(label, placeholder, set) {
    const input = element("input", { ...formal, "aria-label": label, placeholder });
    let before = rows;
    input.addEventListener("input", () => {
      if (input !== typedIn) before = structuredClone(rows);
      apply(() => set(input.value, before), input);
    });
    return element("td", {}, input);
  }

  /** @param {number} at @param {"start" | "accepting"} mark */
  function boxCell(at, mark) {
    const box = element("input", { type: "checkbox", "aria-label": `Row ${at + 1}: ${mark}` });
    box.addEventListener("change", () => apply(() => { rows[at][mark] = box.checked; }, box));
    return element("td", {}, box);
  }

  /** A cell of a construction says what it stands for, whatever rows there are. @param {Row[]} before @param {number} at @param {string} name */
  const followRenaming = (before, at, name) => (worksheet ? rows : withNameReplaced(before, at, name));

  function draw() {
    const hint = worksheet?.labels[0] ?? "";
    body.replaceChildren(...rows.map((_, at) => element("tr", {}, boxCell(at, "start"), boxCell(at, "accepting"),
      textCell(`Row ${at + 1}: name`, hint || (at ? "" : "q0"), (name, before) => {
        // While the name is blank or another row's, the cells keep the old one.
        const isFree = name.trim() && before.every((row) => row.name.trim() !== name.trim());
        rows = followRenaming(before, at, isFree ? name.trim() : before[at].name);
        rows[at].name = name;
      }),
      ...columns.map((symbol, i) => textCell(`Row ${at + 1}: on ${symbol}`, hint, (cell) => { rows[at].cells[i] = cell; })),
      element("td", {}, button("×", () => {
        apply(() => { rows = followRenaming(rows, at, "").filter((_, other) => other !== at); });
        add.focus();
      }, { "aria-label": `Row ${at + 1}: remove` })))));
    showValues();
  }

  /** @param {import("./api.js").Result} [result] */
  function showResult(result) {
    const places = placesInAnswer();
    // A one-change hint may name another row, and that is the one to edit.
    const blamed = result?.messages.some(({ code }) => code === "repair") ? undefined : result?.diagnosis?.state;
    [...body.rows].forEach((line, at) => {
      line.classList.toggle("blamed", rows[at].name.trim() === blamed);
      line.querySelectorAll(".formal").forEach((input, i) => markCell(input, places[at]?.[i], i ? `${rows[at].name} on ${columns[i - 1]}` : "", result));
    });
  }

  const [undo, redo] = [button("Undo", () => travel(-1)), button("Redo", () => travel(1))];
  const add = button("Add a state", () => {
    apply(() => {
      if (!worksheet && rows[0] && rows.every(isBlankRow)) rows[0].name = "q0";
      rows.push({ ...blankRow(), name: worksheet ? "" : freshName(rows, "q") });
    });
    inputsOf(rows.length - 1)[worksheet ? 2 : 3].focus();
  });
  body.addEventListener("keydown", (event) => {
    const steps = (event.ctrlKey || event.metaKey) && !event.altKey && { z: event.shiftKey ? 1 : -1, y: 1 }[event.key.toLowerCase()];
    if (!steps) return;
    event.preventDefault();
    travel(steps);
  });
  takeRows();
  const header = ["Start", "Accept", "State", ...columns].map((text) => element("th", { scope: "col" }, text));
  const advice = worksheet ? `Name each row by what it stands for, as in ${worksheet.labels[0]}.` : "Separate several targets with commas.";
  const node = element("div", {},
    element("div", { class: "scroll" }, element("table", { class: worksheet ? "grid named" : "grid" }, element("thead", {}, element("tr", {}, ...header, element("td"))), body)),
    element("div", { class: "toolbar" }, add, undo, redo, element("span", { class: "quiet" }, advice)));
  return { node, showResult };
}
