import assert from "node:assert/strict";
import { test } from "node:test";

import { runInNewContext } from "node:vm";

import { enumerate, enumerationJob } from "../../../maxcut_core/web/maths/enumeration.js";
import { exact } from "../../../maxcut_core/web/maths/formatting.js";
import { cutValue, flipGains, flipped } from "../../../maxcut_core/web/maths/graph.js";
import { relax } from "../../../maxcut_core/web/maths/relaxation.js";
import { searchCut } from "../../../maxcut_core/web/maths/search.js";
import { largestPossibleCut, verdict } from "../../../maxcut_core/web/maths/verdict.js";
import { isExactWeight } from "../../../maxcut_core/web/maths/weights.js";
import {
  allCuts,
  assertNear,
  complete,
  cycle,
  optimum,
  petersen,
  range,
  sideBySide,
  smallGraphs,
} from "./graphs.js";

const best = (graph) => enumerate(enumerationJob(graph));

test("decimals count as written", () => {
  const star = { n: 4, edges: [0.1, 0.2, -0.3].map((weight, i) => [0, i + 1, weight]) };
  assert.deepEqual(flipGains(star, [0, 0, 0, 0]), [0, 0.1, 0.2, -0.3]);
  assert.equal(cutValue(star, [0, 1, 1, 0]), 0.3);
  assert.deepEqual([1000.001, -0.3, 1200, 0].map(exact), ["1,000.001", "−0.3", "1,200", "0"]);
});

test("a weight that is not exact is refused, never rounded", () => {
  assert.ok([0.001, -1000, 1.005, 999.999].every(isExactWeight));
  for (const weight of [0.0005, 1000.001, 1 / 3, NaN, Infinity, "1", null]) {
    assert.throws(() => relax(cycle(3, weight)), /at most 3 decimals/);
  }
});

test("a gain is what the flip adds", () => {
  for (const graph of smallGraphs(50)) {
    const side = range(graph.n).map((i) => i % 2);
    const gains = side.map((_, i) => cutValue(graph, flipped(side, i)) - cutValue(graph, side));
    assertNear(flipGains(graph, side), gains);
  }
});

test("enumeration and the search find the optimum", () => {
  for (const graph of smallGraphs(200)) {
    for (const { value, side } of [best(graph), searchCut(graph, relax(graph).vectors)]) {
      assert.deepEqual([value, cutValue(graph, side)], [optimum(graph), optimum(graph)]);
    }
  }
});

test("enumeration is limited by the largest component", () => {
  assert.equal(best(Array(6).fill(petersen).reduce(sideBySide)).value, 72);
  assert.equal(best(cycle(24)).value, 24);
  assert.equal(enumerationJob(cycle(25)), null);
});

test("enumeration runs from its source text alone", () => {
  const call = `(${enumerate})(${JSON.stringify(enumerationJob(petersen))})`;
  assert.equal(runInNewContext(call).value, 12);
});

test("no lesser cut is called optimal, and enumeration proves every best one", () => {
  for (const graph of smallGraphs(150)) {
    const [{ bound }, enumerated, top] = [relax(graph), best(graph), optimum(graph)];
    for (const { side, value } of allCuts(graph)) {
      assert.ok(value === top || !verdict(graph, side, { bound }).optimal);
      assert.equal(verdict(graph, side, { bound, enumerated }).optimal, value === top);
    }
  }
});

test("another graph's enumeration proves nothing", () => {
  const path = { n: 4, edges: cycle(4).edges.slice(0, 3) };
  const enumerated = best(path);
  const graph = { n: 4, edges: [...path.edges, [0, 2, 5]] };
  const { value, optimal } = verdict(graph, enumerated.side, { ...relax(graph), enumerated });
  assert.deepEqual([value, optimal], [enumerated.value, false]);
});

test("the bound is rounded down to the weights' step, with parity", () => {
  assert.equal(largestPossibleCut(petersen, 13), 13);
  assert.equal(largestPossibleCut(petersen, 12.9999999), 12);
  assert.equal(largestPossibleCut(cycle(5), 5), 4);
  assert.equal(largestPossibleCut(cycle(5, 0.1), 0.59), 0.4);
  assert.equal(largestPossibleCut(cycle(6, 0.1), 0.6), 0.6);
  assert.equal(largestPossibleCut(complete(1), 0), 0);
});
