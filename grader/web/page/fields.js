// Edits an argument or a decomposition as a form. The answer is one `key: 'value'` line a field.
import { element, formal } from "./dom.js";

/**
 * @typedef {{key: string, hint?: string, isNeeded?: boolean, ifBlank?: string}} Field
 * @typedef {(Field | string)[]} Form Text is a remark.
 */

/** @param {boolean} isNeeded @returns {Form} */
const pumping = (isNeeded) => [
  { key: "word", hint: "In terms of p, with exponents such as ^p or ^(2p+1).", isNeeded },
  { key: "i", hint: "A number, a term in p and |y|, or a list such as [0, 2].", isNeeded },
];

/** Each with the key that shows, in an exercise's template, that it is allowed. @type {[string, string, Form][]} */
const methods = [
  ["Pumping", "word", [
    ...pumping(true),
    "The split, if you write it out. It must cover every x and y with |y| > 0 and |xy| ≤ p.",
    { key: "x" }, { key: "y" }, { key: "z" }, { key: "where", hint: "What the split's variables satisfy." },
  ]],
  ["Fooling set", "fooling_set", [
    { key: "fooling_set", hint: "A word in terms of n, with exponents such as ^n.", isNeeded: true },
    { key: "suffix", hint: "It tells the i-th word from the j-th, where i < j.", isNeeded: true },
  ]],
  ["Closure", "closure", [
    { key: "closure", hint: "The steps in order, with commas between. A step is complement, reverse, intersect R, union R, minus R or map {c: ε}, where R is a regex.", isNeeded: true },
    { key: "gives", hint: "The set that the steps give, in braces.", isNeeded: true },
    "Unless that set is known not to be regular, pump it. For a fooling set, switch to Text.",
    ...pumping(false),
  ]],
];

/** @type {Form} */
const split = ["A part that you leave blank is the empty word.", ...["x", "y", "z"].map((key) => ({ key, ifBlank: "ε" }))];

/** @param {Form} form */
const fieldsOf = (form) => form.flatMap((field) => (typeof field === "string" ? [] : [field]));

/**
 * The exercise's forms, by the names of their buttons.
 * @param {import("./api.js").Exercise} exercise
 * @returns {Map<string, Form>}
 */
export function formsOf({ traits, template }) {
  if (traits.is_split) return new Map([["Form", split]]);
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
    const [, key, quoted, plain] = /^(\w+): *(?:'(.*)'|([^'"#]*?)) *$/.exec(line) ?? [];
    if (values.has(key) || !fieldsOf(form).some((field) => field.key === key)) return undefined;
    values.set(key, quoted?.replaceAll("''", "'") ?? plain);
  }
  return values;
}

/**
 * @param {Form} form
 * @param {Map<string, string>} values
 * @param {(text: string) => void} onChange
 * @returns {import("./editors.js").View}
 */
export function fieldsEditor(form, values, onChange) {
  const typed = (/** @type {Field} */ { key }) => values.get(key)?.trim() ?? "";
  const lineOf = (/** @type {Field} */ field) => (typed(field) || field.ifBlank ? [`${field.key}: '${(typed(field) || field.ifBlank)?.replaceAll("'", "''")}'`] : []);
  const node = element("div", { class: "fields" }, ...form.flatMap((field) => {
    if (typeof field === "string") return [element("p", { class: "quiet" }, field)];
    const { key, hint } = field;
    const input = element("input", { ...formal, id: `field-${key}`, value: values.get(key) ?? "", ...(hint && { "aria-describedby": `hint-${key}` }) });
    input.addEventListener("input", () => {
      values.set(key, input.value);
      onChange(fieldsOf(form).some(typed) ? fieldsOf(form).flatMap(lineOf).join("\n") : "");
    });
    return /** @type {HTMLElement[]} */ ([element("label", { for: input.id, class: "formal" }, key.replace("_", " ")), input,
      ...(hint ? [element("small", { id: `hint-${key}`, class: "quiet" }, hint)] : [])]);
  }));
  return { node, blanks: () => fieldsOf(form).filter((field) => field.isNeeded && !typed(field)).map(({ key }) => ({ name: key, label: key.replace("_", " ") })) };
}
