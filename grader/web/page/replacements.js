// Says that an answer was replaced, and offers the earlier ones back.
import { button, byId, element } from "./dom.js";
import { isDraft } from "./drafts.js";

/** @param {string} [text] Nothing takes the notice away. @param {() => void} [undo] */
export function showReplaced(text, undo) {
  byId("replaced").replaceChildren(...(text ? [`${text} `] : []), ...(undo ? [button("Undo", () => {
    showReplaced("That was undone.");
    undo();
  })] : []));
}

/** @param {import("./store.js").Earlier[]} all @param {(work: import("./store.js").Work) => void} putBack */
export function showEarlier(all, putBack) {
  byId("earlier").hidden = !all.length;
  byId("earlier").replaceChildren(element("summary", {}, `Earlier answers (${all.length})`), ...all.map(({ work, why }) => {
    const shown = isDraft(work.answer) || work.answer.includes("<structure") ? "A drawn automaton" : work.answer.slice(0, 400);
    return element("div", {}, element("p", {}, `${why} `, button("Put it back", () => putBack(work))),
      element("pre", { tabindex: "0" }, [shown, work.reason?.slice(0, 400)].filter(Boolean).join("\n")));
  }));
}
