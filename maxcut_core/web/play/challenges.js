// Whether each challenge is met, and how things stand. Their words are in teaching/play.py.

import * as format from "../maths/formatting.js";
import { weightTotals } from "../maths/graph.js";
import { stepsOf } from "./runs.js";

/** @import { State } from "./state.js" */

const GAP = 0.89;

/** @type {Record<string, (state: State) => { met: boolean, reading: string }>} */
export const CHECKS = {
  exact({ solution }) {
    if (!solution.best.value) return { met: false, reading: "nothing to cut" };
    return { met: solution.exact, reading: gap(solution) };
  },
  frustrated({ solution }) {
    const { graph, exact, best } = solution;
    const { positive, negative } = weightTotals(graph);
    if (negative) return { met: false, reading: "needs weights > 0" };
    if (best.value === positive) return { met: false, reading: "none uncut" };
    return { met: exact, reading: gap(solution) };
  },
  gap({ solution }) {
    const { graph, best, optimal, relaxation } = solution;
    if (weightTotals(graph).negative) return { met: false, reading: "needs weights > 0" };
    if (!best.value) return { met: false, reading: "nothing to cut" };
    if (!optimal) return { met: false, reading: "not proved" };
    // The score is below the relaxation's optimum, so a loose bound cannot win this.
    const ratio = best.value / relaxation.score;
    return { met: ratio < GAP, reading: `now ${format.provedShare(ratio)}` };
  },
  worse(state) {
    const steps = stepsOf(state, "2-means");
    const [first, last] = [steps[0].cut, steps[steps.length - 1].cut];
    return { met: last < first, reading: `${format.exact(first)} → ${format.exact(last)}` };
  },
  sphere({ solution }) {
    const { flat } = solution.picture;
    return { met: !flat, reading: flat ? "flat" : "not flat" };
  },
};

/**
 * Challenges count while they are in view, and stay solved.
 * @param {State} state
 * @returns {State}
 */
export function withSolved(state) {
  if (state.panel !== "challenges") return state;
  const isSolved = (/** @type {string} */ id) => state.solved.includes(id) || CHECKS[id](state).met;
  return { ...state, solved: Object.keys(CHECKS).filter(isSolved) };
}

/** @param {State["solution"]} solution */
function gap({ exact, best, relaxation }) {
  return exact ? "no gap" : `gap ${format.number(relaxation.bound - best.value, 2)}`;
}
