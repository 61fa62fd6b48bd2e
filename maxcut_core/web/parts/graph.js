// The graph, with its sides and its cut.

import { hoverReporter, onGestures, onVertexKeys, vertexOf } from "./gestures.js";
import { graphMarks, layOut } from "./graph-marks.js";
import { createPicture } from "./picture.js";

/** @typedef {import("./graph-marks.js").GraphState} GraphState */

/**
 * @param {object} [options]
 * @param {string} [options.label]
 * @param {(vertex: number) => void} [options.onVertex] Makes the vertices buttons.
 * @param {(vertex: number | null) => void} [options.onHover]
 * @returns {{ element: HTMLElement, update: (state: GraphState) => void }}
 */
export function createGraph({ label = "The graph", onVertex, onHover } = {}) {
  const { element, canvas, update } = createPicture(
    "mc-graph",
    label,
    (/** @type {GraphState} */ state, box) =>
      graphMarks(state, layOut(state, box), onVertex ? "mc-pressable" : null),
  );
  const report = hoverReporter(canvas, onHover);
  onGestures(canvas, {
    tap({ target }) {
      const vertex = vertexOf(target);
      if (vertex !== null) onVertex?.(vertex);
    },
    hover: (touch) => report(touch && vertexOf(touch.target)),
  });
  onVertexKeys(canvas, onVertex);
  return { element, update };
}
