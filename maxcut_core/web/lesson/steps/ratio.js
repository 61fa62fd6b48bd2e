import { fixed, provedShare } from "../../maths/formatting.js";
import { createLineChart } from "../../parts/charts.js";
import { svg } from "../../parts/dom.js";
import { angleSlider } from "../controls.js";
import { edgeScore, radians, range } from "../flat.js";
import { degreeAxis } from "../marks.js";

const NARROWEST = 45; // below it, the ratio leaves the chart

/** @typedef {(degrees: number) => number} Curve */

/** @type {Curve} */
const chance = (degrees) => degrees / 180;
/** @type {Curve} */
const score = (degrees) => edgeScore(radians(degrees));
/** @type {Curve} */
const ratio = (degrees) => chance(degrees) / score(degrees);

/**
 * @param {Curve} curve
 * @returns {[number, number][]}
 */
const along = (curve, from = 0) => range(181 - from).map((i) => [from + i, curve(from + i)]);

/** @param {import("../stage.js").Stage} stage */
export function mount(stage) {
  const { data, memory, say } = stage;
  /** @type {{ degrees: number }} */
  const state = (memory.state ??= { degrees: data.degrees });
  const x = degreeAxis(say("angle"));
  const shownRatio = () => provedShare(ratio(state.degrees) + 1e-12);
  stage.bar(angleSlider(stage, state, { min: NARROWEST, max: 180 }));

  const both = createLineChart({});
  stage.figure(both, { tall: 14 }, () => {
    const { degrees } = state;
    both.update({
      x,
      y: { title: say("value"), limits: [0, 1], ticks: [0, 0.25, 0.5, 0.75, 1] },
      series: [
        { points: along(score), name: say("score"), colour: "var(--ink)", dashed: true },
        { points: along(chance), name: say("chance"), colour: "var(--accent)" },
      ],
      marks: [{ value: degrees, name: "" }],
      cursor: [degrees, chance(degrees)],
      over({ at, em }) {
        const [cx, cy] = at(degrees, score(degrees));
        return [svg("circle", { cx, cy, r: 0.35 * em, fill: "var(--ink)" })];
      },
    });
    return say("edge", { chance: fixed(chance(degrees), 3), score: fixed(score(degrees), 3) });
  });

  /** @type {[number, number][]} */
  const edges = data.edgeDegrees
    .filter((/** @type {number} */ degrees) => degrees >= NARROWEST)
    .map((/** @type {number} */ degrees) => [degrees, ratio(degrees)]);
  const ratios = createLineChart({});
  stage.figure(ratios, { tall: 15 }, () => {
    ratios.update({
      x,
      y: { title: say("ratio"), limits: [0.7, 1.75], ticks: [0.75, 1, 1.25, 1.5, 1.75] },
      series: [{ points: along(ratio, NARROWEST), colour: "var(--accent)" }],
      levels: [{ value: data.least, name: say("floor"), colour: "var(--alert)" }],
      marks: [{ value: state.degrees, name: "" }],
      cursor: [state.degrees, ratio(state.degrees)],
      over({ at, em }) {
        const key = at(176, 1.62);
        const look = { r: em / 4, fill: "none", stroke: "var(--ink)", "stroke-width": em / 12 };
        const rings = [key, ...edges.map((edge) => at(...edge))].map(([cx, cy]) =>
          svg("circle", { cx, cy, ...look }),
        );
        const place = { x: key[0] - em / 2, y: key[1], dy: "0.35em", "text-anchor": "end" };
        return [...rings, svg("text", { ...place, fill: "var(--muted)" }, say("edges"))];
      },
    });
    return say("ratio now", { ratio: shownRatio() });
  });

  stage.ask(() => {
    if (shownRatio() === say("floor")) return [say("right"), true];
    if (state.degrees === data.degrees) return [];
    return [say(state.degrees < data.worst ? "wider" : "narrower")];
  });
}
