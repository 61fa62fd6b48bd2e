// Step through a method from the present hyperplane, with its trail of distortion and cut.

import { createTrail } from "../../parts/charts.js";
import { createSegmented } from "../../parts/controls.js";
import { html } from "../../parts/dom.js";
import { createPlayer } from "../../parts/player.js";
import { METHOD_NAMES, stepsOf } from "../runs.js";

/** @type {Record<string, string>} */
const COLOURS = { "2-means": "var(--k-meansnm)", Walk: "var(--ink)", Squeeze: "var(--squeeze)" };

/**
 * @param {import("../store.js").Store} store
 * @param {import("../main.js").Data} data
 * @returns {import("../main.js").Part & { pause(): void }}
 */
export function createImprovePanel(store, { words }) {
  const player = createPlayer({
    onSeek: (index) =>
      store.apply((state) => ({ ...state, reached: { ...state.reached, [state.method]: index } })),
    stepMs: 300,
    signal: store.host.signal,
  });
  const methods = createSegmented({
    label: "Method",
    options: METHOD_NAMES.map((name) => ({ value: name, text: name })),
    onChoose(method) {
      player.pause();
      store.set({ method });
    },
  });
  const trail = createTrail({ label: "Distortion and cut at each step" });
  const text = html("p", { class: "mc-note mc-play-method" });
  /** @type {number[] | undefined} */
  let start;
  return {
    element: html("section", {}, methods.element, player.element, trail.element, text),
    pause: () => player.pause(),
    update(state, { step }) {
      const { method, reached, solution, normal, pulled } = state;
      if (normal !== start || pulled) player.pause();
      start = normal;
      const steps = stepsOf(state, method);
      const all = METHOD_NAMES.flatMap((name) => stepsOf(state, name));
      const pointOf = (/** @type {(typeof all)[0]} */ { distortion, cut }) =>
        /** @type {[number, number]} */ ([distortion, cut]);
      methods.update({ value: method });
      player.update({ index: step, count: steps.length });
      trail.update({
        x: { title: "Distortion", limits: around(all.map(({ distortion }) => distortion)) },
        y: { title: "Cut", limits: around([...all.map(({ cut }) => cut), solution.best.value]) },
        trails: METHOD_NAMES.filter((name) => name === method || reached[name]).map((name) => ({
          name,
          colour: COLOURS[name],
          points: stepsOf(state, name)
            .slice(0, (reached[name] ?? 0) + 1)
            .map(pointOf),
        })),
        levels: [{ value: solution.best.value, name: solution.optimal ? "optimum" : "best found" }],
        cursor: pointOf(steps[step]),
      });
      const still = "From this hyperplane it has nothing to move: try another.";
      text.textContent = `${words.methods[method]} ${steps.length > 1 ? words.distortion : still}`;
    },
  };
}

/**
 * @param {number[]} values
 * @returns {[number, number]}
 */
function around(values) {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const margin = high - low > 1e-4 ? (high - low) * 0.15 : 0.5;
  return [low - margin, high + margin];
}
