import { percent } from "../../maths/formatting.js";
import { createLineChart } from "../../parts/charts.js";
import { svg } from "../../parts/dom.js";
import { createVectors } from "../../parts/vectors.js";
import { action, angleSlider, counted, drawButtons, MANY } from "../controls.js";
import { radians, sidesOf, vectorAt } from "../flat.js";
import { arc, degreeAxis } from "../marks.js";

const MOST_SHOWN = 120;

/** @param {import("../stage.js").Stage} stage */
export function mount(stage) {
  const { data, memory, say } = stage;
  /** @type {{ degrees: number, lines: number[] }} */
  const state = (memory.state ??= { degrees: data.degrees, lines: [] });
  // The two vectors lie θ/2 either side of straight up.
  const ends = () => [-1, 1].map((sign) => radians(90 + (sign * state.degrees) / 2));
  /** @param {number} line */
  const cuts = (line) => new Set(sidesOf(ends(), line)).size === 2;
  const hits = () => state.lines.filter(cuts).length;
  const share = () => hits() / state.lines.length;

  stage.bar(
    ...drawButtons(stage, () => state.lines.push(Math.PI * Math.random())),
    action(stage, say("clear"), () => (state.lines = [])),
    angleSlider(stage, state, { min: 0, max: 180, step: 5 }),
  );

  /** @param {{ at: (point: number[]) => number[], em: number }} circle */
  function under({ at, em }) {
    const [from, to] = ends();
    const wedges = [0, Math.PI].map((turn) => {
      const points = [at([0, 0]), ...arc(at, from + turn, to + turn, 1)].join(" ");
      return svg("polygon", { points, fill: "var(--accent)", "fill-opacity": 0.18 });
    });
    const shown = state.lines.slice(-MOST_SHOWN);
    const lines = shown.map((line, i) => {
      const latest = i + 1 === shown.length;
      return svg("polyline", {
        points: [line, line + Math.PI].map((angle) => at(vectorAt(angle))).join(" "),
        stroke: cuts(line) ? "var(--accent)" : "var(--faint)",
        "stroke-width": latest ? em / 5 : 1,
        opacity: latest || shown.length <= 20 ? 0.9 : 0.3,
      });
    });
    const points = arc(at, from, to, 0.22).join(" ");
    return [
      ...wedges,
      ...lines,
      svg("polyline", { points, fill: "none", stroke: "var(--ink)", "stroke-width": em / 9 }),
    ];
  }
  const circle = createVectors({});
  stage.figure(circle, { tall: 15 }, () => {
    circle.update({ vectors: ends().map(vectorAt), labels: ["u", "v"], under });
    return say("circle", { degrees: state.degrees });
  });

  const chart = createLineChart({});
  stage.figure(chart, { tall: 13 }, () => {
    const count = state.lines.length;
    chart.update({
      x: degreeAxis(say("angle")),
      y: {
        title: say("chance"),
        limits: [0, 1],
        ticks: [0, 0.5, 1],
        format: (tick) => percent(tick, 0),
      },
      series: [
        {
          points: [
            [0, 0],
            [180, 1],
          ],
          name: say("law"),
          colour: "var(--muted)",
        },
      ],
      marks: [{ value: state.degrees, name: "" }],
      cursor: count ? [state.degrees, share()] : undefined,
    });
    if (!count) return say("none drawn");
    return say("drawn", {
      hits: counted(hits()),
      count: counted(count),
      share: percent(share(), 0),
    });
  });

  stage.ask(() => {
    const { degrees, lines } = state;
    if (!lines.length) return [];
    if (lines.length < MANY) return [say(cuts(lines[lines.length - 1]) ? "hit" : "miss")];
    const figures = { degrees, chance: percent(degrees / 180, 0), share: percent(share(), 0) };
    if (degrees === data.target) return [say("right", figures), true];
    return [say(degrees < data.target ? "narrow" : "wide", figures)];
  });
}
