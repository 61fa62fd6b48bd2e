import assert from "node:assert/strict";
import { test } from "node:test";

import {
  drawHyperplanes,
  expectedCut,
  sidesOf,
} from "../../../maxcut_core/web/maths/hyperplanes.js";
import { sum } from "../../../maxcut_core/web/maths/linear.js";
import { randomStream } from "../../../maxcut_core/web/maths/random.js";
import { relax } from "../../../maxcut_core/web/maths/relaxation.js";
import { squeezeSteps } from "../../../maxcut_core/web/maths/squeeze.js";
import { measure, twoMeansSteps, walkSteps } from "../../../maxcut_core/web/maths/steps.js";
import { assertNear, complete, cycle, petersen, sideBySide } from "./graphs.js";

const at = (...degrees) =>
  degrees.map((d) => [Math.cos, Math.sin].map((f) => f((d * Math.PI) / 180)));

test("the draws repeat with the seed, and their mean is the expected cut", () => {
  const { vectors } = relax(petersen);
  const cuts = (seed) =>
    drawHyperplanes(petersen, vectors, 5000, randomStream(seed)).map(({ value }) => value);
  const expected = (15 * Math.acos(-2 / 3)) / Math.PI;
  assertNear(expectedCut(petersen, vectors), expected, 1e-3);
  assertNear(sum(cuts(1)) / 5000, expected, 0.05);
  assert.deepEqual(cuts(1), cuts(1));
  assert.notDeepEqual(cuts(1), cuts(2));
});

test("a vertex with no edge stays on side 0, and adds no distortion", () => {
  const [graph, vectors] = [sideBySide(cycle(3), complete(1)), at(0, 120, 240, 180)];
  assert.deepEqual(sidesOf(graph, vectors, [1, 0]), [0, 1, 1, 0]);
  assertNear(measure(graph, vectors, [0, 1, 1, 0]).distortion, Math.sqrt(3));
});

test("an empty cluster restarts at the vector that is served worst", () => {
  const steps = twoMeansSteps(cycle(3), at(0, 10, 80), [1, 1]);
  assert.deepEqual(
    steps.map(({ side }) => side.join("")),
    ["000", "001"],
  );
});

test("with no edge, every method stops at its start", () => {
  for (const graph of [complete(0), complete(1), { n: 3, edges: [] }]) {
    const [{ vectors }, normal] = [relax(graph), Array(12).fill(1)];
    const runs = [twoMeansSteps, squeezeSteps].map((steps) => steps(graph, vectors, normal));
    for (const steps of [...runs, walkSteps(graph, vectors, sidesOf(graph, vectors, normal))]) {
      assert.deepEqual(
        steps.map(({ cut, distortion }) => [cut, distortion]),
        [[0, 0]],
      );
    }
  }
});
