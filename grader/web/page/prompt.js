// Renders a prompt: Markdown through marked's lexer, and mathematics through KaTeX. The nodes are
// built here from tokens, so HTML in a prompt is never parsed. handout/prose.hpp has the same rules.
import { element } from "./dom.js";

/**
 * @typedef {{type: string, raw: string, text: string, tokens?: Token[], items?: Token[], href?: string,
 *   ordered?: boolean, start?: number, task?: boolean, checked?: boolean, header?: Token[], rows?: Token[][]}} Token
 * @typedef {{source: string, tex?: string, display?: boolean}} Held
 */

/** Their scripts define these. @type {{marked?: any, katex?: any}} */
const libraries = /** @type {any} */ (globalThis);

const codeMathOrSigns = new RegExp([
  /(`+)[^]*?\1/, /\\[\\$*_]/, /\$\$([^]+?)\$\$/, /\\\[([^]+?)\\\]/, /\\\(([^]+?)\\\)/,
  /\$(?![\s$])((?:\\[^]|[^\\$\n]|\n(?!\n))*?(?:\\[^]|[^\s\\$]))\$(?!\d)/, /\*+|_+|\n\n|\uE000/,
].map(({ source }) => source).join("|"), "g");
const placeholders = /\uE000(\d+)\uE001/g;

/**
 * Takes out what Markdown must not see: the mathematics, and the stars of a regex such as a*b*. A
 * star or an underscore opens emphasis only at the start of a word, and closes it only at the end.
 * @param {string} text
 * @param {Held[]} held
 */
function withNotationHeld(text, held) {
  const hold = (/** @type {Held} */ item) => `\uE000${held.push(item) - 1}\uE001`;
  /** @type {string[]} */
  let open = [];
  let plain = "";
  let done = 0;
  for (let match; (match = codeMathOrSigns.exec(text));) {
    const [source, , dollars, brackets, parentheses, inline] = match;
    const before = text[match.index - 1] ?? " ";
    const after = text[match.index + source.length] ?? " ";
    plain += text.slice(done, match.index);
    // In w$w the dollar is a symbol.
    if (inline && /[\p{L}\p{N}]/u.test(before)) {
      plain += "$";
      done = codeMathOrSigns.lastIndex = match.index + 1;
      continue;
    }
    done = codeMathOrSigns.lastIndex;
    const tex = dollars ?? brackets ?? parentheses ?? inline;
    let isMarkdown = !tex && source !== "\uE000";
    if (source === "\n\n") open = [];
    if (/^[*_]/.test(source) && !/^\s+$/.test(before + after)) {
      if (/[\s(“"]/.test(before) && !/[\s).,]/.test(after)) open.push(source);
      else if (open.at(-1) === source && !/[\p{L}\p{N}(]/u.test(after)) open.pop();
      else isMarkdown = false;
    }
    plain += isMarkdown ? source : hold({ source, tex, display: Boolean(dollars ?? brackets) });
  }
  return plain + text.slice(done);
}

/** Markdown drops the cells that a table's header has no column for, and "a|b" with them. @param {string} text */
function withSurplusBarsKept(text) {
  const innerBars = /(?<=\S\s*)(?<!\\)\|(?=\s*\S)/g;
  let most = Infinity;
  return text.replace(/^.*$/gm, (line) => {
    if (!line.includes("|")) most = Infinity;
    else if (most === Infinity && /^[|: -]*-[|: -]*$/.test(line)) most = line.match(innerBars)?.length ?? 0;
    let seen = 0;
    return line.replace(innerBars, (bar) => (++seen > most ? `\\${bar}` : bar));
  });
}

class PromptBuilder {
  /** @param {Held[]} held */
  constructor(held) {
    this.held = held;
  }

  /** @param {string} text */
  asTyped(text) {
    return text.replace(placeholders, (_, at) => this.held[at].source);
  }

  /** @param {string} text */
  decoded(text) {
    return text.replace(/&#?\w+;/g, (entity) => new DOMParser().parseFromString(`<p>${entity}`, "text/html").body.textContent ?? entity);
  }

  /** Mathematics is its source until it is typeset. @param {string} text */
  words(text) {
    return text.split(placeholders).map((part, at) => {
      if (at % 2 === 0) return this.decoded(part);
      const { source, tex, display } = this.held[Number(part)];
      return tex ? element("span", { "data-tex": tex, class: display ? "math display" : "math" }, source) : source;
    });
  }

  /** @param {Token[]} [tokens] @returns {(Node | string)[]} */
  all(tokens = []) {
    return tokens.flatMap((token) => this.one(token));
  }

  /** An image becomes a link too, as the page loads nothing from elsewhere. @param {Token} token */
  link(token) {
    const href = this.asTyped(token.href ?? "");
    // [ab](a+b) is a regex.
    if (!/^(https?:\/\/|mailto:|[\w./-]+\.[a-z]{2,4}$)/i.test(href)) return this.words(token.raw);
    const label = token.tokens ? this.all(token.tokens) : this.words(token.text || href);
    return [element("a", { href, target: "_blank", rel: "noopener noreferrer" }, ...label)];
  }

  /** @param {Token} token */
  table({ header = [], rows = [] }) {
    /** @param {"th" | "td"} tag @param {Token[]} cells */
    const row = (tag, cells) => element("tr", {}, ...cells.map((cell) => element(tag, {}, ...this.all(cell.tokens))));
    return element("div", { class: "scroll", tabindex: "0" }, element("table", {}, row("th", header), ...rows.map((cells) => row("td", cells))));
  }

  /** @param {Token} token @returns {(Node | string)[]} */
  one(token) {
    const inside = () => this.all(token.tokens);
    switch (token.type) {
      case "space": return [];
      case "paragraph": return [element("p", {}, ...inside())];
      case "heading": return [element("h3", {}, ...inside())];
      case "blockquote": case "strong": case "em": case "br": case "hr": return [element(token.type, {}, ...inside())];
      case "list": return [token.ordered ? element("ol", { start: String(token.start) }, ...this.all(token.items)) : element("ul", {}, ...this.all(token.items))];
      case "list_item": return [element("li", {}, token.task ? `[${token.checked ? "x" : " "}] ` : "", ...inside())];
      case "code": return [element("pre", { tabindex: "0" }, this.asTyped(token.text))];
      case "codespan": return [element("code", {}, this.asTyped(this.decoded(token.text)))];
      case "escape": return [token.raw.slice(1)];
      case "link": case "image": return this.link(token);
      case "table": return [this.table(token)];
      default: return token.tokens ? inside() : this.words(token.raw);
    }
  }
}

/** @param {string} text @param {boolean} [isOneLine] */
export function promptNodes(text, isOneLine = false) {
  const { marked } = libraries;
  if (!marked) return [text];
  // Each of these would hide text, or take it for markup.
  const tokenizer = Object.assign(new marked.Tokenizer(), { html() {}, tag() {}, def() {}, del() {} });
  const lexer = new marked.Lexer({ gfm: true, breaks: true, tokenizer });
  /** @type {Held[]} */
  const held = [];
  const plain = withSurplusBarsKept(withNotationHeld(text, held));
  return new PromptBuilder(held).all(isOneLine ? lexer.inlineTokens(plain) : lexer.lex(plain));
}

/** What KaTeX cannot read stays as it was typed. @param {Element} root */
export function typeset(root) {
  for (const span of libraries.katex ? root.querySelectorAll("[data-tex]") : []) {
    const rendered = element("span");
    try {
      libraries.katex.render(span.getAttribute("data-tex"), rendered, { displayMode: span.matches(".display"), strict: "ignore", maxSize: 20 });
      span.replaceChildren(...rendered.childNodes);
    } catch (error) {
      span.setAttribute("title", String(error));
    }
    span.removeAttribute("data-tex");
  }
}
