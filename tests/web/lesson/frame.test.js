import assert from "node:assert/strict";
import { test } from "node:test";

import { readPlace } from "../../../maxcut_core/web/lesson/address.js";
import { degreesOf, normalAt, radians, range } from "../../../maxcut_core/web/lesson/flat.js";
import { speaker, variant } from "../../../maxcut_core/web/lesson/variants.js";

const KNOWN = { steps: ["1", "3b"], angle: 15, starts: ["Clustering", "One side"] };
const USUAL = { step: "1", angle: 15, start: "Clustering" };
const read = (query) => readPlace(new URLSearchParams(query), KNOWN);

test("an address is read in any letter case", () => {
  const place = { step: "3b", angle: 0, start: "One side" };
  assert.deepEqual(read("step=3B&angle=0&start=one+side"), { place, bad: [] });
  assert.deepEqual(read(""), { place: USUAL, bad: [] });
});

test("a bad value gives way to the usual one, and is named", () => {
  for (const angle of ["360", "-1", "1.5", "1e2", "0x10", "NaN", "<b>"]) {
    const query = `step=constructor&angle=${angle}&start=0`;
    assert.deepEqual(read(query), { place: USUAL, bad: ["step", "angle", "start"] });
  }
});

test("a variant picks by line, by line and start, or not at all", () => {
  const data = {
    same: { values: [0] },
    byLine: { values: range(360), picks: range(360) },
    byBoth: { values: range(1080), picks: range(1080) },
  };
  const words = {
    0: { values: ["a"] },
    1: { values: [null, "b"], picks: range(360).map((i) => i % 2) },
  };
  const stored = { words, question: {}, says: {}, data, links: {} };
  assert.deepEqual(variant(stored, 7, 2).data, { same: 0, byLine: 7, byBoth: 23 });
  assert.deepEqual([variant(stored, 7, 0).words, variant(stored, 8, 0).words], [["a", "b"], ["a"]]);
});

test("a sentence is never shown with a hole in it", () => {
  const say = speaker({ cut: "It cuts {cut}." });
  assert.equal(say("cut", { cut: 0 }), "It cuts 0.");
  assert.throws(() => say("cut"), /needs "cut"/);
  assert.throws(() => say("other"), /no text/);
});

test("a line's normal leads back to its degrees", () => {
  for (const degrees of range(360)) assert.equal(degreesOf(normalAt(radians(degrees))), degrees);
});
