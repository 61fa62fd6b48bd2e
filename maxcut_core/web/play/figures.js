// The ladder: this cut, RR's expected cut, the optimum and the bound.

import * as format from "../maths/formatting.js";
import { score } from "../maths/relaxation.js";
import { html } from "../parts/dom.js";
import { createLadder } from "../parts/ladder.js";
import { caveats } from "./sentences.js";

const NARROW = "(max-width: 1000px)"; // as in play.css

/**
 * @param {import("./store.js").Store} store
 * @returns {import("./main.js").Part}
 */
export function createFigures(store) {
  const narrow = matchMedia(NARROW);
  let ladder = createLadder({ upright: !narrow.matches });
  const turn = () => {
    const { element } = ladder;
    ladder = createLadder({ upright: !narrow.matches });
    element.replaceWith(ladder.element);
    store.set({});
  };
  narrow.addEventListener("change", turn, { signal: store.host.signal });
  const note = html("p", { class: "mc-note" });
  return {
    element: html("div", { class: "mc-play-figures" }, ladder.element, note),
    update({ solution, pulled }, { cut, vectors }) {
      const { graph, relaxation, expected, best, optimal, poor, manyOptima } = solution;
      const { bound } = relaxation;
      const now = score(graph, vectors);
      /** @type {Parameters<typeof ladder.update>[0]["rungs"]} */
      const rungs = [
        { name: "This cut", value: cut, text: format.exact(cut), kind: "present", figure: "cut" },
        {
          name: `RR's expected cut${manyOptima ? "*" : ""}`,
          value: expected,
          text: format.computed(expected),
          colour: "var(--rr)",
          figure: "expected",
        },
        {
          name: optimal ? "Optimum" : "Best found",
          value: best.value,
          text: format.exact(best.value),
          figure: "optimum",
        },
        { name: "Bound", value: bound, text: format.bound(bound), kind: "bound", figure: "bound" },
      ];
      if (pulled)
        rungs.push({
          name: "Score",
          value: now,
          text: format.computed(now),
          colour: "var(--alert)",
        });
      const low = Math.min(poor, ...rungs.map(({ value }) => value));
      const span = bound - low > 1e-3 * bound + 1e-6 ? bound - low : bound / 2 || 1;
      ladder.update({ low: bound - 1.15 * span, high: bound, rungs });
      ladder.element.style.visibility = graph.n ? "" : "hidden";
      note.textContent = caveats(solution);
    },
  };
}
