// The marks: those that the report was graded with, and the changes since, which can be undone,
// downloaded, and joined with another marker's.
import { answers, data, exercisePositions, keyOf, pointsFor, studentPositions } from "./data.js";
import { liveAmong, standingOf } from "./mark_rules.js";
import { freshId, hasPlace, MarkStore } from "./mark_store.js";
import { settings } from "./settings.js";

/**
 * @typedef {import("./data.js").Entry} Entry
 * @typedef {import("./data.js").Seat} Seat
 * @typedef {import("./mark_store.js").Change} Change
 * @typedef {{label: string, address: string, before: Map<string, Change | undefined>, downloads: number}} Action
 */

/** @type {Map<string, Entry[]>} */
const filed = new Map();
for (const entry of [...data.overrides, ...data.removed.map((each) => ({ ...each, removed: true }))])
  filed.set(keyOf(entry), [...filed.get(keyOf(entry)) ?? [], entry]);

/** @param {Seat} seat @returns {Seat} */
const seatIn = ({ student, exercise, part, item }) => ({ student, exercise, part, item });

/** Reads marks. Without changes, they are those that the report was graded with. */
export class Marks {
  /** @param {Map<string, Change>} [changes] */
  constructor(changes = new Map()) {
    this.changes = changes;
    /** @type {Map<string, import("./mark_rules.js").Standing>} */
    this.standings = new Map();
    /** @type {Map<string, import("./data.js").RubricItem[]>} */
    this.rubrics = new Map();
    /** For whom there are entries, so that most students need no look-up. @type {Set<string | undefined>} */
    this.named = new Set();
    /** @type {Seat[]} */
    this.itemSeats = [];
    this.forget();
  }

  forget() {
    this.standings.clear();
    this.rubrics.clear();
    const seats = this.seats();
    this.named = new Set(seats.map(({ student }) => student));
    this.itemSeats = seats.filter(({ item }) => item);
  }

  seats() {
    return [...filed.values()].map(([entry]) => entry)
      .concat([...this.changes].filter(([key]) => !filed.has(key)).map(([, { entries }]) => entries[0]));
  }

  /** @param {string} key */
  known(key) {
    return [...filed.get(key) ?? [], ...this.changes.get(key)?.entries ?? []];
  }

  /** @param {Seat} seat @returns {import("./mark_rules.js").Basis} */
  basisOf({ student = "", exercise: id = "", part, item }) {
    const at = exercisePositions.get(id);
    if (at === undefined) return {};
    const exercise = data.exercises[at];
    if (item) return { points: exercise.rubric.find((each) => each.id === item)?.points ?? 0 };
    const answer = answers[studentPositions.get(student) ?? -1]?.[at];
    return { fingerprints: answer?.fingerprints, key: answer && exercise.key, points: pointsFor(exercise, part), rubric: this.rubricOf(id) };
  }

  /** @param {Seat} seat @returns {import("./mark_rules.js").Standing} */
  standing(seat) {
    if (!this.named.has(seat.student)) return { comment: "" };
    const key = keyOf(seat);
    const standing = this.standings.get(key) ?? this.unlessPartsAreMarked(standingOf(liveAmong(this.known(key)), this.basisOf(seat)));
    this.standings.set(key, standing);
    return standing;
  }

  /** A score for the whole is disputed by one for a part. @param {import("./mark_rules.js").Standing} standing */
  unlessPartsAreMarked(standing) {
    const { entry } = standing;
    if (!entry?.exercise || entry.part || entry.item || entry.excused) return standing;
    return ["answer", "reason"].some((part) => this.standing({ ...seatIn(entry), part }).entry) ? { comment: "", disputed: [entry] } : standing;
  }

  /** The spec's, with the markers' changes. @param {string} exercise */
  rubricOf(exercise) {
    const known = this.rubrics.get(exercise);
    if (known) return known;
    const entries = this.itemSeats.filter((seat) => seat.exercise === exercise).map((seat) => this.standing(seat))
      .flatMap(({ entry, disputed }) => entry ?? disputed?.[0] ?? []);
    const stated = data.exercises[exercisePositions.get(exercise) ?? 0].rubric;
    const added = entries.filter(({ item }) => !stated.some(({ id }) => id === item))
      .sort((one, other) => (one.position ?? 0) - (other.position ?? 0) || (String(one.item) < String(other.item) ? -1 : 1));
    const rubric = [...stated, ...added.map(({ item = "" }) => ({ id: item, text: item, points: 0 }))]
      .map((item) => ({ ...item, points: entries.find((entry) => entry.item === item.id)?.worth ?? item.points }));
    this.rubrics.set(exercise, rubric);
    return rubric;
  }
}

export class MarkBook extends Marks {
  constructor() {
    const store = new MarkStore(filed);
    super(store.changes);
    this.store = store;
    /** @type {Action[]} */
    this.actions = [];
    this.downloads = 0;
    /** @type {(news: string) => void} */
    this.onChange = () => {};
  }

