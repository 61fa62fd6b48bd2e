import assert from "node:assert/strict";
import { test } from "node:test";

import { randomStream } from "../../../maxcut_core/web/maths/random.js";
import { addressOf, readAddress } from "../../../maxcut_core/web/play/address.js";
import { edited, randomDrawing } from "../../../maxcut_core/web/play/drawing.js";
import { layOut } from "../../../maxcut_core/web/play/layout.js";

const read = (query) => readAddress(new URLSearchParams(query));
const written = (drawing) =>
  String(new URLSearchParams(Object.entries(addressOf(drawing)).filter(([, v]) => v !== null)));

test("a weight defaults to 1, and vertices are named as in the address", () => {
  const { drawing, problems } = read("edges=0-1,1-2,2-0:-1.5");
  assert.deepEqual(problems, []);
  assert.deepEqual(drawing.edges.map(String), ["0,1,1", "1,2,1", "2,0,-1.5"]);
  assert.deepEqual(drawing.labels, ["0", "1", "2"]);
  assert.equal(addressOf(drawing).edges, "0-1,1-2,2-0:-1.5");
});

test("an address without a drawing is no problem", () => {
  assert.deepEqual(read("step=play&present=true"), { drawing: null, problems: [] });
});

test("spaces, a plus sign, an exponent and a last comma are taken", () => {
  const { drawing } = read("edges=0-1:+2, 1-2:1e2,2-3:.5,");
  assert.deepEqual(drawing.edges.map(String), ["0,1,2", "1,2,100", "2,3,0.5"]);
});

test("every drawing comes back whole, down to an empty one", () => {
  const random = randomStream(1);
  for (let trial = 0; trial < 10; trial++) {
    let drawing = edited(randomDrawing(random), { type: "addVertex", place: [1.234, -0.001] });
    drawing = edited(drawing, { type: "setWeight", edge: trial, weight: -trial / 1000 });
    while (true) {
      assert.deepEqual(read(written(drawing)), { drawing, problems: [] });
      if (!drawing.labels.length) break;
      const vertex = Math.floor(random() * drawing.labels.length);
      drawing = edited(drawing, { type: "deleteVertex", vertex });
    }
  }
});

test("any text can be a label", () => {
  const labels = ["a,b", "100%", "%2C", "<b>&x=1#", "Zoë 🙂", "a+b"];
  const drawing = { ...read("vertices=6").drawing, labels };
  assert.deepEqual(read(written(drawing)).drawing.labels, labels);
});

for (const [query, cause] of [
  ["edges=0-1,x", /“x” is not an edge/],
  ["edges=0-1:NaN", /not an edge/],
  ["edges=0-1:", /not an edge/],
  ["edges=0--1", /not an edge/],
  ["edges=1-1", /to itself/],
  ["edges=0-1,1-0:2", /0-1 is listed twice/],
  ["edges=0-60", /at most 60 vertices/],
  [`edges=0-${"9".repeat(400)}`, /at most 60 vertices/],
  ["edges=0-1:1e999", /A weight/],
  ["edges=0-1:1e-999", /A weight/],
  ["edges=0-1:0.0001", /A weight/],
  ["edges=0-5&vertices=3", /from 6 to 60/],
  ["vertices=61", /from 0 to 60/],
  ["edges=0-1&edges=1-2", /more than once/],
]) {
  test(`${query.slice(0, 30)} gives a reason and no part of a graph`, () => {
    const { drawing, problems } = read(query);
    assert.equal(drawing, null);
    assert.match(problems.join(), cause);
    assert.ok(problems.join().length < 220);
  });
}

for (const [more, cause] of [
  ["places=0:0", /places.*lists 1/],
  ["places=0:0,1:x", /not a place/],
  ["labels=a,a", /names two vertices/],
  ["labels=a,", /from 1 to 40/],
]) {
  test(`${more} costs only itself`, () => {
    const { drawing, problems } = read(`edges=0-1:2&${more}`);
    assert.deepEqual(drawing, read("edges=0-1:2").drawing);
    assert.match(problems.join(), cause);
  });
}

test("places on another scale are fitted", () => {
  const { places } = read("edges=0-1&places=100:300,500:300").drawing;
  assert.deepEqual(places.map(String), ["-0.95,0", "0.95,0"]);
});

test("a layout stays in the box and keeps vertices apart", () => {
  const star = Array.from({ length: 19 }, (_, i) => [0, i + 1]);
  const random = randomDrawing(randomStream(2));
  const graphs = [[1, []], [60, []], [20, star], [30, star], [random.labels.length, random.edges]]; // prettier-ignore
  for (const [n, edges] of graphs) {
    const places = layOut(n, edges);
    assert.ok(places.flat().every((each) => Math.abs(each) <= 1));
    places.forEach(([x, y], i) => {
      for (const [a, b] of places.slice(0, i))
        assert.ok(Math.hypot(x - a, y - b) > 1.2 / Math.sqrt(n));
    });
  }
});
