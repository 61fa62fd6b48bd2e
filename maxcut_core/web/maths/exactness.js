// Where a cut meets the relaxation, it gives the solution exactly, without the solver's tolerance.

import { cutCertificate } from "./bound.js";
import { linksOf } from "./graph.js";
import { dot, scaled } from "./linear.js";

/** @import { Graph, Side } from "./graph.js" */
/** @import { Vector } from "./linear.js" */
/** @import { Relaxation } from "./relaxation.js" */

const ALIGNED = Math.cos(Math.PI / 12);

/** The relaxation with the cut's bound, or as it was if the cut proves none. Vectors that were
 * closing in on the cut are put there; others, such as K4's, are another optimum and stay.
 * @param {Graph} graph @param {Relaxation} relaxation @param {Side} side @returns {Relaxation} */
export function sharpened(graph, relaxation, side) {
  const proof = cutCertificate(graph, side);
  if (!proof) return relaxation;
  const vectors = linedUp(graph, relaxation.vectors, side);
  if (vectors) return { ...relaxation, ...proof, vectors, score: proof.bound };
  return { ...relaxation, ...proof, score: Math.min(relaxation.score, proof.bound) };
}

/** Each component on the line of its first vector, or null if an edge is far from that.
 * @param {Graph} graph @param {Vector[]} vectors @param {Side} side */
function linedUp(graph, vectors, side) {
  const links = linksOf(graph);
  /** @type {Vector[]} */
  const lined = [];
  for (const [first, vector] of vectors.entries()) {
    if (lined[first]) continue;
    lined[first] = vector;
    const reached = [first];
    for (const vertex of reached) {
      for (const { to } of links[vertex]) {
        const sign = side[to] === side[vertex] ? 1 : -1;
        if (sign * dot(vectors[vertex], vectors[to]) < ALIGNED) return null;
        if (lined[to]) continue;
        lined[to] = scaled(lined[vertex], sign);
        reached.push(to);
      }
    }
  }
  return lined;
}
