// What the steps that improve one cut have in common.

import { prefersStillness } from "../../parts/glide.js";
import { createGraph } from "../../parts/graph.js";
import { createLadder } from "../../parts/ladder.js";
import { range } from "../flat.js";

/** @import { Layout, Stage } from "../stage.js" */
/** @import { LadderState } from "../../parts/ladder.js" */
/** @import { GraphState } from "../../parts/graph-marks.js" */

/**
 * @param {Stage} stage
 * @param {Layout} layout
 * @param {() => Partial<GraphState>} state
 */
export function addGraph(stage, layout, state) {
  const graph = createGraph();
  stage.figure(graph, layout, () => {
    graph.update({ ...stage.pictured, ...state() });
    return stage.say("graph");
  });
}

/**
 * Beside the other figures it stands, and under them, on a phone, it lies.
 * @param {Stage} stage
 * @param {() => LadderState} state
 */
export function addLadder(stage, state) {
  const upright = !matchMedia("(max-width: 860px)").matches;
  const ladder = createLadder({ upright });
  stage.figure(ladder, { grow: 0.62, tall: 5.4 }, () => {
    ladder.update(state());
    return "";
  });
}

/**
 * Cuts under the relaxation's bound. The last is the present one.
 * @param {Stage} stage
 * @param {() => [name: string, cut: number][]} cuts
 */
export function addCuts(stage, cuts) {
  const { low, bound, boundText } = stage.data.ladder;
  addLadder(stage, () => {
    const rungs = cuts().map(([name, value], i, all) => ({
      name,
      value,
      ...(i === all.length - 1 && { kind: /** @type {const} */ ("present"), figure: "cut" }),
    }));
    return {
      low: Math.min(low, rungs[0].value),
      high: bound,
      rungs: [...rungs, { name: stage.say("bound"), value: bound, text: boundText, kind: "bound" }],
    };
  });
}

/**
 * The player's index as a time that glides on to the next frame, and jumps to any other.
 * @param {Stage} stage
 * @param {{ index: number }} player
 * @param {number} glideMs
 */
export function gliding(stage, player, glideMs) {
  const clock = { time: 0 };
  let [index, began, frame] = [0, -Infinity, 0];
  stage.signal.addEventListener("abort", () => cancelAnimationFrame(frame));
  stage.onDraw(() => {
    if (player.index !== index) {
      began = player.index === index + 1 && !prefersStillness() ? performance.now() : -Infinity;
      index = player.index;
    }
    clock.time = index - Math.max(0, 1 - (performance.now() - began) / glideMs);
    cancelAnimationFrame(frame);
    if (clock.time < index) frame = requestAnimationFrame(stage.draw);
  });
  return clock;
}

/**
 * The numbers part of the way from one row to the next. After the last row they stay.
 * @param {number[][]} rows
 * @param {number} time
 */
export function rowAt(rows, time) {
  const [from, to] = [Math.floor(time), Math.ceil(time)].map(
    (index) => rows[Math.min(index, rows.length - 1)],
  );
  return from.map((value, i) => value + (time % 1) * (to[i] - value));
}

/**
 * The vertices that changed side on the way to this frame.
 * @param {number[][]} sides
 * @param {number} index
 */
export function movedAt(sides, index) {
  const [before, after] = [sides[Math.max(index - 1, 0)], sides[index]];
  return range(after.length).filter((vertex) => before[vertex] !== after[vertex]);
}
