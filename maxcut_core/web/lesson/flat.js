// The lesson's graph has weights of 1 and flat vectors, so a vector is an angle, in radians.

/**
 * @typedef {object} Drawing
 * @property {[number, number][]} places
 * @property {[number, number][]} edges
 * @property {number[]} angles Of the relaxation's vectors.
 */

/** @param {number} degrees */
export const radians = (degrees) => (degrees * Math.PI) / 180;

/** @param {number} angle */
export const vectorAt = (angle) => [Math.cos(angle), Math.sin(angle)];

/** @param {number} line Side 0 lies anticlockwise from the line at this angle. */
export const normalAt = (line) => [-Math.sin(line), Math.cos(line)];

/** @param {ArrayLike<number>} normal Returns its line, in whole degrees from 0 to 359. */
export const degreesOf = (normal) =>
  (Math.round((Math.atan2(-normal[0], normal[1]) * 180) / Math.PI) + 360) % 360;

/** @param {number} theta The angle between an edge's vectors. */
export const edgeScore = (theta) => (1 - Math.cos(theta)) / 2;

/**
 * @param {number[]} angles
 * @param {number} line
 */
export const sidesOf = (angles, line) => angles.map((angle) => Number(Math.sin(angle - line) < 0));

/**
 * @param {Drawing} drawing
 * @param {number[]} sides
 */
export const cutOf = ({ edges }, sides) => edges.filter(([u, v]) => sides[u] !== sides[v]).length;

/**
 * What moving each vertex alone would add to the cut.
 * @param {Drawing} drawing
 * @param {number[]} sides
 */
export function flipGains({ edges }, sides) {
  const gains = sides.map(() => 0);
  for (const [u, v] of edges)
    for (const end of [u, v]) gains[end] += sides[u] === sides[v] ? 1 : -1;
  return gains;
}

/** @param {number} count */
export const range = (count) => Array.from({ length: count }, (_, i) => i);

/** @param {Pick<Drawing, "places" | "edges">} drawing As the pictures of parts/ take it. */
export function pictured({ places, edges }) {
  /** @type {[number, number, number][]} */
  const weighted = edges.map(([u, v]) => [u, v, 1]);
  return { graph: { n: places.length, edges: weighted }, places };
}

/** @param {number} turn The same turn, between −π and π. */
export const shortWay = (turn) => Math.atan2(Math.sin(turn), Math.cos(turn));
