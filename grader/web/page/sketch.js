// An automaton as it is drawn. Unlike the grader's, it has places, and may be unfinished.

/**
 * @typedef {{x: number, y: number}} Point
 * @typedef {Point & {name: string, start: boolean, accepting: boolean}} DrawnState
 * @typedef {{from: number, to: number, symbols: string[]}} Arrow
 * @typedef {{states: DrawnState[], arrows: Arrow[]}} Sketch
 */

/** The grader draws and steps no larger one. */
export const mostStates = 60;

/** @param {Sketch} sketch @param {number} from @param {number} to */
export const arrowBetween = ({ arrows }, from, to) => arrows.findIndex((arrow) => arrow.from === from && arrow.to === to);

/** Its states have no places yet. @param {import("./api.js").Automaton} automaton */
export function sketchOf({ states, starts, accepting, edges }) {
  /** @type {Sketch} */
  const sketch = {
    states: states.map((name, at) => ({ name, x: 0, y: 0, start: starts.includes(at), accepting: accepting.includes(at) })),
    arrows: [],
  };
  for (const { from, symbol, to } of edges) {
    const symbols = sketch.arrows[arrowBetween(sketch, from, to)]?.symbols;
    if (!symbols) sketch.arrows.push({ from, to, symbols: [symbol] });
    else if (!symbols.includes(symbol)) symbols.push(symbol);
  }
  return sketch;
}

/** A label such as "ab" comes from the grader as a path through states without names. @param {import("./api.js").Automaton} automaton */
export function withLongLabels({ states, edges, ...marks }) {
  const named = states.includes("·") ? states.indexOf("·") : states.length;
  const joined = edges.filter(({ from }) => from < named).map((edge) => {
    let { symbol, to } = edge;
    for (let next; to >= named && (next = edges.find(({ from }) => from === to));) [symbol, to] = [symbol + next.symbol, next.to];
    return { from: edge.from, symbol, to };
  });
  return { ...marks, states: states.slice(0, named), edges: joined };
}

/** Whether they differ in no more than names and places. @param {Sketch} one @param {Sketch} other */
export function isSameAutomaton(one, other) {
  const facts = (/** @type {Sketch} */ { states, arrows }) => JSON.stringify([
    states.map(({ start, accepting }) => [start, accepting]),
    arrows.flatMap(({ from, to, symbols }) => symbols.map((symbol) => `${from} ${to} ${symbol}`)).sort(),
  ]);
  return facts(one) === facts(other);
}

/** @param {{name: string}[]} states @param {string} prefix */
export function freshName(states, prefix) {
  let number = 0;
  while (states.some(({ name }) => name === prefix + number)) number += 1;
  return prefix + number;
}

/** @param {Sketch} sketch @param {number} gone */
export function removeState(sketch, gone) {
  const renumbered = (/** @type {number} */ state) => state - Number(state > gone);
  sketch.states.splice(gone, 1);
  sketch.arrows = sketch.arrows.filter(({ from, to }) => from !== gone && to !== gone)
    .map(({ from, to, symbols }) => ({ from: renumbered(from), to: renumbered(to), symbols }));
}

/** In words, for those who cannot see it. @param {Sketch} sketch @param {number} at */
export function describeState({ states, arrows }, at) {
  const { name, start, accepting } = states[at];
  const moves = arrows.filter(({ from }) => from === at).map(({ to, symbols }) => `${symbols.join(" or ")} to ${states[to].name}`);
  return `${name}${start ? ", start" : ""}${accepting ? ", accepting" : ""}: ${moves.join(", ") || "no arrows"}.`;
}
