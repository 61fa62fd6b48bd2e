// The paper's Figure 1 in motion, beside the heights of its best run.

import { number } from "../../maths/formatting.js";
import { createHistogram, createTrail } from "../../parts/charts.js";
import { prefersStillness } from "../../parts/glide.js";
import { disc, path, words } from "../../parts/marks.js";
import { addPlayer } from "../controls.js";
import { gliding, rowAt } from "./improving.js";

/** @import { Stage } from "../stage.js" */
/** @import { Frame } from "../../parts/axes.js" */

const STEP_MS = 380;

/** @param {Stage} stage */
export function mount(stage) {
  const player = addPlayer(stage, stage.data.captions, STEP_MS);
  const clock = gliding(stage, player, STEP_MS);
  addTrails(stage, clock);
  addHeights(stage, clock);
  stage.draw();
  if (prefersStillness()) player.index = player.captions.length - 1;
  else player.play();
}

/** @param {number[]} values */
function padded(values) {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return [low - 0.05 * (high - low), high + 0.08 * (high - low)];
}

/**
 * @param {Stage} stage
 * @param {{ time: number }} clock
 */
function addTrails(stage, clock) {
  const { data, say } = stage;
  /** @type {number[][][]} Each step's distortion and cut. */
  const runs = data.runs;
  const [best, bestStep] = data.best;
  const [across, up] = [0, 1].map((axis) => padded(runs.flat().map((point) => point[axis])));
  const names = runs.map((points, run) =>
    points.map((_, step) => say("point", { run: run + 1, step })),
  );

  /** @param {Frame} frame */
  function findings({ at, em, legible, left, bottom }) {
    if (clock.time < bestStep) return [];
    const fit = data.fit.map((/** @type {number[]} */ [x, y]) => at(x, y));
    const [x, y] = at(runs[best][bestStep][0], runs[best][bestStep][1]);
    const look = { class: "mc-name mc-strong", "text-anchor": "start" };
    const alert = { style: "color: var(--alert)" };
    return [
      path(fit, { class: "mc-line mc-dashed", ...alert }),
      words([left + 0.3 * em, bottom - 0.8 * em], say("fit"), legible(0.85 * em), {
        ...look,
        fill: "var(--alert)",
      }),
      disc([x, y], 0.42 * em, { class: "mc-cursor" }),
      words([x + 0.7 * em, y - 0.3 * em], say("best"), legible(0.85 * em), look),
    ];
  }

  const chart = createTrail({ label: say("trails") });
  stage.figure(chart, { grow: 1.4, tall: 18 }, () => {
    const trails = runs.map((points, run) => ({
      points: points
        .slice(0, Math.ceil(clock.time) + 1)
        .map((point, step) => (step > clock.time ? rowAt(points, clock.time) : point)),
      names: names[run],
      colour: "var(--k-meansnm)",
    }));
    chart.update({
      x: { title: say("distortion"), limits: across },
      y: { title: say("cut"), limits: up, format: number },
      trails,
      levels: [{ value: data.rr, name: say("rr"), colour: "var(--muted)" }],
      over: findings,
    });
    return say("trails");
  });
}

/**
 * @param {Stage} stage
 * @param {{ time: number }} clock
 */
function addHeights(stage, clock) {
  const { data, say } = stage;
  /** @type {number[][]} */
  const shares = data.shares;
  const width = 2 / shares[0].length;
  /** @param {Frame} frame */
  const outline = ({ at }) => [
    path(
      shares[0].flatMap((share, bin) => [bin, bin + 1].map((edge) => at(edge * width - 1, share))),
      { class: "mc-outline" },
    ),
  ];
  const chart = createHistogram({ label: say("height") });
  stage.figure(chart, { tall: 11 }, () => {
    chart.update({
      x: { title: say("height"), limits: [-1, 1], ticks: [-1, -0.5, 0, 0.5, 1] },
      y: { title: say("share"), limits: [0, 1.1 * Math.max(...shares.flat())] },
      width,
      bins: rowAt(shares, clock.time).map((count, bin) => {
        const value = (bin + 0.5) * width - 1;
        return { value, count, colour: value < 0 ? "var(--side-b)" : "var(--side-a)" };
      }),
      marks: [{ value: 0 }],
      over: outline,
    });
    return say("heights", {
      mean: data.means[Math.min(Math.floor(clock.time), shares.length - 1)],
    });
  });
}
