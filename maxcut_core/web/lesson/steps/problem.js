import { createGraph } from "../../parts/graph.js";
import { action } from "../controls.js";
import { cutOf, flipGains } from "../flat.js";

/** @param {import("../stage.js").Stage} stage */
export function mount(stage) {
  const { data, drawing, memory, say } = stage;
  const oneSide = drawing.places.map(() => 0);
  /** @type {{ sides: number[] }} */
  const state = (memory.state ??= { sides: oneSide });

  /** @param {number} vertex */
  function onVertex(vertex) {
    state.sides = state.sides.with(vertex, 1 - state.sides[vertex]);
    stage.draw();
  }
  stage.bar(
    action(stage, say("reveal"), () => (state.sides = data.bestSides)),
    action(stage, say("again"), () => (state.sides = oneSide)),
  );
  const graph = createGraph({ onVertex });
  stage.figure(graph, { tall: 27 }, () => {
    graph.update({ ...stage.pictured, sides: state.sides });
    return say("graph", { cut: cutOf(drawing, state.sides) });
  });
  stage.ask(() => {
    const [cut, gains] = [cutOf(drawing, state.sides), flipGains(drawing, state.sides)];
    const gain = Math.max(...gains);
    if (cut === data.optimum)
      return [say(state.sides === data.bestSides ? "revealed" : "found"), true];
    if (gain <= 0) return [say("stuck", { cut })];
    return cut ? [say("hint", { vertex: gains.indexOf(gain) + 1, gain })] : [];
  });
}
