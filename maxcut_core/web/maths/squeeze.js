// Squeeze: the sweeps go on, with a growing pull towards the 2-means axis. The constants and the
// order of the vertices are those of rounding/squeeze.py.

import { activeVertices, linksOf } from "./graph.js";
import { sidesOf } from "./hyperplanes.js";
import { dot, norm, plus, scaled, unit, zeros } from "./linear.js";
import { measure } from "./steps.js";

/** @import { Graph, Link } from "./graph.js" */
/** @import { Vector } from "./linear.js" */
/** @import { Step } from "./steps.js" */

const SWEEPS_PER_STEP = 4;
const [FIRST_PULL, LAST_PULL, SHORT_RUN_PULL] = [0.02, 1.4, 8];
const [OMEGA, BRAKING_POWER] = [1.95, 8];
const ON_THE_AXIS = 1 - 1e-5;

/** Each step has the moved vectors, but its distortion is that of the relaxation's own.
 * @param {Graph} graph @param {Vector[]} vectors @param {Vector} start The hyperplane's normal.
 * @returns {(Step & { normal: Vector, vectors: Vector[] })[]} */
export function squeezeSteps(graph, vectors, start, stepCount = 40) {
  const [links, active] = [linksOf(graph), activeVertices(graph)];
  const order = sweepOrder(links, active);
  const lastPull = LAST_PULL + SHORT_RUN_PULL / stepCount;
  const moved = [...vectors];
  let normal = unit(start);
  const steps = [];
  for (let step = 0; ; step++) {
    const side = sidesOf(graph, moved, step ? normal : start, active);
    steps.push({ ...measure(graph, vectors, side, active), normal, vectors: [...moved] });
    const arrived = active.every((i) => Math.abs(dot(moved[i], normal)) > ON_THE_AXIS);
    if (arrived || step >= stepCount) return steps;
    for (let sweep = 1; sweep <= SWEEPS_PER_STEP; sweep++) {
      const done = (step + sweep / SWEEPS_PER_STEP) / stepCount;
      const pull = FIRST_PULL * (lastPull / FIRST_PULL) ** done;
      const omega = OMEGA - (OMEGA - 1) * done ** BRAKING_POWER;
      for (const i of order) {
        const towardsAxis = scaled(normal, pull * dot(moved[i], normal));
        const goal = plus(towardsAxis, neighboursPull(links[i], moved), -1);
        const length = norm(goal);
        if (length >= 1e-12)
          moved[i] = unit(plus(scaled(moved[i], 1 - omega), goal, omega / length));
      }
      normal = turned(normal, moved, active);
    }
  }
}

/** Σ_j w_ij v_j / √Σ_j w_ij². @param {Link[]} own @param {Vector[]} vectors */
function neighboursPull(own, vectors) {
  const pull = zeros(vectors[0].length);
  let squares = 0;
  for (const { to, units } of own) {
    for (let axis = 0; axis < pull.length; axis++) pull[axis] += units * vectors[to][axis];
    squares += units * units;
  }
  return scaled(pull, 1 / Math.sqrt(squares));
}

/** Along Σ sign(v·c) v.
 * @param {Vector} normal @param {Vector[]} vectors @param {number[]} active */
function turned(normal, vectors, active) {
  let total = zeros(normal.length);
  for (const i of active) total = plus(total, vectors[i], dot(vectors[i], normal) < 0 ? -1 : 1);
  return norm(total) > 1e-6 ? unit(total) : normal;
}

/** By greedy colour, then by degree. @param {Link[][]} links @param {number[]} active */
function sweepOrder(links, active) {
  const colours = zeros(links.length);
  for (const i of active) {
    const taken = new Set(links[i].filter(({ to }) => to < i).map(({ to }) => colours[to]));
    while (taken.has(colours[i])) colours[i]++;
  }
  return [...active].sort((a, b) => colours[a] - colours[b] || links[a].length - links[b].length);
}
