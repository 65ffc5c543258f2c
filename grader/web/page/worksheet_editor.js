// Shows one of the worksheets, writes what is filled in as the answer, and marks its wrong cells.
import { element, formal } from "./dom.js";
import { worksheetReaders } from "./worksheet_readers.js";
import { worksheetShapes } from "./worksheets.js";

/** @typedef {import("./worksheets.js").Cell} Cell @typedef {import("./worksheets.js").Filled} Filled */

/** @param {string} text */
const squeezed = (text) => text.replace(/[\s{}]/g, "");

/**
 * @param {Element} field
 * @param {number[] | undefined} place Of its text in the answer.
 * @param {string} name By which the grader knows it when it is blank.
 * @param {import("./api.js").Result} [result]
 */
export function markCell(field, place, name, result) {
  const isBlank = !(/** @type {HTMLInputElement} */ (field).value.trim());
  const isWrong = (isBlank && result?.blank_cells?.some((blank) => squeezed(blank) === squeezed(name)))
    || (place && result?.wrong_cells?.some(([begin, end]) => begin < place[1] && Math.max(end, begin + 1) > place[0]));
  field.ariaInvalid = isWrong ? "true" : null;
  field.parentElement?.classList.toggle("wrong", Boolean(isWrong));
}

/** The answer, and where each cell is in it. @param {Filled} filled */
function writeLines({ lines }) {
  /** @type {Map<string, number[]>} */
  const places = new Map();
  let [text, length] = ["", 0];
  for (const piece of lines.flatMap((line) => [...line, "\n"])) {
    const part = typeof piece === "string" ? piece : piece.text;
    const begin = length;
    text += part;
    length += [...part].length;
    if (typeof piece !== "string") places.set(piece.key, [begin, length]);
  }
  return { text: text.trimEnd(), places };
}

/** @param {Cell} cell @param {string} value */
function fieldFor({ key, label, hint = "", choices, advice, isBox }, value) {
  const common = { "aria-label": label, "data-key": key };
  const options = (/** @type {string[]} */ texts) => texts.map((text) => element("option", { value: text }, text));
  if (isBox) return [Object.assign(element("input", { ...common, type: "checkbox" }), { checked: Boolean(value) })];
  if (choices) return [Object.assign(element("select", common, ...options(["", ...choices])), { value })];
  const input = element("input", { ...formal, ...common, placeholder: hint, value });
  if (!advice) return [input];
  input.setAttribute("list", `advice-${key.replaceAll(" ", "-")}`);
  return [input, element("datalist", { id: input.getAttribute("list") ?? "" }, ...options(advice))];
}

/** @param {import("./worksheets.js").CellTable} table @param {Record<string, string>} values */
function tableFor({ caption, columns = [], rows }, values) {
  const head = (/** @type {string} */ text, /** @type {string} */ scope) => (text ? element("th", { scope }, text) : element("td"));
  return element("div", {}, ...(caption ? [element("p", { class: "quiet" }, caption)] : []),
    element("div", { class: "scroll" }, element("table", { class: "worksheet" },
      ...(columns.length ? [element("thead", {}, element("tr", {}, ...columns.map((text) => head(text, "col"))))] : []),
      element("tbody", {}, ...rows.map((row) => element("tr", {}, ...row.map((cell) => (
        typeof cell === "string" ? head(cell, "row") : element("td", {}, ...fieldFor(cell, values[cell.key] ?? ""))))))))));
}

/**
 * Nothing for an answer that the worksheet could not show in full.
 * @param {import("./api.js").Worksheet} sheet
 * @param {import("./store.js").Work} work
 * @param {import("./editors.js").OnChange} onChange
 * @returns {import("./editors.js").View | undefined}
 */
export function worksheetEditor(sheet, { answer, cells }, onChange) {
  let values = answer.trim() ? { ...cells } : {};
  const filled = () => worksheetShapes[sheet.is](sheet, (key) => values[key]?.trim() ?? "");
  const written = () => writeLines(filled()).text;
  const linesOf = (/** @type {string} */ text) => text.split("\n").map((line) => line.trim()).filter(Boolean);
  const contentOf = (/** @type {string} */ text) => linesOf(text).map(squeezed).sort().join("\n");
  if (answer.trim() && written() !== answer) values = Object.fromEntries(worksheetReaders[sheet.is](sheet, linesOf(answer)));
  if (answer.trim() && contentOf(written()) !== contentOf(answer)) return undefined;
  const allCells = () => filled().tables.flatMap(({ rows }) => rows.flat()).flatMap((cell) => (typeof cell === "string" ? [] : [cell]));
  let isTouched = Boolean(answer.trim());
  const changed = () => {
    isTouched = true;
    onChange(written(), { cells: values });
  };
  const node = element("div");
  const fields = () => /** @type {HTMLInputElement[]} */ ([...node.querySelectorAll("[data-key]")]);
  /** @type {string[]} */
  let shown = [];

  /** A row that only comes or goes at the end leaves the field that is being typed in as it is. */
  function draw() {
    const { tables } = filled();
    const shapes = tables.map((table) => JSON.stringify(table, (key, value) => (key === "isNeeded" || key === "name" ? undefined : value)));
    tables.forEach((table, at) => {
      if (shapes[at] === shown[at]) return;
      const [old, made] = [node.children[at], tableFor(table, values)];
      const [oldRows, newRows] = [old, made].map((each) => [...each?.querySelectorAll("tbody tr") ?? []]);
      if (!old?.contains(document.activeElement)) return old ? old.replaceWith(made) : node.append(made);
      oldRows[0].parentElement?.append(...newRows.slice(oldRows.length));
    });
    while (node.children.length > tables.length) node.lastChild?.remove();
    shown = shapes;
  }

  node.addEventListener("input", ({ target }) => {
    const field = /** @type {HTMLInputElement} */ (target);
    values[field.dataset.key ?? ""] = field.type === "checkbox" ? "X".repeat(Number(field.checked)) : field.value;
    draw();
    changed();
  });
  draw();
  return {
    node,
    rewritten: answer.trim() && written() !== answer ? written() : undefined,
    // No tick at all is an answer too.
    beforeCheck: () => isTouched || !written() || changed(),
    blanks: () => allCells().filter(({ key, isNeeded }) => isNeeded && !values[key]?.trim()).map(({ key, name = key, label }) => ({ name, label })),
    showResult(result) {
      const { places } = writeLines(filled());
      const names = new Map(allCells().map(({ key, name = key }) => [key, name]));
      for (const field of fields()) markCell(field, places.get(field.dataset.key ?? ""), names.get(field.dataset.key ?? "") ?? "", result);
    },
  };
}
