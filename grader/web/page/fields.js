// Edits a pumping proof or a decomposition as a form. The answer is one `key: 'value'` line a field.
import { element, formal } from "./dom.js";

/** A field's key and its example, or a remark. @type {Record<string, ([string, string] | string)[]>} */
export const forms = {
  nonregular: [
    ["word", "in terms of p, with exponents such as ^p or ^(2p+1)"],
    ["i", "a number, a term in p and |y|, or a list such as [0, 2]"],
    "The split, if you write it out. It must cover every x and y with |y| > 0 and |xy| ≤ p.",
    ["x", ""], ["y", ""], ["z", ""], ["where", "what the split's variables satisfy"],
  ],
  decomposition: [["x", "ε if empty"], ["y", ""], ["z", "ε if empty"]],
};

/**
 * Nothing for an answer that the form could not show in full.
 * @param {string} kind
 * @param {string} answer
 */
export function valuesOf(kind, answer) {
  /** @type {Map<string, string>} */
  const values = new Map();
  for (const line of answer.split("\n").filter((text) => text.trim())) {
    const [, key, value] = /^(\w+): '(.*)'$/.exec(line) ?? [];
    if (!forms[kind].some((field) => Array.isArray(field) && field[0] === key)) return undefined;
    values.set(key, value.replaceAll("''", "'"));
  }
  return values;
}

/**
 * @param {string} kind
 * @param {Map<string, string>} values
 * @param {(text: string) => void} onChange
 */
export function fieldsEditor(kind, values, onChange) {
  return element("div", { class: "fields" }, ...forms[kind].flatMap((field) => {
    if (!Array.isArray(field)) return [element("p", { class: "quiet" }, field)];
    const [key, placeholder] = field;
    const input = element("input", { ...formal, id: `field-${key}`, placeholder, value: values.get(key) ?? "" });
    input.addEventListener("input", () => {
      values.set(key, input.value);
      const filled = [...values].filter(([, value]) => value.trim());
      onChange(filled.map(([name, value]) => `${name}: '${value.replaceAll("'", "''")}'`).join("\n"));
    });
    return /** @type {HTMLElement[]} */ ([element("label", { for: input.id, class: "formal" }, key), input]);
  }));
}
