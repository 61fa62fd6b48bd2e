// Whether the relaxation has optima that give the edges different angles, as in sdp/optima.py.

import { Certifier } from "./bound.js";
import { weightTotals } from "./graph.js";
import { dot, sum } from "./linear.js";
import { Mixer } from "./mixing.js";
import { gaussian, randomStream } from "./random.js";
import { startingVectors } from "./relaxation.js";

/** @import { Graph } from "./graph.js" */
/** @import { Vector } from "./linear.js" */

export const MANY_OPTIMA =
  "This graph has many optimal sets of vectors, so RR's expected cut depends on which one the " +
  "solver finds.";

const NUDGE = 0.05; // the typical change, as a share of each weight
const AT_REST = 1e-9; // how far a coordinate still moves in a sweep
const BLUR = 0.02; // how far an edge's cosine may then be from that of an optimum
const SLACK = 1e-8; // as a share of all |weight|
const LEAST_WEIGHT_SHARE = 1e-3;
const MOST_WORK = 2e6; // for each search

/** True when two such optima are found. False proves nothing, as slow searches are given up.
 * @param {Graph} graph @param {{ bound: number }} relaxation */
export function hasManyOptima(graph, { bound }) {
  const { positive, negative } = weightTotals(graph);
  if (bound >= positive) return false; // every edge is at 0° or 180°, and must be
  /** @type {number[] | undefined} */
  let first;
  for (const start of starts(graph)) {
    const vectors = optimumFrom(graph, start);
    if (!vectors) {
      if (!first) return false;
      continue;
    }
    const cosines = graph.edges.map(([u, v]) => dot(vectors[u], vectors[v]));
    const known = (first ??= cosines);
    const turned = graph.edges.filter((_, e) => Math.abs(cosines[e] - known[e]) > BLUR);
    const weight = sum(turned.map(([, , w]) => Math.abs(w)));
    if (weight > LEAST_WEIGHT_SHARE * (positive - negative)) return true;
  }
  return false;
}

/** Random starts may all end near one optimum, so nudged weights lead the later ones astray.
 * @param {Graph} graph */
function* starts(graph) {
  for (const seed of [0, 1]) yield startingVectors(graph.n, [], seed);
  for (const seed of [2, 3]) {
    const random = randomStream(seed);
    const nudges = new Map(graph.edges.map(([u, v]) => [pair(u, v), NUDGE * gaussian(random)]));
    for (const sign of [1, -1]) {
      const astray = new Mixer(graph, startingVectors(graph.n, [], seed));
      astray.reweigh((u, v) => 1 + sign * (nudges.get(pair(u, v)) ?? 0));
      astray.advance(Math.min(100, MOST_WORK / 2 / astray.work));
      yield astray.vectors();
    }
  }
}

/** @param {number} u @param {number} v */
function pair(u, v) {
  return Math.min(u, v) * 2 ** 20 + Math.max(u, v);
}

/** Vectors that are at rest, and proved optimal: a saddle can score nearly as much.
 * @param {Graph} graph @param {Vector[]} start */
function optimumFrom(graph, start) {
  const mixer = new Mixer(graph, start);
  while (mixer.sweeps * mixer.work < MOST_WORK) {
    mixer.advance(20);
    const before = mixer.rows.slice();
    mixer.sweep(1);
    if (before.some((x, i) => Math.abs(x - mixer.rows[i]) > AT_REST)) continue;
    const certifier = new Certifier(graph);
    const proof = certifier.within(mixer.shares(), SLACK * sum(certifier.strengths));
    return proof && mixer.vectors();
  }
  return null;
}
