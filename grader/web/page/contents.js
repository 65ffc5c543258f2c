// The list of exercises, by topic where they have topics, with the student's progress.
import { byId, element, verdicts } from "./dom.js";
import { addressOf, awaitsId, isForPractice } from "./question.js";

/** @typedef {import("./api.js").Exercise} Exercise */

/** From a name such as "closure-proofs" or "dfas". @param {string} topic */
function topicTitle(topic) {
  const words = (/^[a-z-]+$/.test(topic) ? topic.replaceAll("-", " ") : topic).replace(/\b[dn]fa(?=s?\b)/g, (name) => name.toUpperCase())
    .replace("myhill nerode", "Myhill-Nerode");
  return words ? words[0].toUpperCase() + words.slice(1) : "Other";
}

export class Contents {
  /** @param {Exercise[]} exercises @param {import("./store.js").Store} store @param {string} student */
  constructor(exercises, store, student) {
    this.store = store;
    const hardness = (/** @type {Exercise} */ { difficulty }) => Math.max(0, ["easy", "medium", "hard"].indexOf(difficulty));
    const easiestFirst = [...exercises].sort((one, other) => hardness(one) - hardness(other));
    this.topics = [...new Set(exercises.map(({ topic }) => topic))].map((topic) => ({
      title: topicTitle(topic),
      count: element("span", { class: "quiet" }),
      entries: easiestFirst.filter((exercise) => exercise.topic === topic).map((exercise) => {
        const sign = element("span", { role: "img" });
        return { exercise, sign, link: element("a", { href: addressOf(exercise) }, sign, awaitsId(exercise, student) ? exercise.common_title : exercise.title), isDone: false };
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
      const isAnswered = Boolean(this.store.work(entry.exercise).answer.trim());
      // Only a person can say more of an essay.
      const verdict = !isAnswered ? "missing" : entry.exercise.editor.is === "prose" ? "written" : this.store.standing(entry.exercise).verdict ?? "missing";
      const { sign, words } = isAnswered && verdict === "missing" ? { sign: "…", words: "Not checked" } : verdicts[verdict];
      Object.assign(entry.sign, { className: `sign ${verdict}`, ariaLabel: `${words}:`, textContent: sign });
      entry.isDone = ["correct", "checked", "written", "handed-in"].includes(verdict);
    }
    const share = (/** @type {Contents["entries"]} */ entries) => `${entries.filter(({ isDone }) => isDone).length} of ${entries.length}`;
    for (const { count, entries } of this.topics) count.textContent = share(entries);
    const areAllCorrect = this.entries.every(({ sign, isDone }) => !isDone || sign.classList.contains("correct"));
    const isOnlyRead = this.entries.every(({ exercise }) => exercise.feedback === "none");
    byId("progress").textContent = `${share(this.entries)} ${isOnlyRead ? "answered" : areAllCorrect ? "correct" : "done"}`;
  }

  /** Each topic leads to its first exercise that is not done yet. */
  showOverview() {
    byId("overview").replaceChildren(...this.topics.map(({ title, count, entries }) => {
      const { exercise } = entries.find(({ isDone }) => !isDone) ?? entries[0];
      const done = entries.filter(({ isDone }) => isDone).length;
      return element("a", { class: "card", href: addressOf(exercise) }, element("h2", {}, title),
        element("progress", { max: String(entries.length), value: String(done), "aria-hidden": "true" }), count.cloneNode(true));
    }));
  }

  /** Marks the exercise that the address names, and gives it with the variant to show. Nothing where the topics are shown instead. */
  follow() {
    const [address, number] = location.hash.split("/");
    const named = this.entries.findIndex(({ exercise }) => addressOf(exercise) === address);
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
    const next = this.entries[at + 1];
    byId("next").replaceChildren(...(next ? [element("a", { href: addressOf(next.exercise) }, `Next: ${next.link.lastChild?.textContent}`)] : []));
    const variant = parseInt(number, 10) - 1;
    return { own: exercise, variant: isForPractice(exercise) && variant >= 0 && variant < exercise.variants ? variant : exercise.variant };
  }
}
