// Answers test_against_library.py: node driver.js TASK, with a JSON list in and out.

import { readFileSync } from "node:fs";

import { enumerate, enumerationJob } from "../../maxcut_core/web/maths/enumeration.js";
import * as formatting from "../../maxcut_core/web/maths/formatting.js";
import { expectedCut } from "../../maxcut_core/web/maths/hyperplanes.js";
import { hasManyOptima } from "../../maxcut_core/web/maths/optima.js";
import { relax } from "../../maxcut_core/web/maths/relaxation.js";
import { searchCut } from "../../maxcut_core/web/maths/search.js";
import { squeezeSteps } from "../../maxcut_core/web/maths/squeeze.js";
import { twoMeansSteps, walkSteps } from "../../maxcut_core/web/maths/steps.js";
import { verdict } from "../../maxcut_core/web/maths/verdict.js";

const brief = (steps) => steps.map(({ side, cut, distortion }) => ({ side, cut, distortion }));

const TASKS = {
  /** Graphs that each start from the vectors of the one before. `was` has their old numbers. */
  solve(history) {
    let last = [];
    return history.map(({ graph, was }) => {
      const relaxation = relax(
        graph,
        was.map((vertex) => last[vertex]),
      );
      last = relaxation.vectors;
      const [job, found] = [enumerationJob(graph), searchCut(graph, last)];
      return {
        ...relaxation,
        optimum: job && enumerate(job),
        found: verdict(graph, found.side, relaxation),
      };
    });
  },
  round: ({ graph, vectors, normal, side }) => ({
    expected: expectedCut(graph, vectors),
    "K-MeansNM": brief(twoMeansSteps(graph, vectors, normal)),
    Squeeze: brief(squeezeSteps(graph, vectors, normal)),
    walk: walkSteps(graph, vectors, side),
  }),
  manyOptima: (graph) => hasManyOptima(graph, relax(graph)),
  format: ([name, ...values]) => formatting[name](...values),
};

console.log(JSON.stringify(JSON.parse(readFileSync(0, "utf8")).map(TASKS[process.argv[2]])));
