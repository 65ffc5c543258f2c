// After a check, brings the result into sight without taking the work out of it.
import { button, byId, element } from "./dom.js";

/** While the result is off the screen, its beginning shows at the foot of it. */
const resultWatcher = new IntersectionObserver((entries) => {
  byId("result-bar").hidden = entries.at(-1)?.isIntersecting ?? true;
}, { rootMargin: "0px 0px -70px 0px" });

export function clearResult() {
  // A shorter page would scroll, and move the drawing under the pointer.
  const main = /** @type {HTMLElement} */ (byId("result").parentElement);
  main.style.minHeight = scrollY > 0 ? `${Math.max(0, innerHeight - main.getBoundingClientRect().top)}px` : "";
  byId("result").replaceChildren();
  resultWatcher.disconnect();
  byId("result-bar").hidden = true;
}

export function revealResult() {
  const card = byId("result").firstElementChild;
  if (!card) return;
  const bar = byId("result-bar");
  bar.className = card.className;
  bar.replaceChildren(element("p", {}, element("b", {}, card.querySelector("h2")?.textContent ?? ""), " ", card.querySelector("p")?.textContent ?? ""),
    button("Show", () => card.scrollIntoView({ block: "start" })));
  const focus = byId("editor").querySelector("[aria-invalid=true]") ?? byId("editor").querySelector(".canvas, .blamed");
  const [needed, spare] = [card.getBoundingClientRect().bottom - innerHeight, (focus ?? card).getBoundingClientRect().top - 8];
  scrollBy(0, Math.min(Math.max(0, needed), spare));
  focus?.scrollIntoView({ block: "nearest", inline: "center" });
  resultWatcher.observe(card);
}
