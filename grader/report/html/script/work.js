// Shows what stored_work.cpp wrote, and the questions, wherever they are needed.
import { byId, element } from "../../../web/page/dom.js";
import { promptNodes, typeset } from "../../../web/page/prompt.js";
import { data } from "./data.js";
import { drawIn } from "./drawings.js";
import { settings } from "./settings.js";

/** @type {WeakMap<Element, Promise<void>>} */
const unpacking = new WeakMap();

/** @param {Element} holder */
async function putInPlace(holder) {
  try {
    const bytes = Uint8Array.from(atob(holder.textContent ?? ""), (byte) => byte.charCodeAt(0));
    holder.outerHTML = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).text();
  } catch {
    holder.remove();
  }
}

/** Replaces the element with the markup that packed.cpp put in it. @param {Element} holder */
export function unpack(holder) {
  const done = unpacking.get(holder) ?? putInPlace(holder);
  unpacking.set(holder, done);
  return done;
}

/** @param {number} student */
export const shownName = (student) => (student < 0 ? "Everyone" : settings.hidesNames ? `Student ${student + 1}` : data.students[student]);

/** @param {number} student */
export function linkTo(student) {
  return element("span", {}, element("a", { href: student < 0 ? "#everyone" : `#student-${student}` }, shownName(student)),
    ...(data.late.includes(student) ? [" ", element("span", { class: "late" }, "late")] : []));
}

/** @param {Node} root @param {number} student @param {string[]} paths */
function hideNames(root, student, paths) {
  const words = data.names[student].split(/[\s,]+/).filter((word) => word.length > 2);
  const patterns = [...paths, data.students[student], data.names[student], data.names[student].split(", ").reverse().join(" "), ...words].filter((text) => text.length > 2)
    .sort((one, other) => other.length - one.length).map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  if (!patterns.length) return;
  const names = new RegExp(`(?<![\\p{L}\\p{N}])(?:${patterns.join("|")})(?![\\p{L}\\p{N}])`, "gu");
  const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) texts.currentNode.nodeValue = (texts.currentNode.nodeValue ?? "").replace(names, (name) => (paths.includes(name) ? "[their file]" : "[name]"));
}

/** @param {HTMLElement} place @param {number} student @param {number} exercise */
function fill(place, student, exercise) {
  const template = /** @type {HTMLTemplateElement | null} */ (document.getElementById(`work-${student}`));
  const stored = template?.content.children[exercise < 0 ? data.exercises.length : exercise];
  if (!stored) {
    place.append(element("p", { class: "flag", role: "alert" }, "This could not be opened. Use a newer browser, or see the folder feedback."));
    return;
  }
  const [work, findings] = document.importNode(stored, true).children;
  work.className = "work";
  findings?.setAttribute("class", "findings");
  place.append(work, findings ?? "");
  if (settings.hidesNames) hideNames(place, student, (template.dataset.paths ?? "").split("\n"));
  drawIn(place);
  typeset(place);
}

/** An answer and what was found in it. With -1, the work that was not cut into answers. @param {number} student @param {number} exercise */
export function workOf(student, exercise) {
  const place = element("div", { class: "handed" });
  const holder = [...document.querySelectorAll("[data-pages]")].find((each) => {
    const [first, end] = (each.getAttribute("data-pages") ?? "").split("-").map(Number);
    return first <= student && student < end;
  });
  if (holder) unpack(holder).then(() => fill(place, student, exercise));
  else fill(place, student, exercise);
  return place;
}

export function renderQuestions() {
  for (const prompt of document.querySelectorAll(".prompt")) prompt.replaceChildren(...promptNodes(prompt.textContent ?? ""));
  typeset(byId("overview"));
}

/** Whether the marker has opened or closed an exercise's model solution. @type {Map<number, boolean>} */
const showsSolution = new Map();

/** The prompt, the givens and a model solution. @param {{exercise: number, variant: number}} answer */
export function questionOf({ exercise, variant }) {
  const section = byId(`exercise-${exercise}`);
  const question = /** @type {HTMLElement} */ ((section.querySelector(`.question[data-variant="${variant}"]`) ?? section.querySelector(".question"))?.cloneNode(true));
  const solution = question.querySelector("details.solution");
  solution?.toggleAttribute("open", showsSolution.get(exercise) ?? Boolean(solution.querySelector(".prose")));
  solution?.querySelector("summary")?.addEventListener("click", () => showsSolution.set(exercise, !solution.hasAttribute("open")));
  drawIn(question);
  return question;
}

/** @param {number} exercise */
export const titleOf = (exercise) => (exercise < 0 ? "Work that was not cut into answers" : byId(`exercise-${exercise}`).querySelector("h2")?.textContent ?? "");
