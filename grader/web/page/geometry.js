// Works out where a sketch's arrows and labels go, so that they keep clear of states and each other.
import { arrowBetween } from "./sketch.js";

/**
 * @typedef {import("./sketch.js").Point} Point
 * @typedef {import("./sketch.js").DrawnState} DrawnState
 * @typedef {import("./sketch.js").Sketch} Sketch
 * @typedef {{points: Point[], label: Point, bend?: number, angle?: number}} Route A line's two points,
 *   or a Bézier curve's three or four. A loop has an angle, and any other arrow a bend to its left.
 */

export const stateRadius = 24;
const letterWidth = 9;

/** @param {Point} a @param {Point} b */
export const distance = (a, b) => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
/** @param {Point} from @param {Point} to */
export const bearing = (from, to) => Math.atan2(to.y - from.y, to.x - from.x);
/** @param {Point} from @param {number} angle @param {number} length */
export const towards = ({ x, y }, angle, length) => ({ x: x + length * Math.cos(angle), y: y + length * Math.sin(angle) });

/** @param {DrawnState} state */
export const shownName = ({ name }) => ([...name].length > 24 ? `${[...name].slice(0, 23).join("")}…` : name);
/** @param {DrawnState} state */
export const halfWidth = (state) => Math.max(stateRadius, [...shownName(state)].length * letterWidth / 2 + 10);
/** @param {string[]} symbols */
export const labelOf = (symbols) => symbols.join(symbols.includes(",") ? " " : ",");
/** @param {string[]} symbols */
const halfLabel = (symbols) => [...labelOf(symbols)].length * letterWidth / 2;

/** @param {DrawnState} state @param {number} angle */
export const rim = (state, angle) => towards(state, angle, 1 / Math.hypot(Math.cos(angle) / halfWidth(state), Math.sin(angle) / stateRadius));
/** How far outside the state the point is. @param {DrawnState} state @param {Point} point */
export const clearance = (state, point) => distance(state, point) - distance(state, rim(state, bearing(state, point)));

/** @param {Point[]} points @param {number} t @returns {Point} */
function along(points, t) {
  const between = points.slice(1).map((to, at) => ({ x: points[at].x + t * (to.x - points[at].x), y: points[at].y + t * (to.y - points[at].y) }));
  return between.length === 1 ? between[0] : along(between, t);
}

/** The first that is good enough, or else the best. @template T @param {T[]} options @param {(option: T) => number} merit @param {number} enough */
function firstGood(options, merit, enough) {
  /** @type {number[]} */
  const merits = [];
  return options.find((option) => merits[merits.push(merit(option)) - 1] >= enough) ?? options[merits.indexOf(Math.max(...merits))];
}

/** @param {Point} point @param {number} angle @param {string[]} symbols */
const beside = (point, angle, symbols) => towards(point, angle, 5 + halfLabel(symbols) * Math.abs(Math.cos(angle)) + 7 * Math.abs(Math.sin(angle)));

/** Points along a curve, close enough together to stand for it. @param {Point[]} points */
const samplesOf = (points) => Array.from({ length: 11 }, (_, at) => along(points, (at + 1) / 12));
/** @param {Point} place @param {Point[]} others */
const nearest = (place, others) => others.reduce((least, other) => Math.min(least, distance(place, other)), Infinity);

/** Straight if nothing is in the way. Its label is placed later. @param {Sketch} sketch @param {number} from @param {number} to @returns {Route} */
function routeAcross(sketch, from, to) {
  const [source, target] = [sketch.states[from], sketch.states[to]];
  const curve = (/** @type {number} */ bend) => {
    const control = towards(along([source, target], 0.5), bearing(source, target) - Math.PI / 2, bend);
    return [rim(source, bearing(source, control)), control, rim(target, bearing(target, control))];
  };
  const others = sketch.states.filter((_, at) => at !== from && at !== to);
  const bends = arrowBetween(sketch, to, from) < 0 ? [0, 45, -45, 90, -90, 140, -140, 200, -200] : [24, 60, 100, 150, 210];
  const bend = firstGood(bends, (each) => {
    const samples = samplesOf(curve(each));
    const near = others.filter((state) => nearest(state, samples) < halfWidth(state) + 12);
    return Math.min(...near.flatMap((state) => samples.map((point) => clearance(state, point))));
  }, 12);
  return { points: curve(bend), label: source, bend };
}

