// Opens what packed.cpp compressed.
import { element } from "../../web/page/dom.js";

/** @type {WeakMap<Element, Promise<void>>} */
const unpacking = new WeakMap();

/** @param {Element} holder */
async function putInPlace(holder) {
  try {
    const bytes = Uint8Array.from(atob(holder.textContent ?? ""), (byte) => byte.charCodeAt(0));
    const markup = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
    holder.outerHTML = await new Response(markup).text();
  } catch {
    holder.replaceWith(element("p", { class: "flag", role: "alert" },
      "This part could not be opened. Use a newer browser, or see results.json and the folder feedback."));
  }
}

/** Replaces the element with the markup that it holds. @param {Element} holder */
export function unpack(holder) {
  const done = unpacking.get(holder) ?? putInPlace(holder);
  unpacking.set(holder, done);
  return done;
}

/** Of the student's page that the address names, if that is still packed. */
export function holderOfPage() {
  const position = Number(/^#student-(\d+)$/.exec(location.hash)?.[1]);
  return [...document.querySelectorAll("[data-pages]")].find((holder) => {
    const [first, end] = (holder.getAttribute("data-pages") ?? "").split("-").map(Number);
    return first <= position && position < end;
  });
}
