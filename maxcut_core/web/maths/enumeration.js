// The optimum by trying every cut, one component at a time.

import { fingerprint, linksOf } from "./graph.js";
import { UNITS_PER_WEIGHT } from "./weights.js";

/** @import { Cut, Graph } from "./graph.js" */
/** @typedef {{ n: number, of: string, unitsPerWeight: number, parts: Part[] }} Job Plain data. */
/** @typedef {{ vertices: number[], matrix: number[][] }} Part A component, weighed in units. */

export const MOST_ENUMERATED = 24;

/** What `enumerate` needs, or null if a component is too large.
 * @param {Graph} graph @returns {Job | null} */
export function enumerationJob(graph) {
  const links = linksOf(graph);
  const [seen, parts] = [new Set(), /** @type {Part[]} */ ([])];
  for (let first = 0; first < graph.n; first++) {
    if (seen.has(first)) continue;
    const reached = new Set([first]);
    for (const vertex of reached) {
      seen.add(vertex);
      for (const { to } of links[vertex]) reached.add(to);
    }
    if (reached.size > MOST_ENUMERATED) return null;
    // The first vertices flip most often, so they should have the fewest edges.
    const vertices = [...reached].sort((a, b) => links[a].length - links[b].length);
    const matrix = vertices.map((vertex) =>
      vertices.map((other) => links[vertex].find(({ to }) => to === other)?.units ?? 0),
    );
    parts.push({ vertices, matrix });
  }
  return { n: graph.n, of: fingerprint(graph), unitsPerWeight: UNITS_PER_WEIGHT, parts };
}

/** Walks the cuts in Gray-code order, one flip at a time. It names nothing outside itself, so a
 * worker can run it from `enumerate.toString()`. @param {Job} job
 * @returns {Cut & { of: string }} With the fingerprint of its graph, which `verdict` asks for. */
export function enumerate({ n, of, unitsPerWeight, parts }) {
  const side = new Array(n).fill(0);
  let total = 0;
  for (const { vertices, matrix } of parts) {
    const neighbours = matrix.map((row) => Int32Array.from(row.keys()).filter((j) => row[j]));
    const weights = matrix.map((row) => Float64Array.from(row.filter(Boolean)));
    // What each vertex would add by leaving side 0.
    const gains = Float64Array.from(weights, (own) => own.reduce((a, b) => a + b, 0));
    const count = 1 << (vertices.length - 1);
    let [bits, cut, best, bestBits] = [0, 0, 0, 0];
    for (let step = 1; step < count; step++) {
      const i = 31 - Math.clz32(step & -step);
      const others = neighbours[i];
      const own = weights[i];
      bits ^= 1 << i;
      const sign = 2 * ((bits >> i) & 1) - 1;
      cut += sign * gains[i];
      for (let e = 0; e < others.length; e++) gains[others[e]] -= 2 * sign * own[e];
      if (cut > best) {
        best = cut;
        bestBits = bits;
      }
    }
    vertices.forEach((vertex, i) => (side[vertex] = (bestBits >> i) & 1));
    total += best;
  }
  return { value: total / unitsPerWeight, side, of };
}
