// A drawing, and the edits that make a new one from it. None is ever changed in place.

import { isExactWeight, WEIGHT_RULE } from "../maths/weights.js";
import { fitted, layOut, rounded } from "./layout.js";

/** @typedef {[u: number, v: number, weight: number]} Edge */
/** @typedef {{ edges: Edge[], places: import("./layout.js").Place[], labels: string[] }} Drawing */
/** @typedef {{ n: number, edges: Edge[], places?: number[][] | null, labels?: string[] | null }} Sketch */
/**
 * @typedef {{ type: "addVertex", place: number[], from?: number }
 *   | { type: "moveVertex", vertex: number, place: number[], done?: boolean }
 *   | { type: "deleteVertex", vertex: number }
 *   | { type: "addEdge", u: number, v: number }
 *   | { type: "deleteEdge", edge: number }
 *   | { type: "setWeight", edge: number, weight: number }} Edit
 */

// teaching/play.py offers the sidebar's graph within the same limits.
export const MOST_VERTICES = 60;
export const LONGEST_LABEL = 40;

/** Its message is for the visitor. */
export class Refusal extends Error {}

/**
 * Fills in what the sketch leaves out.
 * @param {Sketch} sketch
 * @returns {Drawing}
 */
export function drawingOf({ n, edges, places, labels }) {
  return {
    edges,
    places: places ? fitted(places) : layOut(n, edges),
    labels: labels ?? numbers(n),
  };
}

/** @param {number} n */
export function numbers(n) {
  return Array.from({ length: n }, (_, i) => String(i));
}

/** @param {number} weight */
export function checkedWeight(weight) {
  if (isExactWeight(weight)) return weight + 0;
  throw new Refusal(WEIGHT_RULE);
}

/**
 * `edges` stays the same object unless the graph itself has changed.
 * @param {Drawing} drawing
 * @param {Edit} edit
 * @returns {Drawing}
 */
export function edited(drawing, edit) {
  const { edges, places, labels } = drawing;
  switch (edit.type) {
    case "addVertex":
      if (labels.length >= MOST_VERTICES)
        throw new Refusal(`A drawing has at most ${MOST_VERTICES} vertices.`);
      return {
        edges: edit.from === undefined ? [...edges] : [...edges, [edit.from, labels.length, 1]],
        places: [...places, rounded(edit.place)],
        labels: [...labels, nextLabel(labels)],
      };
    case "moveVertex":
      return { ...drawing, places: places.with(edit.vertex, rounded(edit.place)) };
    case "deleteVertex":
      return withoutVertex(drawing, edit.vertex);
    case "addEdge": {
      const { u, v } = edit;
      const known = edges.some(([a, b]) => (a === u && b === v) || (a === v && b === u));
      return known || u === v ? drawing : { ...drawing, edges: [...edges, [u, v, 1]] };
    }
    case "deleteEdge":
      return { ...drawing, edges: edges.toSpliced(edit.edge, 1) };
    case "setWeight": {
      const [u, v, weight] = edges[edit.edge];
      if (weight === edit.weight) return drawing;
      return { ...drawing, edges: edges.with(edit.edge, [u, v, checkedWeight(edit.weight)]) };
    }
  }
}

/**
 * @param {Drawing} drawing
 * @param {number} vertex
 * @returns {Drawing}
 */
function withoutVertex({ edges, places, labels }, vertex) {
  const renumbered = (/** @type {number} */ end) => (end > vertex ? end - 1 : end);
  return {
    edges: edges
      .filter(([u, v]) => u !== vertex && v !== vertex)
      .map(([u, v, weight]) => [renumbered(u), renumbered(v), weight]),
    places: places.toSpliced(vertex, 1),
    labels: labels.toSpliced(vertex, 1),
  };
}

/** @param {string[]} labels */
function nextLabel(labels) {
  let number = labels.length;
  while (labels.includes(String(number))) number++;
  return String(number);
}

/**
 * Connected, and as sparse as people draw: a random tree, and some more edges.
 * @param {() => number} random
 */
export function randomDrawing(random) {
  const below = (/** @type {number} */ limit) => Math.floor(random() * limit);
  const n = 9 + below(8);
  /** @type {Edge[]} */
  const edges = Array.from({ length: n - 1 }, (_, i) => [below(i + 1), i + 1, 1]);
  while (edges.length < 1.7 * n) {
    const [u, v] = [below(n), below(n)];
    if (u < v && !edges.some(([a, b]) => a === u && b === v)) edges.push([u, v, 1]);
  }
  return drawingOf({ n, edges });
}

/**
 * As NetworkX and D3 lay a graph out in JSON.
 * @param {Drawing} drawing
 */
export function nodesAndLinks({ edges, places, labels }) {
  return {
    nodes: labels.map((id, i) => ({ id, x: places[i][0], y: places[i][1] })),
    links: edges.map(([u, v, weight]) => ({ source: labels[u], target: labels[v], weight })),
  };
}
