// Each vector's height over the line, and how the mean height and the cut go together.

import { createLineChart } from "../../parts/charts.js";
import { path, sideClass } from "../../parts/marks.js";
import { createVectors } from "../../parts/vectors.js";
import { angleSlider } from "../controls.js";
import { degreesOf, normalAt, radians, range, sidesOf, vectorAt } from "../flat.js";

/** @import { Stage } from "../stage.js" */

const FIGURE_SPACE = "\u2007"; // labels of one width give both curves the same left edge

/** @param {Stage} stage */
export function mount(stage) {
  const { data, say } = stage;
  const state = { degrees: stage.angle };
  const line = () => state.degrees % 180;
  stage.bar(angleSlider(stage, state, { min: 0, max: 359 }));
  addCircle(stage, state);

  /** @type {(values: number[], name: string, colour: string, margin: number, ticks?: number[]) => void} */
  function addCurve(values, name, colour, margin, ticks) {
    const chart = createLineChart({ label: name });
    const limits = [Math.min(...values) - margin, Math.max(...values) + margin];
    const points = range(181).map((degrees) => [degrees, values[degrees % 180]]);
    stage.figure(chart, { half: true, tall: 9 }, () => {
      chart.update({
        x: { title: say("angle"), limits: [0, 180], ticks: [0, 90, 180], format: (x) => `${x}°` },
        y: { limits, ticks, format: (y) => String(y).padStart(4, FIGURE_SPACE) },
        series: [{ points, name, colour }],
        cursor: points[line()],
      });
      return `${name} ${ticks ? values[line()] : values[line()].toFixed(2)}`;
    });
  }
  addCurve(data.heights, say("height"), "var(--accent)", 0.02);
  addCurve(data.cuts, say("cut"), "var(--ink)", 0.3, [...new Set(data.cuts)].map(Number));

  stage.ask(() => {
    if (data.goal.includes(line())) return [say("answer", { cut: data.cuts[line()] }), true];
    return state.degrees === stage.angle ? [] : [say("hint")];
  });
}

/**
 * @param {Stage} stage
 * @param {{ degrees: number }} state
 */
function addCircle(stage, state) {
  const { angles, edges } = stage.drawing;
  const circle = createVectors({
    onNormal(normal) {
      state.degrees = degreesOf(normal);
      stage.draw();
    },
  });
  circle.element.classList.add("mc-crowd");
  stage.figure(circle, { tall: 18 }, () => {
    const line = radians(state.degrees);
    const [vectors, sides] = [angles.map(vectorAt), sidesOf(angles, line)];
    const feet = angles.map((angle) => vectorAt(line).map((part) => part * Math.cos(angle - line)));
    circle.update({
      vectors,
      sides,
      normal: normalAt(line),
      edges: edges.filter(([u, v]) => sides[u] === sides[v]),
      under: ({ at }) =>
        vectors.map((tip, i) =>
          path([at(tip), at(feet[i])], { class: `mc-height ${sideClass(sides[i])}` }),
        ),
    });
    return stage.say("circle");
  });
}
