import assert from "node:assert/strict";
import { test } from "node:test";

import {
  carried,
  direction,
  dot,
  glided,
  halfCircle,
  onSphere,
  planeAxes,
  seen,
  times,
  unseen,
} from "../../../maxcut_core/web/parts/geometry/space.js";
import { seeded } from "./random.js";

const { list } = seeded(11);
const AXES = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [0, 0, -1],
];
const UNITS = [...AXES, ...Array.from({ length: 20 }, () => direction(list(3, -1, 1)))];
const near = (a, b) =>
  [a].flat().forEach((part, k) => assert.ok(Math.abs(part - [b].flat()[k]) < 1e-9, `${a} ≠ ${b}`));

test("a view keeps angles, and can be undone", () => {
  for (const vector of UNITS) {
    const [yaw, pitch] = list(2, -3, 3);
    const view = { yaw, pitch };
    near(unseen(seen(vector, view), view), vector);
    near(dot(seen(vector, view), seen(UNITS[9], view)), dot(vector, UNITS[9]));
  }
});

test("a glide stays on the sphere and arrives, also at the opposite vector", () => {
  for (const from of UNITS) {
    for (const to of [...UNITS, times(from, -1)]) {
      near(glided(from, to, 0), from);
      near(Math.hypot(...glided(from, to, 0.5)), 1);
      near(glided(from, to, 1), to);
    }
  }
  near(glided([1, 0, 0], [-1, 0, 0], 0.5)[2], 0);
  near(glided([0, 0, 0], [0, 1, 0], 0.5), [0, 0.5, 0]);
});

test("the drawn circle lies in the hyperplane, with its solid half in front", () => {
  for (const normal of UNITS) {
    const { end, nearest } = planeAxes(normal);
    for (const point of halfCircle(end, nearest)) {
      near([dot(point, normal), Math.hypot(...point)], [0, 1]);
      assert.ok(point[2] > -1e-9);
    }
    assert.ok(end[0] * normal[1] - end[1] * normal[0] >= 0, "side A is on the left of `end`");
  }
});

test("a dragged hyperplane stays under the pointer", () => {
  for (const normal of UNITS) {
    const pointer = onSphere(list(2, -1.2, 1.2), 1);
    near(dot(carried(normal, planeAxes(normal).nearest, pointer), pointer), 0);
  }
  near(onSphere([0.6, 0], -1), [0.6, 0, -0.8]);
  near(onSphere([0.3, 0.4], 0), [0.6, 0.8, 0]);
});
