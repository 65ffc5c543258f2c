// Takes typed text back into the cells of a worksheet. What these give is used only if the worksheet then
// writes the same text, so they need not be strict.

/** @typedef {(sheet: import("./api.js").Worksheet, lines: string[]) => [string, string][]} Reader Keys with their values. */

/** At the commas that are in no braces. @param {string} text */
const itemsOf = (text) => (text.match(/(?:\{[^}]*\}|[^,])+/g) ?? []).map((item) => item.trim());
/** @param {string} text */
const unlessGap = (text) => (text === "(blank)" ? "" : text);

/** @param {string[]} lines @param {RegExp} pattern @param {(parts: string[], at: number) => [string, string][]} cellsOf */
const matching = (lines, pattern, cellsOf) => lines.flatMap((line) => {
  const parts = pattern.exec(line);
  return parts ? [parts.slice(1).map((part) => part?.trim() ?? "")] : [];
}).flatMap(cellsOf);

/** @type {Reader} */
const listed = (_, lines) => itemsOf(lines.join(",")).map((item, at) => [`${at}`, unlessGap(item)]);
/** @param {string[]} lines */
const finalRegex = (lines) => matching(lines, /^regex\s*:(.*)/, ([regex]) => [["regex", regex]]);

/** @type {Reader} */
function removals(_, lines) {
  let step = 0;
  return [...finalRegex(lines), ...matching(lines, /^(?:remove\s(.*)|(.*?)->(.*?):(.*))/, ([removed, from, to, label]) => (
    removed ? [[`${++step}`, removed]] : [[`${step} ${from} ${to}`, label]]))];
}

/** @type {Reader} */
function pairs({ labels }, lines) {
  const columns = lines.at(-1)?.split(/\s+/) ?? [];
  return lines.slice(0, -1).flatMap((line) => {
    const [name, ...marks] = line.split(/\s+/);
    return marks.map((mark, at) => /** @type {[string, string]} */ ([`${labels.indexOf(name) - 1} ${labels.indexOf(columns[at])}`, mark === "X" ? mark : ""]));
  });
}

/** @type {Record<string, Reader>} */
export const worksheetReaders = {
  run: listed, "sets-of-a-run": listed, classes: listed, removals, pairs,
  closures: ({ labels }, lines) => matching(lines, /^(.*?):(.*)/, ([name, states]) => [[`${labels.indexOf(name)}`, states]]),
  paths: (_, lines) => [...finalRegex(lines), ...matching(lines, /^(R\(.*?\))\s*=(.*)/, ([key, regex]) => [[key.replace(/\s/g, ""), regex]])],
  words: (_, lines) => matching(lines, /^(in|out)\s*:(.*)/, ([side, words]) => itemsOf(words).map((word, at) => [`${side} ${at}`, word])),
  chain: (_, lines) => matching(lines, /^=(.*?)(?:\sby\s(.*))?$/, ([regex, law], at) => [[`regex ${at}`, unlessGap(regex)], [`law ${at}`, law]]),
  recipe: (_, lines) => [...matching(lines, /^([QsF]')\s*=(.*)/, ([key, value]) => [[key, value]]),
    ...matching(lines, /^δ'\((.*?),([^,()]*)\)\s*=(.*)/, (parts, at) => ["state", "symbol", "result"].map((field, i) => [`${field} ${at}`, parts[i]]))],
};
