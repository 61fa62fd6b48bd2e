// Each step's picture, by the name that teaching/contents.py gives it.

import { mount as alpha } from "./steps/alpha.js";
import { mount as atScale } from "./steps/at_scale.js";
import { mount as chance } from "./steps/chance.js";
import { mount as clustering } from "./steps/clustering.js";
import { mount as crowd } from "./steps/crowd.js";
import { mount as hyperplane } from "./steps/hyperplane.js";
import { mount as problem } from "./steps/problem.js";
import { mount as proof } from "./steps/proof.js";
import { mount as ratio } from "./steps/ratio.js";
import { mount as relaxation } from "./steps/relaxation.js";
import { mount as squeeze } from "./steps/squeeze.js";
import { mount as summary } from "./steps/summary.js";
import { mount as walk } from "./steps/walk.js";

/** @type {Record<string, (stage: import("./stage.js").Stage) => void>} */
export const PICTURES = {
  problem,
  relaxation,
  hyperplane,
  chance,
  ratio,
  clustering,
  crowd,
  walk,
  alpha,
  at_scale: atScale,
  squeeze,
  proof,
  summary,
};
