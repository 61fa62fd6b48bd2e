// Vectors in three dimensions. As a viewer sees them, x is right, y is up and z is towards the eye.

import { between } from "./plane.js";

/** @typedef {number[]} Vector */
/** @typedef {{ yaw: number, pitch: number }} View */

export const [RIGHT, UP, FRONT] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** @type {(vector: Vector) => Vector} */
export const inSpace = ([x = 0, y = 0, z = 0]) => [x, y, z];

/** @type {(a: Vector, b: Vector) => number} */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** @type {(vector: Vector, factor: number) => Vector} */
export const times = (vector, factor) => vector.map((part) => part * factor);

/** @type {(a: Vector, b: Vector) => Vector} */
const cross = ([a, b, c], [x, y, z]) => [b * z - c * y, c * x - a * z, a * y - b * x];

/** Null for a vector too short to have a direction. @param {Vector} vector */
export function direction(vector) {
  const length = Math.hypot(...vector);
  return length < 1e-9 ? null : times(vector, 1 / length);
}

/** Anticlockwise about a unit axis. @type {(vector: Vector, axis: Vector, angle: number) => Vector} */
export function turned(vector, axis, angle) {
  const [cos, sin, aside] = [Math.cos(angle), Math.sin(angle), cross(axis, vector)];
  const onAxis = dot(axis, vector) * (1 - cos);
  return vector.map((part, k) => part * cos + aside[k] * sin + axis[k] * onAxis);
}

/**
 * `vector`, after a share of the shortest turn that takes the direction of `from` to that of `to`.
 * @param {Vector} vector
 * @param {Vector} from
 * @param {Vector} to
 */
export function carried(vector, from, to, share = 1) {
  const square = cross(from, to);
  const angle = Math.atan2(Math.hypot(...square), dot(from, to));
  // Opposite vectors have no shortest turn: take one that keeps a flat picture flat.
  const axis = direction(square) ?? direction(cross(from, cross(FRONT, from))) ?? UP;
  return turned(vector, axis, share * angle);
}

/** Round the sphere, not through it. @type {(from: Vector, to: Vector, share: number) => Vector} */
export function glided(from, to, share) {
  const [start, end] = [direction(from), direction(to)];
  const heading = start && end ? carried(start, start, end, share) : (start ?? end ?? to);
  return times(heading, between(Math.hypot(...from), Math.hypot(...to), share));
}

/** @type {(vector: Vector, view: View) => Vector} */
export const seen = (vector, { yaw, pitch }) => turned(turned(vector, UP, yaw), RIGHT, pitch);

/** @type {(vector: Vector, view: View) => Vector} */
export const unseen = (vector, { yaw, pitch }) => turned(turned(vector, RIGHT, -pitch), UP, -yaw);

/**
 * The unit vector that is seen at x and y, or the nearest on the rim.
 * @param {number[]} seenAt
 * @param {number} half 1 for the front, -1 for the back, 0 for the rim alone.
 */
export function onSphere([x, y], half) {
  return direction([x, y, half * Math.sqrt(Math.max(0, 1 - x * x - y * y))]) ?? RIGHT;
}

/**
 * Two unit vectors that span the plane with this normal: `end` on the rim, with the normal on its
 * left, and `nearest` as near to the eye as the plane comes.
 * @param {Vector} normal
 */
export function planeAxes(normal) {
  const end = direction(cross(normal, FRONT)) ?? RIGHT;
  const nearest = direction(cross(end, normal)) ?? FRONT;
  return { end, nearest };
}

/** Half a great circle, from `end` by way of `middle`. @type {(end: Vector, middle: Vector) => Vector[]} */
export function halfCircle(end, middle) {
  return Array.from({ length: 41 }, (_, step) => {
    const angle = (step * Math.PI) / 40;
    return end.map((part, k) => part * Math.cos(angle) + middle[k] * Math.sin(angle));
  });
}
