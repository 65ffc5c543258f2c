// The page writes no table, JFLAP or TikZ itself. It keeps what the grid or the canvas holds as a draft, which
// the grader writes out. A draft can be graded as it is, so nothing is lost if the grader is out of reach.
import { writeDraft } from "./api.js";

/** @typedef {import("./table_rows.js").Row} Row @typedef {import("./store.js").Store} Store @typedef {import("./api.js").Exercise} Exercise */

/** @param {{columns?: string[], rows?: Row[]} & Partial<import("./sketch.js").Sketch>} parts */
export const draftOf = (parts) => JSON.stringify({ myhill_draft: 1, ...parts });

export const isDraft = (/** @type {string} */ answer) => answer.startsWith('{"myhill_draft":');

/** Replaces an answer that is a draft by its text. It never rejects. @param {Store} store @param {Exercise} exercise */
export async function writeOut(store, exercise) {
  const draft = store.work(exercise).answer;
  const table = isDraft(draft) ? await writeDraft(exercise, draft, "answer").catch(() => undefined) : undefined;
  const { answer, drawn } = store.work(exercise);
  if (table && answer === draft) store.note(exercise, { answer: table.text, table, drawn: drawn === draft ? table.text : drawn });
}

/**
 * The rows from which the answer was written, or nothing if it was written in another way.
 * @param {Store} store @param {Exercise} exercise @param {string[]} columns @returns {Promise<Row[] | undefined>}
 */
export async function rowsOfAnswer(store, exercise, columns) {
  const { answer, table: known } = store.work(exercise);
  if (isDraft(answer)) return JSON.parse(answer).rows;
  if (answer === "") return [];
  const rows = answer.split("\n").slice(1).map((line) => {
    const [head, ...cells] = line.split(" | ").map((cell) => cell.trimEnd());
    return { name: head.slice(4), start: head.startsWith("->"), accepting: head[2] === "*", cells: cells.map((cell) => (cell === "-" ? "" : cell)) };
  });
  if (!answer.startsWith("δ") || rows.some(({ cells }) => cells.length !== columns.length)) return undefined;
  const table = await writeDraft(exercise, draftOf({ columns, rows }), "answer").catch(() => known);
  if (table?.text !== answer) return undefined;
  store.note(exercise, { table });
  return rows;
}
