import assert from "node:assert/strict";
import { test } from "node:test";

import { enumerate, enumerationJob } from "../../../maxcut_core/web/maths/enumeration.js";
import { relax, score } from "../../../maxcut_core/web/maths/relaxation.js";
import { readAddress } from "../../../maxcut_core/web/play/address.js";
import { CHECKS } from "../../../maxcut_core/web/play/challenges.js";
import { stepsOf } from "../../../maxcut_core/web/play/runs.js";
import { headline } from "../../../maxcut_core/web/play/sentences.js";
import * as play from "../../../maxcut_core/web/play/state.js";

const TRIANGLE = "edges=0-1,1-2,2-0";
const K4 = "edges=0-1,0-2,0-3,1-2,1-3,2-3";
const K7 = `edges=${[1, 2, 3, 4, 5, 6].flatMap((v) => [...Array(v).keys()].map((u) => `${u}-${v}`))}`;

const open = (query) => play.opened(readAddress(new URLSearchParams(query)).drawing);
const after = (state, ...edits) => edits.reduce(play.afterEdit, state);
const said = (state) => headline(state, play.shown(state)).join("");
const met = (state) => Object.keys(CHECKS).filter((id) => CHECKS[id](state).met);

test("undo and redo bring back the drawing and its answers", () => {
  const start = open(TRIANGLE);
  const path = after(start, { type: "deleteEdge", edge: 0 });
  assert.deepEqual([start.solution.relaxation.bound, path.solution.relaxation.bound], [2.25, 2]);
  const back = play.afterUndo(path);
  assert.equal(back.history.present, start.history.present);
  assert.equal(back.solution.relaxation.bound, 2.25);
  assert.equal(play.afterRedo(back).solution.relaxation.bound, 2);
  assert.equal(play.afterUndo(back).history.present, start.history.present);
});

test("an exact relaxation shows none of the solver's tolerance", () => {
  const cases = [
    ["0-1:1,1-2:-2,0-2:-2", 0], // the score is −(1 − cos θ)², so the solver closes in slowly
    ["0-1:-1,1-2:-2", 0],
    ["0-1:-1,1-2:-1,0-2:-1", 0],
    ["0-1:2,1-2:2,2-0,3-4", 5],
  ];
  for (const [edges, optimum] of cases) {
    const state = open(`edges=${edges}`);
    const { bound, duals } = state.solution.relaxation;
    assert.deepEqual([bound, duals.reduce((a, b) => a + b)], [optimum, optimum]);
    assert.ok(said(state).includes(`cuts ${optimum}, and a random one (RR) ${optimum} on`), edges);
  }
  const { graph, relaxation } = open(K4).solution;
  assert.deepEqual(relaxation.vectors, relax(graph).vectors, "K4's other optimum stays");
});

test("a drag is one step, and solves nothing anew", () => {
  const start = open(TRIANGLE);
  const move = (x, done) => ({ type: "moveVertex", vertex: 0, place: [x, 0], done });
  const moved = after(start, move(0.1, false), move(0.2, false), move(0.3, true));
  assert.equal(moved.solution, start.solution);
  assert.deepEqual(moved.history.past, [start.history.present]);
  assert.equal(after(moved, move(0.5, true)).history.past.length, 2);
});

test("deleting a vertex keeps the others' labels and edges, and no label comes twice", () => {
  const edits = [
    { type: "deleteVertex", vertex: 1 },
    { type: "addVertex", place: [0, 0], from: 0 },
  ];
  const { labels, edges } = after(open("edges=0-1,1-2,2-3:5"), ...edits).history.present;
  assert.deepEqual(labels, ["0", "2", "3", "4"]);
  assert.deepEqual(edges.map(String), ["1,2,5", "0,3,1"]);
});

test("an edit that cannot be made changes nothing and says why", () => {
  for (const [query, edit, cause] of [
    ["vertices=60", { type: "addVertex", place: [0, 0] }, /at most 60/],
    [TRIANGLE, { type: "setWeight", edge: 0, weight: NaN }, /A weight/],
    [TRIANGLE, { type: "addEdge", u: 1, v: 0 }, /^$/],
  ]) {
    const start = open(query);
    const next = after(start, edit);
    assert.deepEqual(next.history, start.history);
    assert.match(next.message, cause);
  }
});

test("a late answer is dropped, even if it would fit the newer graph", () => {
  const start = open(K7);
  const newer = after(start, { type: "setWeight", edge: 0, weight: 1.001 });
  const { graph } = start.solution;
  const answer = enumerate(enumerationJob(graph));
  assert.equal(play.afterEnumeration(newer, graph, answer), newer);
  assert.equal(play.withManyOptima(newer, graph), newer);
  assert.equal(play.afterEnumeration(start, graph, answer).solution.enumerated, answer);
});

test("a cut is the best found until it is proved", () => {
  const start = open("edges=0-1:1.001,1-2,2-0");
  assert.match(said(start), /The best cut found is 2\.001/);
  const { graph } = start.solution;
  const proved = play.afterEnumeration(start, graph, enumerate(enumerationJob(graph)));
  assert.match(said(proved), /The optimum is 2\.001/);
});

test("a pulled vector lowers the score and leaves the solution alone", () => {
  const start = open(TRIANGLE);
  const pulled = play.withPull(start, 0, start.solution.picture.points[1]);
  assert.ok(Math.abs(score(start.solution.graph, play.shown(pulled).vectors) - 1.5) < 0.01);
  assert.equal(pulled.solution, start.solution);
});

test("an edit forgets the draws and steps of the old graph", () => {
  const start = { ...play.withDraws(open(K4), 5, Math.random), reached: { Squeeze: 3 } };
  const next = after(start, { type: "deleteEdge", edge: 0 });
  assert.deepEqual([start.draws.length, next.draws, next.reached], [5, [], {}]);
  assert.notEqual(stepsOf(next, "Walk"), stepsOf(start, "Walk"));
});

test("graphs with nothing to cut break nothing and win nothing", () => {
  for (const query of ["edges=", "vertices=1", "vertices=3", "edges=0-1:0", "edges=0-1:-1"]) {
    const state = play.withDraws(open(query), 3, Math.random);
    for (const method of ["2-means", "Walk", "Squeeze"]) assert.ok(stepsOf(state, method).length);
    assert.doesNotMatch(said(state), /NaN|undefined/);
    assert.deepEqual(met(state), []);
  }
});

test("challenges are met by what they ask for", () => {
  assert.deepEqual(met(open("edges=0-1,1-2")), ["exact"]);
  assert.deepEqual(met(open("edges=0-1:2,1-2:2,2-0")), ["exact", "frustrated"]);
  assert.deepEqual(met(open(TRIANGLE)), ["gap"]);
  assert.deepEqual(met(open("edges=0-1:-1,1-2:-1,2-0")), []); // 0 of 0.25, but with negative weights
  assert.ok(met(open(K7)).includes("sphere") !== open(K7).solution.picture.flat);
});
