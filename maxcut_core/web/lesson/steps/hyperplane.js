import { fixed, percent } from "../../maths/formatting.js";
import { createHistogram } from "../../parts/charts.js";
import { button } from "../../parts/controls.js";
import { createGraph } from "../../parts/graph.js";
import { createVectors } from "../../parts/vectors.js";
import { angleSlider, counted, drawButtons, MANY } from "../controls.js";
import { cutOf, degreesOf, normalAt, radians, range, sidesOf, vectorAt } from "../flat.js";

/** @param {import("../stage.js").Stage} stage */
export function mount(stage) {
  const { data, drawing, memory, say } = stage;
  const state = { degrees: stage.angle };
  /** @type {number[]} */
  const drawn = (memory.drawn ??= []);
  const sides = () => sidesOf(drawing.angles, radians(state.degrees));
  const cut = () => cutOf(drawing, sides());

  function drawOne() {
    state.degrees = Math.floor(360 * Math.random());
    drawn.push(cut());
  }
  const keep = button(say("keep"), () => stage.choose({ angle: state.degrees }));
  stage.onDraw(() => (keep.disabled = state.degrees === stage.angle));
  stage.bar(...drawButtons(stage, drawOne), keep, angleSlider(stage, state, { min: 0, max: 359 }));

  const circle = createVectors({
    onNormal(normal) {
      state.degrees = degreesOf(normal);
      stage.draw();
    },
  });
  stage.figure(circle, { grow: 10, tall: 17 }, () => {
    const normal = normalAt(radians(state.degrees));
    circle.update({ vectors: drawing.angles.map(vectorAt), sides: sides(), normal });
    return say("circle", state);
  });

  const graph = createGraph({});
  stage.figure(graph, { grow: 9, half: true, tall: 13 }, () => {
    graph.update({ ...stage.pictured, sides: sides() });
    return say("graph", { cut: cut() });
  });

  const histogram = createHistogram({});
  stage.figure(histogram, { grow: 7, half: true, tall: 13 }, () => {
    const cuts = range(data.best - data.lowest + 1).map((i) => data.lowest + i);
    const mean = drawn.reduce((sum, each) => sum + each, 0) / drawn.length;
    /** @param {number} value */
    const share = (value) => drawn.filter((each) => each === value).length / (drawn.length || 1);
    histogram.update({
      x: { title: say("cut"), limits: [data.lowest - 0.6, data.best + 0.6], ticks: cuts },
      y: {
        title: say("share"),
        limits: [0, 1],
        ticks: [0, 0.5, 1],
        format: (tick) => percent(tick, 0),
      },
      bins: cuts.map((value) => ({ value, count: share(value) })),
      marks: drawn.length ? [{ value: mean, name: say("mean", { mean: fixed(mean, 2) }) }] : [],
    });
    return drawn.length ? say("drawn", { count: counted(drawn.length) }) : say("none drawn");
  });

  stage.ask(() => {
    if (drawn.length >= MANY) return [say("long run"), true];
    if (cut() === data.best) return [say("best"), true];
    return state.degrees === stage.angle ? [] : [say("lower", { cut: cut() })];
  });
}
