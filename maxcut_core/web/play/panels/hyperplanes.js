// Many random hyperplanes, and how much each cut.

import * as format from "../../maths/formatting.js";
import { sum } from "../../maths/linear.js";
import { weightStep, fromUnits } from "../../maths/weights.js";
import { createHistogram } from "../../parts/charts.js";
import { button } from "../../parts/controls.js";
import { html } from "../../parts/dom.js";
import { withDraws, withNormal } from "../state.js";

/** @import { State } from "../state.js" */

export const MANY = 1000;
const MOST_BINS = 30;

/**
 * @param {import("../store.js").Store} store
 * @returns {import("../main.js").Part}
 */
export function createHyperplanesPanel(store) {
  const draw = (/** @type {number} */ count) => () =>
    store.apply((state) => withDraws(state, count, Math.random));
  const best = button("Show best", () =>
    store.apply((state) => withNormal(state, bestOf(state.draws).normal)),
  );
  const histogram = createHistogram({ label: "The cuts of random hyperplanes" });
  const text = html("p");
  const row = [button("Draw one", draw(1)), button("Draw 1,000", draw(MANY)), best];
  return {
    element: html("section", {}, html("div", { class: "mc-row" }, ...row), histogram.element, text),
    update(state, { cut }) {
      const { draws, solution } = state;
      const { bins, width } = binned(state);
      const values = [...bins.map(({ value }) => value), solution.poor, solution.best.value];
      histogram.update({
        x: { title: "Cut", limits: [Math.min(...values) - width, Math.max(...values) + width] },
        bins: bins.map((bin) => ({
          ...bin,
          colour: Math.abs(bin.value - cut) < width / 2 ? "var(--accent)" : "var(--rr)",
        })),
        width,
        marks: [{ value: solution.expected, name: "expected" }],
      });
      best.disabled = !draws.length;
      text.textContent = summary(state);
    },
  };
}

/** @param {State["draws"]} draws */
function bestOf(draws) {
  return draws.reduce((best, each) => (each.value > best.value ? each : best));
}

/**
 * Each bin spans as many possible cuts as the next.
 * @param {State} state
 */
function binned({ draws, solution }) {
  const step = fromUnits(weightStep(solution.graph.edges));
  const top = solution.best.value;
  const span = top - draws.reduce((low, { value }) => Math.min(low, value), solution.poor);
  const perBin = Math.max(1, Math.ceil(span / step / MOST_BINS));
  /** @type {Map<number, number>} */
  const counts = new Map();
  for (const { value } of draws) {
    const bin = Math.floor(Math.round((top - value) / step) / perBin);
    counts.set(bin, (counts.get(bin) ?? 0) + 1);
  }
  const middle = (/** @type {number} */ bin) => top - step * (bin * perBin + (perBin - 1) / 2);
  const bins = [...counts].map(([bin, count]) => ({ value: middle(bin), count }));
  return { bins, width: step * perBin };
}

/** @param {State} state */
function summary({ draws, solution }) {
  if (!draws.length) return "The graph has changed. Draw again.";
  const mean = format.number(sum(draws.map(({ value }) => value)) / draws.length);
  const hits = draws.filter(({ value }) => value === solution.best.value).length;
  const goal = solution.optimal ? "the optimum" : "the best found";
  const drawn = format.counted(draws.length, "hyperplane");
  return `${drawn} cut ${mean} on average, and ${format.fixed(hits, 0)} reached ${goal}.`;
}
