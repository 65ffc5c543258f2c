// The student's id, which decides their variants, and their submission on its way out and back in.
import { fetchAssignment } from "./api.js";
import { button, byId, element, saveFile } from "./dom.js";
import { writeOut } from "./drafts.js";
import { workAtThisAddress } from "./shelf.js";
import { isWritten, nameOf } from "./store.js";
import { answeredElsewhere, gapsIn, submissionText, workFrom } from "./submission.js";
import { renewVerdicts } from "./verdicts.js";

/** @typedef {import("./api.js").Exercise} Exercise @typedef {import("./store.js").Work} Work */

export class HandIn {
  /**
   * @param {import("./api.js").Listing} listing
   * @param {import("./store.js").Store} store
   * @param {() => void} onChange Of the variants, or of work in any exercise.
   */
  constructor(listing, store, onChange) {
    this.title = listing.title;
    this.exercises = listing.exercises;
    this.store = store;
    this.onChange = onChange;
    /** @type {(exercise: Exercise) => void} */
    this.onVerdict = () => {};
    /** Whose variants the exercises are. */
    this.student = "";
    this.varies = listing.exercises.some(({ variants }) => variants > 1);
    this.field = /** @type {HTMLInputElement} */ (byId("student"));
    this.field.addEventListener("input", () => this.varies || store.write("student", this.field.value));
    this.field.addEventListener("change", () => this.take(this.field.value).catch((error) => this.say(this.idKept(error))));
    byId("hand-in").addEventListener("submit", (event) => {
      event.preventDefault();
      this.download();
    });
  }

  /** @param {...(string | Node)} parts */
  say(...parts) {
    byId("hand-in-status").replaceChildren(...parts.filter(Boolean));
  }

  /** @param {Error} error */
  idKept(error) {
    return `Your id was not changed, as its questions could not be fetched. ${error.message}`;
  }

  /** Rejects if the variants cannot be had, and then changes nothing. @param {string} typed */
  async take(typed) {
    const student = typed.trim();
    this.field.value = typed;
    if (student === this.student) return;
    const exercises = this.varies ? (await fetchAssignment(student)).exercises : this.exercises;
    if (this.field.value.trim() !== student || student === this.student) return;
    [this.student, this.exercises] = [student, exercises];
    if (this.store.read("student")?.trim() !== student) this.store.write("student", student);
    if (!this.varies) return;
    const hidden = answeredElsewhere(exercises, this.store).filter(({ feedback }) => feedback === "none" || feedback === "verdict").map(({ id }) => id).join(", ");
    this.say(hidden && `With this id you get another variant than the one you answered in ${hidden}. That answer is kept, and comes back with its id.`);
    this.onChange();
  }

  /** As it was last typed, here or in another tab. */
  follow() {
    return this.field === document.activeElement && document.hasFocus() ? undefined : this.take(this.store.read("student") ?? "");
  }

  async download() {
    const trouble = await this.take(this.field.value).catch((error) => this.idKept(error));
    const { exercises, store } = this;
    // A draft can be handed in as it is, so a slow grader holds nothing up.
    await Promise.race([Promise.all(exercises.map((each) => writeOut(store, each))).then(() => renewVerdicts(store, exercises.filter(({ feedback }) => feedback === "none"), this.onVerdict)),
      new Promise((resolve) => setTimeout(resolve, 3000))]);
    const student = this.student || this.field.value.trim();
    saveFile(student, "json", "application/json", submissionText(this.title, student, exercises, store));
    const answered = exercises.filter((each) => store.work(each).answer.trim()).length;
    store.onEdit = () => this.say("You have changed your work since you downloaded it. Download it again.");
    this.say([`The file for ${student} has ${answered} of ${exercises.length} answers.`, ...gapsIn(exercises, store), trouble ?? "", "Now hand it in on your course's platform."].filter(Boolean).join(" "));
  }

  /** An exercise that has no work among them keeps its own. Gives what was done, and how to undo it. @param {(exercise: Exercise) => Work | undefined} workFor @param {string} why */
  bringIn(workFor, why) {
    const undos = this.exercises.flatMap((exercise) => {
      const work = workFor(exercise);
      return work && isWritten(work) ? [this.store.replace(exercise, work, why)] : [];
    });
    this.onChange();
    return { count: undos.length, undo: () => undos.forEach((each) => each()) };
  }

  /** Rejects with an Error whose message can be shown. @param {string} name @param {NonNullable<ReturnType<typeof import("./submission.js").submissionIn>>} file */
  async open(name, { assignment, student, answers, asked }) {
    const workFor = (/** @type {Exercise} */ exercise) => workFrom(exercise, Object.hasOwn(answers, exercise.id) ? answers[exercise.id] : "");
    if (!this.exercises.some((each) => isWritten(workFor(each)))) throw new Error(`${name} has no answer to these exercises, so your work was left as it is.`);
    const before = this.student;
    await this.take(String(student || before));
    const { count, undo } = this.bringIn((exercise) => {
      const [work, here] = [workFor(exercise), this.store.work(exercise)];
      // The drawing's places are not in the file.
      return { ...here, reason: undefined, ...work, asks: asked?.[exercise.id] };
    }, `Before ${name} was opened`);
    const remark = assignment && assignment !== this.title ? ` It was saved from “${assignment}”, which is another title than this page's.` : "";
    const strangers = Object.keys(answers).filter((id) => answers[id] && !this.exercises.some((each) => each.id === id));
    return { text: `${count} answer${count === 1 ? "" : "s"} came from ${name}.${remark}${strangers.length ? ` This page has no exercise ${strangers.join(" or ")}.` : ""}`, undo: () => {
      undo();
      this.take(before).finally(this.onChange);
    } };
  }

  /** @param {(text: string, undo: () => void) => void} onReplaced */
  offerOthers(onReplaced) {
    const isHere = (/** @type {string} */ name) => this.exercises.some(({ id }) => name === id || name.replace(/#\d+$/, "") === id);
    const all = workAtThisAddress();
    const others = all.filter(({ prefix, work }) => prefix !== this.store.prefix && [...work.keys()].some(isHere));
    const orphans = [...all.find(({ prefix }) => prefix === this.store.prefix)?.work ?? []].filter(([name]) => !isHere(name));
    byId("other-work").hidden = !others.length && !orphans.length;
    byId("other-work").append(...orphans.flatMap(([name, { answer, reason }]) => [element("p", {}, `Your answer to ${name}, which this page no longer has:`),
      element("pre", { class: "reading" }, [answer, reason].filter(Boolean).join("\n"))]));
    byId("other-work").append(...others.map(({ title, work }) => element("p", {}, `“${title}”, with ${work.size} answer${work.size === 1 ? "" : "s"} `, button("Bring them here", () => {
      const { count, undo } = this.bringIn((exercise) => work.get(nameOf(exercise)), "Before other work was brought here");
      onReplaced(`${count} of them came here.`, () => {
        undo();
        this.onChange();
      });
    }))));
  }
}
