// A good cut in a few milliseconds, with no proof.

import { activeVertices, cutValue, gainInUnits, linksOf } from "./graph.js";
import { drawHyperplanes } from "./hyperplanes.js";
import { zeros } from "./linear.js";
import { randomStream } from "./random.js";
import { nearestUnits } from "./weights.js";

/** @import { Cut, Graph } from "./graph.js" */
/** @import { Vector } from "./linear.js" */

const STARTS = 12;
const FLIPS_PER_VERTEX = 8;

/** Tabu search from a few hyperplanes: take the best flip, even a losing one, and do not undo it
 * for a while. @param {Graph} graph @param {Vector[]} vectors @returns {Cut} */
export function searchCut(graph, vectors, seed = 0) {
  const [links, active, random] = [linksOf(graph), activeVertices(graph), randomStream(seed)];
  let [best, bestSide] = [0, zeros(graph.n)];
  for (const { side, value } of drawHyperplanes(graph, vectors, STARTS, random)) {
    const gains = Float64Array.from(links, (_, vertex) => gainInUnits(links, side, vertex));
    const freeAt = new Int32Array(graph.n);
    let cut = nearestUnits(value);
    for (let flip = 0; flip < FLIPS_PER_VERTEX * active.length; flip++) {
      if (cut > best) [best, bestSide] = [cut, [...side]];
      let chosen = -1;
      for (const i of active) {
        const allowed = freeAt[i] <= flip || cut + gains[i] > best;
        if (allowed && (chosen < 0 || gains[i] > gains[chosen])) chosen = i;
      }
      if (chosen < 0) continue;
      cut += gains[chosen];
      gains[chosen] *= -1;
      side[chosen] = 1 - side[chosen];
      for (const { to, units } of links[chosen]) {
        gains[to] += side[to] === side[chosen] ? 2 * units : -2 * units;
      }
      freeAt[chosen] = flip + 2 + Math.floor((random() * active.length) / 3);
    }
  }
  return { value: cutValue(graph, bestSide), side: bestSide };
}
