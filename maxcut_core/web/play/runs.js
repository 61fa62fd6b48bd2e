// The methods that one can step through, each from the present hyperplane.

import { sidesOf } from "../maths/hyperplanes.js";
import { squeezeSteps } from "../maths/squeeze.js";
import { twoMeansSteps, walkSteps } from "../maths/steps.js";

/** @import { Graph } from "../maths/graph.js" */
/** @import { Vector } from "../maths/linear.js" */
/**
 * @typedef {import("../maths/steps.js").Step
 *   & { normal?: Vector, vectors?: Vector[], centroids?: Vector[], vertex?: number | null }} Step
 */

/** @type {Record<string, (graph: Graph, vectors: Vector[], normal: Vector) => Step[]>} */
const METHODS = {
  "2-means": twoMeansSteps,
  Walk: (graph, vectors, normal) => walkSteps(graph, vectors, sidesOf(graph, vectors, normal)),
  Squeeze: squeezeSteps,
};

export const METHOD_NAMES = Object.keys(METHODS);

/** @type {WeakMap<Vector, Record<string, Step[]>>} Every new graph gets a new normal. */
const known = new WeakMap();

/**
 * @param {{ solution: import("./solution.js").Solution, normal: Vector }} state
 * @param {string} method
 */
export function stepsOf({ solution, normal }, method) {
  const runs = known.get(normal) ?? {};
  known.set(normal, runs);
  return (runs[method] ??= METHODS[method](solution.graph, solution.relaxation.vectors, normal));
}
