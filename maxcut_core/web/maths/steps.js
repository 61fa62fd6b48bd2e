// The steps of 2-means and of the walk, as the library takes them. Step 0 is the start.

import { activeVertices, cutValue, flipped, gainInUnits, linksOf } from "./graph.js";
import { sidesOf } from "./hyperplanes.js";
import { dot, norm, plus, scaled, sum, unit, zeros } from "./linear.js";

/** @import { Graph, Side } from "./graph.js" */
/** @import { Vector } from "./linear.js" */
/** @typedef {{ side: Side, cut: number, distortion: number }} Step */

const MOST_STEPS = 300;

/** A side's cut, and the paper's distortion (Eq. 5): Σ |v − μ|, with μ the mean of v's cluster.
 * @param {Graph} graph @param {Vector[]} vectors @param {Side} side @returns {Step} */
export function measure(graph, vectors, side, active = activeVertices(graph)) {
  const distances = clusters(vectors, side, active).flatMap(({ members, total }) =>
    members.map((vector) => norm(plus(vector, total, -1 / members.length))),
  );
  return { side, cut: cutValue(graph, side), distortion: sum(distances) };
}

/** Spherical 2-means from a hyperplane (K-MeansNM), for as long as a vertex moves.
 * @param {Graph} graph @param {Vector[]} vectors @param {Vector} start The hyperplane's normal.
 * @returns {(Step & { normal: Vector, centroids: Vector[] })[]} */
export function twoMeansSteps(graph, vectors, start) {
  const active = activeVertices(graph);
  let [normal, centroids] = [start, [unit(start), scaled(unit(start), -1)]];
  const steps = [];
  while (steps.length <= MOST_STEPS) {
    const side = sidesOf(graph, vectors, normal, active);
    if (steps.at(-1)?.side.every((each, vertex) => each === side[vertex])) break;
    steps.push({ ...measure(graph, vectors, side, active), normal: unit(normal), centroids });
    if (!active.length) break;
    centroids = nextCentroids(clusters(vectors, side, active), centroids);
    normal = plus(centroids[0], centroids[1], -1);
  }
  return steps;
}

/** The paper's adaptive walk: pass over the vertices in order, and flip each that gains.
 * @param {Graph} graph @param {Vector[]} vectors @param {Side} side
 * @returns {(Step & { vertex: number | null })[]} With the vertex that each step flipped. */
export function walkSteps(graph, vectors, side) {
  const [links, active] = [linksOf(graph), activeVertices(graph)];
  /** @type {(Step & { vertex: number | null })[]} */
  const steps = [{ ...measure(graph, vectors, side, active), vertex: null }];
  for (let before = 0; steps.length > before;) {
    before = steps.length;
    for (const vertex of active) {
      if (gainInUnits(links, side, vertex) <= 0) continue;
      side = flipped(side, vertex);
      steps.push({ ...measure(graph, vectors, side, active), vertex });
    }
  }
  return steps;
}

/** @param {Vector[]} vectors @param {Side} side @param {number[]} active */
function clusters(vectors, side, active) {
  return [0, 1].map((which) => {
    const members = active.filter((i) => side[i] === which).map((i) => vectors[i]);
    return { members, total: members.reduce((a, b) => plus(a, b), zeros(vectors[0]?.length ?? 0)) };
  });
}

/** @param {{ members: Vector[], total: Vector }[]} pair @param {Vector[]} old */
function nextCentroids(pair, old) {
  // A cluster whose vectors cancel has no direction of its own.
  const means = pair.map(({ total }, i) => (dot(total, total) < 1e-10 ? old[i] : unit(total)));
  return pair.map(({ members }, i) => {
    if (members.length) return means[i];
    // An empty one restarts at the vector that the other serves worst.
    const other = means[1 - i];
    return pair[1 - i].members.reduce((a, b) => (dot(b, other) < dot(a, other) ? b : a));
  });
}
