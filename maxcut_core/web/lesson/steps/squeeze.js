// Squeeze draws the vectors to two opposite points.

import { createVectors } from "../../parts/vectors.js";
import { addPlayer } from "../controls.js";
import { cutOf, normalAt, radians, sidesOf, vectorAt } from "../flat.js";
import { addCuts, addGraph, gliding, rowAt } from "./improving.js";

const STEP_MS = 260;

/** @param {import("../stage.js").Stage} stage */
export function mount(stage) {
  const { drawing, say } = stage;
  const frames = framesOf(stage.data);
  const steps = frames.length - 1;
  const captions = frames.map((_, step) => say(step ? "step" : "start", { step, steps }));
  const player = addPlayer(stage, captions, STEP_MS);
  const clock = gliding(stage, player, STEP_MS);

  /** @param {number} time */
  function sidesAt(time) {
    const [line, ...angles] = rowAt(frames, time);
    return sidesOf(angles, line);
  }
  const circle = createVectors();
  stage.figure(circle, { half: true, tall: 14.5, grow: 1.1 }, () => {
    const [line, ...angles] = rowAt(frames, clock.time);
    const sides = sidesAt(clock.time);
    circle.update({ vectors: angles.map(vectorAt), normal: normalAt(line), sides });
    return say("circle");
  });
  addGraph(stage, { half: true, tall: 14.5 }, () => ({ sides: sidesAt(clock.time) }));
  /** @type {(name: string, time: number) => [string, number]} */
  const rung = (name, time) => [say(name), cutOf(drawing, sidesAt(Math.floor(time)))];
  addCuts(stage, () => [rung("line", 0), ...(clock.time < 1 ? [] : [rung("method", clock.time)])]);
  stage.ask(() => (player.done ? [say("answer"), true] : []));
}

/**
 * For each step the line and then the vectors, in radians.
 * @param {{ lines: number[], turns: number[][], halfTurns: number }} data
 *   `turns` are the changes of each vector's angle from the line, in degrees rounded down.
 */
function framesOf({ lines, turns, halfTurns }) {
  let offsets = turns[0].map(() => 0.5);
  return lines.map((line, step) => {
    offsets = offsets.map((offset, vertex) => offset + turns[step][vertex]);
    return [line + 180 * halfTurns, ...offsets.map((offset) => line + offset)].map(radians);
  });
}
