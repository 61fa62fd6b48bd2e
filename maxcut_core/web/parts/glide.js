// The vectors as they are shown, on their way to where they should be.

import { between } from "./geometry/plane.js";
import { glided, inSpace } from "./geometry/space.js";

/** @typedef {{ vectors: number[][], depth: number }} Shown */

const GLIDE_MS = 480;

export const prefersStillness = () => matchMedia("(prefers-reduced-motion: reduce)").matches;

/** @param {() => void} redraw */
export function createGlide(redraw) {
  /** @type {Shown} */
  let shown = { vectors: [], depth: 0 };
  let [goal, frame] = ["", 0];

  /**
   * A glide under way goes on if its goal is the same.
   * @param {number[][]} vectors
   * @param {boolean} smoothly
   */
  function goTo(vectors, smoothly) {
    if (goal === (goal = JSON.stringify(vectors))) return;
    cancelAnimationFrame(frame);
    const to = { vectors: vectors.map(inSpace), depth: vectors[0]?.length > 2 ? 1 : 0 };
    const [from, began] = [shown, performance.now()];
    if (!smoothly || !from.vectors.length || prefersStillness()) {
      shown = to;
      return;
    }
    /** @param {number} share */
    const partWay = (share) => ({
      vectors: to.vectors.map((vector, i) => glided(from.vectors[i] ?? [0, 0, 0], vector, share)),
      depth: between(from.depth, to.depth, share),
    });
    const step = () => {
      const left = 1 - (performance.now() - began) / GLIDE_MS;
      shown = left > 0 ? partWay(1 - left ** 3) : to;
      if (left > 0) frame = requestAnimationFrame(step);
      redraw();
    };
    shown = partWay(0);
    frame = requestAnimationFrame(step);
  }
  return { goTo, shown: () => shown };
}