  /** One step for Undo. @param {string} label @param {() => void} change */
  act(label, change) {
    this.actions.push({ label, address: location.hash, before: new Map(), downloads: this.downloads });
    change();
    if (!this.actions.at(-1)?.before.size) this.actions.pop();
    this.forget();
    this.onChange(label);
  }

  /** @param {string} key @param {Change} change */
  put(key, change) {
    const before = this.actions.at(-1)?.before;
    if (!before?.has(key)) before?.set(key, this.changes.get(key));
    this.store.put(key, change);
  }

  /** New entries in place of all that this marker has seen. @param {Seat} seat @param {Entry[]} entries @returns {Change} */
  replacing(seat, entries) {
    const key = keyOf(seat);
    const replaces = [...new Set(this.known(key).flatMap(({ id, replaces: earlier = [], removed }) => (removed || !id ? earlier : [...earlier, id])))];
    const fresh = entries.length ? entries.map((entry) => ({ ...entry, id: freshId() })) : [{ removed: true }];
    return { entries: fresh.map((entry) => ({ ...seatIn(seat), ...entry, replaces })), downloads: [] };
  }

  /** Within act(). Nothing takes the mark away. @param {Seat} seat @param {import("./data.js").Marking} [marking] */
  mark(seat, marking) {
    if (!marking && !liveAmong(this.known(keyOf(seat))).length) return;
    const { fingerprints, key, points } = marking?.excused ? /** @type {import("./mark_rules.js").Basis} */ ({}) : this.basisOf(seat);
    this.put(keyOf(seat), this.replacing(seat, marking ? [{ ...marking, fingerprint: fingerprints?.[0], key, points, by: settings.name || undefined }] : []));
  }

  undo() {
    const action = this.actions.pop();
    if (!action) return undefined;
    for (const [key, before] of action.before) {
      const now = this.changes.get(key);
      // What has been downloaded may be in the folder, and can only be replaced.
      const hasLeft = now && (action.downloads !== this.downloads || now.downloads.length > 0);
      this.store.put(key, hasLeft ? this.replacing(now.entries[0], liveAmong([...filed.get(key) ?? [], ...before?.entries ?? []])) : before);
    }
    this.forget();
    this.onChange(`Undone: ${action.label}`);
    return action;
  }

  /** Gives the number of entries that were new. Throws if it is no download of this class. @param {string} text */
  join(text) {
    /** @type {{title?: string, overrides: Entry[], remove?: Entry[]}} */
    const file = JSON.parse(text);
    if (!Array.isArray(file.overrides)) throw new Error("it is not a download from a report");
    if (file.title !== undefined && file.title !== data.title) throw new Error(`its marks are for “${file.title}”`);
    const entries = [...file.overrides, ...(file.remove ?? []).map((entry) => ({ ...entry, removed: true }))];
    if (entries.some((/** @type {Entry} */ { id, removed }) => !id && !removed)) throw new Error("it is not a download from a report, so pass it with --overrides");
    const isKnown = (/** @type {Entry} */ entry) => this.known(keyOf(entry)).some((each) =>
      (entry.removed ? each.removed && String(each.replaces) === String(entry.replaces) : each.id === entry.id));
    const fresh = entries.filter((entry) => hasPlace(entry) && !isKnown(entry));
    const strangers = entries.filter((entry) => !hasPlace(entry)).length;
    this.act(`Joined ${fresh.length} new ${fresh.length === 1 ? "mark" : "marks"}${strangers ? `, and left out ${strangers} for nobody in this report` : ""}`, () => {
      for (const entry of fresh) this.put(keyOf(entry), { entries: [...this.changes.get(keyOf(entry))?.entries ?? [], entry], downloads: [] });
    });
  }

  /** Every mark. Leaving one out would not take it from the folder, so those that were cleared are named. */
  download() {
    const name = freshId();
    const marks = [...this.seats().flatMap((seat) => liveAmong(this.known(keyOf(seat)))), ...data.unused];
    const removals = [];
    for (const [key, change] of [...this.changes]) {
      const cleared = change.entries.filter(({ removed, replaces }) => removed && replaces?.length);
      removals.push(...cleared.map((entry) => ({ ...seatIn(entry), replaces: entry.replaces })));
      this.store.put(key, { ...change, downloads: [...change.downloads, name] });
    }
    this.downloads += 1;
    const listOf = (/** @type {Entry[]} */ entries) => `[\n${entries.map((entry) =>
      JSON.stringify({ ...entry, replaces: entry.replaces?.length ? entry.replaces : undefined })).sort().join(",\n")}\n]`;
    return `{"version": 1, "overrides": ${listOf(marks)}${removals.length ? `, "remove": ${listOf(removals)}` : ""}, ` +
      `"title": ${JSON.stringify(data.title)}, "downloads": ["${name}"]}\n`;
  }
}

export const book = new MarkBook();
