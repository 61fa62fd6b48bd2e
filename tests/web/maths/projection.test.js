import assert from "node:assert/strict";
import { test } from "node:test";

import { dot, plus, scaled } from "../../../maxcut_core/web/maths/linear.js";
import { directionOf, pointOf, project } from "../../../maxcut_core/web/maths/projection.js";
import { relax } from "../../../maxcut_core/web/maths/relaxation.js";
import { assertNear, complete, cycle, petersen, range, sideBySide, smallGraphs } from "./graphs.js";

const pictureOf = (graph) => project(graph, relax(graph).vectors);

test("parts that turn freely share one plane", () => {
  const graph = [cycle(5), cycle(3), complete(2), complete(1), cycle(7)].reduce(sideBySide);
  const { flat, share, points } = pictureOf(graph);
  assert.ok(flat);
  assertNear([share, ...points.map((point) => dot(point, point))], Array(graph.n + 1).fill(1));
});

test("three dimensions show three quarters of the Petersen graph's four", () => {
  const { flat, share } = pictureOf(petersen);
  assert.ok(!flat);
  assertNear(share, 0.75, 1e-3);
});

test("a turned and mirrored last picture is matched", () => {
  for (const graph of [cycle(5), cycle(4), petersen]) {
    const { vectors } = relax(graph);
    const turn = ([x, y, z]) => [0.6 * x + 0.8 * y, 0.8 * x - 0.6 * y, -z];
    const last = project(graph, vectors).points.map(turn);
    assertNear(project(graph, vectors, last.with(1, null)).points, last, 1e-6);
  }
});

test("the axes are orthonormal, whatever the last picture was", () => {
  let last = [];
  for (const graph of [complete(0), petersen, ...smallGraphs(200)]) {
    const { axes, points } = project(graph, relax(graph).vectors, last);
    const identity = range(axes.length).map((i) => range(axes.length).map((j) => Number(i === j)));
    assertNear(
      axes.map((a) => axes.map((b) => dot(a, b))),
      identity,
      1e-6,
    );
    last = points;
  }
});

test("a direction in the picture splits the vectors as it splits their points", () => {
  const { vectors } = relax(petersen);
  const [picture, direction] = [project(petersen, vectors), [2 / 7, -3 / 7, 6 / 7]];
  const normal = directionOf(picture, scaled(direction, 5));
  assertNear(plus(pointOf(picture, normal), direction, -1), [0, 0, 0]);
  assertNear(
    vectors.map((v) => dot(v, normal)),
    picture.points.map((p) => dot(p, direction)),
  );
});
