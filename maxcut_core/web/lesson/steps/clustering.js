// 2-means from our line, or from an example that leaves ours as it is.

import { button, createSegmented } from "../../parts/controls.js";
import { createVectors } from "../../parts/vectors.js";
import { addPlayer } from "../controls.js";
import { cutOf, normalAt, radians, vectorAt } from "../flat.js";
import { addCuts, addGraph, gliding, movedAt, rowAt } from "./improving.js";

/**
 * @typedef {object} Run
 * @property {string} name
 * @property {number} angle
 * @property {number[][]} frames The line and the two centroids, in degrees.
 * @property {number[][]} sides
 * @property {string[]} captions
 * @property {string} outcome
 */

/** @param {import("../stage.js").Stage} stage */
export function mount(stage) {
  const { data, drawing, say } = stage;
  /** @type {Run[]} */
  const runs = [
    { ...data, name: say("ours") },
    ...data.examples.filter((/** @type {Run} */ { angle }) => angle !== stage.angle),
  ];
  let run = runs[0];
  const player = addPlayer(stage, run.captions, 1100);
  const clock = gliding(stage, player, 650);
  const reached = () => Math.floor(clock.time);
  const cuts = () => run.sides.map((sides) => cutOf(drawing, sides));
  const split = () => ({ sides: run.sides[reached()], highlighted: movedAt(run.sides, reached()) });

  const starts = createSegmented({
    label: say("start"),
    options: runs.map((value) => ({ value, text: value.name })),
    onChoose(chosen) {
      run = chosen;
      player.pause();
      Object.assign(player, { captions: run.captions, index: 0 });
      stage.draw();
    },
  });
  const keep = button(say("keep"), () => stage.choose({ angle: run.angle }));
  stage.bar(starts.element, keep);
  stage.onDraw(() => {
    starts.update({ value: run });
    keep.disabled = run === runs[0];
  });

  const circle = createVectors();
  stage.figure(circle, { half: true, tall: 14.5, grow: 1.1 }, () => {
    const [line, ...centroids] = rowAt(run.frames, clock.time).map(radians);
    circle.update({
      vectors: drawing.angles.map(vectorAt),
      normal: normalAt(line),
      centroids: centroids.map((angle) => vectorAt(angle).map((part) => 0.68 * part)),
      ...split(),
    });
    return say("circle");
  });
  addGraph(stage, { half: true, tall: 14.5 }, split);
  addCuts(stage, () => {
    const best = Math.max(...cuts().slice(0, reached() + 1));
    /** @type {[string, number]} */
    const first = [say("line"), cuts()[0]];
    return reached() ? [first, [say("method"), best]] : [first];
  });

  /** @type {Set<boolean>} Whether the runs that were played to the end gained. */
  const seen = new Set();
  stage.ask(() => {
    if (!player.done) return [];
    const gained = Math.max(...cuts()) > cuts()[0];
    const both = seen.add(gained).size === 2;
    return [`${run.outcome} ${say(both ? "answer" : gained ? "findLoss" : "findGain")}`, both];
  });
}
