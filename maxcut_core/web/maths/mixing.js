// The mixing method of Wang, Chang and Kolter (2017), on flat arrays for speed.

import { linksOf } from "./graph.js";

/** @import { Graph } from "./graph.js" */
/** @import { Vector } from "./linear.js" */

const MOST_OVERSHOOT = 1.95; // nearer to 2, vectors that set off late never come to rest

export class Mixer {
  /** @param {Graph} graph @param {Vector[]} vectors Of unit length. They are copied. */
  constructor(graph, vectors) {
    const links = linksOf(graph);
    this.n = graph.n;
    this.k = vectors[0]?.length ?? 0;
    this.starts = new Int32Array(this.n + 1);
    links.forEach((own, i) => (this.starts[i + 1] = this.starts[i] + own.length));
    this.offsets = new Int32Array(this.starts[this.n]);
    this.units = new Float64Array(this.starts[this.n]);
    this.rows = new Float64Array(this.n * this.k);
    links.forEach((own, i) => {
      own.forEach(({ to, units }, place) => {
        this.offsets[this.starts[i] + place] = to * this.k;
        this.units[this.starts[i] + place] = units;
      });
    });
    this.pull = new Float64Array(this.k);
    this.sweeps = 0;
    this.place(vectors);
  }

  /** @param {Vector[]} vectors */
  place(vectors) {
    vectors.forEach((vector, i) => this.rows.set(vector, i * this.k));
  }

  /** The multiplications in one sweep, roughly. */
  get work() {
    return (this.units.length + 5 * this.n) * this.k;
  }

  /** @param {(u: number, v: number) => number} factor For the weight of each edge. */
  reweigh(factor) {
    for (let i = 0; i < this.n; i++) {
      for (let e = this.starts[i]; e < this.starts[i + 1]; e++) {
        this.units[e] *= factor(i, this.offsets[e] / this.k);
      }
    }
  }

  /** Sweeps that overshoot more and more, as that settles long chains of vectors sooner.
   * @param {number} count */
  advance(count) {
    for (let done = 0; done < count; done++)
      this.sweep(Math.min(MOST_OVERSHOOT, (2 * (this.sweeps + 6)) / (this.sweeps + 12)));
  }

  /** Move each vector in turn against its pull.
   * @param {number} omega 1 goes all the way, less stops short, and up to 2 overshoots.
   * @param {number} held A vertex that stays. */
  sweep(omega, held = -1) {
    const { n, k, rows, pull } = this;
    for (let i = 0; i < n; i++) {
      const length = this.#measurePull(i);
      if (i === held || length < 1e-9) continue; // with no pull, every direction is as good
      const step = omega / length;
      let squares = 0;
      for (let axis = 0; axis < k; axis++) {
        pull[axis] = (1 - omega) * rows[i * k + axis] - step * pull[axis];
        squares += pull[axis] * pull[axis];
      }
      if (squares < 1e-24) continue;
      const shrink = 1 / Math.sqrt(squares);
      for (let axis = 0; axis < k; axis++) rows[i * k + axis] = shrink * pull[axis];
    }
    this.sweeps++;
  }

  /** Each vertex's part of the score, in units: Σ_j w_ij (1 − v_i·v_j)/4. */
  shares() {
    const { n, k, rows, pull, starts, units } = this;
    const shares = [];
    for (let i = 0; i < n; i++) {
      this.#measurePull(i);
      let share = 0;
      for (let e = starts[i]; e < starts[i + 1]; e++) share += units[e];
      for (let axis = 0; axis < k; axis++) share -= pull[axis] * rows[i * k + axis];
      shares.push(share / 4);
    }
    return shares;
  }

  /** @returns {Vector[]} */
  vectors() {
    const { n, k, rows } = this;
    return Array.from({ length: n }, (_, i) => Array.from(rows.subarray(i * k, (i + 1) * k)));
  }

  /** Puts Σ_j w_ij v_j in `pull`, and returns its length. @param {number} i */
  #measurePull(i) {
    const { k, rows, pull, offsets, units } = this;
    const first = this.starts[i];
    const last = this.starts[i + 1];
    let squares = 0;
    for (let axis = 0; axis < k; axis++) {
      let along = 0;
      for (let e = first; e < last; e++) along += units[e] * rows[offsets[e] + axis];
      pull[axis] = along;
      squares += along * along;
    }
    return Math.sqrt(squares);
  }
}
