// Goemans and Williamson's randomised rounding (RR).

import { activeVertices, cutValue } from "./graph.js";
import { angleBetween, dot, sum, zeros } from "./linear.js";
import { randomDirection } from "./random.js";

/** @import { Cut, Graph, Side } from "./graph.js" */
/** @import { Vector } from "./linear.js" */
/** @import { Random } from "./random.js" */

/** Side 1 lies behind the hyperplane. A vector on it, and a vertex with no edge, get side 0.
 * @param {Graph} graph @param {Vector[]} vectors @param {Vector} normal @returns {Side} */
export function sidesOf(graph, vectors, normal, active = activeVertices(graph)) {
  const side = zeros(graph.n);
  for (const vertex of active) side[vertex] = Number(dot(vectors[vertex], normal) < 0);
  return side;
}

/** Σ w_ij θ_ij/π: the mean cut over all hyperplanes.
 * @param {Graph} graph @param {Vector[]} vectors */
export function expectedCut({ edges }, vectors) {
  return sum(edges.map(([u, v, w]) => w * (angleBetween(vectors[u], vectors[v]) / Math.PI)));
}

/** @param {Graph} graph @param {Vector[]} vectors @param {number} count @param {Random} random
 * @returns {(Cut & { normal: Vector })[]} */
export function drawHyperplanes(graph, vectors, count, random) {
  const active = activeVertices(graph);
  return Array.from({ length: count }, () => {
    const normal = randomDirection(vectors[0]?.length ?? 0, random);
    const side = sidesOf(graph, vectors, normal, active);
    return { normal, side, value: cutValue(graph, side) };
  });
}
