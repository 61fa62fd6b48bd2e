// The graph and its vectors, side by side.

import * as format from "../maths/formatting.js";
import { activeVertices } from "../maths/graph.js";
import { scaled } from "../maths/linear.js";
import { directionOf, pointOf } from "../maths/projection.js";
import { html } from "../parts/dom.js";
import { createEditor } from "../parts/editor.js";
import { createVectors } from "../parts/vectors.js";
import { MOST_VERTICES } from "./drawing.js";
import { vectorsHint, vectorsTitle } from "./sentences.js";
import { afterEdit, withNormal, withPull } from "./state.js";

const PHONE = "(max-width: 640px)"; // as in play.css

/**
 * @param {import("./store.js").Store} store
 * @returns {import("./main.js").Part}
 */
export function createPictures(store) {
  const onHover = (/** @type {number | null} */ hovered) => store.set({ hovered });
  const editor = createEditor({
    onEdit: (edit) => store.apply((state) => afterEdit(state, edit)),
    onHover,
    maxVertices: MOST_VERTICES,
  });
  const vectors = createVectors({
    label: "The vectors",
    onHover,
    onNormal: (point) =>
      store.apply((state) => withNormal(state, directionOf(state.solution.picture, point))),
    onPull: (vertex, point) => store.apply((state) => withPull(state, vertex, point)),
    onRelease: () => store.set({ pulled: null }),
  });
  const [size, title] = [html("span", { class: "mc-note" }), html("figcaption")];
  const graphTitle = html("figcaption", {}, "The graph ", size);
  const hint = html("p", { class: "mc-note" });
  const element = html(
    "div",
    { class: "mc-play-pictures" },
    html("figure", { class: "mc-play-graph" }, graphTitle, editor.element),
    html("figure", { class: "mc-play-vectors" }, title, vectors.element, hint),
  );
  return {
    element,
    update({ history, solution, panel, pulled, hovered }, view) {
      const { graph, picture, relaxation, labels } = solution;
      const seen = (/** @type {number[]} */ vector) =>
        pointOf(picture, vector).slice(0, picture.flat ? 2 : 3);
      // A vertex with no edge has no direction to prefer, and no side to gain by.
      const active = new Set(activeVertices(graph));
      const loose = (/** @type {number} */ i) => !active.has(i) && i !== pulled?.vertex;
      const moved = pulled?.vertex ?? view.vertex ?? null;
      const both = {
        labels,
        sides: view.side,
        hovered,
        highlighted: moved === null ? [] : [moved],
      };
      const badges = panel === "bound" ? relaxation.duals.map(dualText) : undefined;
      const key = !(panel && matchMedia(PHONE).matches);
      editor.update({ ...both, graph, places: history.present.places, badges, key });
      vectors.update({
        ...both,
        vectors: view.vectors.map((each, i) => seen(loose(i) ? scaled(each, 0) : each)),
        edges: graph.edges,
        normal: graph.n ? seen(view.normal) : null,
        centroids: view.centroids?.map(seen),
        glide: !pulled,
      });
      const vertices = format.counted(graph.n, "vertex", "vertices");
      size.textContent = `${vertices}, ${format.counted(graph.edges.length, "edge")}`;
      title.textContent = vectorsTitle(solution);
      hint.textContent = vectorsHint(solution, active.size < graph.n);
    },
  };
}

/**
 * @param {number} dual
 * @param {number} _
 * @param {number[]} all Few have room for another digit.
 */
export function dualText(dual, _, all) {
  return format.computed(dual, all.length > 12 ? 3 : 4);
}
