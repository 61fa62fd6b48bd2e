import assert from "node:assert/strict";
import { test } from "node:test";

import {
  createPlacer,
  huddles,
  spotsRound,
} from "../../../maxcut_core/web/parts/geometry/placing.js";
import {
  along,
  crosses,
  fit,
  overlap,
  squareRound,
} from "../../../maxcut_core/web/parts/geometry/plane.js";
import { numberText, roundTicks, scale } from "../../../maxcut_core/web/parts/geometry/scales.js";
import { spread, spreadRound } from "../../../maxcut_core/web/parts/geometry/spread.js";
import { seeded } from "./random.js";

const { list } = seeded(7);
const pairs = (items) => items.flatMap((_, j) => items.slice(0, j).map((_, i) => [i, j]));

test("labels on a line keep their order, stay inside and never touch", () => {
  for (let trial = 0; trial < 300; trial++) {
    const [wanted, sizes] = [list(7, -20, 120).map(Math.round), list(7, 2, 14)];
    const middles = spread(wanted, sizes, 0, 100);
    middles.forEach((middle, i) => assert.ok(Math.abs(middle - 50) + sizes[i] / 2 < 50 + 1e-9));
    for (const [i, j] of pairs(wanted)) {
      const apart = (middles[j] - middles[i]) * (wanted[j] >= wanted[i] ? 1 : -1);
      assert.ok(apart > (sizes[i] + sizes[j]) / 2 - 1e-9);
    }
  }
});

test("only labels that collide move, and those evenly", () => {
  assert.deepEqual(spread([50, 10, 50, 50], [4, 4, 4, 4]), [46, 10, 50, 54]);
});

test("labels round a circle keep apart, also across its seam", () => {
  for (let trial = 0; trial < 300; trial++) {
    const angles = spreadRound(list(12, -4, 4).map(Math.round), 0.4);
    for (const [i, j] of pairs(angles))
      assert.ok(Math.cos(angles[i] - angles[j]) < Math.cos(0.399));
  }
  const [first, second] = spreadRound([-0.01, 0.01], 0.4).map(Math.sin);
  assert.ok(Math.abs(first + Math.sin(0.2)) + Math.abs(second - Math.sin(0.2)) < 1e-9);
});

test("a segment crosses a rectangle when one of its points is inside", () => {
  const box = { at: [1, -1], width: 6, height: 3 };
  const steps = Array.from({ length: 2001 }, (_, i) => i / 2000);
  const inside = ([x, y]) => Math.abs(x - 1) <= 3 && Math.abs(y + 1) <= 1.5;
  for (let trial = 0; trial < 200; trial++) {
    const ends = [list(2, -9, 9), list(2, -9, 9)];
    assert.equal(
      crosses(ends, box),
      steps.some((share) => inside(along(...ends, share))),
    );
  }
});

test("labels of one point avoid its lines and each other, until there is no room", () => {
  const [point, size] = [[100, 100], { width: 20, height: 10 }];
  const lines = [
    [point, [100, 0]],
    [point, [200, 90]],
  ];
  const place = createPlacer({ width: 200, height: 200 }, [squareRound(point, 10)], lines);
  const spots = spotsRound(point, [100, 150], 11, size);
  const placed = spots.map(() => place(spots, size, true)).filter(Boolean);
  assert.ok(placed.length > 3 && placed.length < spots.length);
  for (const spot of placed.slice(0, 3)) assert.ok(!lines.some((line) => crosses(line, spot)));
  for (const [i, j] of pairs(placed)) assert.ok(overlap(placed[i], placed[j]) <= 4);
  assert.ok(place(spots, size));
});

test("points that coincide are one huddle", () => {
  assert.deepEqual(
    huddles(
      [
        [0, 0],
        [9, 0],
        [0, 1],
        [9, 0],
      ],
      2,
    ),
    [
      [0, 2],
      [1, 3],
    ],
  );
});

test("every place fits the area, and a point leads back to its place", () => {
  for (const reach of [0.2, 1, 5]) {
    const places = Array.from({ length: 20 }, () => list(2, -reach, reach));
    const { pointOf, placeOf } = fit(places, { at: [200, 100], width: 300, height: 120 });
    for (const place of places) {
      const [x, y] = pointOf(place);
      assert.ok(Math.abs(x - 200) < 150.001 && Math.abs(y - 100) < 60.001);
      assert.equal(y < 100, place[1] > 0);
      placeOf([x, y]).forEach((part, k) => assert.ok(Math.abs(part - place[k]) < 1e-9));
    }
  }
});

test("ticks are round, and numbers are free of noise", () => {
  assert.deepEqual(roundTicks([0, 0.7], 7), [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]);
  assert.deepEqual(roundTicks([-3, 12], 4), [0, 5, 10]);
  assert.deepEqual(roundTicks([4, 4], 4), [4]);
  assert.deepEqual(roundTicks([0.52, 0.76], 2), [0.6, 0.7]);
  const texts = [0.1 + 0.2, -2, 11624, -0].map((value) => numberText(value));
  assert.deepEqual(texts, ["0.3", "−2", "11,624", "0"]);
  assert.deepEqual([-5, 1, 9].map(scale([0, 4], 100, 0)), [100, 75, 0]);
  assert.equal(scale([0, 0], 0, 100)(0), 50);
});
