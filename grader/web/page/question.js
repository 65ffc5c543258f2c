// Shows what an exercise asks: its prompt, and its givens with their automata drawn.
import { pictureOf } from "./diagram.js";
import { byId, element } from "./dom.js";
import { promptNodes, typeset } from "./prompt.js";

/** @type {Promise<unknown> | undefined} */
let mathematicsLoaded;

/** KaTeX is most of the page's size, so it is fetched when it is first needed. @param {Element} root */
export async function showMathematics(root) {
  if (!root.querySelector("[data-tex]")) return;
  mathematicsLoaded ??= Promise.all([element("script", { src: "mathematics.js" }), element("link", { rel: "stylesheet", href: "mathematics.css" })]
    .map((part) => new Promise((resolve) => {
      part.onload = part.onerror = resolve;
      document.head.append(part);
    })));
  await mathematicsLoaded;
  typeset(root);
}

/** @param {import("./api.js").Exercise} exercise */
function givenNodes({ givens, given_automata: automata }) {
  const lines = (/** @type {string} */ text) => text.replaceAll(",\n", ", ").split("\n").filter(Boolean).map((line) => element("p", {}, line));
  let rest = givens;
  const figures = automata.map((automaton) => {
    const at = rest.indexOf(automaton.table);
    const caption = rest.slice(0, at).trim();
    rest = rest.slice(at + automaton.table.length);
    return element("figure", {}, ...(caption ? [element("figcaption", {}, caption)] : []),
      pictureOf(automaton, "The given automaton"),
      element("details", {}, element("summary", {}, "As a table"), element("pre", { tabindex: "0" }, automaton.table)));
  });
  return [element("div", { class: "figures" }, ...figures), ...lines(rest)];
}

/** @param {import("./api.js").Exercise} exercise */
export function showQuestion(exercise) {
  const { title, prompt, alphabet, points, bonus, reason_points: forReason, difficulty, traits } = exercise;
  const inWords = (/** @type {number} */ number) => `${number} point${number === 1 ? "" : "s"}`;
  byId("title").textContent = title;
  byId("facts").textContent = [inWords(points), bonus && "bonus", difficulty,
    alphabet.length && !traits.chooses_own_symbols && `alphabet {${alphabet.join(", ")}}`].filter(Boolean).join(" · ");
  byId("reason-field").hidden = forReason === null;
  byId("reason-label").textContent = `Your reason (${inWords(forReason ?? 0)}, which a person gives)`;
  byId("prompt").replaceChildren(...promptNodes(prompt));
  byId("givens").replaceChildren(...givenNodes(exercise));
  showMathematics(byId("prompt"));
}

/** @param {string} instructions */
export function showInstructions(instructions) {
  byId("instructions").hidden = !instructions;
  byId("instructions").replaceChildren(...promptNodes(instructions));
  showMathematics(byId("instructions"));
}

/** Where marks may depend on it, nobody is shown a variant that is not theirs. @param {import("./api.js").Exercise} exercise */
export const isForPractice = ({ feedback }) => feedback === "hint" || feedback === "counterexample";

/** @param {import("./api.js").Exercise} exercise @param {string} student */
export const awaitsId = (exercise, student) => exercise.variants > 1 && !student && !isForPractice(exercise);

/** @param {import("./api.js").Exercise} exercise @param {number} [variant] */
export const addressOf = ({ id }, variant) => `#${encodeURIComponent(id)}${variant === undefined ? "" : `/${variant + 1}`}`;

/**
 * Says which variant is shown, and gives whether it can be.
 * @param {import("./api.js").Exercise} shown @param {import("./api.js").Exercise} own @param {string} student
 */
export function showVariants(shown, own, student) {
  const isHidden = awaitsId(own, student);
  byId("exercise").classList.toggle("awaits-id", isHidden);
  byId("preview").hidden = true;
  if (isHidden) byId("title").textContent = own.common_title;
  const whose = shown.variant !== own.variant ? ["It is not the one that your submission holds. ", element("a", { href: addressOf(own) }, "Back to that one")]
    : [student ? `It is the one for ${student}.` : "If you hand this in, enter your id first, since that decides your variant."];
  byId("variants").replaceChildren(...(own.variants < 2 ? [] : !isForPractice(own) ? [`This question is for ${student}. Other students may have another.`]
    : [element("a", { class: "another", href: addressOf(own, (shown.variant + 1) % own.variants) }, "Another like this"), ` Variant ${shown.variant + 1} of ${own.variants}. `, ...whose]));
  return !isHidden;
}
