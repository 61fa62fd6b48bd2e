// The slower findings about a graph. Each comes with its graph, so that a late one can be dropped.

import { enumerate, enumerationJob } from "../maths/enumeration.js";
import { hasManyOptima } from "../maths/optima.js";

/** @import { Cut, Graph } from "../maths/graph.js" */

const INSTANT_VERTICES = 14; // under a millisecond, which is less than a worker takes to start
const PAUSE_MS = 60; // so that the edit is on the screen first
const WORKER = `const enumerate = ${enumerate}; onmessage = ({ data }) => postMessage(enumerate(data));`;

/** @type {string | undefined} */
let workerAddress;

/**
 * @param {import("./solution.js").Solution} solution
 * @param {{ onEnumerated(graph: Graph, cut: Cut): void, onManyOptima(graph: Graph): void }} listeners
 * @returns {() => void} Stops the work.
 */
export function lookFurther({ graph, relaxation, optimal }, { onEnumerated, onManyOptima }) {
  const timer = setTimeout(() => hasManyOptima(graph, relaxation) && onManyOptima(graph), PAUSE_MS);
  const job = optimal ? null : enumerationJob(graph);
  /** @type {Worker | undefined} */
  let worker;
  if (job?.parts.every(({ vertices }) => vertices.length <= INSTANT_VERTICES)) {
    queueMicrotask(() => onEnumerated(graph, enumerate(job)));
  } else if (job) {
    worker = startedWorker();
    worker?.addEventListener("message", ({ data }) => {
      worker?.terminate();
      onEnumerated(graph, data);
    });
    worker?.postMessage(job);
  }
  return () => {
    clearTimeout(timer);
    worker?.terminate();
  };
}

/** A site may forbid workers. The cut then stays "best found". */
function startedWorker() {
  try {
    workerAddress ??= URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));
    return new Worker(workerAddress);
  } catch {
    return undefined;
  }
}
