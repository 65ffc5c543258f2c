// Picks a choice's options. The answer is their letters, as in "(A), (C)".
import { element } from "./dom.js";
import { promptNodes } from "./prompt.js";

/**
 * Nothing for an answer that was typed in another way.
 * @param {import("./api.js").Editor} editor
 * @param {string} answer
 * @param {(text: string) => void} onChange
 */
export function optionsEditor({ is, options }, answer, onChange) {
  const labels = options.map((_, at) => `(${String.fromCharCode(65 + at)})`);
  const several = is === "several-options";
  const picked = answer.trim() && answer !== "none" ? answer.split(", ") : [];
  if (!picked.every((label) => labels.includes(label)) || (picked.length > 1 && !several)) return undefined;
  const boxes = [...labels, ...(several ? ["none"] : [])].map((value) => {
    const box = element("input", { type: several ? "checkbox" : "radio", name: "option", value });
    box.checked = picked.includes(value) || answer === value;
    box.addEventListener("change", () => {
      for (const other of boxes) other.checked &&= (other.value === "none") === (value === "none");
      onChange(boxes.filter(({ checked }) => checked).map((each) => each.value).join(", "));
    });
    return box;
  });
  return element("fieldset", { class: "options" },
    element("legend", { class: "quiet" }, several ? "Pick all that apply." : "Pick one."),
    ...boxes.map((box, at) => element("label", {}, box,
      at < options.length ? element("span", {}, `${labels[at]} `, ...promptNodes(options[at], true)) : "None of them")));
}
