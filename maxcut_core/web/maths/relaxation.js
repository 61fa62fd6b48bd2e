// The relaxation: unit vectors that maximise the score, Σ w_ij (1 − v_i·v_j)/2.

import { Certifier } from "./bound.js";
import { flattened } from "./flatten.js";
import { weightTotals } from "./graph.js";
import { dot, plus, sum, unit } from "./linear.js";
import { Mixer } from "./mixing.js";
import { randomDirection, randomStream } from "./random.js";
import { fromUnits, nearestUnits } from "./weights.js";

/** @import { Graph } from "./graph.js" */
/** @import { Vector } from "./linear.js" */
/**
 * @typedef {object} Relaxation
 * @property {Vector[]} vectors
 * @property {number} score Theirs. It bounds nothing.
 * @property {number} bound Always checked: no cut exceeds it.
 * @property {number[]} duals The number on each vertex. They add up to the bound.
 * @property {boolean} converged If not, the bound holds but may be loose, and a page must say so.
 * @property {number} sweeps
 */

/** The most by which a converged bound exceeds the score, as a share of score − W₋. */
export const TOLERANCE = 1e-5;
const NOISE = 0.03; // without it, vectors on a line or in a plane could never leave it
const FIRST_SHAKE = 150; // slow sweeps may be near a saddle whose way out has died down
const MOST_WORK = 6e7; // about a tenth of a second

/** More than √(2n), so that the sweeps find the global optimum. It is the same for all graphs of
 * up to 60 vertices, so a hyperplane outlives an edit. @param {number} n */
export function dimensionsFor(n) {
  return Math.max(12, Math.ceil(Math.sqrt(2 * n)) + 1);
}

/** @param {Graph} graph
 * @param {(Vector | null | undefined)[]} last Each vertex's vector before an edit, if it had one.
 * @returns {Relaxation} */
export function relax(graph, last = [], seed = 0) {
  const mixer = new Mixer(graph, startingVectors(graph.n, last, seed));
  const { bound, duals, converged } = climb(graph, mixer);
  const found = mixer.vectors();
  const span = score(graph, found) - weightTotals(graph).negative;
  const vectors = flattened(graph, found, bound - TOLERANCE * span);
  const reached = Math.min(score(graph, vectors), bound);
  return { vectors, score: reached, bound, duals, converged, sweeps: mixer.sweeps };
}

/** @param {Graph} graph @param {ArrayLike<number>[]} vectors Any unit vectors. */
export function score({ edges }, vectors) {
  return sum(edges.map(([u, v, weight]) => (weight * (1 - dot(vectors[u], vectors[v]))) / 2));
}

/** The vectors after each has turned once against its pull, which never lowers the score.
 * @param {Graph} graph @param {Vector[]} vectors
 * @param {{ held?: number, rate?: number }} options A vertex that stays, and how much of the way
 * the others go. */
export function sweep(graph, vectors, { held = -1, rate = 1 } = {}) {
  const mixer = new Mixer(graph, vectors);
  mixer.sweep(rate, held);
  return mixer.vectors();
}

/** @param {number} n @param {(Vector | null | undefined)[]} last @param {number} seed */
export function startingVectors(n, last, seed) {
  const random = randomStream(seed);
  return Array.from({ length: n }, (_, vertex) => {
    const noise = randomDirection(dimensionsFor(n), random);
    const known = noise.map((_, axis) => last[vertex]?.[axis] || 0);
    return unit(plus(known, noise, NOISE));
  });
}

/** Sweep until a bound within the tolerance is proved. @param {Graph} graph @param {Mixer} mixer */
function climb(graph, mixer) {
  const certifier = new Certifier(graph);
  const plain = certifier.plain();
  if (!certifier.strengths.some(Boolean)) return { ...plain, converged: true };
  const negative = nearestUnits(weightTotals(graph).negative);
  for (let shakeAt = FIRST_SHAKE; ;) {
    if (mixer.sweeps > shakeAt) {
      mixer.place(startingVectors(graph.n, mixer.vectors(), shakeAt));
      shakeAt *= 3;
    }
    mixer.advance(10 + Math.floor(mixer.sweeps / 8));
    const shares = mixer.shares();
    const allowed = TOLERANCE * (sum(shares) - negative);
    let slack = allowed / 2; // the other half is for flattening
    let found = certifier.within(shares, slack);
    if (!found && mixer.sweeps * mixer.work < MOST_WORK) continue;
    while (!found && fromUnits(sum(shares) + slack) < plain.bound) {
      slack = 2 * slack + 1e-3;
      found = certifier.within(shares, slack);
    }
    let best = plain;
    if (found && found.bound < plain.bound) {
      const round = certifier.round(shares);
      best = round && round.bound < found.bound ? round : found;
    }
    return { ...best, converged: best.bound <= fromUnits(sum(shares) + allowed) };
  }
}
