// Of all the optimal vectors, prefer those that a picture can hold. Components, and parts that hang
// on one vertex, turn freely, and would otherwise spread over dimensions that they do not need.

import { activeVertices } from "./graph.js";
import { combination, dot, principalAxes, sum, unit } from "./linear.js";
import { Mixer } from "./mixing.js";
import { fromUnits } from "./weights.js";

/** @import { Graph } from "./graph.js" */
/** @import { Vector } from "./linear.js" */

const STRETCH = 10;
const MOST_STRETCHES = 20;

/** Vectors in a plane, or else in three dimensions, if some there reach the score.
 * @param {Graph} graph @param {Vector[]} vectors @param {number} leastScore */
export function flattened(graph, vectors, leastScore) {
  if (!vectors.length) return vectors;
  const active = activeVertices(graph).map((vertex) => vectors[vertex]);
  const axes = principalAxes(active, vectors[0].length).map(({ axis }) => axis);
  for (const kept of [axes.slice(0, 2), axes.slice(0, 3)]) {
    const shadows = vectors.map((vector) => unit(kept.map((axis) => dot(axis, vector))));
    const mixer = new Mixer(graph, shadows);
    if (reaches(mixer, leastScore)) return mixer.vectors().map((each) => combination(kept, each));
  }
  return vectors;
}

/** Gives up once the present pace would not get there. @param {Mixer} mixer @param {number} goal */
function reaches(mixer, goal) {
  let before = -Infinity;
  for (let left = MOST_STRETCHES; left > 0; left--) {
    mixer.advance(STRETCH);
    const now = fromUnits(sum(mixer.shares()));
    if (now >= goal) return true;
    if (now + left * (now - before) < goal) break;
    before = now;
  }
  return false;
}
