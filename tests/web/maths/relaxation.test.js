import assert from "node:assert/strict";
import { test } from "node:test";

import { Certifier, meetsRelaxation } from "../../../maxcut_core/web/maths/bound.js";
import { linksOf } from "../../../maxcut_core/web/maths/graph.js";
import { hasManyOptima } from "../../../maxcut_core/web/maths/optima.js";
import { randomDirection, randomStream } from "../../../maxcut_core/web/maths/random.js";
import { relax, score, sweep } from "../../../maxcut_core/web/maths/relaxation.js";
import {
  isExactlySemidefinite,
  passesCholesky,
} from "../../../maxcut_core/web/maths/semidefinite.js";
import {
  allCuts,
  assertNear,
  complete,
  cycle,
  optimum,
  petersen,
  range,
  smallGraphs,
} from "./graphs.js";

test("an odd cycle has its closed form, shared equally by the vertices", () => {
  for (const n of [5, 7, 21, 59]) {
    const { bound, duals } = relax(cycle(n));
    const each = (1 + Math.cos(Math.PI / n)) / 2;
    assert.ok(bound >= n * each);
    assertNear(bound, n * each, 1e-5 * n);
    assertNear(duals, Array(n).fill(each), 1e-3);
  }
});

test("a round bound is exact", () => {
  for (const n of [0, 2, 3, 4, 9, 60]) assert.equal(relax(complete(n)).bound, (n * n) / 4);
  assert.equal(relax(petersen).bound, 12.5);
  assert.equal(relax(cycle(6, 0.1)).bound, 0.6);
  assert.equal(relax(cycle(5, -1)).bound, 0);
});

test("a warm start leaves the line that it starts on", () => {
  const path = { n: 5, edges: cycle(5).edges.slice(1) };
  assertNear(relax(cycle(5), relax(path).vectors).score, 4.5225, 1e-4);
  assertNear(relax(cycle(5), Array(5).fill([1])).score, 4.5225, 1e-4);
});

test("a warm start stays where it was, if that is optimal", () => {
  const { vectors } = relax(petersen);
  assertNear(relax(petersen, vectors, 1).vectors, vectors, 0.05);
});

test("no cut exceeds the bound", () => {
  for (const graph of smallGraphs(300)) assert.ok(relax(graph).bound >= optimum(graph));
});

test("duals that add up to less than the relaxation are refused", () => {
  const certifier = new Certifier(petersen);
  const shares = Array(10).fill(1250);
  assert.ok(certifier.within(shares, 1e-3));
  assert.equal(certifier.within(shares, 0), null);
  assert.equal(certifier.within(shares, -1e-3), null);
  assert.equal(certifier.within(Array(10).fill(NaN), 1), null);
  assert.equal(certifier.round(shares.with(3, 1000)), null);
});

test("both proofs agree with the least eigenvalue", () => {
  for (const [graph, least] of [
    [petersen, -2000],
    [complete(7), -1000],
    [cycle(8), -2000],
  ]) {
    const [links, shifted] = [linksOf(graph), (by) => Array(graph.n).fill(by - least)];
    const exactly = [-1, 0, 1].map((by) => isExactlySemidefinite(links, shifted(by), 1));
    assert.deepEqual(exactly, [false, true, true]);
    const roughly = [-1e-12, 0, 1e-6].map((by) => passesCholesky(links, shifted(by)));
    assert.deepEqual(roughly, [false, false, true]);
  }
});

test("a cut meets the relaxation only if it is optimal and reaches the bound", () => {
  assert.ok(meetsRelaxation(complete(4), [0, 1, 0, 1]));
  assert.ok(!meetsRelaxation(complete(3), [0, 1, 0]));
  for (const graph of smallGraphs(60)) {
    const [{ score: reached, bound }, best] = [relax(graph), optimum(graph)];
    for (const { side, value } of allCuts(graph)) {
      if (meetsRelaxation(graph, side)) assert.ok(value === best && value >= reached - 1e-9);
      else assert.ok(value < bound);
    }
  }
});

test("a pulled vector lowers the score, and sweeps restore it", () => {
  let vectors = relax(petersen).vectors.with(0, randomDirection(12, randomStream(4)));
  assert.ok(score(petersen, vectors) < 12);
  assert.deepEqual(sweep(petersen, vectors, { held: 0 })[0], vectors[0]);
  for (const rate of range(300).map((i) => (i < 100 ? 0.2 : 1))) {
    const next = sweep(petersen, vectors, { rate });
    assert.ok(score(petersen, next) >= score(petersen, vectors) - 1e-12);
    vectors = next;
  }
  assertNear(score(petersen, vectors), 12.5, 1e-6);
});

test("complete graphs from K4 on have many optima", () => {
  const many = (graph) => hasManyOptima(graph, relax(graph));
  assert.ok([4, 5, 12, 60].map(complete).every(many));
  assert.ok(![complete(1), complete(3), cycle(5), cycle(6), petersen].some(many));
});
