// All of Play's state in one object, and the functions that make the next one. There is no DOM here.

import { cutValue } from "../maths/graph.js";
import { drawHyperplanes, sidesOf } from "../maths/hyperplanes.js";
import { directionOf, pointOf } from "../maths/projection.js";
import { twoMeansSteps } from "../maths/steps.js";
import { edited, Refusal } from "./drawing.js";
import { begun, changed, redone, undone } from "./history.js";
import { METHOD_NAMES, stepsOf } from "./runs.js";
import { solve, withCut, withEnumerated } from "./solution.js";

/** @import { Cut, Graph } from "../maths/graph.js" */
/** @import { Vector } from "../maths/linear.js" */
/** @import { Drawing, Edit } from "./drawing.js" */
/** @typedef {"hyperplanes" | "improve" | "bound" | "challenges"} Panel */
/**
 * @typedef {object} State
 * @property {import("./history.js").History<Drawing>} history
 * @property {import("./solution.js").Solution} solution Always that of the present drawing.
 * @property {Vector} normal The hyperplane's, in all dimensions.
 * @property {{ vertex: number, vector: Vector } | null} pulled
 * @property {Panel | null} panel
 * @property {(Cut & { normal: Vector })[]} draws Random hyperplanes for this graph.
 * @property {string} method
 * @property {Record<string, number>} reached The step of each method from this hyperplane.
 * @property {string[]} solved Challenges.
 * @property {number | null} hovered
 * @property {string} message
 */

const FIRST_TRIES = 12;

/**
 * @param {Drawing} drawing
 * @returns {State}
 */
export function opened(drawing, message = "") {
  const solution = solve(drawing, null, false);
  return {
    history: begun(drawing),
    solution,
    normal: firstNormal(solution),
    pulled: null,
    panel: null,
    draws: [],
    method: METHOD_NAMES[0],
    reached: {},
    solved: [],
    hovered: null,
    message,
  };
}

/**
 * A hyperplane that leaves 2-means something to gain, if a few tries find one. None of them lies
 * along an axis, where symmetric graphs put their vectors.
 * @param {State["solution"]} solution
 */
function firstNormal({ graph, relaxation, picture }) {
  const tries = Array.from({ length: FIRST_TRIES }, (_, i) => {
    const angle = 0.46 + (Math.PI * i) / FIRST_TRIES;
    const normal = directionOf(picture, [Math.cos(angle), Math.sin(angle), 0.4]);
    const steps = twoMeansSteps(graph, relaxation.vectors, normal);
    return { normal, gain: steps[steps.length - 1].cut - steps[0].cut };
  });
  return tries.reduce((best, each) => (each.gain > best.gain ? each : best)).normal;
}

/**
 * @param {State} state
 * @param {Edit} edit
 */
export function afterEdit(state, edit) {
  try {
    const drawing = edited(state.history.present, edit);
    const goesOn = edit.type === "moveVertex" && !edit.done;
    return withHistory(state, changed(state.history, drawing, goesOn), true);
  } catch (error) {
    if (error instanceof Refusal) return { ...state, message: error.message };
    throw error;
  }
}

/**
 * @param {State} state
 * @param {Drawing} drawing
 */
export function withDrawing(state, drawing) {
  return withHistory(state, changed(state.history, drawing), false);
}

/** @param {State} state */
export function afterUndo(state) {
  return withHistory(state, undone(state.history), true);
}

/** @param {State} state */
export function afterRedo(state) {
  return withHistory(state, redone(state.history), true);
}

/**
 * @param {State} state
 * @param {State["history"]} history
 * @param {boolean} isEdit
 * @returns {State}
 */
function withHistory(state, history, isEdit) {
  const [drawing, last] = [history.present, state.solution];
  const message = drawing === state.history.present ? state.message : "";
  if (drawing.edges === last.graph.edges) return { ...state, history, message };
  const solution = solve(drawing, last, isEdit);
  // Through an edit, the hyperplane keeps its place in the picture.
  const seen = pointOf(last.picture, state.normal);
  const stays = isEdit && Math.hypot(seen[0], seen[1]) > 0.01;
  const normal = stays ? directionOf(solution.picture, seen) : firstNormal(solution);
  const fresh = { pulled: null, hovered: null, draws: [], reached: {} };
  return { ...state, ...fresh, history, solution, normal, message };
}

/**
 * @param {State} state
 * @param {Vector} normal In all dimensions.
 * @returns {State}
 */
export function withNormal(state, normal) {
  return { ...state, normal, reached: {} };
}

/**
 * @param {State} state
 * @param {number} vertex
 * @param {Vector} point In the picture.
 * @returns {State}
 */
export function withPull(state, vertex, point) {
  const vector = directionOf(state.solution.picture, point);
  return { ...state, pulled: { vertex, vector }, reached: {} };
}

/**
 * A single one becomes the present hyperplane.
 * @param {State} state
 * @param {number} count
 * @param {() => number} random
 * @returns {State}
 */
export function withDraws(state, count, random) {
  const { graph, relaxation } = state.solution;
  const more = drawHyperplanes(graph, relaxation.vectors, count, random);

  const solution = more.reduce(withCut, state.solution);
  const drawn = { ...state, solution, draws: [...state.draws, ...more] };
  return graph.n && count === 1 ? withNormal(drawn, more[0].normal) : drawn;
}

/**
 * @param {State} state
 * @param {Graph} graph The one that was enumerated, which may since have been edited.
 * @param {Cut} cut
 * @returns {State}
 */
export function afterEnumeration(state, graph, cut) {
  if (graph !== state.solution.graph) return state;
  return { ...state, solution: withEnumerated(state.solution, cut) };
}

/**
 * @param {State} state
 * @param {Graph} graph
 * @returns {State}
 */
export function withManyOptima(state, graph) {
  if (graph !== state.solution.graph) return state;
  return { ...state, solution: { ...state.solution, manyOptima: true } };
}

/**
 * What the pictures show: a method's step, or else the hyperplane's cut of the vectors.
 * @param {State} state
 * @returns {Omit<import("./runs.js").Step, "distortion"> & { vectors: Vector[], normal: Vector, step: number }}
 */
export function shown(state) {
  const { solution, normal, pulled } = state;
  const { graph, relaxation } = solution;
  const step = state.panel === "improve" ? (state.reached[state.method] ?? 0) : 0;
  if (step)
    return { vectors: relaxation.vectors, normal, step, ...stepsOf(state, state.method)[step] };
  const vectors = relaxation.vectors.map((each, i) =>
    i === pulled?.vertex ? pulled.vector : each,
  );
  const side = sidesOf(graph, vectors, normal);
  return { vectors, normal, step, side, cut: cutValue(graph, side) };
}

/**
 * So that the best cut found is never below one that has been on the screen.
 * @param {State} state
 * @returns {State}
 */
export function withShownCut(state) {
  const { cut, side } = shown(state);
  return { ...state, solution: withCut(state.solution, { value: cut, side }) };
}
