// Edits an argument or a decomposition as a form. The answer is one `key: 'value'` line a field.
import { element, formal } from "./dom.js";

/** A field's key and its example, or a remark. @typedef {([string, string] | string)[]} Form */

/** @type {Form} */
const pumping = [
  ["word", "in terms of p, with exponents such as ^p or ^(2p+1)"],
  ["i", "a number, a term in p and |y|, or a list such as [0, 2]"],
];

/** Each with the key that shows, in an exercise's template, that it is allowed. @type {[string, string, Form][]} */
const methods = [
  ["Pumping", "word", [
    ...pumping,
    "The split, if you write it out. It must cover every x and y with |y| > 0 and |xy| ≤ p.",
    ["x", ""], ["y", ""], ["z", ""], ["where", "what the split's variables satisfy"],
  ]],
  ["Fooling set", "fooling_set", [
    ["fooling_set", "a word in terms of n, with exponents such as ^n"],
    ["suffix", "tells the i-th word from the j-th, where i < j"],
  ]],
  ["Closure", "closure", [
    ["closure", "in order: complement, reverse, intersect R, union R, minus R, map {c: ε}"],
    ["gives", "the set that the steps give, in braces"],
    "Unless that set is known not to be regular, pump it. For a fooling set, switch to Text.",
    ...pumping,
  ]],
];

/**
 * The exercise's forms, by the names of their buttons.
 * @param {import("./api.js").Exercise} exercise
 * @returns {Map<string, Form>}
 */
export function formsOf({ traits, template }) {
  if (traits.is_split) return new Map([["Form", [["x", "ε if empty"], ["y", ""], ["z", "ε if empty"]]]]);
  if (!traits.may_be_argument) return new Map();
  const allowed = methods.filter(([, key]) => template.includes(`${key}:`));
  return new Map(allowed.map(([name, , form]) => [allowed.length === 1 && traits.is_argument ? "Form" : name, form]));
}

/**
 * Nothing for an answer that the form could not show in full.
 * @param {Form} form
 * @param {string} answer
 */
export function valuesOf(form, answer) {
  /** @type {Map<string, string>} */
  const values = new Map();
  for (const line of answer.split("\n").filter((text) => text.trim())) {
    const [, key, value] = /^(\w+): '(.*)'$/.exec(line) ?? [];
    if (!form.some((field) => Array.isArray(field) && field[0] === key)) return undefined;
    values.set(key, value.replaceAll("''", "'"));
  }
  return values;
}

/**
 * @param {Form} form
 * @param {Map<string, string>} values
 * @param {(text: string) => void} onChange
 */
export function fieldsEditor(form, values, onChange) {
  return element("div", { class: "fields" }, ...form.flatMap((field) => {
    if (!Array.isArray(field)) return [element("p", { class: "quiet" }, field)];
    const [key, placeholder] = field;
    const input = element("input", { ...formal, id: `field-${key}`, placeholder, value: values.get(key) ?? "" });
    input.addEventListener("input", () => {
      values.set(key, input.value);
      const filled = [...values].filter(([, value]) => value.trim());
      onChange(filled.map(([name, value]) => `${name}: '${value.replaceAll("'", "''")}'`).join("\n"));
    });
    return /** @type {HTMLElement[]} */ ([element("label", { for: input.id, class: "formal" }, key.replace("_", " ")), input]);
  }));
}
