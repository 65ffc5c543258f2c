// The list of exercises, by topic where they have topics, with the student's progress.
import { byId, element, verdicts } from "./dom.js";

/** @typedef {import("./api.js").Exercise} Exercise */

/** @param {Exercise} exercise */
const addressOf = ({ id }) => `#${encodeURIComponent(id)}`;

/** From a name such as "closure-proofs" or "dfas". @param {string} topic */
function topicTitle(topic) {
  const words = (/^[a-z-]+$/.test(topic) ? topic.replaceAll("-", " ") : topic).replace(/\b[dn]fa(?=s?\b)/g, (name) => name.toUpperCase())
    .replace("myhill nerode", "Myhill-Nerode");
  return words ? words[0].toUpperCase() + words.slice(1) : "Other";
}

export class Contents {
  /** @param {Exercise[]} exercises @param {import("./store.js").Store} store */
  constructor(exercises, store) {
    this.store = store;
    const hardness = (/** @type {Exercise} */ { difficulty }) => Math.max(0, ["easy", "medium", "hard"].indexOf(difficulty));
    const easiestFirst = [...exercises].sort((one, other) => hardness(one) - hardness(other));
    this.topics = [...new Set(exercises.map(({ topic }) => topic))].map((topic) => ({
      title: topicTitle(topic),
      count: element("span", { class: "quiet" }),
      entries: easiestFirst.filter((exercise) => exercise.topic === topic).map((exercise) => {
        const sign = element("span", { role: "img" });
        return { exercise, sign, link: element("a", { href: addressOf(exercise) }, sign, exercise.title), isCorrect: false };
      }),
    }));
    // A short sheet keeps its author's order.
    this.isByTopic = this.topics.length > 1 && exercises.length > 12;
    this.entries = this.topics.flatMap(({ entries }) => entries);
    if (!this.isByTopic) this.entries.sort((one, other) => exercises.indexOf(one.exercise) - exercises.indexOf(other.exercise));
    const list = (/** @type {Contents["entries"]} */ entries) => element("ol", {}, ...entries.map(({ link }) => element("li", {}, link)));
    byId("exercises").replaceChildren(...(this.isByTopic
      ? this.topics.map(({ title, count, entries }) => element("details", {}, element("summary", {}, `${title} `, count), list(entries)))
      : [list(this.entries)]));
    this.refresh();
  }

  /** @param {Exercise} [only] The one that has changed. */
  refresh(only) {
    for (const entry of this.entries.filter(({ exercise }) => !only || exercise === only)) {
      const { answer, verdict = "missing" } = this.store.work(entry.exercise.id);
      const { sign, words } = answer.trim() && verdict === "missing" ? { sign: "…", words: "Not checked" } : verdicts[verdict];
      Object.assign(entry.sign, { className: `sign ${verdict}`, ariaLabel: `${words}:`, textContent: sign });
      entry.isCorrect = verdict === "correct" || verdict === "checked";
    }
    const share = (/** @type {Contents["entries"]} */ entries) => `${entries.filter(({ isCorrect }) => isCorrect).length} of ${entries.length}`;
    for (const { count, entries } of this.topics) count.textContent = share(entries);
    const isAnyUnproved = this.entries.some(({ sign }) => sign.classList.contains("checked"));
    byId("progress").textContent = `${share(this.entries)} ${isAnyUnproved ? "done" : "correct"}`;
  }

  /** Each topic leads to its first exercise that is not done yet. */
  showOverview() {
    byId("overview").replaceChildren(...this.topics.map(({ title, count, entries }) => {
      const { exercise } = entries.find(({ isCorrect }) => !isCorrect) ?? entries[0];
      const done = entries.filter(({ isCorrect }) => isCorrect).length;
      return element("a", { class: "card", href: addressOf(exercise) }, element("h2", {}, title),
        element("progress", { max: String(entries.length), value: String(done), "aria-hidden": "true" }), count.cloneNode(true));
    }));
  }

  /** Marks the exercise that the address names, and gives it. Nothing where the topics are shown instead. */
  follow() {
    const named = this.entries.findIndex(({ exercise }) => addressOf(exercise) === location.hash);
    byId("overview").hidden = named >= 0 || !this.isByTopic;
    if (!byId("overview").hidden) {
      this.showOverview();
      return undefined;
    }
    const at = Math.max(0, named);
    const { exercise, link } = this.entries[at];
    for (const entry of this.entries) entry.link.ariaCurrent = entry.link === link ? "page" : null;
    link.closest("details")?.setAttribute("open", "");
    const list = byId("exercises");
    const below = link.getBoundingClientRect().top - list.getBoundingClientRect().top;
    if (below < 0 || below > list.clientHeight - link.offsetHeight) list.scrollTop += below - list.clientHeight / 3;
    const next = this.entries[at + 1]?.exercise;
    byId("next").replaceChildren(...(next ? [element("a", { href: addressOf(next) }, `Next: ${next.title}`)] : []));
    return exercise;
  }
}
