// Finds where in the browser's storage an assignment's work is kept. One address may have shown several
// assignments with one title. Each has its own place, and keeps it when its exercises are mended.

/**
 * @typedef {{title: string, course: string, questions: Record<string, string>}} About
 * @typedef {import("./api.js").Listing} Listing
 */

/** A folder and its index.html are one page. */
const address = `myhill:${location.pathname.replace(/index\.html$/, "")}:`;

/** Where storage is refused, there are none. */
function storedKeys() {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(address));
  } catch {
    return [];
  }
}

/** @param {Listing} listing @param {string} course @returns {About} */
export function aboutOf({ title, exercises }, course) {
  return { title, course, questions: Object.fromEntries(exercises.map((each) => [each.id, [each.kind, each.title, each.prompt, each.givens].join(" ")])) };
}

/** @param {string} one @param {string} other */
function areAlike(one, other) {
  const [some, others] = [one, other].map((text) => new Set(text.toLowerCase().match(/[\p{L}\p{N}]+/gu)));
  return [...some].filter((word) => others.has(word)).length >= 0.7 * Math.max(some.size, others.size);
}

/** @param {About} kept @param {About} now */
function isSameAssignment(kept, now) {
  if (kept.title !== now.title) return false;
  if (kept.course && now.course) return kept.course === now.course;
  const shared = Object.keys(now.questions).filter((id) => Object.hasOwn(kept.questions, id));
  return shared.length > 0 && 2 * shared.filter((id) => areAlike(kept.questions[id], now.questions[id])).length >= shared.length;
}

/** What all of its keys begin with. Work that says nothing of its assignment goes by the title. @param {About} about */
export function prefixFor(about) {
  const keys = storedKeys();
  for (let number = 1; ; number += 1) {
    const prefix = `${address}${about.title}${number > 1 ? `#${number}` : ""}:`;
    if (!keys.includes(`${prefix}about`) || isSameAssignment(JSON.parse(localStorage.getItem(`${prefix}about`) ?? ""), about)) return prefix;
  }
}

/** The answers to each assignment at this address, in case another one is this assignment after all. */
export function workAtThisAddress() {
  /** @type {Map<string, {prefix: string, title: string, work: Map<string, import("./store.js").Work>}>} */
  const others = new Map();
  for (const key of storedKeys()) {
    const [, prefix, exercise] = /^(.*?:)work:(.*)$/s.exec(key) ?? [];
    const work = prefix && JSON.parse(localStorage.getItem(key) ?? "");
    if (!work?.answer?.trim()) continue;
    if (!others.has(prefix)) others.set(prefix, { prefix, title: prefix.slice(address.length, -1).replace(/#\d+$/, ""), work: new Map() });
    others.get(prefix)?.work.set(exercise, work);
  }
  return [...others.values()];
}
