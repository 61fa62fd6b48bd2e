// Marks that the steps add to the pictures of parts/.

import { svg } from "../parts/dom.js";
import { range, vectorAt } from "./flat.js";

/**
 * Points along a circle about the origin, in pixels.
 * @param {(point: number[]) => number[]} at
 * @param {number} from
 * @param {number} to
 * @param {number} radius
 */
export function arc(at, from, to, radius) {
  return range(49).map((i) => at(vectorAt(from + ((to - from) * i) / 48).map((x) => radius * x)));
}

/**
 * @param {number[]} from
 * @param {number} angle
 * @param {number} length In pixels.
 */
export function needle([x, y], angle, length) {
  const transform = `translate(${x} ${y}) rotate(${(-angle * 180) / Math.PI}) scale(${length})`;
  return svg("path", { d: "M0 -.04H.7V-.15L1 0L.7 .15V.04H0z", transform, fill: "var(--accent)" });
}

/**
 * @param {string} title
 * @returns {import("../parts/axes.js").Axis}
 */
export function degreeAxis(title) {
  return { title, limits: [0, 180], ticks: [0, 45, 90, 135, 180], format: (tick) => `${tick}°` };
}
