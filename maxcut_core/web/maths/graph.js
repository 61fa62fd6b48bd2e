// Graphs, cuts and flips.

import { fromUnits, toUnits } from "./weights.js";

/** @typedef {{ n: number, edges: [number, number, number][] }} Graph No loops, no edge twice. */
/** @typedef {number[]} Side 0 or 1 for each vertex. */
/** @typedef {{ value: number, side: Side }} Cut */
/** @typedef {{ to: number, units: number }} Link An edge, seen from one end. */

/** Each vertex's edges. One of weight 0 is none. @param {Graph} graph @returns {Link[][]} */
export function linksOf({ n, edges }) {
  const links = Array.from({ length: n }, () => /** @type {Link[]} */ ([]));
  for (const [u, v, weight] of edges) {
    const units = toUnits(weight);
    if (!units) continue;
    links[u].push({ to: v, units });
    links[v].push({ to: u, units });
  }
  return links;
}

/** The vertices with an edge. The others stay on side 0 and count in no measure.
 * @param {Graph} graph */
export function activeVertices(graph) {
  return linksOf(graph).flatMap((own, vertex) => (own.length ? [vertex] : []));
}

/** Text that only this graph has. @param {Graph} graph */
export function fingerprint({ n, edges }) {
  return JSON.stringify([n, edges]);
}

/** @param {Graph} graph @param {ArrayLike<number>} side */
export function cutValue({ edges }, side) {
  let units = 0;
  for (const [u, v, weight] of edges) if (side[u] !== side[v]) units += toUnits(weight);
  return fromUnits(units);
}

/** The sums of the positive and of the negative weights. @param {Graph} graph */
export function weightTotals({ edges }) {
  let [positive, negative] = [0, 0];
  for (const [, , weight] of edges) {
    if (weight > 0) positive += toUnits(weight);
    else negative += toUnits(weight);
  }
  return { positive: fromUnits(positive), negative: fromUnits(negative) };
}

/** @param {Side} side @param {number} vertex @returns {Side} */
export function flipped(side, vertex) {
  return side.map((each, other) => (other === vertex ? 1 - each : each));
}

/** What flipping each vertex alone would add to the cut. @param {Graph} graph @param {Side} side */
export function flipGains(graph, side) {
  return linksOf(graph).map((_, vertex, links) => fromUnits(gainInUnits(links, side, vertex)));
}

/** @param {Link[][]} links @param {Side} side @param {number} vertex */
export function gainInUnits(links, side, vertex) {
  let gain = 0;
  for (const { to, units } of links[vertex]) gain += side[to] === side[vertex] ? units : -units;
  return gain;
}
