// Places an automaton's states, so that distances on the page follow distances in the graph (stress
// majorisation). Of several starts it keeps the one with the fewest crossings. It is deterministic.
import { distance, halfWidth } from "./geometry.js";

/** @typedef {import("./sketch.js").Point} Point @typedef {import("./sketch.js").Sketch} Sketch */

/** In arrows, whichever way they point. @param {Sketch} sketch */
function graphDistances({ states, arrows }) {
  const apart = states.map((_, i) => states.map((_, j) => (i === j ? 0 : Infinity)));
  for (const { from, to } of arrows) apart[from][to] = apart[to][from] = Number(from !== to);
  for (const [k, through] of apart.entries()) {
    for (const row of apart) row.forEach((known, j) => { row[j] = Math.min(known, row[k] + through[j]); });
  }
  const unconnected = Math.max(...apart.flat().filter(Number.isFinite)) / 2 + 1;
  return apart.map((row) => row.map((steps) => (steps === Infinity ? unconnected : steps)));
}

/** @param {Point[]} points @param {number[][]} apart */
function relax(points, apart) {
  for (let round = 0; round < 120; round += 1) {
    points.forEach((point, i) => {
      let [x, y, weights] = [0, 0, 0];
      points.forEach((other, j) => {
        if (i === j) return;
        const weight = apart[i][j] ** -2;
        const stretch = apart[i][j] / (distance(point, other) || 1);
        x += weight * (other.x + stretch * (point.x - other.x));
        y += weight * (other.y + stretch * (point.y - other.y));
        weights += weight;
      });
      if (weights) Object.assign(point, { x: x / weights, y: y / weights });
    });
  }
}

/** @param {Point[]} points @param {number[][]} apart */
function untidiness(points, apart) {
  /** @param {number} a @param {number} b @param {number} c */
  const turn = (a, b, c) => (points[b].x - points[a].x) * (points[c].y - points[a].y) - (points[b].y - points[a].y) * (points[c].x - points[a].x);
  const pairs = points.flatMap((_, i) => points.slice(0, i).map((_, j) => [i, j]));
  const lines = pairs.filter(([i, j]) => apart[i][j] === 1);
  let cost = pairs.reduce((sum, [i, j]) => sum + (distance(points[i], points[j]) / apart[i][j] - 1) ** 2, 0);
  for (const [a, b] of lines) {
    for (const [c, d] of lines) cost += turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0 ? 0.4 : 0;
  }
  return cost;
}

/** Turns the longest extent level, with the start on the left. @param {Point[]} points @param {number} start */
function levelled(points, start) {
  const turned = Array.from({ length: 360 }, (_, degrees) => {
    const [cos, sin] = [Math.cos(degrees * Math.PI / 180), Math.sin(degrees * Math.PI / 180)];
    const moved = points.map(({ x, y }) => ({ x: x * cos - y * sin, y: x * sin + y * cos }));
    const ys = moved.map(({ y }) => y);
    return { moved, cost: Math.max(...ys) - Math.min(...ys) + (moved[start].x - Math.min(...moved.map(({ x }) => x))) / 3 };
  });
  return turned.reduce((best, each) => (each.cost < best.cost - 1e-6 ? each : best)).moved;
}

/** States that are nearly in line are put in line. @param {number[]} coordinates */
function aligned(coordinates) {
  /** @type {number[]} */
  const lines = [];
  return coordinates.map((each) => lines.find((line) => Math.abs(line - each) < 16) ?? lines[lines.push(each) - 1]);
}

/** @param {Sketch} sketch @param {boolean} isUpright For a narrow screen. */
export function tidy(sketch, isUpright) {
  const { states } = sketch;
  if (!states.length) return;
  const apart = graphDistances(sketch);
  const start = Math.max(0, states.findIndex((state) => state.start));
  let seed = 1;
  const random = () => (seed = seed * 16807 % 2147483647) / 2147483647 - 0.5;
  const tries = Array.from({ length: states.length > 25 ? 3 : 12 }, (_, attempt) => {
    const points = apart[start].map((steps) => ({ x: steps + random() * attempt, y: random() * (attempt + 0.1) }));
    relax(points, apart);
    return { points, cost: untidiness(points, apart) };
  });
  const best = levelled(tries.reduce((one, other) => (other.cost < one.cost - 0.01 ? other : one)).points, start);
  const points = isUpright && states.length > 2 ? best.map(({ x, y }) => ({ x: y, y: x })) : best;
  const nearest = Math.min(1, ...points.flatMap((point, i) => points.slice(0, i).map((other) => distance(point, other))));
  const unit = (states.length > 10 ? 50 : 85) + 2 * Math.max(...states.map(halfWidth));
  const scale = unit * Math.min(2, Math.max(1, 0.85 / nearest));
  const [left, top] = [Math.min(...points.map(({ x }) => x)), Math.min(...points.map(({ y }) => y))];
  const xs = aligned(points.map(({ x }) => Math.round(110 + scale * (x - left))));
  const ys = aligned(points.map(({ y }) => Math.round(110 + scale * (y - top))));
  states.forEach((state, at) => Object.assign(state, { x: xs[at], y: ys[at] }));
}

/** The first free place in reading order. @param {Point[]} taken @param {number} width */
export function freePlace(taken, width) {
  const columns = Math.max(2, Math.floor((width - 40) / 150));
  for (let at = 0; ; at += 1) {
    const place = { x: 100 + 150 * (at % columns), y: 110 + 130 * Math.floor(at / columns) };
    if (taken.every((other) => distance(place, other) > 100)) return place;
  }
}
