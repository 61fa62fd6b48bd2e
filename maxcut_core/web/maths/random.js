// Seeded random numbers, so that one address always gives one picture.

import { unit } from "./linear.js";

/** @typedef {() => number} Random Uniform in [0, 1). */

/** A Weyl sequence through MurmurHash3's finaliser. @param {number} seed @returns {Random} */
export function randomStream(seed) {
  let state = scramble(seed);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return scramble(state) / 2 ** 32;
  };
}

/** @param {number} bits */
function scramble(bits) {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** Standard normal, by Box and Muller's transform. @param {Random} random */
export function gaussian(random) {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

/** Uniform on the sphere: a random hyperplane's normal.
 * @param {number} dimensions @param {Random} random */
export function randomDirection(dimensions, random) {
  return unit(Array.from({ length: dimensions }, () => gaussian(random)));
}
