// What Play says about the present state. Odd entries of a sentence are its numbers.

import * as format from "../maths/formatting.js";
import { MANY_OPTIMA } from "../maths/optima.js";
import { WHOLE_SHARE } from "../maths/projection.js";
import { score } from "../maths/relaxation.js";
import { stepsOf } from "./runs.js";

/** @import { State, shown } from "./state.js" */

/**
 * @param {TemplateStringsArray} words
 * @param {...string} numbers
 */
function sentence(words, ...numbers) {
  return words.flatMap((each, i) => [each, numbers[i] ?? ""]);
}

/**
 * @param {State} state
 * @param {ReturnType<typeof shown>} view
 */
export function headline(state, view) {
  const { graph, labels, relaxation, expected } = state.solution;
  if (!graph.n) return sentence`Click or tap the empty page to add a vertex.`;
  if (!graph.edges.length) return sentence`Join two vertices, and their vectors will move apart.`;
  const cut = format.exact(view.cut);
  if (state.pulled) {
    const [top, now] = [relaxation.score, score(graph, view.vectors)].map((x) =>
      format.computed(x),
    );
    const label = labels[state.pulled.vertex];
    return top === now
      ? sentence`With vector ${label} here, the vectors still score ${top}, which is their best.`
      : sentence`With vector ${label} pulled away, the vectors' score falls from ${top} to ${now}.\nLet go, and it springs back.`;
  }
  if (view.step) {
    const start = format.exact(stepsOf(state, state.method)[0].cut);
    const method = state.method === "Walk" ? "the walk" : state.method;
    const after = `After ${format.counted(view.step, "step")} of ${method}`;
    const [, ...rest] = sentence`${cut}, where the hyperplane cut ${start}.\n`;
    return [`${after} the cut is `, ...rest, ...ceiling(state.solution)];
  }
  const mean = format.computed(expected);
  return [
    ...sentence`This hyperplane cuts ${cut}, and a random one (RR) ${mean} on average.\n`,
    ...ceiling(state.solution),
  ];
}

/** @param {State["solution"]} solution */
function ceiling({ best, optimal, exact, relaxation }) {
  const [value, bound] = [format.exact(best.value), format.bound(relaxation.bound)];
  if (exact && optimal) return sentence`The optimum is ${value}, and the relaxation is exact.`;
  return optimal
    ? sentence`The optimum is ${value}, and the vectors prove a bound of ${bound}.`
    : sentence`The best cut found is ${value}, and the vectors prove a bound of ${bound}.`;
}

/** @param {State["solution"]} solution */
export function vectorsTitle({ picture }) {
  if (picture.flat) return "Its vectors, on a circle";
  if (picture.share >= WHOLE_SHARE) return "Its vectors, on a sphere";
  return `Its vectors, ${format.percent(picture.share, 0)} shown`;
}

/**
 * @param {State["solution"]} solution
 * @param {boolean} someLoose
 */
export function vectorsHint({ picture }, someLoose) {
  if (picture.share < WHOLE_SHARE)
    return "They need more than this sphere's three dimensions. The figures use all of them.";
  if (someLoose) return "A vertex with no edge could point anywhere, so it waits at the centre.";
  return `The ${picture.flat ? "line" : "disc"} is the hyperplane. Turn it, or pull a vector.`;
}

/** @param {State["solution"]} solution */
export function caveats({ manyOptima, relaxation }) {
  const loose = "The solver stopped early: the bound holds, but may be loose.";
  return [manyOptima && `* ${MANY_OPTIMA}`, !relaxation.converged && loose]
    .filter(Boolean)
    .join(" ");
}
