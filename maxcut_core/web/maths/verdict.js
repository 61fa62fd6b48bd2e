// The one place that calls a cut optimal.

import { cutValue, fingerprint, linksOf } from "./graph.js";
import { sum } from "./linear.js";
import { fromUnits, nearestUnits, weightStep } from "./weights.js";

/** @import { Cut, Graph, Side } from "./graph.js" */
/**
 * @typedef {object} Verdict
 * @property {number} value The cut's.
 * @property {boolean} optimal Whether it is proved to be. If not, it may still be.
 * @property {"bound" | "enumeration" | null} proof
 * @property {number} ceiling No cut exceeds it.
 */

/** @param {Graph} graph @param {Side} side
 * @param {{ bound: number, enumerated?: (Cut & { of?: string }) | null }} evidence From `relax`
 * for this very graph, and from `enumerate`. @returns {Verdict} */
export function verdict(graph, side, { bound, enumerated }) {
  const value = cutValue(graph, side);
  const byBound = largestPossibleCut(graph, bound);
  // A worker's answer may come after the next edit, and then proves nothing.
  const fits = enumerated?.of === fingerprint(graph);
  const ceiling = fits ? enumerated.value : byBound;
  const proof = value === byBound ? "bound" : fits && value === ceiling ? "enumeration" : null;
  return { value, optimal: proof !== null, proof, ceiling };
}

/** The bound, rounded down to a multiple of the weights' step. A cut has the parity of the degrees
 * on one side, so where all degrees are even multiples of the step, every cut is too.
 * @param {Graph} graph @param {number} bound */
export function largestPossibleCut(graph, bound) {
  let step = weightStep(graph.edges);
  const degrees = linksOf(graph).map((own) => sum(own.map(({ units }) => units)));
  if (degrees.every((degree) => degree % (2 * step) === 0)) step *= 2;
  const nearest = Math.round(nearestUnits(bound) / step) * step;
  return fromUnits(fromUnits(nearest) > bound ? nearest - step : nearest);
}
