// From the vectors to a picture on a circle or a sphere, and back.

import { activeVertices } from "./graph.js";
import { combination, dot, norm, plus, principalAxes, sum, unit, zeros } from "./linear.js";
import { dimensionsFor } from "./relaxation.js";

/** @import { Graph } from "./graph.js" */
/** @import { Vector } from "./linear.js" */
/**
 * @typedef {object} Picture
 * @property {boolean} flat Whether a plane holds the vectors.
 * @property {number} share How much of their squared length the picture shows.
 * @property {Vector[]} axes The picture's x, y and, unless it is flat, z, in all dimensions.
 * @property {Vector[]} points [x, y, z] for each vertex, with z = 0 when it is flat.
 */

/** A picture with this share hides nothing that one could see. */
export const WHOLE_SHARE = 0.995;

/** Project on the leading principal axes, turned to fit the last picture.
 * @param {Graph} graph @param {Vector[]} vectors
 * @param {(Vector | null | undefined)[]} last Each vertex's last point, if it had one.
 * @returns {Picture} */
export function project(graph, vectors, last = []) {
  const k = vectors[0]?.length ?? dimensionsFor(0);
  const active = activeVertices(graph);
  const rows = active.map((vertex) => vectors[vertex]);
  const principal = principalAxes(active.length ? rows : vectors, k);
  const spreads = principal.map(({ spread }) => spread);
  const shareOf = (/** @type {number} */ count) =>
    active.length ? sum(spreads.slice(0, count)) / sum(spreads) : 1;
  const flat = shareOf(2) >= WHOLE_SHARE;
  const count = flat ? 2 : 3;
  const leading = zeros(count).map((_, i) => principal[i]?.axis ?? zeros(k));
  const axes = fitted(leading, vectors, last);
  const points = vectors.map((vector) => pointOf({ axes }, vector));
  return { flat, share: shareOf(count), axes, points };
}

/** Where any vector, or a hyperplane's normal, appears.
 * @param {{ axes: Vector[] }} picture @param {Vector} vector */
export function pointOf({ axes }, vector) {
  return [0, 1, 2].map((i) => (axes[i] ? dot(axes[i], vector) : 0));
}

/** The unit vector, in all dimensions, that a direction in the picture stands for.
 * @param {{ axes: Vector[] }} picture @param {Vector} point [x, y] or [x, y, z]. */
export function directionOf({ axes }, [x, y, z = 0]) {
  return unit(combination(axes, [x, y, z]));
}

/** Orthogonal Procrustes: the axes, turned or mirrored so that the points move least.
 * @param {Vector[]} axes @param {Vector[]} vectors @param {(Vector | null | undefined)[]} last */
function fitted(axes, vectors, last) {
  const overlap = axes.map((axis) =>
    axes.map((_, j) => sum(vectors.map((vector, i) => dot(axis, vector) * (last[i]?.[j] ?? 0)))),
  );
  const right = principalAxes(overlap, axes.length).map(({ axis }) => axis);
  /** @type {Vector[]} */
  const left = [];
  for (const direction of right) {
    const image = overlap.map((row) => dot(row, direction));
    left.push(nextAxis(left, [image, direction, ...right]));
  }
  const turned = left.map((factors) => combination(axes, factors));
  return axes.map((_, j) =>
    combination(
      turned,
      right.map((direction) => direction[j]),
    ),
  );
}

/** The first candidate that leaves the span of `axes`, made perpendicular to them.
 * @param {Vector[]} axes @param {Vector[]} candidates */
function nextAxis(axes, candidates) {
  const rests = candidates.map((candidate) =>
    axes.reduce((rest, axis) => plus(rest, axis, -dot(rest, axis)), candidate),
  );
  return unit(rests.find((rest) => norm(rest) > 1e-5) ?? rests[0]);
}
