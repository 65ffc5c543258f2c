// What one marker has chosen. The browser keeps it, if it can.
import { data } from "./data.js";

const name = `myhill-marker:${data.title}`;

/** This marker takes the `share`th of every `shares` students. */
export const settings = { name: "", share: 1, shares: 1, hidesNames: false };

try {
  Object.assign(settings, JSON.parse(localStorage.getItem(name) ?? "{}"));
} catch {
  // They then last until the page closes.
}

/** @param {Partial<typeof settings>} change */
export function changeSettings(change) {
  Object.assign(settings, change);
  try {
    localStorage.setItem(name, JSON.stringify(settings));
  } catch {
    // As above.
  }
}
