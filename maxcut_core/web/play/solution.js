// All that is known about one graph. What takes longer joins it later: see background.js.

import { meetsRelaxation } from "../maths/bound.js";
import { sharpened } from "../maths/exactness.js";
import { weightTotals } from "../maths/graph.js";
import { drawHyperplanes, expectedCut } from "../maths/hyperplanes.js";
import { project } from "../maths/projection.js";
import { randomStream } from "../maths/random.js";
import { relax, TOLERANCE } from "../maths/relaxation.js";
import { searchCut } from "../maths/search.js";
import { verdict } from "../maths/verdict.js";

/** @import { Cut, Graph } from "../maths/graph.js" */
/**
 * @typedef {object} Solution
 * @property {Graph} graph
 * @property {string[]} labels
 * @property {import("../maths/relaxation.js").Relaxation} relaxation
 * @property {import("../maths/projection.js").Picture} picture
 * @property {number} expected RR's expected cut.
 * @property {number} poor The cut of an unlucky hyperplane, for the foot of the ladder.
 * @property {Cut} best
 * @property {Cut | null} enumerated
 * @property {boolean} optimal Whether `best` is proved to be.
 * @property {boolean} exact Whether the relaxation is proved to equal `best`.
 * @property {boolean} manyOptima
 */

/**
 * @param {import("./drawing.js").Drawing} drawing
 * @param {Solution | null} last The picture is turned to fit this one's.
 * @param {boolean} isEdit Whether to start from its vectors, too.
 * @returns {Solution}
 */
export function solve({ edges, labels }, last, isEdit) {
  const graph = { n: labels.length, edges };
  const before = labels.map((label) => last?.labels.indexOf(label) ?? -1);
  const found = relax(graph, isEdit ? before.map((i) => last?.relaxation.vectors[i]) : []);
  const best = searchCut(graph, found.vectors);
  const relaxation = isClose(graph, best, found) ? sharpened(graph, found, best.side) : found;
  const { vectors } = relaxation;
  const points = before.map((i) => last?.picture.points[i]);
  const some = drawHyperplanes(graph, vectors, 150, randomStream(0));
  return judged({
    graph,
    labels,
    relaxation,
    picture: project(graph, vectors, points),
    expected: expectedCut(graph, vectors),
    poor: Math.min(...some.map(({ value }) => value)),
    best,
    enumerated: null,
    manyOptima: false,
  });
}

/**
 * @param {Solution} solution
 * @param {Cut} cut One that the visitor has come across.
 */
export function withCut(solution, cut) {
  return cut.value > solution.best.value ? judged({ ...solution, best: cut }) : solution;
}

/**
 * @param {Solution} solution
 * @param {Cut} enumerated
 */
export function withEnumerated(solution, enumerated) {
  return judged({ ...solution, best: enumerated, enumerated });
}

/**
 * @param {Omit<Solution, "optimal" | "exact">} known
 * @returns {Solution}
 */
function judged(known) {
  const { graph, best, enumerated, relaxation } = known;
  const { bound } = relaxation;
  const { optimal } = verdict(graph, best.side, { bound, enumerated });
  const close = isClose(graph, best, relaxation);
  const exact = bound === best.value || (close && meetsRelaxation(graph, best.side));
  return { ...known, optimal, exact };
}

/**
 * Whether the cut is within the solver's tolerance of the bound, and so worth an exact check.
 * @param {Graph} graph
 * @param {Cut} cut
 * @param {{ bound: number }} relaxation
 */
function isClose(graph, cut, { bound }) {
  return bound - cut.value <= 2 * TOLERANCE * (bound - weightTotals(graph).negative);
}
