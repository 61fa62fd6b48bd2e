// Graphs for the tests, and their optimum by brute force.

import assert from "node:assert/strict";

import { randomStream } from "../../../maxcut_core/web/maths/random.js";

export const range = (n) => [...Array(n).keys()];
export const cycle = (n, w = 1) => ({ n, edges: range(n).map((i) => [i, (i + 1) % n, w]) });
export const complete = (n) => ({
  n,
  edges: range(n).flatMap((v) => range(v).map((u) => [u, v, 1])),
});
export const petersen = {
  n: 10,
  edges: range(5).flatMap((i) => [
    [i, (i + 1) % 5, 1],
    [i, i + 5, 1],
    [i + 5, 5 + ((i + 2) % 5), 1],
  ]),
};

export function sideBySide(a, b) {
  return {
    n: a.n + b.n,
    edges: [...a.edges, ...b.edges.map(([u, v, w]) => [u + a.n, v + a.n, w])],
  };
}

/** Up to 9 vertices, of any density, with one of several kinds of weights. */
export function smallGraphs(count) {
  const random = randomStream(1);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  return range(count).map(() => {
    const weights = pick([[1], [1, -1], [2, 6], [0.1, 0.2, -0.3], [0.001, 1000, -1000, 1, 0]]);
    const [{ n, edges }, density] = [complete(pick(range(9)) + 1), pick([0.3, 0.6, 1])];
    const kept = edges.filter(() => random() < density);
    return { n, edges: kept.map(([u, v]) => [u, v, pick(weights)]) };
  });
}

export function allCuts({ n, edges }) {
  return range(2 ** (n - 1)).map((bits) => {
    const side = range(n).map((i) => (bits >> i) & 1);
    const total = edges.reduce((sum, [u, v, w]) => sum + (side[u] ^ side[v]) * w, 0);
    return { side, value: Number(total.toFixed(3)) + 0 };
  });
}

export const optimum = (graph) => Math.max(...allCuts(graph).map(({ value }) => value));

export function assertNear(actual, expected, within = 1e-9) {
  const wanted = [expected].flat(2);
  [actual].flat(2).forEach((x, i) => {
    assert.ok(Math.abs(x - wanted[i]) <= within, `${x} is not within ${within} of ${wanted[i]}`);
  });
}