/** A label beside a crossing could belong to either arrow. @param {Route} route @param {string[]} symbols @param {(place: Point) => number} room */
function labelPlace({ points, bend = 0 }, symbols, room) {
  const left = bearing(points[0], points[2]) - Math.PI / 2;
  const outwards = bend < 0 || (bend === 0 && Math.sin(left) > 0.01) ? left + Math.PI : left;
  const sides = bend ? [outwards] : [outwards, outwards + Math.PI];
  return firstGood([0.5, 0.35, 0.65, 0.22, 0.78].flatMap((t) => sides.map((side) => beside(along(points, t), side, symbols))), room, 26);
}

/** @param {DrawnState} state @param {number} angle @param {string[]} symbols @returns {Route} */
function routeRound(state, angle, symbols) {
  const [out, back] = [towards(rim(state, angle), angle - Math.PI / 2, 11), towards(rim(state, angle), angle + Math.PI / 2, 11)]
    .map((point) => rim(state, bearing(state, point)));
  const points = [out, towards(out, angle - 0.42, 48), towards(back, angle + 0.42, 48), back];
  return { points, label: beside(along(points, 0.5), angle, symbols), angle };
}

/** The routes of the arrows, and for each start state the line into it. @param {Sketch} sketch */
export function routesOf(sketch) {
  const { states, arrows } = sketch;
  /** Loops come later. @type {Route[]} */
  const routes = [];
  /** For each state, the directions that are in use. @type {number[][]} */
  const taken = states.map(() => []);
  arrows.forEach(({ from, to }, at) => {
    if (from === to) return;
    routes[at] = routeAcross(sketch, from, to);
    for (const end of [from, to]) taken[end].push(bearing(states[end], routes[at].points[1]));
  });
  const curves = routes.map(({ points }) => samplesOf(points));
  /** @type {Point[]} */
  const labels = [];
  /** @param {Point} place @param {number} [own] The arrow that may be near. */
  const room = (place, own) => curves.reduce((least, curve, at) => (at === own ? least : Math.min(least, nearest(place, curve) + 6)),
    Math.min(nearest(place, labels), ...states.map((state) => clearance(state, place) + 14)));
  /** @param {number} at @param {number[]} eighths Directions, clockwise from the right. */
  const freeAngle = (at, eighths) => {
    const angle = firstGood(eighths.map((eighth) => eighth * Math.PI / 4), (each) => Math.min(
      room(towards(rim(states[at], each), each, 42)) / 26, ...taken[at].map((other) => Math.acos(Math.cos(each - other)))), 1);
    taken[at].push(angle);
    return angle;
  };
  const entries = states.map((state, at) => {
    if (!state.start) return undefined;
    const angle = freeAngle(at, [4, 5, 3, 6, 2]);
    return [towards(rim(state, angle), angle, 34), rim(state, angle)];
  });
  arrows.forEach(({ from, to, symbols }, at) => {
    if (from !== to) return;
    routes[at] = routeRound(states[from], freeAngle(from, [6, 2, 0, 4, 7, 5, 1, 3]), symbols);
    curves[at] = samplesOf(routes[at].points);
    labels.push(routes[at].label);
  });
  arrows.forEach(({ from, to, symbols }, at) => {
    if (from !== to) labels.push(routes[at].label = labelPlace(routes[at], symbols, (place) => room(place, at)));
  });
  return { routes, entries };
}

/** The box that holds it all. @param {Sketch} sketch @param {ReturnType<typeof routesOf>} routed */
export function boundsOf({ states, arrows }, { routes, entries }) {
  /** @param {Point} centre @param {number} width @param {number} height */
  const corners = ({ x, y }, width, height) => [{ x: x - width, y: y - height }, { x: x + width, y: y + height }];
  const points = [
    ...states.flatMap((state) => corners(state, halfWidth(state), stateRadius)),
    ...routes.flatMap(({ label, points: curve }, at) => [...corners(label, halfLabel(arrows[at].symbols), 9), along(curve, 0.25), along(curve, 0.75)]),
    ...entries.flatMap((entry) => entry ?? []),
  ];
  const [xs, ys] = points.length ? [points.map(({ x }) => x), points.map(({ y }) => y)] : [[8], [8]];
  return { left: Math.min(...xs) - 8, top: Math.min(...ys) - 8, right: Math.max(...xs) + 8, bottom: Math.max(...ys) + 8 };
}
