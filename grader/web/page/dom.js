// All text reaches the page as text nodes, never as markup.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} [attributes]
 * @param {...(Node | string)} children
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} [attributes]
 * @param {...(Node | string)} children
 */
export function shape(tag, attributes = {}, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/**
 * @param {string} text
 * @param {(event: MouseEvent) => void} onClick
 * @param {Record<string, string>} [attributes]
 */
export function button(text, onClick, attributes = {}) {
  const made = element("button", { type: "button", ...attributes }, text);
  made.addEventListener("click", onClick);
  return made;
}

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** For fields that hold notation, which a phone must not correct. */
export const formal = {
  class: "formal", spellcheck: "false", autocapitalize: "off", autocomplete: "off", autocorrect: "off",
};

/** @type {Record<string, {sign: string, words: string}>} */
export const verdicts = {
  correct: { sign: "✓", words: "Correct" },
  checked: { sign: "✓", words: "No fault found" },
  "handed-in": { sign: "•", words: "Can be read" },
  written: { sign: "•", words: "Written" },
  incorrect: { sign: "✗", words: "Not correct" },
  invalid: { sign: "!", words: "Could not be read" },
  missing: { sign: "○", words: "No answer" },
  undecided: { sign: "?", words: "Undecided" },
};

/** @param {string} stem Any text. @param {string} extension @param {string} type @param {string} text */
export function saveFile(stem, extension, type, text) {
  const href = URL.createObjectURL(new Blob([text], { type }));
  element("a", { href, download: `${stem.replace(/[^\p{L}\p{N}@-]+/gu, "_") || "answer"}.${extension}` }).click();
}
